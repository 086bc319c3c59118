//! Sees the operands of blocks as a target's emitter wants them.

use minicaml_base::{Context, Width};
use minicaml_machine::Blocks::{Condition, Operand, OperandForm};
use minicaml_machine::{Class, Description, Location, Register};
use nanopass::Span;

use super::statics::address_value;
use super::{Arg, Mode, Test};

/// Reads the operands of the term at `span`. Only an edited dump has one of the wrong kind.
pub struct Operands<'c> {
    pub cx: &'c Context,
    pub span: Span,
}

impl Operands<'_> {
    fn stack_pointer(&self) -> Register {
        Description::of(self.cx.options.target).stack_pointer
    }

    fn refuse(&self, wanted: &str) -> Register {
        self.cx.error(self.span, format!("this instruction needs {wanted}"));
        self.stack_pointer()
    }

    pub fn location(&self, location: Location) -> Arg {
        match location {
            Location::Register(register) => register.into(),
            Location::Slot(slot, class) => {
                let mode = Mode::based(self.stack_pointer(), i64::from(slot) * self.cx.layout.word_bytes);
                Arg::Load(if class == Class::Float { Width::Float } else { Width::Word }, mode)
            }
        }
    }

    pub fn arg(&self, operand: Operand) -> Arg {
        match operand.form {
            OperandForm::Location(location) => self.location(location),
            OperandForm::I64(number) => Arg::Constant(number.into()),
            OperandForm::Real(number) => Arg::Real(number),
            OperandForm::Address(address) => Arg::Constant(address_value(address.into())),
            OperandForm::At(displacement, base, index, scale) => Arg::Mode(Mode {
                displacement: address_value(displacement),
                base: base.map(|base| self.operand_register(base)),
                index: index.map(|index| (self.operand_register(index), scale)),
            }),
            OperandForm::Load(width, address) => Arg::Load(width, self.mode(address)),
        }
    }

    pub fn args(&self, operands: &[Operand]) -> Vec<Arg> {
        operands.iter().map(|operand| self.arg(operand)).collect()
    }

    pub fn test(&self, test: Condition) -> Test {
        Test { opcode: test.opcode, relation: test.relation, left: self.arg(test.left), right: self.arg(test.right) }
    }

    pub fn mode(&self, address: Operand) -> Mode {
        self.arg(address).mode().unwrap_or_else(|| Mode::based(self.refuse("an address"), 0))
    }

    pub fn register(&self, location: Location) -> Register {
        if let Location::Register(register) = location { register } else { self.refuse("a register") }
    }

    pub fn operand_register(&self, operand: Operand) -> Register {
        if let Arg::Register(register) = self.arg(operand) { register } else { self.refuse("a register") }
    }
}
