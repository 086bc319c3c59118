//! The services that end in a system call.

use minicaml_base::Target;
use minicaml_system::{Abi, Call, Environment, PAGE, Process, Protection};

use super::{Heap, unknown};
use crate::outcome::{Outcome, Result};

/// Strings pass to and from the system through two buffers in the process's memory.
const BUFFER_SIZE: u64 = 16 * PAGE;
const FIRST: u64 = 0x10_0000;
const SECOND: u64 = FIRST + BUFFER_SIZE;

const ENOSYS: i64 = 38;

pub struct System<'e> {
    pub process: Process<'e>,
    arguments: Vec<Vec<u8>>,
    variables: Vec<Vec<u8>>,
    /// What `Output` has not yet written, and the descriptor that it is for.
    unwritten: Vec<u8>,
    output: u64,
}

impl<'e> System<'e> {
    pub fn new(target: Target, environment: Environment<'e>) -> Self {
        let (arguments, variables) = (environment.arguments.clone(), environment.variables.clone());
        let abi = match target {
            Target::PowerPc => &Abi::POWERPC,
            Target::X86_64 => &Abi::X86_64,
        };
        let mut process = Process::new(abi, environment);
        process.memory.map(FIRST..SECOND + BUFFER_SIZE, Protection::Write);
        System { process, arguments, variables, unwritten: Vec::new(), output: 1 }
    }

    fn call(&mut self, call: Call, arguments: &[u64]) -> Result<i64> {
        let arguments = std::array::from_fn(|index| arguments.get(index).copied().unwrap_or(0));
        Ok(self.process.call(call, arguments).map_err(Outcome::from)?)
    }

    /// Copies as much as fits into a buffer, and gives its address.
    fn put(&mut self, buffer: u64, bytes: &[u8]) -> u64 {
        // A program that has unmapped the buffer gets `EFAULT` from the call.
        _ = self.process.memory.write(buffer, &bytes[..bytes.len().min(BUFFER_SIZE as usize)]);
        buffer
    }

    /// What a call left in the first buffer. A negative length is an error, which left nothing.
    fn take(&mut self, length: i64) -> Vec<u8> {
        let mut bytes = vec![0; length.max(0) as usize];
        _ = self.process.memory.read(FIRST, &mut bytes);
        bytes
    }

    fn write(&mut self, descriptor: u64, bytes: &[u8]) -> Result<i64> {
        let buffer = self.put(FIRST, bytes);
        self.call(Call::Write, &[descriptor, buffer, BUFFER_SIZE.min(bytes.len() as u64)])
    }

    pub fn print(&mut self, bytes: &[u8]) -> Result<()> {
        self.unwritten.extend(bytes);
        if self.unwritten.len() as u64 >= PAGE { self.flush() } else { Ok(()) }
    }

    pub fn print_to_errors(&mut self) -> Result<()> {
        self.flush().map(|()| self.output = 2)
    }

    pub fn flush(&mut self) -> Result<()> {
        let bytes = std::mem::take(&mut self.unwritten);
        let mut rest = &bytes[..];
        while !rest.is_empty()
            && let count @ 1.. = self.write(self.output, rest)?
        {
            rest = &rest[count as usize..];
        }
        Ok(())
    }
}

