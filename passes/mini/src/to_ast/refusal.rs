//! What to say about OCaml in a Mini-Caml program.

use minicaml_base::{Context, Diagnostic};
use minicaml_syntax::Syntax;
use minicaml_syntax::Syntax::{DeclarationForm as D, ExprForm as E, ItemForm as I, PatternForm as P};
use nanopass::{Span, Symbol, analysis};

/// Something that Mini-Caml lacks, and perhaps what it has instead.
pub struct Refusal {
    what: &'static str,
    instead: Option<&'static str>,
}

impl Refusal {
    pub fn new(what: &'static str) -> Refusal {
        Refusal { what, instead: None }
    }

    fn with(what: &'static str, instead: &'static str) -> Refusal {
        Refusal { what, instead: Some(instead) }
    }
}

pub fn refuse(cx: &Context, span: Span, Refusal { what, instead }: Refusal) {
    let error = Diagnostic::error(span, format!("Mini-Caml has no {what}; OCaml, in a `.ml` file, has"));
    cx.report(instead.into_iter().fold(error, Diagnostic::hint));
}

const PAIRS: &str = "`a :: b` pairs any two values, and `fst` and `snd` take a pair apart";
const MAIN: &str = "a program starts at `let main () = ...`";

pub fn item(item: Syntax::Item) -> Refusal {
    match item.form {
        I::Eval(_) => Refusal::with("expressions at the top level", MAIN),
        I::Declare(declaration) => match declaration.form {
            D::External(..) => Refusal::new("`external`"),
            D::Types(..) | D::Extend(..) => Refusal::new("types"),
            D::Exception(_) => Refusal::with("exception declarations", "`raise` takes any value"),
            D::ModuleType(..) | D::Open(_) => Refusal::new("modules"),
        },
        _ => Refusal::new("modules"),
    }
}

pub fn expression(expr: Syntax::Expr) -> Refusal {
    match expr.form {
        E::Constructor(_) | E::Variant(..) => Refusal::new("constructors"),
        E::Tuple(_) => Refusal::with("tuples", PAIRS),
        E::Array(_) => Refusal::new("arrays"),
        E::Record(..) | E::GetField(..) | E::SetField(..) => Refusal::new("records"),
        E::GetIndex(..) | E::SetIndex(..) => Refusal::with("indexing", "`string_get s i` is a character of a string"),
        E::LetOperator(..) => Refusal::new("binding operators"),
        E::LetModule(..) | E::LetOpen(..) => Refusal::new("modules"),
        E::LetException(..) => Refusal::with("exception declarations", "`raise` takes any value"),
        E::While(..) | E::For(..) => Refusal::with("loops", "a tail call takes no space"),
        E::Assert(_) => Refusal::new("`assert`"),
        E::Lazy(_) => Refusal::new("`lazy`"),
        E::Typed(..) | E::Coerce(..) => Refusal::new("types"),
        E::Match(..) => Refusal::with("`match`", "`if list = [] then ... else ...` tells lists apart"),
        _ => Refusal::with("pattern matching", "`function` and `try` take one case, without a guard"),
    }
}

/// Of a parameter.
pub fn pattern(pattern: Syntax::Pattern) -> Refusal {
    match pattern.form {
        P::ParensPattern(inner) => self::pattern(inner),
        P::TypedPattern(..) => Refusal::new("types"),
        P::TuplePattern(_) => Refusal::with("tuples", PAIRS),
        _ => Refusal::with("patterns", "a parameter is a name, `_` or `()`"),
    }
}

/// Of what stands after `let`.
pub fn binder(binder: Syntax::Pattern) -> Refusal {
    match binder.form {
        P::Variable(_) => Refusal::with("way to redefine `raise`", "it is a keyword here"),
        P::ParensPattern(inner) => self::binder(inner),
        P::TypedPattern(..) | P::TuplePattern(_) => pattern(binder),
        _ => Refusal::with("patterns after `let`", "`a; b` runs `a` for its effect, and a program starts at `main`"),
    }
}

analysis! {
    /// Lists the variables of a pattern.
    Variables: Syntax {
        let found: Vec<Symbol>;

        Pattern {
            (variable name) => self.found.push(name),
            (alias [_] name) => self.found.push(name),
        }
        FieldPattern {
            (punned-field-pattern path) => self.found.push(path.last()),
        }
    }
}

pub fn variables(pattern: Syntax::Pattern) -> Vec<Symbol> {
    let mut variables = Variables::new();
    variables.pattern(pattern);
    variables.found
}
