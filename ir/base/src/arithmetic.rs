//! Arithmetic and comparison, defined once for the optimiser and the interpreters.

use nanopass::{Operands, Terminal};

/// An operation on two integers that wrap. A divisor is not zero, and a shift count is less than the word's width.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Terminal)]
pub enum Arith {
    Add,
    Sub,
    Mul,
    /// The upper half of the signed product of two words.
    MulHigh,
    /// Rounds toward zero. On words, the least one is not divided by -1.
    Div,
    Rem,
    And,
    Or,
    Xor,
    Shl,
    /// Shifts zeros in.
    Shr,
    /// Shifts the sign in.
    Sar,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
#[operands(arity)]
pub enum FloatOp {
    Add,
    Sub,
    Mul,
    Div,
    Neg,
    Abs,
    /// Only where the target has the instruction.
    Sqrt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Terminal)]
pub enum Compare {
    #[word = "="]
    Eq,
    #[word = "<>"]
    Ne,
    #[word = "<"]
    Lt,
    #[word = "<="]
    Le,
    #[word = ">"]
    Gt,
    #[word = ">="]
    Ge,
    #[word = "<u"]
    Below,
    #[word = "<=u"]
    NotAbove,
    #[word = ">u"]
    Above,
    #[word = ">=u"]
    NotBelow,
}

impl Arith {
    /// `number` cut to `bits` bits, with its sign.
    pub fn wrap(number: i64, bits: u32) -> i64 {
        number << (64 - bits) >> (64 - bits)
    }

    /// The result at a width of `bits`, or `None` where it is undefined.
    pub fn apply(self, a: i64, b: i64, bits: u32) -> Option<i64> {
        let count = || u32::try_from(b).ok().filter(|&count| count < bits.next_power_of_two());
        let exact = match self {
            Arith::Add => a.wrapping_add(b),
            Arith::Sub => a.wrapping_sub(b),
            Arith::Mul => a.wrapping_mul(b),
            Arith::MulHigh => ((i128::from(a) * i128::from(b)) >> bits) as i64,
            Arith::Div | Arith::Rem if b == 0 => return None,
            Arith::Div => a.wrapping_div(b),
            Arith::Rem => a.wrapping_rem(b),
            Arith::And => a & b,
            Arith::Or => a | b,
            Arith::Xor => a ^ b,
            Arith::Shl => a << count()?,
            Arith::Shr => ((a as u64 & u64::MAX >> (64 - bits)) >> count()?) as i64,
            Arith::Sar => a >> count()?,
        };
        Some(Arith::wrap(exact, bits))
    }

    pub fn commutes(self) -> bool {
        matches!(self, Arith::Add | Arith::Mul | Arith::MulHigh | Arith::And | Arith::Or | Arith::Xor)
    }
}

impl FloatOp {
    fn arity(self) -> Operands {
        Operands::Exactly(if matches!(self, FloatOp::Neg | FloatOp::Abs | FloatOp::Sqrt) { 1 } else { 2 })
    }

    /// The result, or `None` for the wrong number of operands.
    pub fn apply(self, operands: &[f64]) -> Option<f64> {
        Some(match (self, operands) {
            (FloatOp::Add, [a, b]) => a + b,
            (FloatOp::Sub, [a, b]) => a - b,
            (FloatOp::Mul, [a, b]) => a * b,
            (FloatOp::Div, [a, b]) => a / b,
            (FloatOp::Neg, [a]) => -a,
            (FloatOp::Abs, [a]) => a.abs(),
            (FloatOp::Sqrt, [a]) => a.sqrt(),
            _ => return None,
        })
    }
}

impl Compare {
    /// Of two integers, each extended with its sign from any one width.
    pub fn holds(self, a: i64, b: i64) -> bool {
        match self {
            Compare::Below | Compare::NotAbove | Compare::Above | Compare::NotBelow => self.orders(a as u64, b as u64),
            _ => self.orders(a, b),
        }
    }

    /// In the operands' own order, in which a NaN is only unequal.
    pub fn orders<T: PartialOrd>(self, a: T, b: T) -> bool {
        match self {
            Compare::Eq => a == b,
            Compare::Ne => a != b,
            Compare::Lt | Compare::Below => a < b,
            Compare::Le | Compare::NotAbove => a <= b,
            Compare::Gt | Compare::Above => a > b,
            Compare::Ge | Compare::NotBelow => a >= b,
        }
    }

    /// The opposite, for integers.
    pub fn negated(self) -> Compare {
        use Compare::*;
        self.partner(&[(Eq, Ne), (Lt, Ge), (Le, Gt), (Below, NotBelow), (NotAbove, Above)])
    }

    /// The same, with the operands exchanged.
    pub fn swapped(self) -> Compare {
        use Compare::*;
        self.partner(&[(Lt, Gt), (Le, Ge), (Below, Above), (NotAbove, NotBelow)])
    }

    fn partner(self, pairs: &[(Compare, Compare)]) -> Compare {
        let mut both_ways = pairs.iter().flat_map(|&(one, other)| [(one, other), (other, one)]);
        both_ways.find(|&(one, _)| one == self).map_or(self, |(_, other)| other)
    }
}
