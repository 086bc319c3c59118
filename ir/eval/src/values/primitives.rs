//! The meaning of every operation and test.

use std::rc::Rc;

use minicaml_base::{Arith, Boxed, Compare, Const, Conversion, Element, Kind, Op, Real, Rep, Test, tag};

use super::{Object, Value, Values};
use crate::numbers;
use crate::outcome::{Result, stuck};
use crate::services::{self, Heap};

fn word(word: i64) -> Value {
    Value::Plain(Const::Word(word))
}

fn float(number: f64) -> Value {
    Value::Plain(Const::Float(Real::new(number)))
}

impl Values<'_, '_> {
    pub fn operate(&mut self, op: Op, operands: &[Value]) -> Result<Value> {
        let (int_bits, word_bits) = (self.layout.int_bits(), self.layout.word_bits());
        Ok(match (op, operands) {
            (Op::Int(op), [a, b]) => Value::int(numbers::integer(op, a.as_int()?, b.as_int()?, int_bits)?),
            (Op::Word(op), [a, b]) => word(numbers::word(op, self.word(a)?, self.word(b)?, word_bits)?),
            (Op::Float(op), [a]) => float(numbers::float(op, &[a.as_float()?], self.target)?),
            (Op::Float(op), [a, b]) => float(numbers::float(op, &[a.as_float()?, b.as_float()?], self.target)?),
            (Op::Convert(conversion), [a]) => self.convert(conversion, a)?,

            (Op::Box(Boxed::Float), [a]) => Self::boxed(Boxed::Float, a.as_float()?.to_bits() as i64)?,
            (Op::Box(kind), [a]) => Self::boxed(kind, self.word(a)?)?,
            (Op::Unbox(Boxed::Float), [a]) => float(f64::from_bits(unbox(a, &[Boxed::Float])? as u64)),
            (Op::Unbox(kind), [a]) => word(unbox(a, &[kind])?),
            (Op::Rebox(kind), [a]) => Self::boxed(kind, unbox(a, &[Boxed::Float, Boxed::Int64])?)?,
            (Op::JoinInt64, [high, low]) => {
                Self::boxed(Boxed::Int64, high.as_word()? << 32 | low.as_word()? & 0xffff_ffff)?
            }
            (Op::HighWord, [a]) => word(unbox(a, &[Boxed::Int64])? >> 32),
            (Op::LowWord, [a]) => word(Arith::wrap(unbox(a, &[Boxed::Int64])?, 32)),

            (Op::Block(tag) | Op::MutableBlock(tag), fields) => {
                let element = if tag == tag::FLOAT_ARRAY { Element::Float } else { Element::Value };
                fields.iter().try_for_each(|field| fits(element, field))?;
                Value::new(Object::Block { tag, mutable: op != Op::Block(tag), fields: fields.to_vec() })?
            }
            (Op::Field(index) | Op::MutableField(index), [block]) => self.get(Element::Value, block, index.into())?,
            (Op::FloatField(index) | Op::MutableFloatField(index), [block]) => {
                self.get(Element::Float, block, index.into())?
            }
            (Op::Get(element), [block, index]) => self.get(element, block, index.as_int()?)?,
            (Op::Length(element), [block]) => Value::int(self.size(block)? / self.size_of(element)),
            (Op::Tag | Op::MutableTag, [object]) => Value::int(self.tag(object)?.into()),

            (Op::Closure(arity), [_, ..]) => Value::new(Object::Closure { arity, parts: operands.to_vec() })?,
            (Op::Code, [closure]) => closure_part(closure, 0, |code| code.clone())?,
            (Op::Arity, [function]) => Value::int(arity(function)? as i64),
            (Op::Captured(index), [closure]) => closure_part(closure, index as usize + 1, |part| part.clone())?,
            (Op::TakeArgument(slot) | Op::TakeWordArgument(slot) | Op::TakeFloatArgument(slot), []) => {
                self.arguments.get(&slot).cloned().ok_or_else(|| stuck(format!("argument slot {slot} is empty")))?
            }

            (Op::Kernel(name), _) => services::call(self, name.as_str(), operands)?,
            (Op::Opaque | Op::Cast | Op::Magic, [a]) => a.clone(),
            _ => self.perform(op, operands).map(|()| Value::Plain(self.layout.unit()))?,
        })
    }

