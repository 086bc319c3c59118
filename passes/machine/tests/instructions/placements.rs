//! Emission, with results and operands in every awkward combination of registers and slots.

use minicaml_base::{Arith, Compare, FloatOp, Target};
use minicaml_machine::{Class, Description, Location, Meaning, Opcode, Register};

use crate::Number::{self, Float, Word};
use crate::{bits, check, system_calls};

/// Far enough for PowerPC to need two instructions, and for the frame to be probed.
const FAR_SLOT: u32 = 70_000;

struct Cases {
    target: Target,
    text: String,
    cases: Vec<(String, Number)>,
}

impl Cases {
    fn doing(&self, meaning: Meaning) -> Option<Opcode> {
        Opcode::doing(self.target, meaning)
    }

    /// The first, the second and the last for arguments. On x86-64 those include `rax` and `rdx`.
    fn registers(&self, class: Class) -> [Register; 3] {
        [0, 1, 9].map(|index| Description::of(self.target).bank(class).arguments[index])
    }

    /// All the ways to place the two operands of `opcode`.
    fn pairs(&self, opcode: Opcode, class: Class) -> Vec<(Location, Location)> {
        let registers = self.registers(class).map(Location::from);
        let mut pairs: Vec<_> = registers.into_iter().flat_map(|a| registers.map(|b| (a, b))).collect();
        if opcode.instruction().reads_slot {
            let slot = Location::Slot(2, class);
            pairs.extend(registers.into_iter().flat_map(|register| [(register, slot), (slot, register)]));
        }
        pairs
    }

    /// After `code`, the register `result` holds `expected`.
    fn add(&mut self, code: String, result: Register, expected: Number) {
        let width =
            if result.class() == Class::Float { minicaml_base::Width::Float } else { minicaml_base::Width::Word };
        let store = self.doing(Meaning::Store(width)).unwrap();
        self.text += &format!("{code} (do {store} (at &out+{} _ _ 1) {result})\n", 8 * self.cases.len());
        self.cases.push((code, expected));
    }

    fn binary(&mut self, meaning: Meaning, values: [Number; 2], apply: impl Fn(Number, Number) -> Number) {
        let (opcode, class) = (self.doing(meaning).unwrap(), meaning.result().unwrap());
        for (a, b) in self.pairs(opcode, class) {
            let [x, y] = if a == b { [values[1]; 2] } else { values };
            for to in self.registers(class) {
                self.add(format!("(move {a} {x}) (move {b} {y}) (set {to} {opcode} {a} {b})"), to, apply(x, y));
            }
        }
    }

    fn arithmetic(&mut self) {
        use Arith::*;
        let bits = bits(self.target);
        for op in [Add, Sub, Mul, MulHigh, Div, Rem, And, Or, Xor, Shl, Shr, Sar] {
            self.binary(Meaning::Word(op), [Word(-0x1234_5679 << (bits - 32)), Word(13)], |x, y| match (x, y) {
                (Word(x), Word(y)) => Word(op.apply(x, y, bits).unwrap()),
                _ => unreachable!(),
            });
        }
        for op in [FloatOp::Add, FloatOp::Sub, FloatOp::Mul, FloatOp::Div] {
            self.binary(Meaning::Float(op), [Float(-1.5), Float(0.3)], |x, y| match (x, y) {
                (Float(x), Float(y)) => Float(op.apply(&[x, y]).unwrap()),
                _ => unreachable!(),
            });
        }
    }

    fn choices(&mut self) {
        let (opcode, [first, second, third]) = (self.doing(Meaning::Compare).unwrap(), self.registers(Class::Word));
        let sources = [(first.to_string(), 1), (second.to_string(), 2), (third.to_string(), 3), ("0".into(), 0)];
        let setup = format!("(move {first} 1) (move {second} 2) (move {third} 3)");
        for to in [first, second, third] {
            for ((yes, if_yes), (no, if_no)) in sources.iter().flat_map(|yes| sources.iter().map(move |no| (yes, no))) {
                for (relation, expected) in [("<", if_yes), ("!<", if_no)] {
                    let code = format!("{setup} (set-if {to} (test {opcode} {relation} {first} {second}) {yes} {no})");
                    self.add(code, to, Word(*expected));
                }
            }
        }
    }

    fn float_tests(&mut self) {
        let (opcode, to) = (self.doing(Meaning::CompareFloats).unwrap(), self.registers(Class::Word)[0]);
        for (a, b) in self.pairs(opcode, Class::Float).into_iter().filter(|(a, b)| a != b) {
            for compare in [Compare::Eq, Compare::Ne, Compare::Lt, Compare::Le, Compare::Gt, Compare::Ge] {
                for (x, mark) in [0.0, 1.0, 2.0, f64::NAN].into_iter().flat_map(|x| [(x, ""), (x, "!")]) {
                    let test = format!("(test {opcode} {mark}{compare} {a} {b})");
                    let code = format!("(move {a} {}) (move {b} 1.0f) (set-if {to} {test} 1 0)", Float(x));
                    self.add(code, to, Word((compare.orders(x, 1.0) == mark.is_empty()).into()));
                }
            }
        }
    }

    /// The spare registers must come through every kind of move.
    fn moves(&mut self) {
        let words = [0, -1, 0x8000, -0x8001, 0x7fff_8000, 0x1_0000, 0x8000_0000, 0x1234_5678_9abc_def0];
        let words = words.map(|word| Word(Arith::wrap(word, bits(self.target))));
        for value in words.into_iter().chain([0.0, -0.0, 0.1].map(Float)) {
            let (class, kept) = if let Word(_) = value { (Class::Word, Word(7)) } else { (Class::Float, Float(7.0)) };
            let (to, spare) = (self.registers(class)[0], Description::of(self.target).bank(class).spare);
            let [near, far] = [0, FAR_SLOT].map(|slot| Location::Slot(slot, class));
            self.add(format!("(move {to} {value})"), to, value);
            for (one, other) in [(near, far), (far, near)] {
                let code =
                    format!("(move {spare} {kept}) (move {one} {value}) (move {other} {one}) (move {to} {other})");
                self.add(code.clone(), to, value);
                self.add(code, spare, kept);
            }
        }
    }
}

fn check_target(target: Target) {
    let mut cases = Cases { target, text: String::new(), cases: Vec::new() };
    cases.arithmetic();
    cases.choices();
    cases.float_tests();
    cases.moves();
    let Cases { text, cases, .. } = cases;
    let ((write, exit), bytes, frame) = (system_calls(target), 8 * cases.len(), FAR_SLOT + 3);
    let [a, b, c, d] = [0, 1, 2, 3].map(|index| Description::of(target).words.arguments[index]);
    let program = format!(
        "(extern Stub.system_call) (data out raw (zeros {bytes}))
         (function Start.start {frame} (block ^start.1 plain frameless (enter) {text}
           (move {a} {write}) (move {b} 1) (move {c} &out) (move {d} {bytes}) (call &Stub.system_call () _)
           (move {a} {exit}) (move {b} 0) (leave) (tail-call &Stub.system_call)))"
    );
    let steps = [minicaml_backend::steps(target), vec![minicaml_backend::emit(target)]].concat();
    check(target, &steps[steps.len() - 1..], &program, &cases);
}

#[test]
fn powerpc() {
    check_target(Target::PowerPc);
}

#[test]
fn x86_64() {
    check_target(Target::X86_64);
}
