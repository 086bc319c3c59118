//! Arithmetic on words as a language for `egg`, and what is known of each class of equal terms.

use egg::{Analysis, DidMerge, EGraph, FromOp, Id, Language};
use minicaml_base::Arith;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Term {
    Number(i64),
    /// Something that is not arithmetic, by its number, and how many bits it fits in.
    Leaf(u8, u8),
    Arith(Arith, [Id; 2]),
    Equal([Id; 2]),
    /// A question that a rule asks. It folds to a number, or stays unanswered and is never chosen.
    Ask(Question, Vec<Id>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Question {
    IsConst,
    IsPower,
    IsLess,
    Log,
    Magic,
    MagicShift,
    Top,
    Zeros,
    Width,
}

impl Language for Term {
    type Discriminant = (u8, u8);

    fn discriminant(&self) -> (u8, u8) {
        match *self {
            Term::Number(_) => (0, 0),
            Term::Leaf(..) => (1, 0),
            Term::Arith(op, _) => (2, op as u8),
            Term::Equal(_) => (3, 0),
            Term::Ask(question, _) => (4, question as u8),
        }
    }

    fn matches(&self, other: &Term) -> bool {
        if self.is_leaf() { self == other } else { self.discriminant() == other.discriminant() }
    }

    fn children(&self) -> &[Id] {
        match self {
            Term::Number(_) | Term::Leaf(..) => &[],
            Term::Arith(_, operands) | Term::Equal(operands) => operands,
            Term::Ask(_, operands) => operands,
        }
    }

    fn children_mut(&mut self) -> &mut [Id] {
        match self {
            Term::Number(_) | Term::Leaf(..) => &mut [],
            Term::Arith(_, operands) | Term::Equal(operands) => operands,
            Term::Ask(_, operands) => operands,
        }
    }
}

impl FromOp for Term {
    type Error = String;

    fn from_op(name: &str, operands: Vec<Id>) -> Result<Term, String> {
        use {Arith::*, Question::*};
        #[rustfmt::skip]
        let operations = [("+", Add), ("-", Sub), ("*", Mul), ("mul-high", MulHigh), ("/", Div), ("%", Rem),
            ("&", And), ("|", Or), ("^", Xor), ("<<", Shl), (">>>", Shr), (">>", Sar)];
        #[rustfmt::skip]
        let questions = [("const?", IsConst), ("power?", IsPower), ("less?", IsLess), ("log", Log), ("magic", Magic),
            ("magic-shift", MagicShift), ("top", Top), ("zeros", Zeros), ("width", Width)];
        if let Some(&(_, question)) = questions.iter().find(|(spelling, _)| *spelling == name) {
            return Ok(Term::Ask(question, operands));
        }
        match (operations.iter().find(|(spelling, _)| *spelling == name), &operands[..]) {
            (Some(&(_, op)), &[a, b]) => Ok(Term::Arith(op, [a, b])),
            (None, &[a, b]) if name == "=" => Ok(Term::Equal([a, b])),
            _ => name.parse().map(Term::Number).map_err(|_| format!("`{name}` is no operation")),
        }
    }
}

/// What holds of a word.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Facts {
    pub value: Option<i64>,
    /// So many low bits are zero.
    zeros: u32,
    /// The bits from this one up are zero.
    width: u32,
}

/// The analysis, for words of so many bits.
#[derive(Clone, Copy)]
pub struct Bits(pub u32);

impl Bits {
    pub fn exactly(self, number: i64) -> Facts {
        let number = Arith::wrap(number, self.0);
        let width = (64 - number.leading_zeros()).min(self.0);
        Facts { value: Some(number), zeros: number.trailing_zeros().min(self.0 - 1), width }
    }

    /// The facts of a term, from those of its operands.
    pub fn facts(self, term: &Term, of: impl Fn(Id) -> Facts) -> Facts {
        let unknown = Facts { value: None, zeros: 0, width: self.0 };
        match *term {
            Term::Number(number) => self.exactly(number),
            Term::Leaf(_, width) => Facts { width: self.0.min(width.into()), ..unknown },
            Term::Arith(op, [a, b]) => self.arith(op, of(a), of(b)),
            Term::Equal(_) => unknown,
            Term::Ask(question, ref operands) => {
                let operand = |index: usize| operands.get(index).map_or(unknown, |&id| of(id));
                self.answer(question, operand(0), operand(1)).map_or(unknown, |number| self.exactly(number))
            }
        }
    }

    fn arith(self, op: Arith, a: Facts, b: Facts) -> Facts {
        if let Some(number) = a.value.zip(b.value).and_then(|(a, b)| op.apply(a, b, self.0)) {
            return self.exactly(number);
        }
        let count = b.value.and_then(|count| u32::try_from(count).ok()).filter(|&count| count < self.0);
        let (zeros, width) = match (op, count) {
            (Arith::Add, _) => (a.zeros.min(b.zeros), a.width.max(b.width) + 1),
            (Arith::Sub, _) => (a.zeros.min(b.zeros), self.0),
            (Arith::Mul, _) => (a.zeros + b.zeros, a.width + b.width),
            (Arith::And, _) => (a.zeros.max(b.zeros), a.width.min(b.width)),
            (Arith::Or | Arith::Xor, _) => (a.zeros.min(b.zeros), a.width.max(b.width)),
            (Arith::Shl, Some(count)) => (a.zeros + count, a.width + count),
            (Arith::Shr, Some(count)) => (a.zeros.saturating_sub(count), a.width.saturating_sub(count)),
            (Arith::Sar, Some(count)) if a.width < self.0 => {
                (a.zeros.saturating_sub(count), a.width.saturating_sub(count))
            }
            _ => (0, self.0),
        };
        Facts { value: None, zeros: zeros.min(self.0 - 1), width: width.min(self.0) }
    }

    fn answer(self, question: Question, a: Facts, b: Facts) -> Option<i64> {
        Some(match question {
            Question::IsConst => a.value.map(|_| 1)?,
            Question::IsPower => (a.value? > 0 && a.value?.count_ones() == 1).into(),
            Question::IsLess => (a.value? < b.value?).into(),
            Question::Log => a.value?.checked_ilog2()?.into(),
            Question::Magic => self.reciprocal(a.value?)?.0,
            Question::MagicShift => self.reciprocal(a.value?)?.1,
            Question::Top => (self.0 - 1).into(),
            Question::Zeros => a.zeros.into(),
            Question::Width => a.width.into(),
        })
    }

    /// Granlund and Montgomery's multiplier and shift for signed division: the least shift at which 2^(bits + shift) /
    /// d, rounded up, errs too little to change any quotient.
    fn reciprocal(self, divisor: i64) -> Option<(i64, i64)> {
        let divisor = u128::try_from(divisor).ok().filter(|divisor| *divisor > 2 && !divisor.is_power_of_two())?;
        (0..self.0).find_map(|shift| {
            let power = 1u128 << (self.0 + shift);
            let multiplier = power / divisor + 1;
            (multiplier * divisor - power <= 2 << shift).then_some((multiplier as i64, shift.into()))
        })
    }
}

impl Analysis<Term> for Bits {
    type Data = Facts;

    fn make(graph: &mut EGraph<Term, Bits>, term: &Term, _: Id) -> Facts {
        graph.analysis.facts(term, |id| graph[id].data)
    }

    fn merge(&mut self, known: &mut Facts, other: Facts) -> DidMerge {
        let both = Facts {
            value: known.value.or(other.value),
            zeros: known.zeros.max(other.zeros),
            width: known.width.min(other.width),
        };
        DidMerge(std::mem::replace(known, both) != both, other != both)
    }

    /// A class with a known value needs no other member than that number.
    fn modify(graph: &mut EGraph<Term, Bits>, id: Id) {
        if let Some(number) = graph[id].data.value {
            let constant = graph.add(Term::Number(number));
            graph.union(id, constant);
            graph[id].nodes.retain(|term| matches!(term, Term::Number(_)));
        }
    }
}
