//! A program's memory, and the value of a tree of words. A float is held as its bits.

use minicaml_base::{Arith, Const, Context, Global, Layout, Target, Var, Width, tag};
use minicaml_ir::Words::{self, Condition, ConditionForm, Datum, DatumForm, DefForm, Term, Word, WordForm};
use minicaml_ir::{Address, runtime};
use minicaml_system::{Fault, Protection};
use nanopass::{Map, Program};

use crate::numbers;
use crate::outcome::{Outcome, Result, stuck};
use crate::services::{self, Heap, System};

/// Code is not in memory, but each function has an address. The heap grows down toward the static data.
const CODE: i64 = 0x100_0000;
const DATA: i64 = 0x200_0000;
const HEAP_TOP: i64 = 0x4000_0000;

/// The room for an `extern`, in case it is data.
const EXTERN_SIZE: i64 = 1 << 16;

/// The kernel's functions that may collect. They are done natively even when the program holds their code.
const COLLECTING: [&str; 6] = [
    "Heap.new_block",
    "Heap.make_block",
    "Heap.new_string",
    "Heap.new_floats",
    "Collector.collect",
    "Collector.counter",
];

/// How a service ends.
pub enum Served {
    Result(i64),
    /// It goes on with the function at this address, which takes no argument.
    Jump(i64),
}

#[derive(Clone, Copy)]
pub enum Callee<F> {
    Function(F),
    Service(Global),
}

/// `F` is what an interpreter needs to enter a function.
pub struct Image<'s, 'e, F> {
    system: &'s mut System<'e>,
    pub layout: Layout,
    target: Target,
    addresses: Map<Global, i64>,
    code: Map<i64, Callee<F>>,
    data_end: i64,
    pub heap_pointer: i64,
}

impl From<Fault> for Box<Outcome> {
    fn from(fault: Fault) -> Self {
        stuck(format!("there is no memory at {:#x}", fault.address))
    }
}

