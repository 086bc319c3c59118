//! The rows of a match: what each case still has to find out.

use minicaml_base::{Const, Global};
use minicaml_typed::Local;
use minicaml_typed::Uncurried::{Case, ExprForm, Head, HeadForm, Pattern, PatternForm};
use nanopass::Field;

/// The matched value, or a part of it. The numbers count up from the whole value's.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Place(pub usize);

#[derive(Clone)]
pub struct Row<'i> {
    /// The patterns that are left, none a wildcard or an alias. The leftmost comes last.
    pub tests: Vec<(Place, Pattern<'i>)>,
    pub bindings: Vec<(Local, Place)>,
    /// The number of its case, or `None` for a side of an or-pattern that is matched by itself.
    pub case: Option<usize>,
    pub guarded: bool,
    /// How much code a copy of the row may turn into.
    pub weight: usize,
}

impl<'i> Row<'i> {
    pub fn of((index, case): (usize, &Case<'i>)) -> Row<'i> {
        let (mut weight, guarded) = (size(case.pattern), case.guard.is_some());
        case.guard.walk(&mut |_, _| weight += 2);
        let mut row = Row { tests: Vec::new(), bindings: Vec::new(), case: Some(index), guarded, weight };
        row.push(Place(0), case.pattern);
        row
    }

    pub fn push(&mut self, place: Place, pattern: Pattern<'i>) {
        match pattern.form {
            PatternForm::Any => {}
            PatternForm::Alias(inner, name) => {
                self.bindings.push((name, place));
                self.push(place, inner);
            }
            PatternForm::Either(..) | PatternForm::Shape(..) | PatternForm::Never(_) => {
                self.tests.push((place, pattern))
            }
        }
    }

    pub fn pattern_at(&self, place: Place) -> Option<Pattern<'i>> {
        self.tests.iter().rfind(|test| test.0 == place).map(|test| test.1)
    }

    pub fn without(mut self, place: Place) -> Row<'i> {
        if let Some(index) = self.tests.iter().rposition(|test| test.0 == place) {
            self.tests.remove(index);
        }
        self
    }

    /// A copy of this row for each side of an or-pattern.
    pub fn expanded(&self, place: Place, pattern: Pattern<'i>) -> Vec<Row<'i>> {
        let copy = |side| {
            let mut row = self.clone();
            row.push(place, side);
            row
        };
        sides(pattern).into_iter().map(copy).collect()
    }

    /// Whether it takes every value that gets to it.
    pub fn is_final(&self) -> bool {
        self.tests.is_empty() && !self.guarded
    }
}

pub fn sides(pattern: Pattern) -> Vec<Pattern> {
    let (mut found, mut pending) = (Vec::new(), vec![pattern]);
    while let Some(pattern) = pending.pop() {
        match pattern.form {
            PatternForm::Either(left, right) => pending.extend([right, left]),
            _ => found.push(pattern),
        }
    }
    found
}

pub fn size(pattern: Pattern) -> usize {
    1 + match pattern.form {
        PatternForm::Any | PatternForm::Never(_) => 0,
        PatternForm::Alias(inner, _) => size(inner),
        PatternForm::Either(left, right) => size(left) + size(right),
        PatternForm::Shape(_, parts) => parts.iter().map(|part| size(part.pattern)).sum(),
    }
}

/// Tells heads apart. Only ranges with different keys can both hold of one value: `flatten-modules` has replaced each
/// alias of an exception by the original.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Key {
    Whole,
    Range(i64, i64),
    Number(u32),
    Const(Const),
    Local(Local),
    Global(Global),
}

impl Key {
    pub fn of(head: Head) -> Key {
        match head.form {
            HeadForm::Between(first, last, _) => Key::Range(first, last),
            HeadForm::Tag(tag, _) => Key::Number(tag.into()),
            HeadForm::Length(_, length) => Key::Number(length),
            HeadForm::String(text) => Key::Const(Const::String(text)),
            HeadForm::Number(_, number) => Key::Const(number),
            HeadForm::Slot(slot, _) if let ExprForm::Local(local) = slot.form => Key::Local(local),
            HeadForm::Slot(slot, _) if let ExprForm::Global(global) = slot.form => Key::Global(global),
            HeadForm::Slot(..) | HeadForm::Whole => Key::Whole,
        }
    }
}
