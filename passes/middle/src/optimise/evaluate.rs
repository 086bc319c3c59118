//! Operations and tests whose outcome is known when compiling.

use minicaml_base::{Arith, Atom, Compare, Const, Conversion, Element, Layout, Op, Real, Rep, Test};

use super::known::{Origins, Shape};

/// The atom that an operation gives. Code that is never reached may have operands of any kind.
pub fn operation(op: Op, operands: &[Atom], origins: &Origins, layout: &Layout) -> Option<Atom> {
    use Atom::Const as C;
    let result = match (op, operands) {
        (Op::Int(op), &[C(Const::Int(a)), C(Const::Int(b))]) => Atom::int(op.apply(a, b, layout.int_bits())?),
        (Op::Word(op), &[C(Const::Word(a)), C(Const::Word(b))]) => {
            C(Const::Word(op.apply(a, b, layout.word_bits())?))
        }
        (Op::Int(op) | Op::Word(op), &[a, C(Const::Int(b) | Const::Word(b))]) if is_neutral(op, b) => a,
        (Op::Int(op) | Op::Word(op), &[C(Const::Int(a) | Const::Word(a)), b]) if op.commutes() && is_neutral(op, a) => {
            b
        }
        (Op::Float(op), _) => {
            let numbers: Vec<f64> = operands.iter().map(float).collect::<Option<_>>()?;
            // Machines differ in the NaNs that they make.
            C(Const::Float(Real::new(op.apply(&numbers).filter(|number| !number.is_nan())?)))
        }
        (Op::Convert(conversion), &[C(constant)]) => C(convert(conversion, constant, layout)?),
        (Op::Length(Element::Byte), &[C(Const::String(text))]) => Atom::int(text.bytes().len() as i64),
        (Op::Tag | Op::MutableTag, &[object]) => Atom::int(origins.shape(object)?.tag(layout)?.into()),
        (Op::Cast | Op::Magic, &[value]) if !matches!(origins.shape(value)?, Shape::Object(Op::MutableBlock(_), _)) => {
            value
        }
        (_, &[object]) => undo(op, origins.operation(object)?)?,
        _ => return None,
    };
    // The kernel's variables are words whatever they are marked as.
    (Some(result.rep()) == op.result() || matches!(op, Op::Word(_))).then_some(result)
}

fn float(atom: &Atom) -> Option<f64> {
    if let Atom::Const(Const::Float(number)) = atom { Some(number.get()) } else { None }
}

/// Whether this right operand changes nothing.
fn is_neutral(op: Arith, operand: i64) -> bool {
    match op {
        Arith::Add | Arith::Sub | Arith::Or | Arith::Xor | Arith::Shl | Arith::Shr | Arith::Sar => operand == 0,
        Arith::Mul | Arith::Div => operand == 1,
        Arith::And => operand == -1,
        Arith::MulHigh | Arith::Rem => false,
    }
}

fn convert(conversion: Conversion, constant: Const, layout: &Layout) -> Option<Const> {
    Some(match (conversion, constant) {
        (Conversion::IntToWord, Const::Int(number)) => Const::Word(number),
        (Conversion::WordToInt, Const::Word(word)) => Const::Int(Arith::wrap(word, layout.int_bits())),
        (Conversion::WordToInt32, Const::Word(word)) => Const::Word(Arith::wrap(word, 32)),
        (Conversion::WordToFloat, Const::Word(word)) => Const::Float(Real::new(word as f64)),
        (Conversion::FloatToWord, Const::Float(number)) if number.get().abs() < 1e9 => Const::Word(number.get() as i64),
        (Conversion::FloatToBits, Const::Float(Real(bits))) => Const::Word(bits as i64),
        (Conversion::BitsToFloat, Const::Word(bits)) => Const::Float(Real(bits as u64)),
        (Conversion::CharToInt, Const::Char(code)) => Const::Int(code.into()),
        (Conversion::IntToChar, Const::Int(code)) => Const::Char(code.try_into().ok()?),
        _ => return None,
    })
}

/// What `op` gives on the result of another operation.
fn undo(op: Op, (made_by, parts): (Op, &[Atom])) -> Option<Atom> {
    use Conversion::*;
    let is_flat = parts.first().is_some_and(|part| part.rep() == Rep::Float);
    match (op, made_by) {
        (Op::Field(index) | Op::MutableField(index), Op::Block(_)) => parts.get(index as usize).copied(),
        (Op::FloatField(index), Op::Block(_)) => parts.get(index as usize).copied(),
        (Op::Unbox(this), Op::Box(that)) | (Op::Box(this), Op::Unbox(that)) if this == that => parts.first().copied(),
        (Op::HighWord, Op::JoinInt64) => parts.first().copied(),
        (Op::LowWord, Op::JoinInt64) => parts.get(1).copied(),
        (Op::Convert(WordToInt), Op::Convert(IntToWord))
        | (Op::Convert(CharToInt), Op::Convert(IntToChar))
        | (Op::Convert(IntToChar), Op::Convert(CharToInt)) => parts.first().copied(),
        (Op::Length(element), Op::Block(_) | Op::MutableBlock(_)) => {
            let fits =
                if is_flat { element == Element::Float } else { matches!(element, Element::Value | Element::Int) };
            fits.then(|| Atom::int(parts.len() as i64))
        }
        _ => None,
    }
}

/// Whether a test holds, given the shapes of its operands.
pub fn test(test: Test, operands: &[Atom], shape: impl Fn(Atom) -> Option<Shape>, layout: &Layout) -> Option<bool> {
    let immediate = |atom| if let Atom::Const(constant) = atom { layout.immediate(constant) } else { None };
    match (test, operands) {
        (Test::Is(kind), &[x]) => Some(shape(x)?.is(kind)),
        (Test::Float(compare), [a, b]) => Some(compare.orders(float(a)?, float(b)?)),
        (Test::IsNot(_) | Test::NotFloat(_), _) => {
            self::test(test.negated(), operands, shape, layout).map(|holds| !holds)
        }
        (Test::Int(compare) | Test::Word(compare), &[a, b]) => match (immediate(a), immediate(b)) {
            (Some(a), Some(b)) => Some(compare.holds(a, b)),
            _ if a == b => Some(compare.holds(0, 0)),
            _ if matches!((compare, a, b), (Compare::Eq | Compare::Ne, Atom::Global(_), Atom::Global(_))) => {
                shape(a).and(shape(b)).map(|_| compare == Compare::Ne)
            }
            _ if matches!(compare, Compare::Eq | Compare::Ne) && shape(a)?.is_pointer() != shape(b)?.is_pointer() => {
                Some(compare == Compare::Ne)
            }
            _ => None,
        },
        _ => None,
    }
}
