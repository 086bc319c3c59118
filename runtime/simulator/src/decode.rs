//! Turns machine words into a form that is quick to execute.
//!
//! An instruction's second operand is always register `b` plus `immediate`, one of which is zero. So `add`, `addi` and
//! `addis` are one operation, and so are `lwz`, `lwzx`, `lwzu` and `lwzux`.

use crate::registers::{SINK, ZERO};

/// An operation, named after its plainest instruction.
#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    Add, Addc, Adde, Subf, Subfc, Subfe, Mullw, Mulhw, Mulhwu, Divw, Divwu,
    And, Andc, Or, Orc, Xor, Nand, Nor, Eqv, Extsb, Extsh, Cntlzw,
    Slw, Srw, Sraw, Rlwinm, Rlwnm, Rlwimi,
    Cmp, Cmpl, Tw,
    Lbz, Lhz, Lha, Lwz, Lhbrx, Lwbrx, Lmw, Lfs, Lfd,
    Stb, Sth, Stw, Sthbrx, Stwbrx, Stmw, Stfs, Stfd, Stfiwx,
    B, Bt, Bf, Bc, Bclr, Bcctr, Sc,
    CrLogic, Mcrf, Mcrxr, Mfcr, Mtcrf, Mflr, Mtlr, Mfctr, Mtctr, Mfxer, Mtxer,
    Fadd, Fsub, Fmul, Fdiv, Fmadd, Fmsub, Fnmadd, Fnmsub,
    Fmr, Fneg, Fabs, Fnabs, Fsel, Frsp, Fctiw, Fctiwz, Fcmp,
    Nop, Illegal,
}

#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    pub op: Op,
    /// The destination, or what a store stores, or the options of a branch or trap.
    pub d: u8,
    pub a: u8,
    pub b: u8,
    /// Where a load or store leaves its address; a rotation's count; a third floating-point operand.
    pub c: u8,
    /// The suffix `.`: compare the result with zero. On a branch, the suffix `l`: set the link register.
    pub record: bool,
    /// The suffix `o`: note signed overflow.
    pub overflow: bool,
    /// The suffix `s`: round to single precision.
    pub single: bool,
    /// Extended and shifted already. A branch has its target here, and a rotation its mask.
    pub immediate: u32,
}

/// A decoded segment.
pub struct Code {
    start: u32,
    instructions: Vec<Instruction>,
}

impl Code {
    pub fn new(start: u32, bytes: &[u8]) -> Code {
        let words = bytes.as_chunks().0.iter().map(|word| Word(u32::from_be_bytes(*word)));
        Code { start, instructions: words.zip((start..).step_by(4)).map(|(word, at)| word.decode(at)).collect() }
    }

    #[inline(always)]
    pub fn at(&self, address: u32) -> Option<&Instruction> {
        self.instructions.get((address.wrapping_sub(self.start) / 4) as usize)
    }
}

/// The loads and stores, in the order of their opcodes. Each is followed there by its form with update.
const TRANSFERS: [Op; 12] = {
    use Op::*;
    [Lwz, Lbz, Stw, Stb, Lhz, Lha, Sth, Illegal, Lfs, Lfd, Stfs, Stfd]
};

#[derive(Clone, Copy)]
struct Word(u32);

impl Word {
    /// Bits `first` to `last`, where 0 is the top bit, as in the architecture's manual.
    fn bits(self, first: u32, last: u32) -> u32 {
        self.0 << first >> (31 - last + first)
    }

    fn signed_bits(self, first: u32, last: u32) -> u32 {
        ((self.0 << first) as i32 >> (31 - last + first)) as u32
    }

    fn bit(self, index: u32) -> bool {
        self.bits(index, index) == 1
    }

    /// An instruction with the register fields and the last bit in their usual places.
    fn plain(self, op: Op) -> Instruction {
        let [d, a, b, c] = [6, 11, 16, 21].map(|first| self.bits(first, first + 4) as u8);
        Instruction { op, d, a, b, c, record: self.bit(31), overflow: false, single: false, immediate: 0 }
    }

