//! What each instruction does.

use minicaml_system::{Fault, Memory, Signal};

use crate::decode::{Code, Instruction, Op};
use crate::float;
use crate::registers::{Registers, ordering_bits};

/// Why execution stopped. The program counter is left at the instruction that caused it.
pub enum Stop {
    SystemCall,
    /// With the address at fault.
    Signal(Signal, u32),
    OutOfFuel,
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Stop {
        Stop::Signal(Signal::SegmentationFault, fault.address as u32)
    }
}

/// Executes instructions, each for one unit of fuel, until one needs the operating system.
pub fn run(code: &Code, registers: &mut Registers, memory: &mut Memory, fuel: &mut u64) -> Stop {
    let (mut pc, mut left) = (registers.pc, *fuel);
    let stop = loop {
        if left == 0 {
            break Stop::OutOfFuel;
        }
        left -= 1;
        let Some(instruction) = code.at(pc) else { break Stop::Signal(Signal::SegmentationFault, pc) };
        match registers.execute(instruction, pc, memory) {
            Ok(next) => pc = next,
            Err(stop) => break stop,
        }
    };
    (registers.pc, *fuel) = (pc, left);
    stop
}

impl Registers {
    /// Gives the address of the next instruction.
    #[inline(always)]
    fn execute(&mut self, i: &Instruction, pc: u32, memory: &mut Memory) -> Result<u32, Stop> {
        use Op::*;
        let (a, b) = (self.gpr[usize::from(i.a)], self.gpr[usize::from(i.b)].wrapping_add(i.immediate));
        let (d, next) = (usize::from(i.d), pc.wrapping_add(4));
        let address = a.wrapping_add(b);
        match i.op {
            Add => _ = self.add(i, a, b, false),
            Addc => self.carry = self.add(i, a, b, false),
            Adde => self.carry = self.add(i, a, b, self.carry),
            Subf => _ = self.add(i, !a, b, true),
            Subfc => self.carry = self.add(i, !a, b, true),
            Subfe => self.carry = self.add(i, !a, b, self.carry),
            Mullw => self.set_checked(i, a.wrapping_mul(b), || (a as i32).checked_mul(b as i32).is_none()),
            Mulhw => self.set(i, ((i64::from(a as i32) * i64::from(b as i32)) >> 32) as u32),
            Mulhwu => self.set(i, ((u64::from(a) * u64::from(b)) >> 32) as u32),
            Divw => self.set_quotient(i, a, (a as i32).checked_div(b as i32).map(|quotient| quotient as u32)),
            Divwu => self.set_quotient(i, a, a.checked_div(b)),

            And => self.set(i, a & b),
            Andc => self.set(i, a & !b),
            Or => self.set(i, a | b),
            Orc => self.set(i, a | !b),
            Xor => self.set(i, a ^ b),
            Nand => self.set(i, !(a & b)),
            Nor => self.set(i, !(a | b)),
            Eqv => self.set(i, !(a ^ b)),
            Extsb => self.set(i, a as i8 as u32),
            Extsh => self.set(i, a as i16 as u32),
            Cntlzw => self.set(i, a.leading_zeros()),

            Slw => self.set(i, a.unbounded_shl(b % 64)),
            Srw => self.set(i, a.unbounded_shr(b % 64)),
            Sraw => {
                let shifted = (a as i32).unbounded_shr(b % 64) as u32;
                self.carry = (a as i32) < 0 && shifted.unbounded_shl(b % 64) != a;
                self.set(i, shifted);
            }
            Rlwinm => self.set(i, a.rotate_left(i.c.into()) & i.immediate),
            Rlwnm => self.set(i, a.rotate_left(self.gpr[usize::from(i.c)]) & i.immediate),
            Rlwimi => self.set(i, a.rotate_left(i.c.into()) & i.immediate | self.gpr[d] & !i.immediate),

            Cmp => self.set_comparison(i.d / 4, (a as i32).cmp(&(b as i32))),
            Cmpl => self.set_comparison(i.d / 4, a.cmp(&b)),
            Tw if traps(i.d, a, b) => return Err(Stop::Signal(Signal::Trap, pc)),
            Tw | Nop => {}

            Lbz => self.gpr[d] = u8::from_be_bytes(self.load(i, address, memory)?).into(),
            Lhz => self.gpr[d] = u16::from_be_bytes(self.load(i, address, memory)?).into(),
            Lha => self.gpr[d] = i16::from_be_bytes(self.load(i, address, memory)?) as u32,
            Lwz => self.gpr[d] = u32::from_be_bytes(self.load(i, address, memory)?),
            Lhbrx => self.gpr[d] = u16::from_le_bytes(self.load(i, address, memory)?).into(),
            Lwbrx => self.gpr[d] = u32::from_le_bytes(self.load(i, address, memory)?),
            Lfs => self.fpr[d] = float::widen(u32::from_be_bytes(self.load(i, address, memory)?)),
            Lfd => self.fpr[d] = f64::from_be_bytes(self.load(i, address, memory)?),
            Lmw => self.load_multiple(d, address, memory)?,
            Stb => self.store(i, address, memory, [self.gpr[d] as u8])?,
            Sth => self.store(i, address, memory, (self.gpr[d] as u16).to_be_bytes())?,
            Stw => self.store(i, address, memory, self.gpr[d].to_be_bytes())?,
            Sthbrx => self.store(i, address, memory, (self.gpr[d] as u16).to_le_bytes())?,
            Stwbrx => self.store(i, address, memory, self.gpr[d].to_le_bytes())?,
            Stfs => self.store(i, address, memory, float::narrow(self.fpr[d]).to_be_bytes())?,
            Stfd => self.store(i, address, memory, self.fpr[d].to_be_bytes())?,
            Stfiwx => self.store(i, address, memory, (self.fpr[d].to_bits() as u32).to_be_bytes())?,
            Stmw => self.store_multiple(d, address, memory)?,

            B => return Ok(self.link(i, i.immediate, next)),
            Bt if self.condition_bit(i.a) => return Ok(taken(i.immediate)),
            Bf if !self.condition_bit(i.a) => return Ok(taken(i.immediate)),
            Bt | Bf => {}
            Bc => return Ok(self.branch(i, i.immediate, next)),
            Bclr => return Ok(self.branch(i, self.lr & !3, next)),
            Bcctr => return Ok(self.branch(i, self.ctr & !3, next)),
            Sc => return Err(Stop::SystemCall),

            CrLogic => {
                let row = 2 * u8::from(self.condition_bit(i.a)) + u8::from(self.condition_bit(i.b));
                self.set_condition_bit(i.d, i.c >> row & 1 == 1);
            }
            Mcrf => self.cr[d / 4] = self.cr[usize::from(i.a / 4)],
            Mcrxr => {
                self.cr[d / 4] = (self.xer() >> 28) as u8;
                self.set_xer(0);
            }
            Mfcr => self.gpr[d] = self.conditions(),
            Mtcrf => self.set_conditions(self.gpr[d], i.immediate as u8),
            Mflr => self.gpr[d] = self.lr,
            Mtlr => self.lr = self.gpr[d],
            Mfctr => self.gpr[d] = self.ctr,
            Mtctr => self.ctr = self.gpr[d],
            Mfxer => self.gpr[d] = self.xer(),
            Mtxer => self.set_xer(self.gpr[d]),

            Fadd => self.calculate(i, [i.a, i.b], |[a, b]| a + b),
            Fsub => self.calculate(i, [i.a, i.b], |[a, b]| a - b),
            Fmul => self.calculate(i, [i.a, i.c], |[a, c]| a * c),
            Fdiv => self.calculate(i, [i.a, i.b], |[a, b]| a / b),
            Fmadd => self.calculate(i, [i.a, i.b, i.c], |[a, b, c]| float::fused(a, c, b, i.single)),
            Fmsub => self.calculate(i, [i.a, i.b, i.c], |[a, b, c]| float::fused(a, c, -b, i.single)),
            Fnmadd => self.calculate(i, [i.a, i.b, i.c], |[a, b, c]| -float::fused(a, c, b, i.single)),
            Fnmsub => self.calculate(i, [i.a, i.b, i.c], |[a, b, c]| -float::fused(a, c, -b, i.single)),
            Fmr => self.fpr[d] = self.float(i.b),
            Fneg => self.fpr[d] = -self.float(i.b),
            Fabs => self.fpr[d] = self.float(i.b).abs(),
            Fnabs => self.fpr[d] = -self.float(i.b).abs(),
            Fsel => self.fpr[d] = self.float(if self.float(i.a) >= 0.0 { i.c } else { i.b }),
            Frsp => self.fpr[d] = float::result(self.float(i.b), &[self.float(i.b)], true),
            Fctiw => self.fpr[d] = float::to_integer(self.float(i.b).round_ties_even()),
            Fctiwz => self.fpr[d] = float::to_integer(self.float(i.b)),
            Fcmp => self.cr[d / 4] = self.float(i.a).partial_cmp(&self.float(i.b)).map_or(1, ordering_bits),

            Illegal => return Err(Stop::Signal(Signal::IllegalInstruction, pc)),
        }
        Ok(next)
    }

