//! Builds a decision tree, as far as a budget allows.
//!
//! Each step asks what the first row asks next. A row with no answer to that question is copied into every branch, so
//! that nothing is asked twice. Copies can make a tree exponential; so they are paid for, and when the budget is spent
//! the remaining rows are tried afterwards, as in a backtracking automaton. The size is then linear.

use std::collections::{BTreeMap, VecDeque};

use minicaml_typed::Uncurried::{Head, HeadForm, Part, Pattern, PatternForm};
use minicaml_typed::{Access, Local};
use nanopass::{Map, Set};

use super::rows::{Key, Place, Row, sides, size};

pub enum Tree<'i> {
    Fail,
    /// A row has matched. If it has a guard, the tree says what to do when that fails.
    Leaf(Row<'i>, Option<Box<Tree<'i>>>),
    /// The last tree is for values with none of the heads. It is absent if there are none.
    Test(Place, Vec<Branch<'i>>, Option<Box<Tree<'i>>>),
    /// If the first fails, tries the second.
    OrElse(Box<Tree<'i>>, Box<Tree<'i>>),
    /// The first matches an or-pattern by itself. The second goes on with its variables.
    Join(Box<Tree<'i>>, Set<Local>, Box<Tree<'i>>),
}

pub struct Branch<'i> {
    pub head: Head<'i>,
    pub parts: Map<Access, Place>,
    pub tree: Tree<'i>,
}

type Rows<'i> = VecDeque<Row<'i>>;

/// The rows for one head.
struct Group<'i> {
    head: Head<'i>,
    parts: Map<Access, Place>,
    rows: Rows<'i>,
}

/// The rows, sorted by what they ask of one place.
#[derive(Default)]
struct Column<'i> {
    groups: Map<Key, Group<'i>>,
    /// The last value of each range, by its first.
    ranges: BTreeMap<i64, i64>,
    others: Rows<'i>,
    others_weight: usize,
}

struct Builder {
    places: usize,
    budget: usize,
}

/// The tree for rows that test place 0.
pub fn build(rows: Rows) -> Tree {
    let whole: usize = rows.iter().flat_map(|row| &row.tests).map(|&(_, pattern)| size(pattern)).sum();
    Builder { places: 1, budget: 2000 + 16 * whole }.tree(rows)
}

