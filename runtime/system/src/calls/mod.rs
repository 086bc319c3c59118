//! The system calls. Each reads its arguments from the process's memory and writes its results there.

mod file;
mod information;
mod mapping;
mod signal;
#[cfg(test)]
mod tests;

use std::fs;

use crate::abi::Call;
use crate::errno::{Errno, Result};
use crate::{Ending, Process, Signal, host};

impl Process<'_> {
    /// Makes a system call. It gives a result, or an error's number negated, or ends the process.
    pub fn system_call(&mut self, number: u64, arguments: [u64; 6]) -> std::result::Result<i64, Ending> {
        (self.abi.call)(number).map_or(Ok(-i64::from(Errno::NOSYS.0)), |call| self.call(call, arguments))
    }

    /// The same, by name.
    pub fn call(&mut self, call: Call, arguments: [u64; 6]) -> std::result::Result<i64, Ending> {
        match self.perform(call, arguments.map(|argument| self.abi.unsigned(argument))) {
            Ok(status) if call == Call::Exit => Err(Ending::Exited(status as u8)),
            Ok(result) => Ok(result as i64),
            Err(Errno::PIPE) if self.signals.is_fatal(Signal::BrokenPipe) => Err(Ending::Killed(Signal::BrokenPipe)),
            Err(Errno(number)) => Ok(-i64::from(number)),
        }
    }

    fn perform(&mut self, call: Call, [a, b, c, d, e, _]: [u64; 6]) -> Result {
        match call {
            Call::Exit => Ok(a),

            Call::Open => self.open(a, b, c),
            Call::Close => self.files.close(a),
            Call::Read => self.read(a, b, c),
            Call::Write => self.write(a, b, c),
            Call::Lseek => self.lseek(a, b, c),
            Call::Llseek => self.llseek(a, b << 32 | c, d, e),
            Call::Ioctl => self.ioctl(a, b, c),
            Call::Getdents64 => self.getdents64(a, b, c),
            Call::Stat => self.stat(a, b),
            Call::Fstat => self.fstat(a, b),
            Call::Statx => self.statx(a, b, c, e),
            Call::Access => self.access(a, b),
            Call::Chdir => self.chdir(a),
            Call::Getcwd => self.getcwd(a, b),
            Call::Unlink => done(fs::remove_file(self.path(a)?)),
            Call::Rename => done(fs::rename(self.path(a)?, self.path(b)?)),
            Call::Mkdir => done(host::make_directory(&self.path(a)?, b as u32)),
            Call::Rmdir => done(fs::remove_dir(self.path(a)?)),

            Call::Mmap => self.mmap(a, b, c, d),
            Call::Munmap => self.munmap(a, b),
            Call::Mprotect => self.mprotect(a, b, c),
            Call::Madvise => self.madvise(a, b, c),

            Call::Sigaction => self.sigaction(a, b, c, d),
            Call::Sigprocmask => self.sigprocmask(a, b, c, d),
            Call::Sigaltstack => self.sigaltstack(a, b),

            Call::Getpid => Ok(std::process::id().into()),
            Call::Sysinfo => self.sysinfo(a),
            Call::Getrlimit => self.getrlimit(a, b),
            Call::Gettimeofday => self.gettimeofday(a),
            Call::ClockGettime => self.clock_gettime(a, b, self.abi.word),
            Call::ClockGettime64 => self.clock_gettime(a, b, 8),
            Call::Getrandom => self.getrandom(a, b),
        }
    }
}

/// The result of a call that gives 0 for success.
fn done<E: Into<Errno>>(outcome: std::result::Result<(), E>) -> Result {
    outcome.map(|()| 0).map_err(Into::into)
}
