//! The whole back end, on random trees of operations that are rich in what selection looks for.

use minicaml_base::{Arith, Compare, FloatOp, Real, Target};

use crate::Number::{Float, Word};
use crate::{bits, check, system_calls};

const FUNCTIONS: usize = 30;
const TREES_PER_FUNCTION: usize = 60;
const VARIABLES: [i64; 4] = [3, -77, 0x1234_5678_9abc_def1, -0x7edc_ba98_7654_3210];
const FLOATS: [f64; 5] = [0.0, -2.5, 1e3, 0.1, f64::NAN];
#[rustfmt::skip]
const CONSTANTS: [i64; 24] = [
    0, 1, 2, 3, 5, 8, 9, 16, 127, 128, 255, 0x1fe, -1, -2, -4, -0x100, 0x7fff, 0x8000, -0x8000, 0xffff, 0x1_0000,
    -0x8000_0000, 0xffff_ffff, 0x5555_5555_5555_5556,
];

struct Generator {
    target: Target,
    seed: u64,
}

impl Generator {
    fn below(&mut self, limit: usize) -> usize {
        self.seed = self.seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.seed >> 33) as usize % limit
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn wrap(&self, number: i64) -> i64 {
        Arith::wrap(number, bits(self.target))
    }

    fn constant(&self, number: i64) -> (String, i64) {
        (self.wrap(number).to_string(), self.wrap(number))
    }

    /// The address of one of `VARIABLES` in memory, and that word.
    fn address(&mut self) -> (String, i64) {
        let (index, size) = (self.below(4), self.target.word_bytes());
        let (offset, shift) = (index as i64 * size, size.ilog2());
        let address = match self.below(5) {
            0 => format!("&words+{offset}"),
            1 => format!("(word add base.5:w {offset})"),
            2 => format!("(word add (word shl (word sub v.1:w {}) {shift}) base.5:w)", 3 - index),
            3 => format!("(word add &words{:+} (word shl v.1:w {shift}))", offset - 3 * size),
            _ => format!("(word add (word add base.5:w v.2:w) {})", offset + 77),
        };
        (address, self.wrap(VARIABLES[index]))
    }

    fn word(&mut self, depth: u32) -> (String, i64) {
        use Arith::*;
        match if depth == 0 { self.below(4) } else { self.below(20) } {
            0 => {
                let number = self.pick(&CONSTANTS);
                self.constant(number)
            }
            1 | 2 => {
                let index = self.below(4);
                (format!("v.{}:w", index + 1), self.wrap(VARIABLES[index]))
            }
            3 => {
                let (address, word) = self.address();
                let first = |bytes: u32| if self.target.is_big_endian() { word >> (32 - 8 * bytes) } else { word };
                let loads =
                    [("byte", first(1) & 255), ("int32", first(4) as i32 as i64), ("word", word), ("word", word)];
                let (width, value) = self.pick(&loads);
                (format!("(load {width} {address})"), value)
            }
            4 if self.below(2) == 0 => {
                let ((text, value), count) = (self.word(depth - 1), self.pick(&[0, 1, 13, 31]));
                (format!("(rotate {text} {count})"), self.wrap((value as u32).rotate_left(count).into()))
            }
            4 => {
                let (text, value) = self.word(depth - 1);
                (format!("(extend {text})"), value as i32 as i64)
            }
            5 | 6 => {
                let ((test, holds), yes, no) = (self.condition(depth - 1), self.word(depth - 1), self.word(depth - 1));
                (format!("(choose {test} {} {})", yes.0, no.0), if holds { yes.1 } else { no.1 })
            }
            7 => match self.float(depth - 1) {
                (text, value) if value.abs() < 2e9 => (format!("(to-word {text})"), value as i64),
                _ => self.word(0),
            },
            _ => {
                let op = self.pick(&[Add, Add, Sub, Mul, MulHigh, Div, Rem, And, And, Or, Xor, Shl, Shl, Shr, Sar]);
                let a = self.word(depth - 1);
                let b = match (op, self.below(4)) {
                    (Shl | Shr | Sar, 0) => ("v.1:w".into(), VARIABLES[0]),
                    (Shl | Shr | Sar, _) => {
                        let count = self.pick(&[0, 1, 2, 3, 8, 16, 24, 31]);
                        self.constant(count)
                    }
                    (_, 0 | 1) => self.word(depth - 1),
                    _ => self.word(0),
                };
                match op.apply(a.1, b.1, bits(self.target)).filter(|_| b.1 != -1 || !matches!(op, Div | Rem)) {
                    Some(value) => (format!("(word {op} {} {})", a.0, b.0), value),
                    None => a,
                }
            }
        }
    }

