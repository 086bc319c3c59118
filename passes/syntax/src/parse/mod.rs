//! Builds each file's concrete syntax tree, by recursive descent.
//!
//! ```text
//! let (lower x) = 1 + 2   =>   (values nonrec (binding (variable x) (infix 1 + 2)))
//! ```
//!
//! One grammar, OCaml's, serves every language. There is a file here for each sort of phrase; `precedence` has the
//! table of operators, and `recovery` finds the place to go on from after an error.

mod atoms;
mod attributes;
mod bindings;
mod declarations;
mod errors;
mod expressions;
mod items;
mod modules;
mod names;
mod parser;
mod patterns;
mod precedence;
mod recovery;
mod types;

use std::path::Path;

use minicaml_base::Context;
use minicaml_syntax::Tokens::Token;
use minicaml_syntax::{FileKind, Syntax, Tokens};
use nanopass::{Arena, Symbol, pass};

pub use parser::NESTING_LIMIT;
use parser::Parser;

pass! {
    /// Tokens become a concrete syntax tree.
    pub Parse: Tokens -> Syntax with Context {
        File {
            (tokens path kind tokens...) => parse(self.cx, self.arena, module_name(path.as_str()), kind, tokens),
        }
    }
}

/// The tree of one file. Phrases with errors are left out of it.
pub(crate) fn parse<'a>(
    cx: &Context,
    arena: &'a Arena,
    module: Symbol,
    kind: FileKind,
    tokens: &[Token],
) -> Syntax::File<'a> {
    let tokens = attributes::skip(cx, kind, tokens);
    Parser::new(cx, arena, kind, &tokens).file(module)
}

/// What a piece of OCaml in a `.mll` or `.mly` file has to be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fragment {
    Definitions,
    /// Or nothing, which means `()`.
    Expression,
    Type,
}

/// Reports the syntax errors in a fragment, whose last token is the one that closes it.
pub fn check_fragment(cx: &Context, fragment: Fragment, tokens: &[Token]) {
    let (arena, kind) = (Arena::default(), FileKind::Implementation);
    let tokens = attributes::skip(cx, kind, tokens);
    let mut parser = Parser::new(cx, &arena, kind, &tokens);
    let parsed = match fragment {
        Fragment::Definitions => parser.structure(true).map(drop),
        Fragment::Expression if tokens.len() == 1 => Ok(()),
        Fragment::Expression => parser.sequence().map(drop),
        Fragment::Type => parser.ty().map(drop),
    };
    if parsed.is_ok() && parser.next + 1 < tokens.len() {
        parser.expected(if fragment == Fragment::Type { "`>`" } else { "`}`" });
    }
}

/// `src/list.ml` defines `List`.
pub fn module_name(path: &str) -> Symbol {
    let file = Path::new(path).file_name().map_or(path.into(), |name| name.to_string_lossy());
    let mut name = file.split('.').next().unwrap_or_default().to_string();
    if let Some(initial) = name.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    Symbol::new(&name)
}