    fn with(self, op: Op, immediate: u32) -> Instruction {
        Instruction { b: ZERO, record: false, immediate, ..self.plain(op) }
    }

    fn decode(self, address: u32) -> Instruction {
        use Op::*;
        let (signed, unsigned) = (self.signed_bits(16, 31), self.bits(16, 31));
        match self.bits(0, 5) {
            3 => self.with(Tw, signed),
            7 => self.with(Mullw, signed),
            8 => self.with(Subfc, signed),
            10 if !self.bit(10) => self.with(Cmpl, unsigned),
            11 if !self.bit(10) => self.with(Cmp, signed),
            12 => self.with(Addc, signed),
            13 => self.with(Addc, signed).recording(),
            14 => self.with(Add, signed).based(),
            15 => self.with(Add, signed << 16).based(),
            16 => self.branch(self.conditional(), address, 16),
            17 if self.bit(30) => self.plain(Sc),
            18 => self.branch(B, address, 6),
            19 => self.decode_19(),
            20 => self.rotation(Rlwimi),
            21 => self.rotation(Rlwinm),
            23 => self.rotation(Rlwnm),
            24 => self.with(Or, unsigned).logical(),
            25 => self.with(Or, unsigned << 16).logical(),
            26 => self.with(Xor, unsigned).logical(),
            27 => self.with(Xor, unsigned << 16).logical(),
            28 => self.with(And, unsigned).logical().recording(),
            29 => self.with(And, unsigned << 16).logical().recording(),
            31 => self.decode_31(),
            46 => self.with(Lmw, signed).transfer(false),
            47 => self.with(Stmw, signed).transfer(false),
            code @ 32..=55 => self.with(TRANSFERS[(code as usize - 32) / 2], signed).transfer(code % 2 == 1),
            // A floating-point record form would need the status register.
            59 if !self.bit(31) => Instruction { single: true, ..self.plain(self.float_arithmetic()) },
            63 if !self.bit(31) => self.plain(self.decode_63()),
            _ => self.plain(Illegal),
        }
    }

    /// The two commonest conditional branches get operations of their own.
    fn conditional(self) -> Op {
        match self.bits(6, 8) {
            0b011 if !self.bit(31) => Op::Bt,
            0b001 if !self.bit(31) => Op::Bf,
            _ => Op::Bc,
        }
    }

    fn branch(self, op: Op, address: u32, first_bit: u32) -> Instruction {
        let origin = if self.bit(30) { 0 } else { address };
        Instruction { immediate: origin.wrapping_add(self.signed_bits(first_bit, 29) << 2), ..self.plain(op) }
    }

    fn rotation(self, op: Op) -> Instruction {
        let (first, last) = (self.bits(21, 25), self.bits(26, 30));
        let (from_first, to_last) = (u32::MAX >> first, u32::MAX << (31 - last));
        let mask = if first <= last { from_first & to_last } else { from_first | to_last };
        Instruction { c: self.bits(16, 20) as u8, immediate: mask, ..self.plain(op).logical() }
    }

    fn decode_19(self) -> Instruction {
        use Op::*;
        match self.bits(21, 30) {
            0 => self.plain(Mcrf),
            16 => self.plain(Bclr),
            528 if self.bit(8) => self.plain(Bcctr),
            150 => self.plain(Nop),
            // The opcode of `crand` and its kin holds the truth table.
            33 | 129 | 193 | 225 | 257 | 289 | 417 | 449 => {
                Instruction { c: self.bits(22, 25) as u8, ..self.plain(CrLogic) }
            }
            _ => self.plain(Illegal),
        }
    }

