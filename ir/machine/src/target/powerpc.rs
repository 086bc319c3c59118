//! The 32-bit PowerPC.

use minicaml_base::{Arith, FloatOp, Target, Width};

use super::Meaning::*;
use super::opcode::opcodes;
use super::{Bank, Class, Description, Instruction, Opcode, Register};

/// Holds a word within one form. As a base it means zero.
pub const SCRATCH: Register = Register::r(0);
pub const TOC: Register = Register::r(2);
/// Holds an address within one form.
pub const SCRATCH_BASE: Register = Register::r(29);
/// Holds the address of the nursery.
pub const NURSERY: Register = Register::r(30);
pub const FLOAT_SCRATCH: Register = Register::f(0);

pub static DESCRIPTION: Description = Description {
    words: Bank {
        allocatable: &Register::r(3).onward::<25>(),
        arguments: &Register::r(3).onward::<10>(),
        spare: Register::r(28),
        slots: 1,
        copy: Opcode::MR,
        constant: Opcode::LI,
    },
    floats: Bank {
        allocatable: &Register::f(1).onward::<30>(),
        arguments: &Register::f(1).onward::<10>(),
        spare: Register::f(31),
        slots: 2,
        copy: Opcode::FMR,
        constant: Opcode::LFD,
    },
    stack_pointer: Register::r(1),
    heap_pointer: Register::r(31),
    has_link_register: true,
};

// `li`, `addi`, `ori` and `xori` take any word, with a second instruction for its upper half. A displacement may be any
// word or address too.
opcodes! {
    PowerPc, minicaml_assembly::powerpc::Opcode;
    MR      "mr"      Mr        Move(Class::Word);
    LI      "li"      Li        Move(Class::Word);
    LBZ     "lbz"     Lbz       Move(Class::Word);
    LWZ     "lwz"     Lwz       Move(Class::Word);
    STB     "stb"     Stb       Store(Width::Byte);
    STW     "stw"     Stw       Store(Width::Word);
    MFHP    "mfhp"    Mr        HeapPointer;
    MTHP    "mthp"    Mr        SetHeapPointer;

    ADD     "add"     Add       Word(Arith::Add);
    ADDI    "addi"    Addi      Word(Arith::Add);
    SUB     "sub"     Sub       Word(Arith::Sub);
    SUBFIC  "subfic"  Subfic    Word(Arith::Sub);
    NEG     "neg"     Neg       Negate;
    MULLW   "mullw"   Mullw     Word(Arith::Mul);
    MULLI   "mulli"   Mulli     Word(Arith::Mul);
    MULHW   "mulhw"   Mulhw     Word(Arith::MulHigh);
    DIVW    "divw"    Divw      Word(Arith::Div);
    REMW    "remw"    Divw      Word(Arith::Rem);
    AND     "and"     And       Word(Arith::And);
    ANDI    "andi."   AndiDot   Word(Arith::And);
    OR      "or"      Or        Word(Arith::Or);
    ORI     "ori"     Ori       Word(Arith::Or);
    XOR     "xor"     Xor       Word(Arith::Xor);
    XORI    "xori"    Xori      Word(Arith::Xor);
    SLW     "slw"     Slw       Word(Arith::Shl);
    SLWI    "slwi"    Slwi      Word(Arith::Shl);
    SRW     "srw"     Srw       Word(Arith::Shr);
    SRWI    "srwi"    Srwi      Word(Arith::Shr);
    SRAW    "sraw"    Sraw      Word(Arith::Sar);
    SRAWI   "srawi"   Srawi     Word(Arith::Sar);
    RLWINM  "rlwinm"  Rlwinm    RotateAndMask;

    FMR     "fmr"     Fmr       Move(Class::Float);
    LFD     "lfd"     Lfd       Move(Class::Float);
    STFD    "stfd"    Stfd      Store(Width::Float);
    FADD    "fadd"    Fadd      Float(FloatOp::Add);
    FSUB    "fsub"    Fsub      Float(FloatOp::Sub);
    FMUL    "fmul"    Fmul      Float(FloatOp::Mul);
    FDIV    "fdiv"    Fdiv      Float(FloatOp::Div);
    FNEG    "fneg"    Fneg      Float(FloatOp::Neg);
    FABS    "fabs"    Fabs      Float(FloatOp::Abs);
    FCTIWZ  "fctiwz"  Fctiwz    ToWord;
    FCFIW   "fcfiw"   Fsub      ToFloat;

    CMPW    "cmpw"    Cmpw      Compare;
    CMPWI   "cmpwi"   Cmpwi     Compare;
    CMPLW   "cmplw"   Cmplw     Compare;
    CMPLWI  "cmplwi"  Cmplwi    Compare;
    TESTW   "and."    AndDot    TestBits;
    TESTWI  "testi."  AndiDot   TestBits;
    FCMPU   "fcmpu"   Fcmpu     CompareFloats;
}
