//! Literals. A number stays as it was written, because its range depends on the language and the target.

use std::fmt::{self, Display};

use nanopass::{Symbol, Terminal, Text};

/// It prints as in the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    Int(Numeral),
    Int32(Numeral),
    Int64(Numeral),
    Nativeint(Numeral),
    Float(Numeral),
    Char(u8),
    String(Text),
}

/// The sign and digits of a number, without its suffix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Numeral(pub Symbol);

impl Literal {
    /// The number with the other sign, if this is a number.
    pub fn negated(self) -> Option<Literal> {
        Some(match self {
            Literal::Int(number) => Literal::Int(number.negated()),
            Literal::Int32(number) => Literal::Int32(number.negated()),
            Literal::Int64(number) => Literal::Int64(number.negated()),
            Literal::Nativeint(number) => Literal::Nativeint(number.negated()),
            Literal::Float(number) => Literal::Float(number.negated()),
            Literal::Char(_) | Literal::String(_) => return None,
        })
    }

    /// The literal that a number in the source stands for.
    pub fn number(text: &str) -> Option<Literal> {
        let numeral = |text| Numeral(Symbol::new(text));
        let (integer, digits): (fn(Numeral) -> Literal, _) = match text.split_at_checked(text.len().checked_sub(1)?)? {
            (digits, "l") => (Literal::Int32, digits),
            (digits, "L") => (Literal::Int64, digits),
            (digits, "n") => (Literal::Nativeint, digits),
            _ => (Literal::Int, text),
        };
        let (_, radix, magnitude) = split(digits);
        if !magnitude.starts_with(|c: char| c.is_digit(radix)) {
            None
        } else if magnitude.chars().all(|c| c == '_' || c.is_digit(radix)) {
            Some(integer(numeral(digits)))
        } else {
            float(text).map(|_| Literal::Float(numeral(text)))
        }
    }
}

impl Numeral {
    fn negated(self) -> Numeral {
        let text = self.0.as_str();
        Numeral(text.strip_prefix('-').map_or_else(|| Symbol::new(&format!("-{text}")), Symbol::new))
    }

    /// The integer as written, unless it is beyond 64 bits and a sign.
    pub fn exact(self) -> Option<i128> {
        let (negative, radix, digits) = split(self.0.as_str());
        let mut digits = digits.chars().filter_map(|c| c.to_digit(radix));
        let magnitude = digits.try_fold(0u64, |n, digit| n.checked_mul(radix.into())?.checked_add(digit.into()))?;
        Some(if negative { -i128::from(magnitude) } else { magnitude.into() })
    }

    /// The value in a signed type of this many bits, if OCaml accepts it there. A decimal number may be one more than
    /// the greatest, any other may fill all the bits, and both then wrap.
    pub fn integer(self, bits: u32) -> Option<i64> {
        let exact = self.exact()?;
        let limit = if split(self.0.as_str()).1 == 10 { 1 << (bits - 1) } else { (1 << bits) - 1 };
        (exact.abs() <= limit).then_some((exact as i64) << (64 - bits) >> (64 - bits))
    }

    /// The nearest double.
    pub fn float(self) -> f64 {
        float(self.0.as_str()).unwrap_or(f64::NAN)
    }
}

/// Whether a number is negative, its radix, and its digits.
fn split(text: &str) -> (bool, u32, &str) {
    let (negative, text) = text.strip_prefix('-').map_or((false, text), |rest| (true, rest));
    match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (negative, 16, &text[2..]),
        [b'0', b'o' | b'O', ..] => (negative, 8, &text[2..]),
        [b'0', b'b' | b'B', ..] => (negative, 2, &text[2..]),
        _ => (negative, 10, text),
    }
}

fn float(text: &str) -> Option<f64> {
    let (negative, radix, digits) = split(text);
    let digits = digits.replace('_', "");
    let magnitude = match radix {
        10 => digits.parse().ok()?,
        16 => hexadecimal_float(&digits)?,
        _ => return None,
    };
    Some(if negative { -magnitude } else { magnitude })
}