    #[inline(always)]
    fn set(&mut self, i: &Instruction, value: u32) {
        self.gpr[usize::from(i.d)] = value;
        if i.record {
            std::hint::cold_path();
            self.set_comparison(0, (value as i32).cmp(&0));
        }
    }

    #[inline(always)]
    fn set_checked(&mut self, i: &Instruction, value: u32, overflows: impl FnOnce() -> bool) {
        if i.overflow {
            std::hint::cold_path();
            self.overflow = overflows();
            self.summary_overflow |= self.overflow;
        }
        self.set(i, value);
    }

    /// Gives the carry out.
    #[inline(always)]
    fn add(&mut self, i: &Instruction, a: u32, b: u32, carry: bool) -> bool {
        let (sum, carry) = a.carrying_add(b, carry);
        self.set_checked(i, sum, || ((a ^ sum) & (b ^ sum)) >> 31 == 1);
        carry
    }

    /// Where there is no quotient, the architecture leaves the result undefined.
    #[inline(always)]
    fn set_quotient(&mut self, i: &Instruction, dividend: u32, quotient: Option<u32>) {
        self.set_checked(i, quotient.unwrap_or(dividend), || quotient.is_none());
    }

    #[inline(always)]
    fn load<const N: usize>(&mut self, i: &Instruction, address: u32, memory: &mut Memory) -> Result<[u8; N], Fault> {
        let bytes = memory.load(address.into())?;
        self.gpr[usize::from(i.c)] = address;
        Ok(bytes)
    }

