//! The PowerPC instructions: each is one word, made of fixed bits and a field for every operand.

use Field::*;

use crate::instruction_set::instructions;

/// What an operand may be, and where it goes. A number is the field's distance from the low end of the word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Gpr(u8),
    /// A register that is added to something. It cannot be r0, which there means zero.
    Base,
    /// A register that goes in both source fields.
    Twice,
    Fpr(u8),
    /// A field of the condition register.
    Cr(u8),
    /// The same as a first operand that may be left out, to mean cr0.
    OptionalCr(u8),
    /// A number from 0 to 31.
    Five(u8),
    /// A count from 0 to 31, which stands for the rotation and mask that the name says.
    ShiftLeft,
    ShiftRight,
    ClearRight,
    Signed,
    Unsigned,
    /// A signed displacement from a base.
    Displaced,
    /// A target within 32 MB.
    Far,
    /// A target within 32 KB.
    Near,
}

pub struct Row {
    pub bits: u32,
    pub fields: &'static [Field],
}

/// An instruction by its primary and extended opcodes.
const fn op(primary: u32, extended: u32, fields: &'static [Field]) -> Row {
    Row { bits: primary << 26 | extended << 1, fields }
}

impl Row {
    /// Fixes a field, as a simplified mnemonic does.
    const fn with(self, value: u32, shift: u8) -> Row {
        Row { bits: self.bits | value << shift, ..self }
    }

    /// Also compares the result with zero, into cr0.
    const fn record(self) -> Row {
        self.with(1, 0)
    }

    /// Also saves the return address in the link register.
    const fn link(self) -> Row {
        self.with(1, 0)
    }

    /// Branches whatever the condition register holds.
    const fn always(self) -> Row {
        self.with(20, 21)
    }
}

const D: Field = Gpr(21);
const S: Field = Gpr(21);
const A: Field = Gpr(16);
const B: Field = Gpr(11);
const FD: Field = Fpr(21);
const FA: Field = Fpr(16);
const FB: Field = Fpr(11);
const FC: Field = Fpr(6);
const LINK_REGISTER: u32 = 8;
const COUNT_REGISTER: u32 = 9;

