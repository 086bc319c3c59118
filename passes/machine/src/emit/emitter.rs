//! What emission asks of a target.

use minicaml_assembly::{InstructionSet, Label, Unit, Value};
use minicaml_base::{Real, Target, Width};
use minicaml_machine::{Opcode, Register, Relation};
use nanopass::Grammar;

use super::Output;

/// An operand, with a slot seen as the memory that it is.
#[derive(Clone, Copy, PartialEq)]
pub enum Arg {
    Register(Register),
    /// A number or an address.
    Constant(Value),
    Real(Real),
    Mode(Mode),
    Load(Width, Mode),
}

/// `displacement + base + index * scale`.
#[derive(Clone, Copy, PartialEq)]
pub struct Mode {
    pub displacement: Value,
    pub base: Option<Register>,
    pub index: Option<(Register, u8)>,
}

#[derive(Clone, Copy)]
pub struct Test {
    pub opcode: Opcode,
    pub relation: Relation,
    pub left: Arg,
    pub right: Arg,
}

/// Implemented by a target's opcode type. A method given operands that it cannot take leaves an instruction that has no
/// encoding, which linking reports.
pub trait Emitter: InstructionSet {
    const TARGET: Target;
    /// The stubs that `docs/runtime.md` describes, as assembly.
    const STUBS: &'static str;
    /// As powers of two.
    const FUNCTION_ALIGNMENT: u8;
    const LOOP_ALIGNMENT: u8;
    /// A switch with more branches than this jumps through a table.
    const MOST_COMPARED_BRANCHES: usize;

    fn grammar() -> &'static Grammar;

    /// Copies a register, memory or a constant to a register or to memory. It leaves the spare registers alone.
    fn copy(out: &mut Output<Self>, to: Arg, from: Arg);
    fn set(out: &mut Output<Self>, to: Register, opcode: Opcode, args: &[Arg]);
    fn perform(out: &mut Output<Self>, opcode: Opcode, args: &[Arg]);
    fn add(out: &mut Output<Self>, to: Register, from: Register, number: i64);

    /// Chooses without a branch, or gives `false` if it cannot.
    fn set_if(_out: &mut Output<Self>, _to: Register, _test: Test, _yes: Arg, _no: Arg) -> bool {
        false
    }

    fn branch(out: &mut Output<Self>, test: Test, to: Label);
    /// Compares a word with a small number, and goes to the first label if it is less and to the second if equal.
    fn branch_on_order(out: &mut Output<Self>, word: Register, number: i64, less: Option<Label>, equal: Label);
    /// Jumps to the address in the table at this index. The table has an address in each word.
    fn jump_through(out: &mut Output<Self>, table: Label, index: Register);
    fn jump(out: &mut Output<Self>, to: Arg);
    fn call(out: &mut Output<Self>, callee: Arg);
    fn ret(out: &mut Output<Self>);
    fn trap(out: &mut Output<Self>);

    /// Makes or drops a frame of this size, the return address included.
    fn enter(out: &mut Output<Self>, bytes: i64);
    fn leave(out: &mut Output<Self>, bytes: i64);
    /// Reads memory, only to fault if it is the stack's guard.
    fn probe(out: &mut Output<Self>, address: Mode);

    fn branch_if_nursery_full(out: &mut Output<Self>, to: Label);
    fn branch_if_young(out: &mut Output<Self>, value: Register, to: Label);
    /// Calls `stub` with an address in the scratch register. The function may have no frame.
    fn remember(out: &mut Output<Self>, address: Mode, stub: Value, framed: bool);

    /// The last word on a finished function.
    fn finish(_unit: &mut Unit<Self>) {}
}

impl Arg {
    pub fn number(self) -> Option<i64> {
        if let Arg::Constant(value) = self { value.number() } else { None }
    }

    pub fn reads(self, register: Register) -> bool {
        match self {
            Arg::Register(own) => own == register,
            Arg::Mode(mode) | Arg::Load(_, mode) => {
                mode.base == Some(register) || mode.index.is_some_and(|(index, _)| index == register)
            }
            Arg::Constant(_) | Arg::Real(_) => false,
        }
    }

    /// This operand as an address, if it is not itself in memory.
    pub fn mode(self) -> Option<Mode> {
        match self {
            Arg::Register(base) => Some(Mode::based(base, 0)),
            Arg::Constant(address) => Some(Mode::absolute(address)),
            Arg::Mode(mode) => Some(mode),
            Arg::Real(_) | Arg::Load(..) => None,
        }
    }
}

impl Mode {
    pub fn based(base: Register, offset: i64) -> Mode {
        Mode { displacement: offset.into(), base: Some(base), index: None }
    }

    pub fn absolute(displacement: Value) -> Mode {
        Mode { displacement, base: None, index: None }
    }
}

impl Test {
    pub fn negated(self) -> Test {
        Test { relation: self.relation.negated(), ..self }
    }
}

impl From<Register> for Arg {
    fn from(register: Register) -> Arg {
        Arg::Register(register)
    }
}

impl From<Value> for Arg {
    fn from(value: Value) -> Arg {
        Arg::Constant(value)
    }
}