    #[inline(always)]
    fn store<const N: usize>(
        &mut self,
        i: &Instruction,
        address: u32,
        memory: &mut Memory,
        bytes: [u8; N],
    ) -> Result<(), Fault> {
        memory.store(address.into(), bytes)?;
        self.gpr[usize::from(i.c)] = address;
        Ok(())
    }

    #[inline(never)]
    fn load_multiple(&mut self, first: usize, address: u32, memory: &mut Memory) -> Result<(), Fault> {
        for (register, at) in self.gpr[first..32].iter_mut().zip((u64::from(address)..).step_by(4)) {
            *register = u32::from_be_bytes(memory.load(at)?);
        }
        Ok(())
    }

    #[inline(never)]
    fn store_multiple(&self, first: usize, address: u32, memory: &mut Memory) -> Result<(), Fault> {
        let places = (u64::from(address)..).step_by(4);
        self.gpr[first..32].iter().zip(places).try_for_each(|(register, at)| memory.store(at, register.to_be_bytes()))
    }

    #[inline(always)]
    fn link(&mut self, i: &Instruction, target: u32, next: u32) -> u32 {
        if i.record {
            self.lr = next;
        }
        target
    }

    /// The general branch, which may count down and may test a condition.
    #[inline(always)]
    fn branch(&mut self, i: &Instruction, target: u32, next: u32) -> u32 {
        let [ignores_condition, wanted, ignores_count, wants_zero] = [16, 8, 4, 2].map(|option| i.d & option != 0);
        if !ignores_count {
            self.ctr = self.ctr.wrapping_sub(1);
        }
        let goes = (ignores_count || (self.ctr == 0) == wants_zero)
            && (ignores_condition || self.condition_bit(i.a) == wanted);
        self.link(i, if goes { target } else { next }, next)
    }

    fn float(&self, register: u8) -> f64 {
        self.fpr[usize::from(register)]
    }

    #[inline(always)]
    fn calculate<const N: usize>(
        &mut self,
        i: &Instruction,
        sources: [u8; N],
        operation: impl FnOnce([f64; N]) -> f64,
    ) {
        let operands = sources.map(|source| self.float(source));
        self.fpr[usize::from(i.d)] = float::result(operation(operands), &operands, i.single);
    }
}

/// Keeps a simulated branch a branch on the host, which can predict it; a conditional move would stall every fetch.
#[inline(always)]
fn taken(target: u32) -> u32 {
    std::hint::cold_path();
    target
}

/// From the top, the five options are less, greater and equal, then less and greater without sign.
fn traps(options: u8, a: u32, b: u32) -> bool {
    options & (ordering_bits((a as i32).cmp(&(b as i32))) << 1 | ordering_bits(a.cmp(&b)) >> 2) != 0
}
