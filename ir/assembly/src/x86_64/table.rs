//! The x86-64 instructions. Each has a list of forms, shortest first, and the first that fits its operands is used.

use Size::*;
use Slot::*;

use crate::instruction_set::instructions;

/// The width that a slot demands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    Byte,
    Word,
    Dword,
    Qword,
    /// 16, 32 or 64 bits, the same in all such slots. A prefix says which.
    Any,
    /// Likewise, but not 16 bits.
    Wide,
}

/// What an operand may be, and where it goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// A register, in the `reg` field of the ModRM byte.
    Reg(Size),
    Xmm,
    /// A register or memory, in the `r/m` field.
    Rm(Size),
    XmmRm(Size),
    /// Only a register there.
    RmReg(Size),
    RmXmm,
    /// Only memory there, which is not accessed.
    Address,
    /// A register, added to the opcode.
    Plus(Size),
    /// Operands that the opcode implies: the accumulator, `cl` and 1.
    Acc(Size),
    Cl,
    One,
    /// A byte that is sign-extended.
    Imm8,
    /// A byte, signed or not.
    ImmByte,
    /// As wide as the operation, but at most 32 bits.
    Imm,
    Imm64,
    /// An address, as a 32-bit distance.
    Relative,
    /// The same, or an 8-bit distance after this other opcode.
    RelativeOrShort(u8),
}

#[derive(Clone, Copy, Debug)]
pub struct Form {
    /// A byte that comes before any REX prefix.
    pub prefix: Option<u8>,
    /// Whether the operation has 64 bits though no operand says so.
    pub rex_w: bool,
    /// One byte, or `0x0f` and another.
    pub opcode: u16,
    /// The `reg` field, when no operand goes there.
    pub digit: u8,
    pub slots: &'static [Slot],
}

const fn op(opcode: u16, slots: &'static [Slot]) -> Form {
    Form { prefix: None, rex_w: false, opcode, digit: 0, slots }
}

impl Form {
    const fn digit(self, digit: u8) -> Form {
        Form { digit, ..self }
    }

    const fn prefix(self, prefix: u8) -> Form {
        Form { prefix: Some(prefix), ..self }
    }

    const fn rex_w(self) -> Form {
        Form { rex_w: true, ..self }
    }
}

const fn arithmetic(digit: u8) -> [Form; 9] {
    let base = digit as u16 * 8;
    [
        op(base, &[Rm(Byte), Reg(Byte)]),
        op(base + 1, &[Rm(Any), Reg(Any)]),
        op(base + 2, &[Reg(Byte), Rm(Byte)]),
        op(base + 3, &[Reg(Any), Rm(Any)]),
        op(0x83, &[Rm(Any), Imm8]).digit(digit),
        op(base + 4, &[Acc(Byte), ImmByte]),
        op(base + 5, &[Acc(Any), Imm]),
        op(0x80, &[Rm(Byte), ImmByte]).digit(digit),
        op(0x81, &[Rm(Any), Imm]).digit(digit),
    ]
}

const fn unary(opcode: u16, digit: u8) -> [Form; 2] {
    [op(opcode, &[Rm(Byte)]).digit(digit), op(opcode + 1, &[Rm(Any)]).digit(digit)]
}

const fn shift(digit: u8) -> [Form; 3] {
    [
        op(0xd1, &[Rm(Any), One]).digit(digit),
        op(0xc1, &[Rm(Any), ImmByte]).digit(digit),
        op(0xd3, &[Rm(Any), Cl]).digit(digit),
    ]
}

/// An operation on one double.
const fn scalar(opcode: u16) -> [Form; 1] {
    [op(opcode, &[Xmm, XmmRm(Qword)]).prefix(0xf2)]
}

/// An operation on whole registers.
const fn packed(opcode: u16) -> [Form; 1] {
    [op(opcode, &[Xmm, RmXmm]).prefix(0x66)]
}

