//! Rewrites allocated code for [its interpreter](super::located), with one variable for each register and slot.
//!
//! ```text
//! (enter) (move slot0 rax) (set rbx divq rbx 10)
//!     =>   (let frame 1) (let slot0 rax) (set rbx divq rbx 10) (let rax junk)…
//! ```

use minicaml_base::{Label, Var};
use minicaml_machine::{Blocks, Location, Opcode};
use nanopass::{Name, Symbol, pass};

use super::instructions::Instructions;

/// What a register or slot holds when nothing may be expected of it. It is no integer, and no address that is mapped.
pub const JUNK: i64 = -0x1111_1111;

/// What a variable stands for, which its number says.
pub enum Place {
    Register(usize),
    /// 1 between `enter` and `leave`.
    HasFrame,
    Slot(usize),
}

const HAS_FRAME: u32 = 64;

impl Place {
    pub fn of(variable: Var) -> Place {
        match variable.name.number {
            index @ ..HAS_FRAME => Place::Register(index as usize),
            HAS_FRAME => Place::HasFrame,
            number => Place::Slot((number - HAS_FRAME - 1) as usize),
        }
    }
}

fn numbered(number: u32) -> Var {
    Name { stem: Symbol::new("place"), number }.into()
}

fn variable(location: Location) -> Var {
    numbered(match location {
        Location::Register(register) => register.index() as u32,
        Location::Slot(slot, _) => slot.min(u32::MAX / 2) + HAS_FRAME + 1,
    })
}

pass! {
    /// A function's blocks become one group of labels.
    pub FromBlocks: Blocks -> Instructions {
        Def {
            (function name _ [blocks]...) => match blocks.first() {
                Some(first) => #(function name () (loop {blocks.iter().copied()}... (jump {first.name}))),
                None => #(function name () (unreachable)),
            },
        }
        Block -> Cont { (block name _ _ [body]) => (point name () body) }
        Term {
            (set x opcode [operands]... [next]) => {
                #(set {variable(x)} opcode operands... {self.clobber(opcode, x, next)})
            }
            (move x [source] [next]) => (let {variable(x)} source next),
            (enter [next]) => (let {numbered(HAS_FRAME)} (i64 1) next),
            (leave [next]) => (let {numbered(HAS_FRAME)} (i64 0) next),
            (allocate x bytes _ [next]) => (allocate {variable(x)} bytes next),
            (call [callee] _ handler [next]) => {
                let handler = handler.map(|label| #(catch {numbered(0)} (jump label)));
                #(call () callee () handler next)
            }
            (tail-call [callee]) => (tail-call callee),
            (return) => (return),
            (raise) => (raise (i64 0)),
            (jump label) => (jump label),
            (branch [condition] yes no) => (if condition (jump yes) (jump no)),
            (switch [number] labels...) => {
                #(switch number {labels.iter().map(|&label: &Label| #(jump label)).collect::<Vec<_>>()}...)
            }
        }
        Operand { (location x) => (var {variable(x)}) }
        Location -> Var { x => variable(x) }

        fn clobber(
            &mut self,
            opcode: Opcode,
            result: Location,
            next: Instructions::Term<'a>,
        ) -> Instructions::Term<'a> {
            let others =
                opcode.instruction().clobbers.iter().map(|&register| register.into()).filter(|&other| other != result);
            others.fold(next, |next, other| #(let {variable(other)} (i64 {JUNK}) next))
        }
    }
}