instructions! {
    type Row = Row;
    plain {
        Li        "li"      op(14, 0, &[D, Signed]);
        Lis       "lis"     op(15, 0, &[D, Signed]);
        Mr        "mr"      op(31, 444, &[A, Twice]);
        Nop       "nop"     op(24, 0, &[]);

        Add       "add"     op(31, 266, &[D, A, B]);
        Addc      "addc"    op(31, 10, &[D, A, B]);
        Adde      "adde"    op(31, 138, &[D, A, B]);
        Addi      "addi"    op(14, 0, &[D, Base, Signed]);
        Addic     "addic"   op(12, 0, &[D, A, Signed]);
        Addis     "addis"   op(15, 0, &[D, Base, Signed]);
        Addme     "addme"   op(31, 234, &[D, A]);
        Addze     "addze"   op(31, 202, &[D, A]);
        Sub       "sub"     op(31, 40, &[D, B, A]);
        Subfc     "subfc"   op(31, 8, &[D, A, B]);
        Subfe     "subfe"   op(31, 136, &[D, A, B]);
        Subfic    "subfic"  op(8, 0, &[D, A, Signed]);
        Subfze    "subfze"  op(31, 200, &[D, A]);
        Neg       "neg"     op(31, 104, &[D, A]);
        Mulli     "mulli"   op(7, 0, &[D, A, Signed]);
        Mullw     "mullw"   op(31, 235, &[D, A, B]);
        Mulhw     "mulhw"   op(31, 75, &[D, A, B]);
        Mulhwu    "mulhwu"  op(31, 11, &[D, A, B]);
        Divw      "divw"    op(31, 491, &[D, A, B]);
        Divwu     "divwu"   op(31, 459, &[D, A, B]);

        And       "and"     op(31, 28, &[A, S, B]);
        AndDot    "and."    op(31, 28, &[A, S, B]).record();
        Andc      "andc"    op(31, 60, &[A, S, B]);
        AndiDot   "andi."   op(28, 0, &[A, S, Unsigned]);
        AndisDot  "andis."  op(29, 0, &[A, S, Unsigned]);
        Or        "or"      op(31, 444, &[A, S, B]);
        Orc       "orc"     op(31, 412, &[A, S, B]);
        Ori       "ori"     op(24, 0, &[A, S, Unsigned]);
        Oris      "oris"    op(25, 0, &[A, S, Unsigned]);
        Xor       "xor"     op(31, 316, &[A, S, B]);
        Xori      "xori"    op(26, 0, &[A, S, Unsigned]);
        Xoris     "xoris"   op(27, 0, &[A, S, Unsigned]);
        Nand      "nand"    op(31, 476, &[A, S, B]);
        Nor       "nor"     op(31, 124, &[A, S, B]);
        Not       "not"     op(31, 124, &[A, Twice]);
        Eqv       "eqv"     op(31, 284, &[A, S, B]);
        Extsb     "extsb"   op(31, 954, &[A, S]);
        Extsh     "extsh"   op(31, 922, &[A, S]);
        Cntlzw    "cntlzw"  op(31, 26, &[A, S]);

        Slw       "slw"     op(31, 24, &[A, S, B]);
        Srw       "srw"     op(31, 536, &[A, S, B]);
        Sraw      "sraw"    op(31, 792, &[A, S, B]);
        Srawi     "srawi"   op(31, 824, &[A, S, Five(11)]);
        Slwi      "slwi"    op(21, 0, &[A, S, ShiftLeft]);
        Srwi      "srwi"    op(21, 0, &[A, S, ShiftRight]);
        Clrlwi    "clrlwi"  op(21, 0, &[A, S, Five(6)]).with(31, 1);
        Clrrwi    "clrrwi"  op(21, 0, &[A, S, ClearRight]);
        Rlwinm    "rlwinm"  op(21, 0, &[A, S, Five(11), Five(6), Five(1)]);
        RlwinmDot "rlwinm." op(21, 0, &[A, S, Five(11), Five(6), Five(1)]).record();
        Rlwimi    "rlwimi"  op(20, 0, &[A, S, Five(11), Five(6), Five(1)]);
        Rlwnm     "rlwnm"   op(23, 0, &[A, S, B, Five(6), Five(1)]);

        Lbz       "lbz"     op(34, 0, &[D, Displaced]);
        Lbzx      "lbzx"    op(31, 87, &[D, Base, B]);
        Lha       "lha"     op(42, 0, &[D, Displaced]);
        Lhax      "lhax"    op(31, 343, &[D, Base, B]);
        Lhz       "lhz"     op(40, 0, &[D, Displaced]);
        Lhzx      "lhzx"    op(31, 279, &[D, Base, B]);
        Lhbrx     "lhbrx"   op(31, 790, &[D, Base, B]);
        Lwz       "lwz"     op(32, 0, &[D, Displaced]);
        Lwzu      "lwzu"    op(33, 0, &[D, Displaced]);
        Lwzx      "lwzx"    op(31, 23, &[D, Base, B]);
        Lwbrx     "lwbrx"   op(31, 534, &[D, Base, B]);
        Stb       "stb"     op(38, 0, &[S, Displaced]);
        Stbx      "stbx"    op(31, 215, &[S, Base, B]);
        Sth       "sth"     op(44, 0, &[S, Displaced]);
        Sthx      "sthx"    op(31, 407, &[S, Base, B]);
        Sthbrx    "sthbrx"  op(31, 918, &[S, Base, B]);
        Stw       "stw"     op(36, 0, &[S, Displaced]);
        Stwu      "stwu"    op(37, 0, &[S, Displaced]);
        Stwx      "stwx"    op(31, 151, &[S, Base, B]);
        Stwux     "stwux"   op(31, 183, &[S, Base, B]);
        Stwbrx    "stwbrx"  op(31, 662, &[S, Base, B]);

        Cmpw      "cmpw"    op(31, 0, &[OptionalCr(23), A, B]);
        Cmpwi     "cmpwi"   op(11, 0, &[OptionalCr(23), A, Signed]);
        Cmplw     "cmplw"   op(31, 32, &[OptionalCr(23), A, B]);
        Cmplwi    "cmplwi"  op(10, 0, &[OptionalCr(23), A, Unsigned]);
        Cror      "cror"    op(19, 449, &[Five(21), Five(16), Five(11)]);
        Crnor     "crnor"   op(19, 33, &[Five(21), Five(16), Five(11)]);
        Mfcr      "mfcr"    op(31, 19, &[D]);

        Lfd       "lfd"     op(50, 0, &[FD, Displaced]);
        Lfdx      "lfdx"    op(31, 599, &[FD, Base, B]);
        Lfs       "lfs"     op(48, 0, &[FD, Displaced]);
        Lfsx      "lfsx"    op(31, 535, &[FD, Base, B]);
        Stfd      "stfd"    op(54, 0, &[FD, Displaced]);
        Stfdx     "stfdx"   op(31, 727, &[FD, Base, B]);
        Stfs      "stfs"    op(52, 0, &[FD, Displaced]);
        Stfsx     "stfsx"   op(31, 663, &[FD, Base, B]);
        Fmr       "fmr"     op(63, 72, &[FD, FB]);
        Fneg      "fneg"    op(63, 40, &[FD, FB]);
        Fabs      "fabs"    op(63, 264, &[FD, FB]);
        Fadd      "fadd"    op(63, 21, &[FD, FA, FB]);
        Fsub      "fsub"    op(63, 20, &[FD, FA, FB]);
        Fmul      "fmul"    op(63, 25, &[FD, FA, FC]);
        Fdiv      "fdiv"    op(63, 18, &[FD, FA, FB]);
        Frsp      "frsp"    op(63, 12, &[FD, FB]);
        Fctiwz    "fctiwz"  op(63, 15, &[FD, FB]);
        Fcmpu     "fcmpu"   op(63, 0, &[Cr(23), FA, FB]);

        B         "b"       op(18, 0, &[Far]);
        Bl        "bl"      op(18, 0, &[Far]).link();
        Blr       "blr"     op(19, 16, &[]).always();
        Bctr      "bctr"    op(19, 528, &[]).always();
        Bctrl     "bctrl"   op(19, 528, &[]).always().link();
        Mflr      "mflr"    op(31, 339, &[D]).with(LINK_REGISTER, 16);
        Mtlr      "mtlr"    op(31, 467, &[S]).with(LINK_REGISTER, 16);
        Mfctr     "mfctr"   op(31, 339, &[D]).with(COUNT_REGISTER, 16);
        Mtctr     "mtctr"   op(31, 467, &[S]).with(COUNT_REGISTER, 16);
        Sc        "sc"      op(17, 1, &[]);
        Trap      "trap"    op(31, 4, &[]).with(31, 21);
    }
    conditional {
        Bc        "b" ""    op(16, 0, &[OptionalCr(18), Near]);
        Bclr      "b" "lr"  op(19, 16, &[OptionalCr(18)]);
    }
}

/// A bit of a condition register field, set or clear. `So` is a failed system call or an unordered comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Condition {
    Lt,
    Ge,
    Gt,
    Le,
    Eq,
    Ne,
    So,
    Ns,
}

impl Condition {
    pub const ALL: [Condition; 8] = {
        use Condition::*;
        [Lt, Ge, Gt, Le, Eq, Ne, So, Ns]
    };

    pub fn name(self) -> &'static str {
        ["lt", "ge", "gt", "le", "eq", "ne", "so", "ns"][self as usize]
    }

    pub fn negated(self) -> Condition {
        Condition::ALL[self as usize ^ 1]
    }

    /// Which bit of the field is tested, from the left.
    pub fn bit(self) -> u8 {
        self as u8 / 2
    }

    /// Whether the condition holds when that bit is set.
    pub fn when_set(self) -> bool {
        self as u8 & 1 == 0
    }
}