    fn float(&mut self, depth: u32) -> (String, f64) {
        use FloatOp::*;
        let index = self.below(FLOATS.len());
        match if depth == 0 { self.below(3) } else { self.below(10) } {
            0 => (Real::new(FLOATS[index]).to_string(), FLOATS[index]),
            1 => (format!("(load float &floats+{})", 8 * index), FLOATS[index]),
            2 => ("x.6:f".into(), FLOATS[1]),
            3 => {
                let (text, value) = self.word(depth - 1);
                (format!("(to-float {text})"), value as f64)
            }
            4 if self.target == Target::X86_64 && self.below(2) == 0 => {
                let (text, value) = self.float(depth - 1);
                (format!("(as-float (word xor (as-word {text}) {}))", i64::MIN), -value)
            }
            4 => {
                let ((test, holds), yes, no) = (self.condition(0), self.float(depth - 1), self.float(depth - 1));
                (format!("(choose {test} {} {})", yes.0, no.0), if holds { yes.1 } else { no.1 })
            }
            5 | 6 => {
                let ops: &[_] = if self.target == Target::PowerPc { &[Neg, Abs] } else { &[Neg, Abs, Sqrt] };
                let (op, (text, value)) = (self.pick(ops), self.float(depth - 1));
                (format!("(float {op} {text})"), op.apply(&[value]).unwrap())
            }
            _ => {
                let (op, a, b) = (self.pick(&[Add, Sub, Mul, Div]), self.float(depth - 1), self.float(depth - 1));
                (format!("(float {op} {} {})", a.0, b.0), op.apply(&[a.1, b.1]).unwrap())
            }
        }
    }

    fn condition(&mut self, depth: u32) -> (String, bool) {
        use Compare::*;
        let compares = [Eq, Ne, Lt, Le, Gt, Ge, Below, NotAbove, Above, NotBelow, Eq, Ne];
        if self.below(4) == 0 {
            let (form, sense) = self.pick(&[("compare-floats", true), ("not-floats", false)]);
            let (compare, a, b) = (self.pick(&compares[..6]), self.float(depth), self.float(0));
            return (format!("({form} {compare} {} {})", a.0, b.0), compare.orders(a.1, b.1) == sense);
        }
        let (compare, a) = (self.pick(&compares), self.word(depth));
        let b = [self.constant(0), self.constant(a.1), self.word(0), self.word(depth)][self.below(4)].clone();
        (format!("(compare {compare} {} {})", a.0, b.0), compare.holds(a.1, b.1))
    }
}

fn check_target(target: Target) {
    let mut generator = Generator { target, seed: 1 };
    let (mut text, mut calls, mut cases) = (String::new(), String::new(), Vec::new());
    let variables = VARIABLES.map(|word| generator.constant(word).0).join(" ");
    for function in 0..FUNCTIONS {
        text += &format!("(function f{function} (v.1:w v.2:w v.3:w v.4:w base.5:w x.6:f)\n");
        for tree in 0..TREES_PER_FUNCTION {
            let (width, tree, value) = match (tree % 5 == 0, generator.word(3), generator.float(3)) {
                (false, (tree, value), _) => ("word", tree, Word(value)),
                (true, _, (tree, value)) => ("float", tree, Float(value)),
            };
            text += &format!("(store {width} &out+{} {tree})\n", 8 * cases.len());
            cases.push((tree, value));
        }
        text += "(return))\n";
        calls += &format!("(call () &f{function} ({variables} &words {}) _)\n", Float(FLOATS[1]));
    }
    let ((write, exit), bytes) = (system_calls(target), 8 * cases.len());
    let floats = FLOATS.map(|float| Float(float).to_string()).join(" ");
    text += &format!(
        "(extern Stub.system_call) (data words constant {variables}) (data floats constant {floats})
         (data out raw (zeros {bytes}))
         (function Start.start (stack.1:w) {calls}
           (call () &Stub.system_call ({write} 1 &out {bytes}) _) (tail-call &Stub.system_call {exit} 0))"
    );
    check(target, &[minicaml_backend::steps(target), vec![minicaml_backend::emit(target)]].concat(), &text, &cases);
}

#[test]
fn powerpc() {
    check_target(Target::PowerPc);
}

#[test]
fn x86_64() {
    check_target(Target::X86_64);
}