    /// The operations without a result.
    fn perform(&mut self, op: Op, operands: &[Value]) -> Result<()> {
        match (op, operands) {
            (Op::SetField(index), [block, new]) => self.set(Element::Value, block, index.into(), new),
            (Op::SetIntField(index), [block, new]) => self.set(Element::Int, block, index.into(), new),
            (Op::SetFloatField(index), [block, new]) => self.set(Element::Float, block, index.into(), new),
            (Op::Set(element), [block, index, new]) => self.set(element, block, index.as_int()?, new),
            (Op::SetTag, [block, new]) => {
                let new = new.as_int()? as u8;
                block.expect("a mutable block", |object| match object {
                    Object::Block { tag, mutable: true, .. } => Some(std::mem::replace(tag, new)),
                    _ => None,
                })?;
                Ok(())
            }
            (Op::SetCaptured(index), [closure, new]) => {
                closure_part(closure, index as usize + 1, |part| std::mem::replace(part, new.clone())).map(drop)
            }
            (Op::PutArgument(slot), [value]) => {
                self.arguments.insert(slot, value.clone());
                Ok(())
            }
            _ => Err(stuck(format!("`{op}` of {} operands has no meaning here", operands.len()))),
        }
    }

    pub fn test(&self, test: Test, operands: &[Value]) -> Result<bool> {
        Ok(match (test, operands) {
            (Test::Int(compare @ (Compare::Eq | Compare::Ne)), [Value::Object(a), Value::Object(b)]) => {
                Rc::ptr_eq(a, b) == (compare == Compare::Eq)
            }
            (Test::Int(compare @ (Compare::Eq | Compare::Ne)), [Value::Object(_), _] | [_, Value::Object(_)]) => {
                compare == Compare::Ne
            }
            (Test::Int(compare), [a, b]) => compare.holds(self.descriptor(a)?, self.descriptor(b)?),
            (Test::Word(compare), [a, b]) => compare.holds(self.word(a)?, self.word(b)?),
            (Test::Float(compare), [a, b]) => compare.orders(a.as_float()?, b.as_float()?),
            (Test::Is(kind), [a]) => self.is(kind, a)?,
            (Test::NotFloat(_), [_, _]) | (Test::IsNot(_), [_]) => !self.test(test.negated(), operands)?,
            _ => return Err(stuck(format!("`{test}` has {} operands", operands.len()))),
        })
    }

    fn is(&self, kind: Kind, value: &Value) -> Result<bool> {
        let Value::Plain(constant) = value else {
            let tag = self.tag(value)?;
            return Ok(match kind {
                Kind::Int | Kind::Bool | Kind::Char => false,
                Kind::Pair => tag == 0,
                Kind::String => tag == self.layout.string_tag,
                Kind::Function => tag == self.layout.closure_tag,
                Kind::Arity(count) => arity(value)? == count as usize,
                Kind::FloatArray => tag == tag::FLOAT_ARRAY,
            });
        };
        self.descriptor(value)?;
        match (kind, constant) {
            (Kind::Int, Const::Int(_)) | (Kind::Bool, Const::Bool(_)) | (Kind::Char, Const::Char(_)) => Ok(true),
            (Kind::Arity(_) | Kind::FloatArray, _) => Err(value.is_not("an object")),
            _ => Ok(false),
        }
    }

    fn convert(&self, conversion: Conversion, value: &Value) -> Result<Value> {
        Ok(match (conversion, value) {
            (Conversion::IntToWord, _) => word(value.as_int()?),
            (Conversion::WordToInt, _) => Value::int(Arith::wrap(value.as_word()?, self.layout.int_bits())),
            (Conversion::WordToInt32, _) => word(Arith::wrap(value.as_word()?, 32)),
            (Conversion::WordToFloat, _) => float(self.word(value)? as f64),
            (Conversion::FloatToWord, _) => word(numbers::float_to_word(value.as_float()?, self.target)),
            (Conversion::FloatToBits, _) => word(value.as_float()?.to_bits() as i64),
            (Conversion::BitsToFloat, _) => float(f64::from_bits(value.as_word()? as u64)),
            (Conversion::CharToInt, Value::Plain(Const::Char(code))) => Value::int((*code).into()),
            (Conversion::IntToChar, Value::Plain(Const::Int(code @ 0..=255))) => Value::Plain(Const::Char(*code as u8)),
            (Conversion::CharToInt | Conversion::IntToChar, _) => return Err(value.is_not("a character or its code")),
        })
    }

