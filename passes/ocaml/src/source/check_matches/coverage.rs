//! Maranget's usefulness, found for all rows in one search: the values are split by the heads in the first column.

use std::rc::Rc;

use minicaml_typed::Typed::Pattern;
use nanopass::Map;

use super::heads::{Example, Families, Head, alternatives, heads, parts};

/// The problem is NP-hard, so after looking at so many rows the search gives up, and says nothing.
const PATIENCE: usize = 500_000;

pub struct Coverage {
    /// For each case, whether some value gets to it.
    pub reached: Vec<bool>,
    pub missing: Option<String>,
}

#[derive(Clone)]
struct Row<'a> {
    case: usize,
    guarded: bool,
    columns: Option<Rc<Column<'a>>>,
}

struct Column<'a> {
    pattern: Option<Pattern<'a>>,
    rest: Option<Rc<Column<'a>>>,
}

impl<'a> Row<'a> {
    fn after(&self, patterns: Vec<Option<Pattern<'a>>>) -> Row<'a> {
        let push = |rest, pattern| Some(Rc::new(Column { pattern, rest }));
        Row { columns: patterns.into_iter().rfold(self.columns.clone(), push), ..*self }
    }
}

/// The rows that a value with one head can match.
struct Branch<'a> {
    patterns: Vec<Pattern<'a>>,
    arity: usize,
    rows: Vec<Row<'a>>,
}

struct Search<'s, 'a> {
    families: &'s Families<'a>,
    reached: Vec<bool>,
    work: usize,
}

impl Coverage {
    /// A row is a case's number, a pattern, and whether it has a guard.
    pub fn of<'a>(
        families: &Families<'a>,
        rows: impl IntoIterator<Item = (usize, Pattern<'a>, bool)>,
        cases: usize,
    ) -> Coverage {
        let row = |(case, pattern, guarded)| Row { case, guarded, columns: None }.after(vec![Some(pattern)]);
        let mut search = Search { families, reached: vec![false; cases], work: 0 };
        let missing = search.unmatched(rows.into_iter().map(row).collect(), 1);
        if search.work > PATIENCE {
            return Coverage { reached: vec![true; cases], missing: None };
        }
        Coverage { reached: search.reached, missing: missing.map(|mut columns| columns.remove(0).text) }
    }
}

impl<'a> Search<'_, 'a> {
    /// Values for the columns, the last first, that no row matches. Marks the rows that any values reach.
    fn unmatched(&mut self, rows: Vec<Row<'a>>, width: usize) -> Option<Vec<Example>> {
        if rows.is_empty() || width == 0 {
            let matched = rows.iter().any(|row| {
                self.reached[row.case] = true;
                !row.guarded
            });
            return (!matched).then(|| vec![Example::any(); width]);
        }
        let (branches, others) = self.split(rows)?;
        let absent = match branches.first() {
            Some((_, first)) => Example::absent(self.families, first.patterns[0], |head| branches.contains_key(&head)),
            None => Some(Example::any()),
        };
        let mut found = absent.and_then(|absent| {
            let mut columns = self.unmatched(others, width - 1)?;
            columns.push(absent);
            Some(columns)
        });
        for (head, Branch { patterns, arity, rows }) in branches {
            if let (Some(mut columns), None) = (self.unmatched(rows, width - 1 + arity), &found) {
                let parts: Vec<Example> = columns.drain(width - 1..).rev().collect();
                columns.push(Example::of(head, &patterns, &parts));
                found = Some(columns);
            }
        }
        found
    }

    /// The rows for each head in the first column, and those for any other head.
    fn split(&mut self, rows: Vec<Row<'a>>) -> Option<(Map<Head, Branch<'a>>, Vec<Row<'a>>)> {
        let (mut branches, mut others) = (Map::<Head, Branch>::default(), Vec::<Row>::new());
        for row in rows {
            let column = row.columns.as_ref().filter(|_| self.work <= PATIENCE)?;
            let rest = Row { columns: column.rest.clone(), ..row };
            let mut wild = column.pattern.is_none();
            for pattern in column.pattern.map(alternatives).unwrap_or_default() {
                let (heads, parts) = (heads(pattern), parts(pattern));
                wild |= heads.is_empty();
                for head in heads {
                    let branch = branches.entry(head).or_insert_with(|| {
                        self.work += others.len() * (1 + parts.len());
                        let rows = others.iter().map(|other| other.after(vec![None; parts.len()])).collect();
                        Branch { patterns: Vec::new(), arity: parts.len(), rows }
                    });
                    branch.patterns.push(pattern);
                    branch.rows.push(rest.after(parts.clone()));
                    self.work += 1 + parts.len();
                }
            }
            if wild {
                for branch in branches.values_mut() {
                    branch.rows.push(rest.after(vec![None; branch.arity]));
                    self.work += 1 + branch.arity;
                }
                others.push(rest);
                self.work += 1;
            }
        }
        Some((branches, others))
    }
}
