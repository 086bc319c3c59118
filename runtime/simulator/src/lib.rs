//! Runs a static Linux executable for the 32-bit big-endian PowerPC 750, on any host.
//!
//! The code is decoded once, when it is loaded, so a program cannot make or change code. Floating point always rounds
//! to nearest and has no status register. A signal handler must leave by a jump or an exit, not by returning.

mod decode;
mod execute;
mod float;
mod load;
mod registers;
mod signal;
#[cfg(test)]
mod tests;

use minicaml_system::{Abi, Process};
pub use minicaml_system::{Ending, Environment, Signal, Stream};

use execute::Stop;
pub use load::{Executable, LoadError};
use registers::Registers;

/// How a run ended, and where.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub ending: Ending,
    /// The address of the instruction at which it ended.
    pub address: u32,
    /// The number of instructions executed.
    pub steps: u64,
}

/// Loads an ELF file and runs it to its end, or for `step_limit` instructions.
pub fn run(file: &[u8], environment: Environment, step_limit: Option<u64>) -> Result<Outcome, LoadError> {
    let executable = Executable::parse(file)?;
    let mut process = Process::new(&Abi::POWERPC, environment);
    executable.map(&mut process.memory);
    let code = executable.decode();
    let mut registers = Registers::new(executable.entry, process.initial_stack as u32);
    let limit = step_limit.unwrap_or(u64::MAX);
    let mut fuel = limit;
    loop {
        let resumed = match execute::run(&code, &mut registers, &mut process.memory, &mut fuel) {
            Stop::SystemCall => system_call(&mut registers, &mut process),
            Stop::Signal(signal, address) => signal::enter_handler(signal, address, &mut registers, &mut process),
            Stop::OutOfFuel => Err(Ending::OutOfSteps),
        };
        if let Err(ending) = resumed {
            return Ok(Outcome { ending, address: registers.pc, steps: limit - fuel });
        }
    }
}

/// The number is in r0 and the arguments start at r3. Failure sets cr0's overflow bit and gives a positive number.
fn system_call(registers: &mut Registers, process: &mut Process) -> Result<(), Ending> {
    let arguments = std::array::from_fn(|index| registers.gpr[3 + index].into());
    let result = process.system_call(registers.gpr[0].into(), arguments)?;
    registers.gpr[3] = result.unsigned_abs() as u32;
    registers.set_condition_bit(3, result < 0);
    registers.pc += 4;
    Ok(())
}
