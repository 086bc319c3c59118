//! What a run on abstract values keeps: its globals, its string constants and its process.

use minicaml_base::{Boxed, Const, Context, Global, Lang, Layout, Real, Target, tag};
use nanopass::{Map, Text};

use super::{HEAP_LIMIT, Object, Value};
use crate::outcome::{Outcome, Result, stuck};
use crate::services::{Heap, System};

pub struct Values<'s, 'e> {
    pub layout: Layout,
    pub target: Target,
    pub globals: Map<Global, Value>,
    /// The slots for arguments beyond the registers.
    pub(super) arguments: Map<u32, Value>,
    strings: Map<Text, Value>,
    system: &'s mut System<'e>,
}

impl<'s, 'e> Values<'s, 'e> {
    pub fn new(cx: &Context, system: &'s mut System<'e>) -> Self {
        super::reset_heap_size();
        let (globals, arguments, strings) = Default::default();
        Values { layout: cx.layout, target: cx.options.target, globals, arguments, strings, system }
    }

    pub fn global(&self, name: Global) -> Result<Value> {
        self.globals.get(&name).cloned().ok_or_else(|| stuck(format!("`{name}` has no value yet")))
    }

    pub fn constant(&mut self, constant: Const) -> Result<Value> {
        let (Const::String(text) | Const::Site(text)) = constant else { return Ok(Value::Plain(constant)) };
        if !self.strings.contains_key(&text) {
            self.strings.insert(text, Value::new(Object::String(text.bytes().to_vec()))?);
        }
        Ok(self.strings[&text].clone())
    }

    pub fn is_true(&self, value: &Value) -> Result<bool> {
        match (value, self.layout.lang) {
            (Value::Plain(Const::Bool(truth)), Lang::Mini) => Ok(*truth),
            (Value::Plain(Const::Int(number @ (0 | 1))), Lang::Ocaml) => Ok(*number == 1),
            _ => Err(value.is_not("a boolean")),
        }
    }

    /// The bytes that the object's contents would take.
    pub(super) fn size(&self, value: &Value) -> Result<i64> {
        value.expect("an object", |object| match object {
            Object::Block { tag: tag::FLOAT_ARRAY, fields, .. } => Some(8 * fields.len() as i64),
            Object::Block { fields, .. } => Some(self.layout.word_bytes * fields.len() as i64),
            Object::String(bytes) => Some(bytes.len() as i64),
            Object::Boxed(kind, _) => Some(self.layout.boxed(*kind).1),
            _ => None,
        })
    }

    pub(super) fn boxed(kind: Boxed, bits: i64) -> Result<Value> {
        Value::new(Object::Boxed(kind, bits))
    }
}

fn repeat<T: Clone>(item: T, count: usize) -> Result<Vec<T>> {
    if count > HEAP_LIMIT / size_of::<T>() { Err(Outcome::OutOfMemory.into()) } else { Ok(vec![item; count]) }
}

fn with_bytes<T>(string: &Value, start: usize, length: usize, work: impl FnOnce(&mut [u8]) -> T) -> Result<T> {
    let found = string.find(|object| match object {
        Object::String(bytes) => bytes.get_mut(start..)?.get_mut(..length).map(work),
        _ => None,
    });
    found.ok_or_else(|| string.is_not(&format!("a string with {length} bytes at index {}", start as isize)))
}

impl<'e> Heap<'e> for Values<'_, 'e> {
    type Value = Value;

    fn system(&mut self) -> &mut System<'e> {
        self.system
    }

    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn integer(&self, value: &Value) -> Result<i64> {
        value.as_int()
    }

    fn immediate(&self, constant: Const) -> Value {
        Value::Plain(constant)
    }

    fn length(&mut self, string: &Value) -> Result<usize> {
        string.expect("a string", |object| if let Object::String(bytes) = object { Some(bytes.len()) } else { None })
    }

    fn read(&mut self, string: &Value, start: usize, length: usize) -> Result<Vec<u8>> {
        with_bytes(string, start, length, |bytes| bytes.to_vec())
    }

    fn write(&mut self, string: &Value, start: usize, new: &[u8]) -> Result<()> {
        with_bytes(string, start, new.len(), |bytes| bytes.copy_from_slice(new))
    }

    fn new_string(&mut self, length: usize) -> Result<Value> {
        Value::new(Object::String(repeat(0, length)?))
    }

    fn new_floats(&mut self, length: usize) -> Result<Value> {
        let fields = repeat(Value::Plain(Const::Float(Real(0))), length)?;
        Value::new(Object::Block { tag: tag::FLOAT_ARRAY, mutable: true, fields })
    }

    fn new_block(&mut self, tag: u8, length: usize, field: &Value) -> Result<Value> {
        Value::new(Object::Block { tag, mutable: true, fields: repeat(field.clone(), length)? })
    }
}
