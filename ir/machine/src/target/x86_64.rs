//! Baseline x86-64.

use minicaml_assembly::x86_64 as number;
use minicaml_base::{Arith, FloatOp, Target, Width};

use super::Meaning::*;
use super::opcode::opcodes;
use super::{Bank, Class, Description, Instruction, Opcode, Register};

pub const RAX: Register = Register::named(number::RAX);
pub const RDX: Register = Register::named(number::RDX);
pub const RBX: Register = Register::named(number::RBX);
pub const RBP: Register = Register::named(number::RBP);
pub const RSI: Register = Register::named(number::RSI);
pub const RDI: Register = Register::named(number::RDI);
/// Holds a word within one form. Being `rcx`, it also holds the count of a shift.
pub const SCRATCH: Register = Register::named(number::RCX);
pub const FLOAT_SCRATCH: Register = Register::xmm(15);

/// `rdx` comes late, since division and long multiplication change it.
const WORDS: &[Register] = {
    let [r8, r9, r10, r11, r12, r13, r14] = Register::r(8).onward();
    &{ [RAX, RBX, RDI, RSI, RBP, r8, r9, r10, r11, RDX, r12, r13, r14] }
};

pub static DESCRIPTION: Description = Description {
    words: Bank {
        allocatable: WORDS,
        arguments: WORDS.split_at(10).0,
        spare: SCRATCH,
        slots: 1,
        copy: Opcode::MOVQ,
        constant: Opcode::MOVQ,
    },
    floats: Bank {
        allocatable: &Register::xmm(0).onward::<15>(),
        arguments: &Register::xmm(0).onward::<10>(),
        spare: FLOAT_SCRATCH,
        slots: 1,
        copy: Opcode::MOVSD,
        constant: Opcode::MOVSD,
    },
    stack_pointer: Register::named(number::RSP),
    heap_pointer: Register::r(15),
    has_link_register: false,
};

// `addq` becomes `lea` where that saves a move.
opcodes! {
    X86_64, number::Opcode;
    MOVQ      "movq"      Mov       Move(Class::Word), reads_slot();
    MOVZBL    "movzbl"    Movzx     Move(Class::Word);
    MOVSLQ    "movslq"    Movsxd    Extend, reads_slot();
    LEAQ      "leaq"      Lea       Move(Class::Word);
    STOREB    "storeb"    Mov       Store(Width::Byte);
    STOREL    "storel"    Mov       Store(Width::Int32);
    STOREQ    "storeq"    Mov       Store(Width::Word);
    ADDQ_TO   "addq-to"   Add       Update(Arith::Add);
    GETHP     "gethp"     Mov       HeapPointer;
    SETHP     "sethp"     Mov       SetHeapPointer;

    ADDQ      "addq"      Add       Word(Arith::Add), in_place(), reads_slot();
    SUBQ      "subq"      Sub       Word(Arith::Sub), in_place(), reads_slot();
    NEGQ      "negq"      Neg       Negate, in_place(), reads_slot();
    IMULQ     "imulq"     Imul      Word(Arith::Mul), in_place(), reads_slot();
    MULHQ     "mulhq"     Imul      Word(Arith::MulHigh), clobbers(&[RAX, RDX], RDX), reads_slot();
    DIVQ      "divq"      Idiv      Word(Arith::Div), clobbers(&[RAX, RDX], RAX), reads_slot();
    REMQ      "remq"      Idiv      Word(Arith::Rem), clobbers(&[RAX, RDX], RDX), reads_slot();
    ANDQ      "andq"      And       Word(Arith::And), in_place(), reads_slot();
    ORQ       "orq"       Or        Word(Arith::Or), in_place(), reads_slot();
    XORQ      "xorq"      Xor       Word(Arith::Xor), in_place(), reads_slot();
    SHLQ      "shlq"      Shl       Word(Arith::Shl), in_place(), reads_slot();
    SHRQ      "shrq"      Shr       Word(Arith::Shr), in_place(), reads_slot();
    SARQ      "sarq"      Sar       Word(Arith::Sar), in_place(), reads_slot();
    ROLL      "roll"      Rol       Rotate, in_place();

    MOVSD     "movsd"     Movsd     Move(Class::Float), reads_slot();
    STORESD   "storesd"   Movsd     Store(Width::Float);
    ADDSD     "addsd"     Addsd     Float(FloatOp::Add), in_place(), reads_slot();
    SUBSD     "subsd"     Subsd     Float(FloatOp::Sub), in_place(), reads_slot();
    MULSD     "mulsd"     Mulsd     Float(FloatOp::Mul), in_place(), reads_slot();
    DIVSD     "divsd"     Divsd     Float(FloatOp::Div), in_place(), reads_slot();
    NEGSD     "negsd"     Xorpd     Float(FloatOp::Neg), in_place(), reads_slot();
    ABSSD     "abssd"     Andpd     Float(FloatOp::Abs), in_place(), reads_slot();
    SQRTSD    "sqrtsd"    Sqrtsd    Float(FloatOp::Sqrt), in_place(), reads_slot();
    CVTTSD2SI "cvttsd2si" Cvttsd2si ToWord, reads_slot();
    CVTSI2SD  "cvtsi2sd"  Cvtsi2sd  ToFloat, reads_slot();
    MOVQ_IN   "movq-in"   Movq      Reinterpret(Class::Float);
    MOVQ_OUT  "movq-out"  Movq      Reinterpret(Class::Word);

    CMPQ      "cmpq"      Cmp       Compare, reads_slot();
    TESTQ     "testq"     Test      TestBits, reads_slot();
    UCOMISD   "ucomisd"   Ucomisd   CompareFloats, reads_slot();
}