    fn decode_31(self) -> Instruction {
        use Op::*;
        const LR: u32 = 8 << 5;
        const CTR: u32 = 9 << 5;
        const XER: u32 = 1 << 5;
        let logical = |op| self.plain(op).logical();
        let indexed = |op| self.plain(op).transfer(false);
        let special = |for_lr, for_ctr, for_xer| match self.bits(11, 20) {
            LR => self.plain(for_lr),
            CTR => self.plain(for_ctr),
            XER => self.plain(for_xer),
            _ => self.plain(Illegal),
        };
        match self.bits(21, 30) {
            0 if !self.bit(10) => self.plain(Cmp),
            32 if !self.bit(10) => self.plain(Cmpl),
            4 => self.plain(Tw),
            11 => self.plain(Mulhwu),
            75 => self.plain(Mulhw),
            28 => logical(And),
            60 => logical(Andc),
            124 => logical(Nor),
            284 => logical(Eqv),
            316 => logical(Xor),
            412 => logical(Orc),
            444 => logical(Or),
            476 => logical(Nand),
            26 => logical(Cntlzw),
            922 => logical(Extsh),
            954 => logical(Extsb),
            24 => logical(Slw),
            536 => logical(Srw),
            792 => logical(Sraw),
            824 => Instruction { b: ZERO, immediate: self.bits(16, 20), ..logical(Sraw) },
            19 => self.plain(Mfcr),
            144 => self.with(Mtcrf, self.bits(12, 19)),
            512 => self.plain(Mcrxr),
            339 => special(Mflr, Mfctr, Mfxer),
            467 => special(Mtlr, Mtctr, Mtxer),
            534 => indexed(Lwbrx),
            662 => indexed(Stwbrx),
            790 => indexed(Lhbrx),
            918 => indexed(Sthbrx),
            983 => indexed(Stfiwx),
            code @ ..768 if code % 32 == 23 => self.plain(TRANSFERS[code as usize / 64]).transfer(code & 32 != 0),
            // Cache hints and barriers.
            54 | 86 | 246 | 278 | 598 | 854 | 982 => self.plain(Nop),
            _ => Instruction { overflow: self.bit(21), ..self.arithmetic() },
        }
    }

    fn arithmetic(self) -> Instruction {
        use Op::*;
        let constant = |op, value: i32| Instruction { b: ZERO, immediate: value as u32, ..self.plain(op) };
        match self.bits(22, 30) {
            266 => self.plain(Add),
            10 => self.plain(Addc),
            138 => self.plain(Adde),
            202 => constant(Adde, 0),  // addze
            234 => constant(Adde, -1), // addme
            40 => self.plain(Subf),
            104 => constant(Subf, 0), // neg
            8 => self.plain(Subfc),
            136 => self.plain(Subfe),
            200 => constant(Subfe, 0),  // subfze
            232 => constant(Subfe, -1), // subfme
            235 => self.plain(Mullw),
            459 => self.plain(Divwu),
            491 => self.plain(Divw),
            _ => self.plain(Illegal),
        }
    }

    fn decode_63(self) -> Op {
        use Op::*;
        match self.bits(21, 30) {
            0 | 32 => Fcmp,
            12 => Frsp,
            14 => Fctiw,
            15 => Fctiwz,
            40 => Fneg,
            72 => Fmr,
            136 => Fnabs,
            264 => Fabs,
            _ if self.bits(26, 30) == 23 => Fsel,
            _ => self.float_arithmetic(),
        }
    }

    fn float_arithmetic(self) -> Op {
        use Op::*;
        match self.bits(26, 30) {
            18 => Fdiv,
            20 => Fsub,
            21 => Fadd,
            25 => Fmul,
            28 => Fmsub,
            29 => Fmadd,
            30 => Fnmsub,
            31 => Fnmadd,
            _ => Illegal,
        }
    }
}

impl Instruction {
    /// As a base, r0 means zero.
    fn based(self) -> Self {
        Instruction { a: if self.a == 0 { ZERO } else { self.a }, ..self }
    }

    /// Logical instructions have their source in the first field and their destination in the second.
    fn logical(self) -> Self {
        Instruction { d: self.a, a: self.d, ..self }
    }

    fn recording(self) -> Self {
        Instruction { record: true, ..self }
    }

    /// An update is invalid if it is of r0, or of the register being loaded.
    fn transfer(self, update: bool) -> Self {
        let loads_base = matches!(self.op, Op::Lbz | Op::Lhz | Op::Lha | Op::Lwz) && self.a == self.d;
        let op = if update && (self.a == 0 || loads_base) { Op::Illegal } else { self.op };
        Instruction { op, c: if update { self.a } else { SINK }, ..self.based() }
    }
}