    /// A constant may be written with or without its sign extended.
    fn word(&self, value: &Value) -> Result<i64> {
        Ok(Arith::wrap(value.as_word()?, self.layout.word_bits()))
    }

    fn descriptor(&self, value: &Value) -> Result<i64> {
        let word = match *value {
            Value::Plain(constant) if constant.is_immediate() => self.layout.immediate(constant),
            _ => None,
        };
        word.ok_or_else(|| value.is_not("an immediate value"))
    }

    fn tag(&self, value: &Value) -> Result<u8> {
        value.expect("an object", |object| match object {
            Object::Block { tag, .. } => Some(*tag),
            Object::String(_) => Some(self.layout.string_tag),
            Object::Boxed(kind, _) => Some(self.layout.boxed(*kind).0),
            Object::Function { .. } | Object::Partial { .. } | Object::Closure { .. } => Some(self.layout.closure_tag),
            Object::Delayed(_) | Object::Forced(_) => None,
        })
    }

    fn size_of(&self, element: Element) -> i64 {
        match element {
            Element::Value | Element::Int => self.layout.word_bytes,
            Element::Float => 8,
            Element::Byte | Element::FourBytes => 1,
        }
    }

    fn get(&mut self, element: Element, block: &Value, index: i64) -> Result<Value> {
        match element {
            Element::Byte => Ok(Value::int(self.read(block, index as usize, 1)?[0].into())),
            Element::FourBytes => {
                let bytes = self.read(block, index as usize, 4)?;
                Ok(word(self.reordered(i32::from_le_bytes(std::array::from_fn(|i| bytes[i]))).into()))
            }
            _ => {
                let value = field(block, index, false, |field| field.clone())?;
                fits(element, &value).map(|()| value)
            }
        }
    }

    fn set(&mut self, element: Element, block: &Value, index: i64, new: &Value) -> Result<()> {
        match element {
            Element::Byte => self.write(block, index as usize, &[new.as_int()? as u8]),
            Element::FourBytes => {
                self.write(block, index as usize, &self.reordered(new.as_word()? as i32).to_le_bytes())
            }
            _ => {
                let old = field(block, index, true, |field| std::mem::replace(field, new.clone()))?;
                fits(element, new)?;
                fits(if element == Element::Int { Element::Value } else { element }, &old)
            }
        }
    }

    fn reordered(&self, number: i32) -> i32 {
        if self.layout.big_endian { number.swap_bytes() } else { number }
    }
}

/// Whether a block of such elements can hold the value. The collector would not survive a mistake here.
fn fits(element: Element, value: &Value) -> Result<()> {
    let fits = match (element, value) {
        (Element::Float, _) => return value.as_float().map(drop),
        (_, Value::Plain(constant)) => constant.rep() == Rep::Value,
        (_, Value::Object(_)) => element == Element::Value,
    };
    if fits { Ok(()) } else { Err(value.is_not(&format!("an element of kind `{element}`"))) }
}

fn arity(function: &Value) -> Result<usize> {
    function.arity().ok_or_else(|| function.is_not("a function"))
}

fn unbox(value: &Value, kinds: &[Boxed]) -> Result<i64> {
    value.expect("the right kind of box", |object| match *object {
        Object::Boxed(kind, bits) if kinds.contains(&kind) => Some(bits),
        _ => None,
    })
}

fn field(block: &Value, index: i64, writing: bool, access: impl FnOnce(&mut Value) -> Value) -> Result<Value> {
    let found = block.find(|object| match object {
        Object::Block { fields, mutable, .. } if *mutable || !writing => fields.get_mut(index as usize).map(access),
        _ => None,
    });
    found.ok_or_else(|| block.is_not(&format!("a {}block with field {index}", if writing { "mutable " } else { "" })))
}

fn closure_part(closure: &Value, index: usize, access: impl FnOnce(&mut Value) -> Value) -> Result<Value> {
    closure.expect("a large enough closure", |object| match object {
        Object::Closure { parts, .. } => parts.get_mut(index).map(access),
        _ => None,
    })
}
