//! Abstract values, for the IRs before `tag`. An operation on the wrong kind of value is stuck.

mod functions;
mod heap;
mod primitives;

use std::cell::{Cell, RefCell};
use std::fmt::{self, Display};
use std::rc::Rc;

pub use functions::{Applied, Functions, Key, Source};
pub use heap::Values;
use minicaml_base::{Boxed, Const};

use crate::outcome::{Outcome, Result, stuck};

#[derive(Clone)]
pub enum Value {
    /// Any constant but a string.
    Plain(Const),
    Object(Rc<Counted>),
}

pub enum Object {
    Block {
        tag: u8,
        mutable: bool,
        fields: Vec<Value>,
    },
    String(Vec<u8>),
    /// A float is held as its bits.
    Boxed(Boxed, i64),
    /// A function's number in [`Functions`], and the values of its free variables.
    Function {
        arity: u32,
        code: usize,
        captured: Rc<[Value]>,
    },
    /// A function, then too few arguments.
    Partial {
        missing: usize,
        parts: Vec<Value>,
    },
    /// After closure conversion: the code, then what is captured.
    Closure {
        arity: u32,
        parts: Vec<Value>,
    },
    /// An argument passed by name or by need: a function of no parameters, and then perhaps its result.
    Delayed(Value),
    Forced(Value),
}

/// The most memory that a run's objects may take, roughly, in bytes.
pub const HEAP_LIMIT: usize = 1 << 30;

thread_local! {
    static HEAP_SIZE: Cell<usize> = const { Cell::new(0) };
}

/// An object that counts toward [`HEAP_LIMIT`] while it lives.
pub struct Counted {
    size: usize,
    object: RefCell<Object>,
}

/// Forgets the cycles that an earlier run left behind.
fn reset_heap_size() {
    HEAP_SIZE.set(0);
}

impl Object {
    fn parts(&mut self) -> &mut [Value] {
        match self {
            Object::Block { fields: parts, .. } | Object::Partial { parts, .. } | Object::Closure { parts, .. } => {
                parts
            }
            Object::Function { captured, .. } => Rc::get_mut(captured).unwrap_or_default(),
            Object::Delayed(value) | Object::Forced(value) => std::slice::from_mut(value),
            Object::String(_) | Object::Boxed(..) => &mut [],
        }
    }

    /// Moves out the parts that nothing else refers to.
    fn release(&mut self, orphans: &mut Vec<Value>) {
        for part in self.parts() {
            let part = std::mem::replace(part, Value::int(0));
            if matches!(&part, Value::Object(shared) if Rc::strong_count(shared) == 1) {
                orphans.push(part);
            }
        }
    }
}

/// Frees a long chain by a loop, where the default would recurse.
impl Drop for Counted {
    fn drop(&mut self) {
        HEAP_SIZE.set(HEAP_SIZE.get().saturating_sub(self.size));
        let mut orphans = Vec::new();
        self.object.get_mut().release(&mut orphans);
        while let Some(Value::Object(orphan)) = orphans.pop() {
            orphan.object.borrow_mut().release(&mut orphans);
        }
    }
}

impl Value {
    pub fn new(mut object: Object) -> Result<Value> {
        let contents = if let Object::String(bytes) = &object { bytes.len() } else { size_of_val(object.parts()) };
        let size = 2 * size_of::<Counted>() + contents;
        HEAP_SIZE.set(HEAP_SIZE.get() + size);
        if HEAP_SIZE.get() > HEAP_LIMIT {
            return Err(Outcome::OutOfMemory.into());
        }
        Ok(Value::Object(Rc::new(Counted { size, object: RefCell::new(object) })))
    }

    pub fn int(number: i64) -> Value {
        Value::Plain(Const::Int(number))
    }

    pub fn is_not(&self, expected: &str) -> Box<Outcome> {
        stuck(format!("{self} is not {expected}"))
    }

    pub fn as_int(&self) -> Result<i64> {
        if let Value::Plain(Const::Int(number)) = *self { Ok(number) } else { Err(self.is_not("an integer")) }
    }

    pub fn as_word(&self) -> Result<i64> {
        if let Value::Plain(Const::Word(word)) = *self { Ok(word) } else { Err(self.is_not("a word")) }
    }

    pub fn as_float(&self) -> Result<f64> {
        if let Value::Plain(Const::Float(real)) = *self { Ok(real.get()) } else { Err(self.is_not("a float")) }
    }

    /// What `look` finds in the object, if this is one.
    pub fn find<T>(&self, look: impl FnOnce(&mut Object) -> Option<T>) -> Option<T> {
        if let Value::Object(shared) = self { look(&mut shared.object.borrow_mut()) } else { None }
    }

    /// The same, where finding nothing means that the value is not what was expected.
    pub fn expect<T>(&self, expected: &str, look: impl FnOnce(&mut Object) -> Option<T>) -> Result<T> {
        self.find(look).ok_or_else(|| self.is_not(expected))
    }

    /// How many arguments it wants, if it is a function.
    pub fn arity(&self) -> Option<usize> {
        self.find(|object| match *object {
            Object::Function { arity, .. } | Object::Closure { arity, .. } => Some(arity as usize),
            Object::Partial { missing, .. } => Some(missing),
            _ => None,
        })
    }

    /// Gives this object the contents of a new one.
    pub fn take_over(&self, new: &Value) -> Result<()> {
        let contents = new.expect("an object", |object| Some(std::mem::replace(object, Object::String(Vec::new()))))?;
        self.expect("an object", |object| Some(std::mem::replace(object, contents))).map(drop)
    }

    /// Takes the branch that this integer numbers.
    pub fn select<T: Copy>(&self, branches: &[T]) -> Result<T> {
        branches.get(self.as_int()? as usize).copied().ok_or_else(|| self.is_not("the number of a branch"))
    }
}

impl Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let shared = match self {
            Value::Plain(constant) => return write!(out, "`{constant}`"),
            Value::Object(shared) => shared,
        };
        match &*shared.object.borrow() {
            Object::Block { tag, mutable, fields } => {
                let kind = if *mutable { "a mutable" } else { "an immutable" };
                write!(out, "{kind} block of tag {tag} and size {}", fields.len())
            }
            Object::String(bytes) => write!(out, "a string of length {}", bytes.len()),
            Object::Boxed(kind, _) => write!(out, "a boxed {kind}"),
            Object::Function { .. } | Object::Partial { .. } => write!(out, "a function"),
            Object::Closure { parts, .. } => write!(out, "a closure of size {}", parts.len()),
            Object::Delayed(_) | Object::Forced(_) => write!(out, "a delayed argument"),
        }
    }
}
