//! What a pass may consult, and where it reports.

use std::cell::RefCell;

use nanopass::Span;

use crate::{Diagnostic, Layout, Options, Severity};

/// The runtime's source files, by paths such as `ocaml/list.ml`.
pub type Library = &'static [(&'static str, &'static [u8])];

pub struct Context {
    pub options: Options,
    pub layout: Layout,
    pub library: Library,
    /// Whether the library modules that a program reaches keep all their definitions, so that they can be shown.
    pub whole_modules: bool,
    diagnostics: RefCell<Vec<Diagnostic>>,
}

impl Context {
    pub fn new(options: Options, library: Library) -> Context {
        Context {
            layout: Layout::of(options.lang, options.target),
            options,
            library,
            whole_modules: false,
            diagnostics: RefCell::default(),
        }
    }

    pub fn report(&self, diagnostic: Diagnostic) {
        self.diagnostics.borrow_mut().push(diagnostic);
    }

    pub fn error(&self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.borrow().iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// What has been reported so far: errors first, in source order.
    pub fn take_diagnostics(&self) -> Vec<Diagnostic> {
        let mut diagnostics = self.diagnostics.take();
        diagnostics.sort_by_key(|diagnostic| (diagnostic.severity, diagnostic.span.file, diagnostic.span.start));
        diagnostics.dedup();
        diagnostics
    }
}
