//! What a pass may consult, and where it reports.

use std::cell::RefCell;

use nanopass::Span;

use crate::{Diagnostic, Layout, Options, Severity};

/// The runtime's source files, by paths such as `ocaml/list.ml`.
pub type Library = &'static [(&'static str, &'static [u8])];

/// How many errors are kept, and how many warnings. A file can have one in every other byte.
const MOST_DIAGNOSTICS: usize = 1000;

pub struct Context {
    pub options: Options,
    pub layout: Layout,
    pub library: Library,
    /// Whether the library modules that a program reaches keep all their definitions, so that they can be shown.
    pub whole_modules: bool,
    errors: RefCell<Vec<Diagnostic>>,
    warnings: RefCell<Vec<Diagnostic>>,
}

impl Context {
    pub fn new(options: Options, library: Library) -> Context {
        Context {
            layout: Layout::of(options.lang, options.target),
            options,
            library,
            whole_modules: false,
            errors: RefCell::default(),
            warnings: RefCell::default(),
        }
    }

    pub fn report(&self, diagnostic: Diagnostic) {
        let (mut kept, plural) = match diagnostic.severity {
            Severity::Error => (self.errors.borrow_mut(), "errors"),
            Severity::Warning => (self.warnings.borrow_mut(), "warnings"),
        };
        match kept.len() {
            ..MOST_DIAGNOSTICS => kept.push(diagnostic),
            MOST_DIAGNOSTICS => {
                let message = format!("there are more than {MOST_DIAGNOSTICS} {plural}; the rest are left out");
                kept.push(Diagnostic { message, hints: Vec::new(), related: Vec::new(), ..diagnostic });
            }
            _ => {}
        }
    }

    pub fn error(&self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.borrow().is_empty()
    }

    /// What has been reported so far: errors first, in source order.
    pub fn take_diagnostics(&self) -> Vec<Diagnostic> {
        let mut diagnostics = [self.errors.take(), self.warnings.take()].concat();
        diagnostics.sort_by_key(|diagnostic| (diagnostic.severity, diagnostic.span.file, diagnostic.span.start));
        diagnostics.dedup();
        diagnostics
    }
}
