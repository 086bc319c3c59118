//! The kernel's services for ML code (see `docs/runtime.md`), done natively on any kind of heap.

mod os;

use minicaml_base::{Const, Layout};
pub use os::System;

use crate::outcome::{Outcome, Result, stuck};

/// What the services need to know about values.
pub trait Heap<'e> {
    type Value;

    fn system(&mut self) -> &mut System<'e>;
    fn layout(&self) -> &Layout;
    fn integer(&self, value: &Self::Value) -> Result<i64>;
    fn immediate(&self, constant: Const) -> Self::Value;
    fn length(&mut self, string: &Self::Value) -> Result<usize>;
    fn read(&mut self, string: &Self::Value, start: usize, length: usize) -> Result<Vec<u8>>;
    fn write(&mut self, string: &Self::Value, start: usize, bytes: &[u8]) -> Result<()>;
    fn new_string(&mut self, length: usize) -> Result<Self::Value>;
    fn new_floats(&mut self, length: usize) -> Result<Self::Value>;
    fn new_block(&mut self, tag: u8, length: usize, field: &Self::Value) -> Result<Self::Value>;

    fn count(&self, value: &Self::Value) -> Result<usize> {
        usize::try_from(self.integer(value)?).map_err(|_| stuck("a length or an offset is negative"))
    }

    fn contents(&mut self, string: &Self::Value) -> Result<Vec<u8>> {
        let length = self.length(string)?;
        self.read(string, 0, length)
    }

    fn range(&mut self, string: &Self::Value, start: &Self::Value, length: &Self::Value) -> Result<Vec<u8>> {
        self.read(string, self.count(start)?, self.count(length)?)
    }
}

/// How many arguments a service takes.
pub fn arity(name: &str) -> usize {
    match name {
        "Chars.blit" | "Heap.move" => 5,
        "Chars.fill" | "Os.read" | "Os.write" => 4,
        "Os.open" | "Os.seek" | "Os.read_link" | "Os.read_directory" | "Heap.slice" => 3,
        "Heap.new_block" | "Heap.make_block" | "Chars.equal" | "Chars.compare" => 2,
        "Os.argument" | "Os.environment" | "Os.clock" | "Os.random" | "Os.mkdir" | "Os.rename" | "Os.getcwd" => 2,
        "Os.ignore_signal" => 2,
        _ => 1,
    }
}

pub fn call<'e, H: Heap<'e>>(heap: &mut H, name: &str, arguments: &[H::Value]) -> Result<H::Value> {
    let integer = match (name, arguments) {
        ("Heap.new_string", [length]) => return heap.new_string(heap.count(length)?),
        ("Heap.new_floats", [length]) => return heap.new_floats(heap.count(length)?),
        ("Heap.make_block", [length, field]) => return heap.new_block(0, heap.count(length)?, field),
        // These may always decline, and the library then moves the elements one by one.
        ("Heap.move", [_, _, _, _, _]) | ("Heap.slice", [_, _, _]) => return Ok(heap.immediate(Const::Int(0))),
        ("Heap.new_block", [tag, length]) => {
            return heap.new_block(heap.integer(tag)? as u8, heap.count(length)?, &heap.immediate(Const::Int(0)));
        }
        ("Chars.equal", [a, b]) => (heap.contents(a)? == heap.contents(b)?).into(),
        ("Chars.compare", [a, b]) => heap.contents(a)?.cmp(&heap.contents(b)?) as i64,
        ("Collector.counter" | "Collector.address", [_]) => 0,
        _ if name.starts_with("Os.") => os::call(heap, name, arguments)?,
        _ => return perform(heap, name, arguments).map(|()| heap.immediate(heap.layout().unit())),
    };
    Ok(heap.immediate(Const::Int(integer)))
}

/// The services without a result.
fn perform<'e, H: Heap<'e>>(heap: &mut H, name: &str, arguments: &[H::Value]) -> Result<()> {
    match (name, arguments) {
        ("Chars.blit", [source, from, destination, to, length]) => {
            let bytes = heap.range(source, from, length)?;
            heap.write(destination, heap.count(to)?, &bytes)
        }
        ("Chars.fill", [string, start, length, code]) => {
            let mut bytes = heap.range(string, start, length)?;
            bytes.fill(heap.integer(code)? as u8);
            heap.write(string, heap.count(start)?, &bytes)
        }
        ("Collector.collect", [_]) => Ok(()),
        ("Output.string", [string]) => heap.contents(string).and_then(|bytes| heap.system().print(&bytes)),
        ("Output.byte", [code]) => heap.integer(code).and_then(|code| heap.system().print(&[code as u8])),
        ("Output.to_errors", [_]) => heap.system().print_to_errors(),
        ("Output.exit", [status]) => Err(Outcome::Exited(heap.integer(status)? as u8).into()),
        _ => Err(unknown(name, arguments.len())),
    }
}

fn unknown(name: &str, arguments: usize) -> Box<Outcome> {
    stuck(format!("the kernel has no service `{name}` of {arguments} arguments"))
}
