//! The wording of errors, and the hints for the usual slips.

use minicaml_base::{Diagnostic, nearest};
use minicaml_syntax::Label;
use nanopass::Span;

use super::Checker;
use crate::modules::{Mismatch, Reason};
use crate::print::Printer;
use crate::types::{Clash, Shape, Type};

pub struct Problem {
    pub span: Span,
    pub message: String,
    pub notes: Vec<String>,
    pub hint: Option<String>,
    /// The type that was found, if the problem is that another was expected.
    pub found: Option<Type>,
}

impl From<Problem> for Diagnostic {
    fn from(Problem { span, message, notes, hint, .. }: Problem) -> Diagnostic {
        Diagnostic {
            hints: Vec::from_iter(hint),
            ..Diagnostic::error(span, [vec![message], notes].concat().join("\n"))
        }
    }
}

/// What has the wrong type.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Expression,
    Pattern,
    Type,
}

/// Suggests the name that is spelt most like `name`, if one is close.
pub fn closest<'n>(name: &str, names: impl Iterator<Item = &'n str>) -> Option<String> {
    let best = nearest(name, names.filter(|other| !other.contains('/')))?;
    Some(format!("did you mean `{best}`?"))
}

pub fn plural(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

impl Checker<'_, '_> {
    pub(super) fn error(&mut self, span: Span, message: impl Into<String>) -> &mut Problem {
        self.problems.push(Problem { span, message: message.into(), notes: Vec::new(), hint: None, found: None });
        self.problems.last_mut().expect("it was just added")
    }

    pub(super) fn show(&mut self, ty: Type) -> String {
        let [text] = Printer::types(&mut self.types, [ty]);
        text
    }

    /// Unifies the type of something with the one that its context expects, and tells whether that worked.
    pub(super) fn expect(&mut self, span: Span, subject: Subject, found: Type, expected: Type) -> bool {
        let Err(clash) = self.types.unify(found, expected) else { return true };
        self.clash(span, clash, [found, expected], |found, expected| match subject {
            Subject::Expression => format!("this expression has type `{found}`, but `{expected}` is expected"),
            Subject::Pattern => format!("this pattern matches values of type `{found}`, but `{expected}` is expected"),
            Subject::Type => format!("this type is `{found}`, but `{expected}` is expected"),
        });
        if subject == Subject::Expression {
            let hint = self.hint(found, expected);
            let problem = self.problems.last_mut().expect("the clash was reported");
            (problem.hint, problem.found) = (hint, Some(found));
        }
        self.types.poison(found);
        false
    }

    pub(super) fn clash(&mut self, span: Span, clash: Clash, pair: [Type; 2], words: impl Fn(&str, &str) -> String) {
        let parts = match clash {
            Clash::Different(a, b) | Clash::Occurs(a, b) => [a, b],
            Clash::Escape(ty) => [ty, ty],
            Clash::Tag(_) => pair,
            Clash::TooLarge => return self.too_large(span),
        };
        let expansions = pair.map(|ty| self.types.expand(ty));
        let all = [pair[0], pair[1], parts[0], parts[1], expansions[0], expansions[1]];
        let [found, expected, a, b, found_is, expected_is] = Printer::types(&mut self.types, all);
        let mut notes = Vec::new();
        for (name, meaning) in [(&found, found_is), (&expected, expected_is)] {
            notes.extend((*name != meaning).then(|| format!("`{name}` is `{meaning}`")));
        }
        notes.extend(match clash {
            Clash::Different(..) if a == b => Some(format!("two different types are both called `{a}`")),
            Clash::Different(..) => (a != found).then(|| format!("`{a}` is not `{b}`")),
            Clash::Occurs(..) => Some(format!("`{a}` occurs inside `{b}`, so the type would be infinite")),
            Clash::Escape(_) => Some(format!("the type `{a}` would escape its scope")),
            Clash::Tag(tag) => Some(format!("only one of them allows the tag `{tag}")),
            Clash::TooLarge => None,
        });
        self.error(span, words(&found, &expected)).notes = notes;
    }

    pub(super) fn too_large(&mut self, span: Span) {
        if self.gave_up.is_none() {
            self.error(span, "this type is too large to check");
            (self.gave_up, self.types.exhausted) = (Some(self.problems.len()), true);
        }
    }

    fn hint(&mut self, found: Type, expected: Type) -> Option<String> {
        let predefined = &self.types.predefined;
        let (int, float, unit) = (predefined.int, predefined.float, predefined.unit);
        let hint = match self.types.head(found) {
            Shape::Named(..) if self.is_reference(found) && !self.is_reference(expected) => {
                "to read the contents of a reference, put `!` before it"
            }
            _ if self.is(found, int) && self.is(expected, float) => {
                "a float literal has a point, as in `1.`, and `float_of_int` converts an integer"
            }
            _ if self.is(found, float) && self.is(expected, int) => "`int_of_float` converts a float",
            Shape::Arrow(_) if matches!(self.types.head(expected), Shape::Arrow(_) | Shape::Variable(_)) => {
                return None;
            }
            Shape::Arrow(arrow) if arrow.label == Label::Positional && self.is(arrow.parameter, unit) => {
                "to call this function, put `()` after it"
            }
            Shape::Arrow(_) => "this is a function, so an argument may be missing",
            _ => return None,
        };
        Some(hint.to_owned())
    }

    /// Whether `ty` is known to be `basic`, a type without arguments.
    pub(super) fn is(&mut self, ty: Type, basic: Type) -> bool {
        matches!((self.types.head(ty), self.types.shape(basic)), (Shape::Named(p, _), Shape::Named(q, _)) if p == q)
    }

    pub(super) fn has_failed(&mut self, ty: Type) -> bool {
        matches!(self.types.head(ty), Shape::Error)
    }

    fn is_reference(&mut self, ty: Type) -> bool {
        matches!(self.types.head(ty), Shape::Named(path, _) if self.types.paths.name(path) == "ref")
    }

    /// Reports that a module, `what`, does not have the module type that it should.
    pub(super) fn module_mismatch(&mut self, span: Span, what: &str, mismatch: &Mismatch) {
        let prefix: String = mismatch.within.iter().rev().map(|name| format!("{name}.")).collect();
        let describe =
            |item: &crate::modules::Item| format!("{} `{prefix}{}`", item.key().0.noun(), item.name.as_str());
        let (reason, notes) = match &mismatch.reason {
            Reason::Missing(item) => {
                let wanted = format!("expected: {}", Printer::item(&mut self.types, item));
                (format!("the {} is missing", describe(item)), vec![wanted])
            }
            Reason::Differs(found, wanted, remark) => {
                let mut notes = vec![
                    format!("   found: {}", Printer::item(&mut self.types, found)),
                    format!("expected: {}", Printer::item(&mut self.types, wanted)),
                ];
                notes.extend((!remark.is_empty()).then(|| remark.to_string()));
                (format!("the {} differs", describe(found)), notes)
            }
            Reason::Unlike(remark) if prefix.is_empty() => (remark.to_string(), Vec::new()),
            Reason::Unlike(remark) => (format!("in `{}`, {remark}", prefix.trim_end_matches('.')), Vec::new()),
        };
        self.error(span, format!("{what}: {reason}")).notes = notes;
    }
}