/// Reads `1.8p3`, rounding to even.
fn hexadecimal_float(text: &str) -> Option<f64> {
    let (digits, exponent) = text.split_once(['p', 'P']).unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let mut exponent = exponent.parse::<f64>().ok()?.clamp(-1e15, 1e15) as i64 - 4 * fraction.len() as i64;
    let mut mantissa = 0u64;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u64::from(digit.to_digit(16)?);
        if mantissa >> 60 == 0 {
            mantissa = mantissa << 4 | digit;
        } else {
            // Far below the last bit that is kept, it matters only whether anything is there.
            mantissa |= u64::from(digit != 0);
            exponent += 4;
        }
    }
    let Some(top) = mantissa.checked_ilog2() else { return Some(0.0) };
    let unit = (exponent + i64::from(top) - 52).max(-1074);
    if unit > 971 {
        return Some(f64::INFINITY);
    }
    // In units of the last place, with 64 bits after the point.
    let scaled = (u128::from(mantissa) << 64 >> (unit - exponent).clamp(0, 127)) << (exponent - unit).max(0);
    let rounded = (scaled + (1 << 63) - 1 + (scaled >> 64 & 1)) >> 64;
    Some(f64::from_bits((((unit + 1074) as u64) << 52) + rounded as u64))
}

impl Display for Literal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Literal::Int(number) | Literal::Float(number) => write!(out, "{number}"),
            Literal::Int32(number) => write!(out, "{number}l"),
            Literal::Int64(number) => write!(out, "{number}L"),
            Literal::Nativeint(number) => write!(out, "{number}n"),
            Literal::Char(c) if c.is_ascii_graphic() && !b"(){}\"'\\".contains(&c) => write!(out, "'{}'", c as char),
            Literal::Char(c) => write!(out, "'\\{c:03}'"),
            Literal::String(text) => write!(out, "{text}"),
        }
    }
}

impl Display for Numeral {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.0.as_str())
    }
}

impl Terminal for Literal {
    fn read(word: &str) -> Option<Literal> {
        match word.as_bytes() {
            [b'"', ..] => Text::read(word).map(Literal::String),
            [b'\'', c, b'\''] => Some(Literal::Char(*c)),
            [b'\'', b'\\', .., b'\''] => word[2..word.len() - 1].parse().ok().map(Literal::Char),
            _ => Literal::number(word),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numeral(text: &str) -> Numeral {
        Numeral(Symbol::new(text))
    }

    #[test]
    fn integers_fit_as_in_ocaml() {
        assert_eq!(numeral("1_073_741_823").integer(31), Some((1 << 30) - 1));
        assert_eq!(numeral("1073741824").integer(31), Some(-(1 << 30)));
        assert_eq!(numeral("1073741825").integer(31), None);
        assert_eq!(numeral("0x7FFF_FFFF").integer(31), Some(-1));
        assert_eq!(numeral("0x8000_0000").integer(31), None);
        assert_eq!(numeral("-0b101").integer(31), Some(-5));
        assert_eq!(numeral("0xFFFF_FFFF_FFFF_FFFF").integer(64), Some(-1));
        assert_eq!(numeral("-9223372036854775808").integer(64), Some(i64::MIN));
        assert_eq!(numeral("18446744073709551616").integer(64), None);
    }

    #[test]
    fn floats_round_to_even() {
        let cases = [
            ("1_0.5e1", 105.0),
            ("-0x1.8p3", -12.0),
            ("0x1p-1074", 5e-324),
            ("0x1p-1075", 0.0),
            ("0x1.0000000000000000001p-1075", 5e-324),
            ("0x1.00000000000008", 1.0),
            ("0x1.00000000000018", 1.0 + 2.0 * f64::EPSILON),
            ("0x1.fffffffffffffp1023", f64::MAX),
            ("0x1.fffffffffffff8p1023", f64::INFINITY),
            ("0x1p99999999999999999999", f64::INFINITY),
            ("0xffffffffffffffffp-9999", 0.0),
        ];
        for (text, value) in cases {
            assert_eq!(numeral(text).float(), value, "{text}");
        }
    }

    #[test]
    fn literals_read_back() {
        for word in ["42", "-0x1e", "7l", "7L", "7n", "1e3", "0x1.p2", "'a'", "'\\040'", "\"a b\""] {
            assert_eq!(Literal::read(word).map(|literal| literal.to_string()).as_deref(), Some(word));
        }
        for word in ["", "-", "inf", "1.5l", "0b2", "'\\'x", "l"] {
            assert_eq!(Literal::read(word), None, "{word}");
        }
    }
}
