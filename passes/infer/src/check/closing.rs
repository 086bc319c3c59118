//! Decides whether patterns close the polymorphic variants that they match.
//!
//! ``function `A -> 1 | `B -> 2`` takes ``[< `A | `B ]``, but with a further case `_` it takes ``[> `A | `B ]``. In
//! general a row is closed if a tag that no pattern mentions would otherwise be a missing case.

use minicaml_base::Const;
use nanopass::{Map, Set, Symbol};

use super::Checker;
use crate::draft::Draft::{self, PatternForm};
use crate::types::{Presence, Shape, Type};

/// The patterns that remain of one case, last first. `None` matches anything.
type Line<'a> = Vec<Option<Draft::Pattern<'a>>>;

/// What a pattern tests first.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Test {
    /// Every value of the type passes.
    Product,
    Constructor(Symbol),
    Tag(Symbol),
    Character(u8),
    /// One of endlessly many.
    Literal(Const),
    Length(usize),
    Extension(Symbol),
}

/// The most lines that are looked at. Beyond that rows are closed, which is safe.
const BUDGET: usize = 2_000_000;

impl<'a> Checker<'a, '_> {
    /// Ends the checking of the patterns of one `match`.
    pub(super) fn close_rows(&mut self, patterns: impl Iterator<Item = Draft::Pattern<'a>>) {
        self.close_rows_of([patterns]);
    }

    /// The same for patterns that each match a value of their own.
    pub(super) fn close_rows_apart(&mut self, patterns: impl Iterator<Item = Draft::Pattern<'a>>) {
        self.close_rows_of(patterns.map(std::iter::once));
    }

    fn close_rows_of(&mut self, matches: impl IntoIterator<Item = impl Iterator<Item = Draft::Pattern<'a>>>) {
        if self.matched_rows.is_empty() {
            return;
        }
        let mut pressure = Pressure { checker: self, closed: Set::default(), budget: BUDGET };
        for patterns in matches {
            pressure.is_exhaustive(patterns.map(|pattern| vec![Some(pattern)]).collect(), true);
        }
        let Pressure { closed, budget, .. } = pressure;
        let rows: Set<_> = std::mem::take(&mut self.matched_rows).into_iter().map(|ty| self.types.expand(ty)).collect();
        for ty in rows {
            if let Shape::Row(row) = self.types.shape(ty)
                && self.types.row(row).is_flexible()
            {
                self.types.row_mut(row).settle(budget == 0 || closed.contains(&ty));
            }
        }
        for (span, ty, tag) in std::mem::take(&mut self.set_aside) {
            if self.types.put_back(ty, tag).is_err() {
                self.error(span, format!("the argument of `{} has another type here than elsewhere", tag.name));
            }
        }
    }
}

struct Pressure<'p, 'a, 'c> {
    checker: &'p mut Checker<'a, 'c>,
    closed: Set<Type>,
    budget: usize,
}

impl<'a> Pressure<'_, 'a, '_> {
    /// Whether the lines match everything, once rows are closed. If `closing`, notes the rows that must be.
    fn is_exhaustive(&mut self, lines: Vec<Line<'a>>, closing: bool) -> bool {
        let size: usize = lines.iter().map(Vec::len).sum();
        self.budget = self.budget.saturating_sub(size.div_ceil(8));
        if lines.first().is_none_or(Vec::is_empty) || self.budget == 0 {
            return !lines.is_empty();
        }
        let (mut tested, mut untested) = (Vec::new(), Vec::new());
        for mut line in lines {
            let first = line.pop().expect("all lines are equally long");
            split(first, &line, &mut tested, &mut untested);
        }
        let Some(&(example, _)) = tested.first() else { return self.is_exhaustive(untested, closing) };

        let mut groups = Map::<Test, Vec<Line>>::default();
        for (pattern, rest) in &tested {
            for test in tests(pattern) {
                groups.entry(test).or_default().push(rest.iter().copied().chain(children(pattern)).collect());
            }
        }
        let row = match example.form {
            PatternForm::Tagged(_, row, _) => Some(self.checker.types.expand(self.checker.questions[row.0 as usize])),
            _ => None,
        };
        let (complete, complete_if_closed) = self.completeness(example, row, &groups);
        let mut exhaustive = true;
        for mut group in groups.into_values() {
            // Lines of patterns that failed to check may differ in length.
            let width = group.iter().map(Vec::len).max().unwrap_or(0);
            group.extend(untested.iter().cloned());
            group.iter_mut().for_each(|line| line.resize(width, None));
            exhaustive &= self.is_exhaustive(group, closing);
        }
        if complete || complete_if_closed && !closing {
            return exhaustive;
        }
        if let Some(row) = row.filter(|_| closing && !self.is_exhaustive(untested.clone(), false)) {
            self.closed.insert(row);
        }
        if complete_if_closed { exhaustive } else { self.is_exhaustive(untested, closing) }
    }

