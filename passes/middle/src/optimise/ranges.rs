//! Inequalities between integers, each of the form a ≤ b + a constant, and what follows from them.

use minicaml_base::{Arith, Atom, Compare, Const, Element, Op};
use rustc_hash::FxHashMap;

/// A proof looks at no more bounds than this.
const EFFORT: usize = 24;
const ZERO: Atom = Atom::Const(Const::Int(0));

/// An unknown, or none, plus a constant. It never wraps.
type Sum = (Option<Atom>, i128);
/// 1 for an upper bound, and -1 for a lower one.
type Side = i8;

fn sum(atom: Atom, offset: i128) -> Sum {
    if let Atom::Const(Const::Int(n)) = atom { (None, i128::from(n) + offset) } else { (Some(atom), offset) }
}

pub struct Ranges {
    max_int: i128,
    bounds: FxHashMap<(Atom, Side), Vec<Sum>>,
    /// Whose bounds have grown, in order, so that they can be forgotten.
    log: Vec<(Atom, Side)>,
}

impl Ranges {
    pub fn new(int_bits: u32) -> Ranges {
        Ranges { max_int: (1 << (int_bits - 1)) - 1, bounds: FxHashMap::default(), log: Vec::new() }
    }

    pub fn mark(&self) -> usize {
        self.log.len()
    }

    pub fn forget_since(&mut self, mark: usize) {
        for key in self.log.drain(mark..) {
            self.bounds.entry(key).or_default().pop();
        }
    }

    /// Assumes a ≤ b + `offset`.
    pub fn assume(&mut self, a: Atom, b: Atom, offset: i128) {
        for (atom, side, bound) in [(a, 1, sum(b, offset)), (b, -1, sum(a, -offset))] {
            if !matches!(atom, Atom::Const(_)) {
                self.bounds.entry((atom, side)).or_default().push(bound);
                self.log.push((atom, side));
            }
        }
    }

    /// Whether a ≤ b + `offset` follows.
    pub fn proves(&self, a: Atom, b: Atom, offset: i128) -> bool {
        self.search(sum(a, 0), 1, sum(b, offset)) || self.search(sum(b, offset), -1, sum(a, 0))
    }

    pub fn is_natural(&self, a: Atom) -> bool {
        self.proves(ZERO, a, 0)
    }

    /// Goes from bound to bound on one side, the nearest first, for one that is within `goal`.
    fn search(&self, start: Sum, side: Side, goal: Sum) -> bool {
        let is_within = |(a, m): Sum, (b, n): Sum| a == b && i128::from(side) * (m - n) <= 0;
        let extreme = if side > 0 { self.max_int } else { -self.max_int - 1 };
        let mut found = vec![start];
        for next in 0..EFFORT {
            let Some(&(atom, offset)) = found.get(next) else { break };
            if is_within((atom, offset), goal) || atom.is_some() && is_within((None, extreme + offset), goal) {
                return true;
            }
            let bounds = atom.and_then(|atom| self.bounds.get(&(atom, side)));
            for &(other, more) in bounds.into_iter().flatten().rev().take(EFFORT) {
                if found.len() < EFFORT && !found.iter().any(|&known| is_within(known, (other, offset + more))) {
                    found.push((other, offset + more));
                }
            }
        }
        false
    }

    pub fn assume_test(&mut self, compare: Compare, a: Atom, b: Atom) {
        match compare {
            Compare::Lt => self.assume(a, b, -1),
            Compare::Le => self.assume(a, b, 0),
            Compare::Gt | Compare::Ge => self.assume_test(compare.swapped(), b, a),
            Compare::Below if self.is_natural(b) => self.assume_index(a, b, -1),
            // A count that has not reached its end is short of it.
            Compare::Ne if self.proves(a, b, 0) => self.assume(a, b, -1),
            Compare::Ne if self.proves(b, a, 0) => self.assume(b, a, -1),
            _ => {}
        }
    }

    /// Assumes that `x` is the result of an operation.
    pub fn assume_result(&mut self, x: Atom, op: Op, args: &[Atom]) {
        use {Arith::*, Const::Int};
        match (op, args) {
            (Op::Length(_), _) => self.assume(ZERO, x, 0),
            (Op::Get(Element::Byte), _) => self.assume_index(x, ZERO, 255),
            (Op::Int(Add), &[a, Atom::Const(Int(n))] | &[Atom::Const(Int(n)), a]) => self.assume_step(x, a, n.into()),
            (Op::Int(Sub), &[a, Atom::Const(Int(n))]) => self.assume_step(x, a, -i128::from(n)),
            (Op::Int(Sub), &[a, b]) if self.is_natural(b) && self.proves(b, a, 0) => self.assume_index(x, a, 0),
            (Op::Int(And), &[_, mask]) if self.is_natural(mask) => self.assume_index(x, mask, 0),
            (Op::Int(Rem), &[a, b]) if self.is_natural(a) && self.is_natural(b) => self.assume_index(x, b, -1),
            (Op::Int(Div | Shr | Sar), &[a, Atom::Const(Int(1..30))]) if self.is_natural(a) => {
                self.assume_index(x, a, 0)
            }
            _ => {}
        }
    }

    /// Assumes 0 ≤ a ≤ b + `offset`.
    fn assume_index(&mut self, a: Atom, b: Atom, offset: i128) {
        self.assume(ZERO, a, 0);
        self.assume(a, b, offset);
    }

    /// Assumes x = a + `step`, if that cannot wrap.
    fn assume_step(&mut self, x: Atom, a: Atom, step: i128) {
        let fits = match step {
            0.. => self.proves(a, ZERO, self.max_int - step),
            _ => self.proves(ZERO, a, self.max_int + 1 + step),
        };
        if fits {
            self.assume(x, a, step);
            self.assume(a, x, -step);
        }
    }
}