pub fn call<'e, H: Heap<'e>>(heap: &mut H, name: &str, arguments: &[H::Value]) -> Result<i64> {
    let number = |heap: &H, value| heap.integer(value).map(|number| number as u64);
    let room = |heap: &H, value| heap.count(value).map(|count| BUFFER_SIZE.min(count as u64));
    let pass = |heap: &mut H, buffer, string| heap.contents(string).map(|bytes| heap.system().put(buffer, &bytes));
    // The call, its arguments, and the place for the bytes that it counts in its result.
    let (call, numbers, place) = match (&name["Os.".len()..], arguments) {
        ("exit", [status]) => (Call::Exit, vec![number(heap, status)?], None),
        ("open", [path, flags, mode]) => {
            (Call::Open, vec![pass(heap, FIRST, path)?, number(heap, flags)?, number(heap, mode)?], None)
        }
        ("close", [file]) => (Call::Close, vec![number(heap, file)?], None),
        ("seek", [file, offset, origin]) => {
            (Call::Lseek, vec![number(heap, file)?, number(heap, offset)?, number(heap, origin)?], None)
        }
        ("unlink", [path]) => (Call::Unlink, vec![pass(heap, FIRST, path)?], None),
        ("rmdir", [path]) => (Call::Rmdir, vec![pass(heap, FIRST, path)?], None),
        ("chdir", [path]) => (Call::Chdir, vec![pass(heap, FIRST, path)?], None),
        ("mkdir", [path, mode]) => (Call::Mkdir, vec![pass(heap, FIRST, path)?, number(heap, mode)?], None),
        ("rename", [old, new]) => (Call::Rename, vec![pass(heap, FIRST, old)?, pass(heap, SECOND, new)?], None),
        ("read", [file, bytes, start, length]) => {
            (Call::Read, vec![number(heap, file)?, FIRST, room(heap, length)?], Some((bytes, heap.count(start)?)))
        }
        ("read_directory", [file, bytes, length]) => {
            (Call::Getdents64, vec![number(heap, file)?, FIRST, room(heap, length)?], Some((bytes, 0)))
        }
        ("random", [bytes, length]) => (Call::Getrandom, vec![FIRST, room(heap, length)?], Some((bytes, 0))),
        ("getcwd", [bytes, length]) => (Call::Getcwd, vec![FIRST, room(heap, length)?], Some((bytes, 0))),
        _ => return irregular(heap, name, arguments),
    };
    let result = heap.system().call(call, &numbers)?;
    if let Some((string, start)) = place {
        let bytes = heap.system().take(result);
        heap.write(string, start, &bytes)?;
    }
    Ok(result)
}

/// The services that are more than their system call.
fn irregular<'e, H: Heap<'e>>(heap: &mut H, name: &str, arguments: &[H::Value]) -> Result<i64> {
    match (&name["Os.".len()..], arguments) {
        ("write", [file, bytes, start, length]) => {
            let (file, bytes) = (heap.integer(file)? as u64, heap.range(bytes, start, length)?);
            heap.system().write(file, &bytes)
        }
        (table @ ("argument" | "environment"), [index, bytes]) => {
            let (index, room) = (heap.integer(index)? as usize, heap.length(bytes)?);
            let System { arguments, variables, .. } = heap.system();
            let Some(entry) = if table == "argument" { arguments } else { variables }.get(index).cloned() else {
                return Ok(-1);
            };
            heap.write(bytes, 0, &entry[..entry.len().min(room)]).map(|()| entry.len() as i64)
        }
        ("isatty", [file]) => {
            let (file, request) = (heap.integer(file)? as u64, heap.system().process.abi.tcgets);
            Ok((heap.system().call(Call::Ioctl, &[file, request, FIRST])? == 0).into())
        }
        ("clock", [clock, bytes]) => {
            let clock = heap.integer(clock)? as u64;
            let result = heap.system().call(Call::ClockGettime64, &[clock, FIRST])?;
            let time = heap.system().take(16);
            heap.write(bytes, 0, &time).map(|()| result)
        }
        ("file_mode", [path]) => {
            const AT_FDCWD: u64 = -100i64 as u64;
            const STX_MODE: u64 = 28;
            let (path, system) = (heap.contents(path)?, heap.system());
            let path = system.put(FIRST, &path);
            let result = system.call(Call::Statx, &[AT_FDCWD, path, 0, 0, SECOND])?;
            Ok(system
                .process
                .load(SECOND + STX_MODE, 2)
                .ok()
                .filter(|_| result == 0)
                .map_or(result, |mode| mode as i64))
        }
        ("ignore_signal", [signal, ignored]) => {
            let (signal, handler, system) =
                (heap.integer(signal)? as u64, heap.integer(ignored)? as u64, heap.system());
            _ = system.process.store_words(FIRST, &[handler, 0, 0, 0, 0]);
            system.call(Call::Sigaction, &[signal, FIRST, 0, 8])
        }
        ("system", [_]) | ("read_link", [_, _, _]) => Ok(-ENOSYS),
        _ => Err(unknown(name, arguments.len())),
    }
}