    /// Whether the tests cover their type: as it is, and if it were closed.
    fn completeness<T>(&mut self, example: Draft::Pattern, row: Option<Type>, tests: &Map<Test, T>) -> (bool, bool) {
        let complete = match (example.form, row.map(|row| self.checker.types.shape(row))) {
            (_, Some(Shape::Row(row))) => {
                let row = self.checker.types.row(row);
                let mut untested = row.tags.iter().filter(|tag| !tests.contains_key(&Test::Tag(tag.name)));
                let complete = row.closed && !row.is_flexible() && untested.clone().next().is_none();
                return (complete, complete || !row.rigid && untested.all(|tag| tag.presence == Presence::Allowed));
            }
            (PatternForm::Constructed(it, _), _) => tests.len() == (it.constants + it.blocks) as usize,
            (PatternForm::Characters(..), _) => tests.len() == 256,
            _ => tests.contains_key(&Test::Product),
        };
        (complete, complete)
    }
}

/// Files a line by its first pattern, once for each alternative.
fn split<'a>(
    first: Option<Draft::Pattern<'a>>,
    rest: &Line<'a>,
    tested: &mut Vec<(Draft::Pattern<'a>, Line<'a>)>,
    untested: &mut Vec<Line<'a>>,
) {
    match first.map(|pattern| (pattern, pattern.form)) {
        None | Some((_, PatternForm::Any | PatternForm::Bind(..))) => untested.push(rest.clone()),
        Some((_, PatternForm::Exception(_))) => {}
        Some((_, PatternForm::Alias(inner, ..))) => split(Some(inner), rest, tested, untested),
        Some((_, PatternForm::Either(left, right))) => {
            split(Some(left), rest, tested, untested);
            split(Some(right), rest, tested, untested);
        }
        Some((pattern, _)) => tested.push((pattern, rest.clone())),
    }
}

fn tests(pattern: Draft::Pattern) -> Vec<Test> {
    vec![match pattern.form {
        PatternForm::Characters(first, last) => return (first..=last).map(Test::Character).collect(),
        PatternForm::Literal(value) => Test::Literal(value),
        PatternForm::BoxedLiteral(_, number) => Test::Literal(Const::Int(number)),
        PatternForm::Constructed(constructor, _) => Test::Constructor(constructor.name),
        PatternForm::Tagged(tag, ..) => Test::Tag(tag),
        PatternForm::Elements(_, elements) => Test::Length(elements.len()),
        PatternForm::Extended(slot, ..) => Test::Extension(match slot.form {
            Draft::SlotForm::Declared(path) => Symbol::new(&path.to_string()),
            Draft::SlotForm::Predefined(name) => name,
        }),
        _ => Test::Product,
    }]
}

/// The subpatterns, last first.
fn children<'a>(pattern: Draft::Pattern<'a>) -> Line<'a> {
    match pattern.form {
        PatternForm::Components(parts)
        | PatternForm::Constructed(_, parts)
        | PatternForm::Extended(_, _, parts)
        | PatternForm::Elements(_, parts) => parts.iter().rev().copied().map(Some).collect(),
        PatternForm::Tagged(_, _, argument) => vec![argument],
        PatternForm::Forced(inner) => vec![Some(inner)],
        PatternForm::Fields(fields @ [first, ..]) => {
            let mut all = vec![None; first.field.size as usize];
            fields.iter().for_each(|it| all[(it.field.size - 1 - it.field.index) as usize] = Some(it.pattern));
            all
        }
        _ => Vec::new(),
    }
}
