//! The fields of mutable blocks that can live in variables, and where they change.

use minicaml_base::{Atom, Label, Op, Var};
use minicaml_ir::Cps;
use nanopass::{Map, analysis};
use rustc_hash::FxHashMap;

const LARGEST_BLOCK: usize = 8;

/// A set of cells, by their numbers.
pub type Cells = u128;

/// The field that an operation reads or writes, and whether it writes.
pub fn access(op: Op) -> Option<(usize, bool)> {
    match op {
        Op::Field(at) | Op::MutableField(at) | Op::FloatField(at) | Op::MutableFloatField(at) => {
            Some((at as usize, false))
        }
        Op::SetField(at) | Op::SetIntField(at) | Op::SetFloatField(at) => Some((at as usize, true)),
        _ => None,
    }
}

analysis! {
    /// The mutable blocks that are only read and written, and only by the function that makes them.
    Confined: Cps {
        // With its size, and how deep in functions it is made.
        let blocks: Map<Var, Option<(usize, u32)>>;
        let depth: u32;

        Function {
            f => {
                self.depth += 1;
                self.term(f.body);
                self.depth -= 1;
            }
        }
        Term {
            (let x (MutableBlock _) fields... _) if fields.len() <= LARGEST_BLOCK => {
                self.blocks.insert(x, Some((fields.len(), self.depth)));
                descend!()
            }
            (let _ op (Var block) [_]... [_]) if self.is_local_access(op, block) => {}
        }
        Atom { Atom::Var(x) => self.blocks.get_mut(&x).into_iter().for_each(|block| *block = None) }

        fn is_local_access(&self, op: Op, block: Var) -> bool {
            let known = self.blocks.get(&block).copied().flatten();
            known.zip(access(op)).is_some_and(|((size, depth), (at, _))| at < size && depth == self.depth)
        }
    }
}

/// For each label that a term may go to, the cells that may be written on the way.
type Writes = Map<Label, Cells>;

fn merged(mut some: Writes, others: Writes, before: Cells) -> Writes {
    others.into_iter().for_each(|(label, cells)| *some.entry(label).or_default() |= cells | before);
    some
}

analysis! {
    pub Changes(first_cell: FxHashMap<Var, usize>): Cps {
        // The cells that may differ between where a label is bound and where it is reached.
        let at: FxHashMap<Label, Cells>;

        Def { (define _ _ _ [_]) | (function _ _ _ _ [_]) => {} }
        Term -> Writes {
            (let x op args... [rest]) => {
                let own = self.first_cell.get(&x).map_or(0, |first| ((1 << args.len()) - 1) << first);
                let block = args.first().and_then(|block| self.first_cell.get(&block.var()?));
                let written =
                    block.zip(access(op)).map_or(0, |(first, (at, writes))| Cells::from(writes) << (first + at));
                let mut writes = rest;
                if own | written != 0 {
                    writes.values_mut().for_each(|cells| *cells = *cells & !own | written);
                }
                writes
            }
            (letrec [_]... [rest]) => rest,
            (cont k _ [scope] [body]) => {
                let mut scope = scope;
                let before = scope.swap_remove(&k).unwrap_or(0);
                self.at.insert(k, before);
                merged(scope, body, before)
            }
            (loop points... [scope]) => {
                let mut writes = points.iter().fold(scope, |writes, point| merged(writes, self.term(point.body), 0));
                let before = points.iter().fold(0, |cells, point| cells | writes.swap_remove(&point.name).unwrap_or(0));
                self.at.extend(points.iter().map(|point| (point.name, before)));
                merged(Writes::default(), writes, before)
            }
            (jump k _...) | (fail _ _ k) => Writes::from_iter([(k, 0)]),
            (call _ _ k h) | (apply _ _ k h) => Writes::from_iter([(k, 0), (h, 0)]),
            (if _ _ [yes] [no]) => merged(no, yes, 0),
            (switch _ [branches]...) => {
                branches.into_iter().fold(Writes::default(), |writes, branch| merged(writes, branch, 0))
            }
            (unreachable) => Writes::default(),
        }
    }
}

impl<'a> Changes<'a> {
    /// Numbers the fields of as many confined blocks as fit in a set. `None` if there are none.
    pub fn of(definition: Cps::Def<'a>) -> Option<Self> {
        let (mut confined, mut first_cell, mut next) = (Confined::new(), FxHashMap::default(), 0);
        confined.def(definition);
        for (block, size) in confined.blocks.into_iter().filter_map(|(block, known)| Some((block, known?.0))) {
            if next + size < Cells::BITS as usize {
                first_cell.insert(block, next);
                next += size;
            }
        }
        let mut changes = (!first_cell.is_empty()).then(|| Changes::new(first_cell))?;
        changes.def(definition);
        Some(changes)
    }
}