impl<'s, 'e, F: Copy> Image<'s, 'e, F> {
    /// `prepare` takes a function's parameters and body.
    pub fn new<'a>(
        program: &'a Program<Words::Language>,
        cx: &Context,
        system: &'s mut System<'e>,
        prepare: impl Fn(&'a [Var], Term<'a>) -> F,
    ) -> Result<Self> {
        system.process.memory.map(DATA as u64..HEAP_TOP as u64, Protection::Write);
        let (layout, target, (addresses, code)) = (cx.layout, cx.options.target, Default::default());
        let mut image = Image { system, layout, target, addresses, code, data_end: DATA, heap_pointer: HEAP_TOP };
        let forms = || program.definitions().iter().map(|definition| definition.node.form);
        forms().for_each(|form| match form {
            DefForm::Function(name, params, body) => image.declare(name, prepare(params, body)),
            DefForm::Data(name, _, data) => image.reserve(name, data.iter().map(|datum| image.size(datum)).sum()),
            DefForm::Extern(name) => {
                image.code.insert(image.data_end, Callee::Service(name));
                image.reserve(name, EXTERN_SIZE);
            }
            DefForm::Export(_) => {}
        });
        for form in forms() {
            if let DefForm::Data(name, _, data) = form {
                image.initialize(name, data)?;
            }
        }
        Ok(image)
    }

    fn declare(&mut self, name: Global, function: F) {
        let address = CODE + 16 * self.code.len() as i64;
        let callee =
            if COLLECTING.contains(&name.as_str()) { Callee::Service(name) } else { Callee::Function(function) };
        self.addresses.insert(name, address);
        self.code.insert(address, callee);
    }

    fn reserve(&mut self, name: Global, size: i64) {
        self.addresses.insert(name, self.data_end);
        self.data_end += size;
    }

    fn size(&self, datum: Datum) -> i64 {
        let bytes = match datum.form {
            DatumForm::I64(_) | DatumForm::Address(_) => 1,
            DatumForm::Real(_) => 8,
            DatumForm::Text(text) => text.bytes().len() as u64,
            DatumForm::Zeros(count) => count.into(),
        };
        bytes.next_multiple_of(self.layout.word_bytes as u64) as i64
    }

    fn initialize(&mut self, name: Global, data: &[Datum]) -> Result<()> {
        let mut place = self.address(name.into())?;
        for datum in data {
            match datum.form {
                DatumForm::I64(word) => self.store(Width::Word, place, word)?,
                DatumForm::Address(address) => self.store(Width::Word, place, self.address(address)?)?,
                DatumForm::Real(real) => self.store(Width::Float, place, real.0 as i64)?,
                DatumForm::Text(text) => self.system.process.memory.write(place as u64, text.bytes())?,
                DatumForm::Zeros(_) => {}
            }
            place += self.size(datum);
        }
        Ok(())
    }

    pub fn address(&self, Address { of, offset }: Address) -> Result<i64> {
        let start = self.addresses.get(&of).ok_or_else(|| stuck(format!("`{of}` is not defined")))?;
        Ok(start + i64::from(offset))
    }

    pub fn callee(&self, address: i64) -> Result<Callee<F>> {
        self.code.get(&address).copied().ok_or_else(|| stuck(format!("there is no function at {address:#x}")))
    }

    /// The first function and its arguments: the kernel's, once that is linked in.
    pub fn entry(&self) -> Result<(i64, Vec<i64>)> {
        match self.address(Global::new("Start.start").into()) {
            Ok(start) => Ok((start, vec![self.system.process.abi.signed(self.system.process.initial_stack)])),
            Err(_) => Ok((self.address(runtime::main().into())?, Vec::new())),
        }
    }

    /// Does the work of a service, or of one of the back end's stubs.
    pub fn serve(&mut self, name: Global, arguments: &[i64]) -> Result<Served> {
        Ok(match (name.as_str(), arguments) {
            ("Stub.run", &[_, function]) => {
                self.heap_pointer = HEAP_TOP;
                Served::Jump(function)
            }
            ("Stub.system_call", [number, rest @ ..]) => {
                let (process, arguments) =
                    (&mut self.system.process, std::array::from_fn(|i| rest.get(i).map_or(0, |word| *word as u64)));
                let result = process.system_call(*number as u64, arguments).map_err(Outcome::from)?;
                Served::Result(process.abi.signed(result as u64))
            }
            ("Stub.copy", &[source, target, count]) => {
                for at in 0..count {
                    let byte = self.load(Width::Byte, source.wrapping_add(at))?;
                    self.store(Width::Byte, target.wrapping_add(at), byte)?;
                }
                Served::Result(0)
            }
            ("Stub.fill", &[pattern, first, count]) => {
                (0..count).step_by(8).try_for_each(|at| self.store(Width::Word, first.wrapping_add(at), pattern))?;
                Served::Result(0)
            }
            (name, _) => Served::Result(services::call(self, name, arguments)?),
        })
    }

    /// For when a call no longer says how many registers hold arguments.
    pub fn arity(service: Global) -> usize {
        match service.as_str() {
            "Stub.system_call" => 7,
            "Stub.copy" | "Stub.fill" => 3,
            "Stub.run" => 2,
            other => services::arity(other),
        }
    }

    fn unsigned(&self, word: i64) -> u64 {
        self.system.process.abi.unsigned(word as u64)
    }

    fn bytes(&self, width: Width) -> usize {
        match width {
            Width::Byte => 1,
            Width::Int32 => 4,
            Width::Word => self.layout.word_bytes as usize,
            Width::Float => 8,
        }
    }

    pub fn load(&mut self, width: Width, address: i64) -> Result<i64> {
        let bytes = self.bytes(width);
        let bits = self.system.process.load(self.unsigned(address), bytes)? as i64;
        Ok(if width == Width::Byte { bits } else { Arith::wrap(bits, 8 * bytes as u32) })
    }

    pub fn store(&mut self, width: Width, address: i64, word: i64) -> Result<()> {
        let bytes = self.bytes(width);
        Ok(self.system.process.store(self.unsigned(address), bytes, word as u64)?)
    }

    /// Gives a descriptor for the start of so many new bytes.
    pub fn allocate(&mut self, bytes: i64) -> Result<i64> {
        if bytes > self.heap_pointer.saturating_sub(self.data_end) {
            return Err(Outcome::OutOfMemory.into());
        }
        self.heap_pointer = (self.heap_pointer - bytes) & -self.layout.word_bytes;
        Ok(self.heap_pointer + self.layout.pointer_tag)
    }

    fn new_object(&mut self, tag: u8, count: usize, each: i64) -> Result<i64> {
        let bytes = each.saturating_mul(count as i64);
        let object = self.allocate(bytes.saturating_add(self.layout.word_bytes))?;
        self.store(Width::Word, object + self.layout.header_offset(), self.layout.header(tag, bytes))?;
        Ok(object)
    }

    pub fn word(&mut self, word: Word, variable: &impl Fn(Var) -> Result<i64>) -> Result<i64> {
        let (bits, target) = (self.layout.word_bits(), self.target);
        Ok(match word.form {
            WordForm::Var(x) => variable(x)?,
            WordForm::I64(number) => Arith::wrap(number, bits),
            WordForm::Real(real) => real.0 as i64,
            WordForm::Address(address) => self.address(address)?,
            WordForm::Load(width, address) => {
                self.word(address, variable).and_then(|address| self.load(width, address))?
            }
            WordForm::Word(op, a, b) => numbers::word(op, self.word(a, variable)?, self.word(b, variable)?, bits)?,
            WordForm::Float(op, operands) => {
                let operands =
                    operands.iter().map(|operand| self.float(operand, variable)).collect::<Result<Vec<_>>>()?;
                numbers::float(op, &operands, target)?.to_bits() as i64
            }
            WordForm::ToFloat(a) => (self.word(a, variable)? as f64).to_bits() as i64,
            WordForm::ToWord(a) => numbers::float_to_word(self.float(a, variable)?, target),
            WordForm::AsFloat(a) => self.word(a, variable)?,
            WordForm::AsWord(a) => self.float(a, variable)?.to_bits() as i64,
            WordForm::Rotate(a, count) => Arith::wrap((self.word(a, variable)? as u32).rotate_left(count).into(), bits),
            WordForm::Extend(a) => Arith::wrap(self.word(a, variable)?, 32),
            WordForm::Choose(condition, yes, no) => {
                let (yes, no) = (self.word(yes, variable)?, self.word(no, variable)?);
                if self.holds(condition, variable)? { yes } else { no }
            }
            WordForm::HeapPointer => self.heap_pointer,
        })
    }

    fn float(&mut self, word: Word, variable: &impl Fn(Var) -> Result<i64>) -> Result<f64> {
        self.word(word, variable).map(|bits| f64::from_bits(bits as u64))
    }

    pub fn holds(&mut self, condition: Condition, variable: &impl Fn(Var) -> Result<i64>) -> Result<bool> {
        Ok(match condition.form {
            ConditionForm::Compare(compare, a, b) => compare.holds(self.word(a, variable)?, self.word(b, variable)?),
            ConditionForm::CompareFloats(compare, a, b) => {
                compare.orders(self.float(a, variable)?, self.float(b, variable)?)
            }
            ConditionForm::NotFloats(compare, a, b) => {
                !compare.orders(self.float(a, variable)?, self.float(b, variable)?)
            }
        })
    }

    /// The address of a range of a string's bytes.
    fn within(&mut self, string: i64, start: usize, length: usize) -> Result<u64> {
        if start.saturating_add(length) > self.length(&string)? {
            return Err(stuck(format!("a string has no {length} bytes at index {start}")));
        }
        Ok((string + self.layout.field_offset(0)) as u64 + start as u64)
    }
}

