//! What the inliner wants to know of a function.

use minicaml_base::{Atom, Op, Var};
use minicaml_ir::Cps;
use nanopass::analysis;

use super::recursion::Lambda;

/// Beyond this size nothing is inlined, so counting stops.
pub const HUGE: u32 = 600;

/// A set of parameters, by position.
#[derive(Clone, Copy, Default)]
pub struct Positions(u64);

impl Positions {
    pub fn among<T: Copy>(self, items: &[T]) -> impl Iterator<Item = T> {
        items.iter().take(64).enumerate().filter(move |(at, _)| self.0 >> at & 1 == 1).map(|(_, &item)| item)
    }

    fn note(&mut self, params: &[Var], atom: Atom) {
        self.0 |= params.iter().take(64).position(|&x| atom == x.into()).map_or(0, |at| 1 << at);
    }
}

#[derive(Clone, Copy, Default)]
pub struct Summary {
    /// Roughly, instructions.
    pub size: u32,
    pub is_recursive: bool,
    pub has_loop: bool,
    /// It allocates through the kernel, which may raise `Out_of_memory` to its caller's handlers but not to its own.
    pub may_exhaust: bool,
    /// Parameters that it calls, or passes to a function that does.
    pub called: Positions,
    /// Parameters that it tests or takes apart.
    pub inspected: Positions,
    /// It may return an object or a closure that it has just made.
    pub builds_result: bool,
}

analysis! {
    /// `called_by` tells which parameters other functions call.
    Summarise(f: Lambda<'a>, called_by: &'a dyn Fn(Atom) -> Positions): Cps {
        let summary: Summary;

        Term {
            _ if self.summary.size > HUGE => {}
            term => {
                self.note(term);
                descend!()
            }
        }
        Atom { atom => self.summary.is_recursive |= atom == self.f.name }

        Term as note {
            (let x op args... rest) => {
                self.summary.size +=
                    if matches!(op, Op::Kernel(_)) { 3 + args.len() as u32 / 2 } else { 1 + args.len() as u32 / 3 };
                match op {
                    Op::Field(_) | Op::FloatField(_) | Op::Unbox(_) | Op::Tag | Op::MutableField(_) => {
                        self.inspect(args)
                    }
                    Op::Block(_) | Op::Box(_) => self.note_result(x, rest),
                    Op::Kernel(service) => self.summary.may_exhaust |= service.as_str().starts_with("Heap."),
                    _ => {}
                }
            }
            (letrec f _... rest) => {
                self.summary.size += 4;
                self.note_result(f.name, rest);
            }
            (call callee args _ _) | (apply callee args _ _) => {
                self.summary.size += 3 + args.len() as u32 / 2;
                for f in (self.called_by)(callee).among(args).chain([callee]) {
                    self.summary.called.note(self.f.params, f);
                }
            }
            (if _ args _ _) => {
                self.summary.size += 1;
                self.inspect(args);
            }
            (switch index branches...) => {
                self.summary.size += 2 + branches.len() as u32;
                self.inspect(&[index]);
            }
            (loop _... _) => self.summary.has_loop = true,
            (jump _ _...) | (fail _ _ _) => self.summary.size += 1,
            _ => {}
        }

        fn inspect(&mut self, operands: &[Atom]) {
            operands.iter().for_each(|&operand| self.summary.inspected.note(self.f.params, operand));
        }

        fn note_result(&mut self, x: Var, rest: Cps::Term) {
            self.summary.builds_result |=
                matches!(rest, input!(jump k result) if k == self.f.ret && result == x.into());
        }
    }
}

impl Summary {
    pub fn of(f: Lambda, called_by: &dyn Fn(Atom) -> Positions) -> Summary {
        let mut summarise = Summarise::new(f, called_by);
        summarise.term(f.body);
        summarise.summary
    }
}