instructions! {
    type Row = [Form];
    plain {
        Mov       "mov"       [op(0x89, &[Rm(Any), Reg(Any)]),
                               op(0x8b, &[Reg(Any), Rm(Any)]),
                               op(0x88, &[Rm(Byte), Reg(Byte)]),
                               op(0x8a, &[Reg(Byte), Rm(Byte)]),
                               op(0xb0, &[Plus(Byte), ImmByte]),
                               op(0xb8, &[Plus(Word), Imm]).prefix(0x66),
                               op(0xb8, &[Plus(Dword), Imm]),
                               op(0xc6, &[Rm(Byte), ImmByte]),
                               op(0xc7, &[Rm(Any), Imm]),
                               op(0xb8, &[Plus(Qword), Imm64]).rex_w()];
        Movzx     "movzx"     [op(0x0fb6, &[Reg(Any), Rm(Byte)]), op(0x0fb7, &[Reg(Wide), Rm(Word)])];
        Movsx     "movsx"     [op(0x0fbe, &[Reg(Any), Rm(Byte)]), op(0x0fbf, &[Reg(Wide), Rm(Word)])];
        Movsxd    "movsxd"    [op(0x63, &[Reg(Qword), Rm(Dword)]).rex_w()];
        Lea       "lea"       [op(0x8d, &[Reg(Wide), Address])];
        Push      "push"      [op(0x50, &[Plus(Qword)]), op(0xff, &[Rm(Qword)]).digit(6),
                               op(0x6a, &[Imm8]), op(0x68, &[Imm])];
        Pop       "pop"       [op(0x58, &[Plus(Qword)]), op(0x8f, &[Rm(Qword)])];
        Bswap     "bswap"     [op(0x0fc8, &[Plus(Wide)])];
        RepMovsb  "rep movsb" [op(0xa4, &[]).prefix(0xf3)];
        RepMovsq  "rep movsq" [op(0xa5, &[]).prefix(0xf3).rex_w()];
        RepStosb  "rep stosb" [op(0xaa, &[]).prefix(0xf3)];
        RepStosq  "rep stosq" [op(0xab, &[]).prefix(0xf3).rex_w()];

        Add       "add"       arithmetic(0);
        Or        "or"        arithmetic(1);
        Adc       "adc"       arithmetic(2);
        Sbb       "sbb"       arithmetic(3);
        And       "and"       arithmetic(4);
        Sub       "sub"       arithmetic(5);
        Xor       "xor"       arithmetic(6);
        Cmp       "cmp"       arithmetic(7);
        Test      "test"      [op(0x84, &[Rm(Byte), Reg(Byte)]), op(0x85, &[Rm(Any), Reg(Any)]),
                               op(0xa8, &[Acc(Byte), ImmByte]), op(0xa9, &[Acc(Any), Imm]),
                               op(0xf6, &[Rm(Byte), ImmByte]), op(0xf7, &[Rm(Any), Imm])];
        Inc       "inc"       unary(0xfe, 0);
        Dec       "dec"       unary(0xfe, 1);
        Not       "not"       unary(0xf6, 2);
        Neg       "neg"       unary(0xf6, 3);
        Mul       "mul"       unary(0xf6, 4);
        Div       "div"       unary(0xf6, 6);
        Idiv      "idiv"      unary(0xf6, 7);
        Imul      "imul"      [op(0xf7, &[Rm(Any)]).digit(5),
                               op(0x0faf, &[Reg(Any), Rm(Any)]),
                               op(0x6b, &[Reg(Any), Rm(Any), Imm8]),
                               op(0x69, &[Reg(Any), Rm(Any), Imm])];
        Cdq       "cdq"       [op(0x99, &[])];
        Cqo       "cqo"       [op(0x99, &[]).rex_w()];

        Rol       "rol"       shift(0);
        Ror       "ror"       shift(1);
        Shl       "shl"       shift(4);
        Shr       "shr"       shift(5);
        Sar       "sar"       shift(7);
        Bsf       "bsf"       [op(0x0fbc, &[Reg(Any), Rm(Any)])];
        Bsr       "bsr"       [op(0x0fbd, &[Reg(Any), Rm(Any)])];
        Bt        "bt"        [op(0x0fa3, &[Rm(Any), Reg(Any)]), op(0x0fba, &[Rm(Any), ImmByte]).digit(4)];

        Movsd     "movsd"     [op(0x0f10, &[Xmm, XmmRm(Qword)]).prefix(0xf2),
                               op(0x0f11, &[XmmRm(Qword), Xmm]).prefix(0xf2)];
        Movss     "movss"     [op(0x0f10, &[Xmm, XmmRm(Dword)]).prefix(0xf3),
                               op(0x0f11, &[XmmRm(Dword), Xmm]).prefix(0xf3)];
        Movaps    "movaps"    [op(0x0f28, &[Xmm, RmXmm])];
        Movd      "movd"      [op(0x0f6e, &[Xmm, RmReg(Dword)]).prefix(0x66),
                               op(0x0f7e, &[RmReg(Dword), Xmm]).prefix(0x66)];
        Movq      "movq"      [op(0x0f6e, &[Xmm, RmReg(Qword)]).prefix(0x66).rex_w(),
                               op(0x0f7e, &[RmReg(Qword), Xmm]).prefix(0x66).rex_w()];
        Addsd     "addsd"     scalar(0x0f58);
        Subsd     "subsd"     scalar(0x0f5c);
        Mulsd     "mulsd"     scalar(0x0f59);
        Divsd     "divsd"     scalar(0x0f5e);
        Sqrtsd    "sqrtsd"    scalar(0x0f51);
        Minsd     "minsd"     scalar(0x0f5d);
        Maxsd     "maxsd"     scalar(0x0f5f);
        Andpd     "andpd"     packed(0x0f54);
        Andnpd    "andnpd"    packed(0x0f55);
        Orpd      "orpd"      packed(0x0f56);
        Xorpd     "xorpd"     packed(0x0f57);
        Xorps     "xorps"     [op(0x0f57, &[Xmm, RmXmm])];
        Ucomisd   "ucomisd"   [op(0x0f2e, &[Xmm, XmmRm(Qword)]).prefix(0x66)];
        Cvtsi2sd  "cvtsi2sd"  [op(0x0f2a, &[Xmm, Rm(Wide)]).prefix(0xf2)];
        Cvttsd2si "cvttsd2si" [op(0x0f2c, &[Reg(Wide), XmmRm(Qword)]).prefix(0xf2)];
        Cvtsd2ss  "cvtsd2ss"  scalar(0x0f5a);
        Cvtss2sd  "cvtss2sd"  [op(0x0f5a, &[Xmm, XmmRm(Dword)]).prefix(0xf3)];

        Jmp       "jmp"       [op(0xe9, &[RelativeOrShort(0xeb)]), op(0xff, &[Rm(Qword)]).digit(4)];
        Call      "call"      [op(0xe8, &[Relative]), op(0xff, &[Rm(Qword)]).digit(2)];
        Ret       "ret"       [op(0xc3, &[])];
        Syscall   "syscall"   [op(0x0f05, &[])];
        Nop       "nop"       [op(0x90, &[]), op(0x0f1f, &[Rm(Dword)])];
        Ud2       "ud2"       [op(0x0f0b, &[])];
    }
    conditional {
        J         "j" ""      [op(0x0f80, &[RelativeOrShort(0x70)])];
        Set       "set" ""    [op(0x0f90, &[Rm(Byte)])];
        Cmov      "cmov" ""   [op(0x0f40, &[Reg(Any), Rm(Any)])];
    }
}

/// A test of the flags, by the number that is added to the opcode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Condition {
    O,
    No,
    B,
    Ae,
    E,
    Ne,
    Be,
    A,
    S,
    Ns,
    P,
    Np,
    L,
    Ge,
    Le,
    G,
}

impl Condition {
    pub const ALL: [Condition; 16] = {
        use Condition::*;
        [O, No, B, Ae, E, Ne, Be, A, S, Ns, P, Np, L, Ge, Le, G]
    };

    pub fn name(self) -> &'static str {
        ["o", "no", "b", "ae", "e", "ne", "be", "a", "s", "ns", "p", "np", "l", "ge", "le", "g"][self as usize]
    }

    pub fn negated(self) -> Condition {
        Condition::ALL[self as usize ^ 1]
    }
}
