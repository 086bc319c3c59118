//! Enters a signal handler, with the frame that Linux builds for `SA_SIGINFO`.

use minicaml_system::{Ending, Fault, Process, Signal};

use crate::registers::Registers;

/// Offsets in the frame, which is a `siginfo_t` and then a `ucontext_t`.
const CONTEXT: u64 = 128;
const REGISTERS_POINTER: u64 = CONTEXT + 48;
const REGISTERS: u64 = CONTEXT + 192;
const FLOAT_REGISTERS: u64 = REGISTERS + 192;
const FRAME_SIZE: u64 = 1536;

/// Between the frame and the handler's stack pointer.
const LINKAGE: u64 = 80;

const SEGV_MAPERR: u64 = 1;
const SEGV_ACCERR: u64 = 2;

/// Without a handler, or without room for its frame, the process ends.
pub fn enter_handler(
    signal: Signal,
    address: u32,
    registers: &mut Registers,
    process: &mut Process,
) -> Result<(), Ending> {
    let delivery = process.deliver(signal, registers.gpr[1].into()).ok_or(Ending::Killed(signal))?;
    let no_room = Ending::Killed(Signal::SegmentationFault);
    let stack = delivery.stack.checked_sub(FRAME_SIZE + LINKAGE).ok_or(no_room)? & !15;
    let frame = stack + LINKAGE;
    write_frame(frame, signal, address.into(), registers, process).map_err(|_| no_room)?;
    registers.gpr[1] = stack as u32;
    registers.gpr[3..=6].copy_from_slice(&[signal as u64, frame, frame + CONTEXT, frame].map(|word| word as u32));
    registers.lr = 0;
    registers.pc = delivery.handler as u32 & !3;
    Ok(())
}

fn write_frame(frame: u64, signal: Signal, address: u64, r: &Registers, process: &mut Process) -> Result<(), Fault> {
    let forbidden = signal == Signal::SegmentationFault && process.memory.protection(address).is_some();
    let (msr, original_r3, mq, trap) = (0, 0, 0, 0);
    let special = [r.pc, msr, original_r3, r.ctr, r.lr, r.xer(), r.conditions(), mq, trap, address as u32];
    let words: Vec<u8> = r.gpr[..32].iter().chain(&special).flat_map(|word| word.to_be_bytes()).collect();
    let floats: Vec<u8> = r.fpr[..32].iter().flat_map(|float| float.to_be_bytes()).collect();

    process.memory.write(frame, &[0; FRAME_SIZE as usize])?;
    process.store_words(frame - LINKAGE, &[r.gpr[1].into()])?;
    process.store_words(frame, &[signal as u64, 0, if forbidden { SEGV_ACCERR } else { SEGV_MAPERR }, address])?;
    process.store_words(frame + REGISTERS_POINTER, &[frame + REGISTERS])?;
    process.memory.write(frame + REGISTERS, &words)?;
    process.memory.write(frame + FLOAT_REGISTERS, &floats)
}