impl<'e, F: Copy> Heap<'e> for Image<'_, 'e, F> {
    type Value = i64;

    fn system(&mut self) -> &mut System<'e> {
        self.system
    }

    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn integer(&self, word: &i64) -> Result<i64> {
        let is_integer = word & self.layout.low_bits() == 0;
        if is_integer { Ok(word >> self.layout.int_shift) } else { Err(stuck(format!("{word:#x} is not an integer"))) }
    }

    fn immediate(&self, constant: Const) -> i64 {
        self.layout.immediate(constant).expect("the services give only integers and unit")
    }

    fn length(&mut self, string: &i64) -> Result<usize> {
        let header = self.load(Width::Word, string.wrapping_add(self.layout.header_offset()))?;
        let size = self.unsigned(header) >> self.layout.size_shift;
        let is_string = header == self.layout.header(self.layout.string_tag, size as i64) && size < HEAP_TOP as u64;
        if is_string { Ok(size as usize) } else { Err(stuck(format!("{string:#x} is not a string"))) }
    }

    fn read(&mut self, string: &i64, start: usize, length: usize) -> Result<Vec<u8>> {
        let (address, mut bytes) = (self.within(*string, start, length)?, vec![0; length]);
        self.system.process.memory.read(address, &mut bytes)?;
        Ok(bytes)
    }

    fn write(&mut self, string: &i64, start: usize, bytes: &[u8]) -> Result<()> {
        let address = self.within(*string, start, bytes.len())?;
        Ok(self.system.process.memory.write(address, bytes)?)
    }

    fn new_string(&mut self, length: usize) -> Result<i64> {
        self.new_object(self.layout.string_tag, length, 1)
    }

    fn new_floats(&mut self, length: usize) -> Result<i64> {
        self.new_object(tag::FLOAT_ARRAY, length, 8)
    }

    fn new_block(&mut self, tag: u8, length: usize, field: &i64) -> Result<i64> {
        let block = self.new_object(tag, length, self.layout.word_bytes)?;
        (0..length as u32)
            .try_for_each(|index| self.store(Width::Word, block + self.layout.field_offset(index), *field))?;
        Ok(block)
    }
}