impl Builder {
    fn tree<'i>(&mut self, mut rows: Rows<'i>) -> Tree<'i> {
        let Some(first) = rows.pop_front() else { return Tree::Fail };
        let Some(&(place, pattern)) = first.tests.last() else {
            let otherwise = first.guarded.then(|| Box::new(self.tree(rows)));
            return Tree::Leaf(first, otherwise);
        };
        let tree = match pattern.form {
            PatternForm::Never(_) => return self.tree(rows),
            PatternForm::Either(..) => match self.expand(first, place, pattern, &mut rows) {
                Ok(()) => return self.tree(rows),
                Err(first) => self.join(first, place, pattern),
            },
            _ => {
                rows.push_front(first);
                let column = self.column(place, &mut rows);
                self.test(place, column)
            }
        };
        if rows.is_empty() { tree } else { Tree::OrElse(Box::new(tree), Box::new(self.tree(rows))) }
    }

    /// Puts a row for each side of an or-pattern in front of `rows`. Not under a guard, which OCaml tries only once.
    fn expand<'i>(
        &mut self,
        row: Row<'i>,
        place: Place,
        pattern: Pattern<'i>,
        rows: &mut Rows<'i>,
    ) -> Result<(), Row<'i>> {
        if row.guarded || row.tests.len() > 1 && !self.afford(row.weight * sides(pattern).len()) {
            return Err(row);
        }
        row.without(place).expanded(place, pattern).into_iter().rev().for_each(|side| rows.push_front(side));
        Ok(())
    }

    fn join<'i>(&mut self, row: Row<'i>, place: Place, pattern: Pattern<'i>) -> Tree<'i> {
        let side = Row { tests: Vec::new(), bindings: Vec::new(), case: None, guarded: false, weight: row.weight };
        let sides = self.tree(side.expanded(place, pattern).into());
        Tree::Join(Box::new(sides), Local::all_in(pattern), Box::new(self.tree([row.without(place)].into())))
    }

    /// Takes rows from the front for as long as their copies can be paid for.
    fn column<'i>(&mut self, place: Place, rows: &mut Rows<'i>) -> Column<'i> {
        let mut column = Column::default();
        while let Some(mut row) = rows.pop_front() {
            let pattern = row.pattern_at(place);
            if let Some(pattern) = pattern.filter(|pattern| matches!(pattern.form, PatternForm::Either(..))) {
                let Err(unexpanded) = self.expand(row, place, pattern, rows) else { continue };
                row = unexpanded;
            }
            let shape = pattern.and_then(|pattern| column.fitting(pattern));
            if !self.afford(column.cost(&row, shape.map(|(head, _)| head))) {
                rows.push_front(row);
                break;
            }
            match shape {
                Some((head, parts)) => self.add(column.group(head), row.without(place), parts),
                None if row.is_final() => {
                    rows.clear();
                    column.add_to_all(row);
                }
                None => column.add_to_all(row),
            }
        }
        column
    }

    fn add<'i>(&mut self, group: &mut Group<'i>, mut row: Row<'i>, parts: &[Part<'i>]) {
        for part in parts.iter().rev() {
            let place = *group.parts.entry(part.access).or_insert_with(|| {
                self.places += 1;
                Place(self.places - 1)
            });
            row.push(place, part.pattern);
        }
        append(&mut group.rows, row);
    }

    fn test<'i>(&mut self, place: Place, column: Column<'i>) -> Tree<'i> {
        let otherwise = (!column.is_complete()).then(|| Box::new(self.tree(column.others)));
        let branch = |Group { head, parts, rows }| Branch { head, parts, tree: self.tree(rows) };
        Tree::Test(place, column.groups.into_values().map(branch).collect(), otherwise)
    }

    fn afford(&mut self, cost: usize) -> bool {
        self.budget.checked_sub(cost).map(|left| self.budget = left).is_some()
    }
}

impl<'i> Column<'i> {
    /// A pattern's head and parts, unless it is a range that overlaps another.
    fn fitting(&self, pattern: Pattern<'i>) -> Option<(Head<'i>, &'i [Part<'i>])> {
        let PatternForm::Shape(head, parts) = pattern.form else { return None };
        let Key::Range(first, last) = Key::of(head) else { return Some((head, parts)) };
        let below = self.ranges.range(..=last).next_back();
        below.is_none_or(|(&start, &end)| end < first || (start, end) == (first, last)).then_some((head, parts))
    }

    /// The weight of the copies that adding a row would make.
    fn cost(&self, row: &Row, head: Option<Head>) -> usize {
        match head {
            _ if self.groups.contains_key(&Key::Whole) => 0,
            Some(head) if self.groups.contains_key(&Key::of(head)) => 0,
            Some(_) => self.others_weight,
            None => row.weight * self.groups.len(),
        }
    }

    fn group(&mut self, head: Head<'i>) -> &mut Group<'i> {
        if let Key::Range(first, last) = Key::of(head) {
            self.ranges.insert(first, last);
        }
        self.groups.entry(Key::of(head)).or_insert_with(|| Group {
            head,
            parts: Map::default(),
            rows: self.others.clone(),
        })
    }

    fn add_to_all(&mut self, row: Row<'i>) {
        self.groups.values_mut().for_each(|group| append(&mut group.rows, row.clone()));
        self.others_weight += row.weight;
        self.others.push_back(row);
    }

    fn is_complete(&self) -> bool {
        match self.groups[0].head.form {
            HeadForm::Whole => true,
            HeadForm::Between(_, _, domain) | HeadForm::Tag(_, domain) => {
                let integers: i64 = self.ranges.iter().map(|(first, last)| last - first + 1).sum();
                let tags = self.groups.len() - self.ranges.len();
                domain.integers().map(i64::from) == Some(integers) && domain.tags() as usize == tags
            }
            _ => false,
        }
    }
}

/// Nothing gets past a final row.
fn append<'i>(rows: &mut Rows<'i>, row: Row<'i>) {
    if !rows.back().is_some_and(Row::is_final) {
        rows.push_back(row);
    }
}
