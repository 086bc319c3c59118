//! Where PowerPC settles what IEEE 754 leaves open, so that results do not depend on the host.

const QUIET: u64 = 1 << 51;
const DEFAULT_NAN: u64 = 0x7ff8 << 48;
/// The bits of a double's fraction that a single lacks.
const EXTRA_BITS: u32 = 29;

/// An operation's result, rounded to single precision if asked.
#[inline(always)]
pub fn result(value: f64, operands: &[f64], single: bool) -> f64 {
    if value.is_nan() {
        nan(operands, single)
    } else if single {
        f64::from(value as f32)
    } else {
        value
    }
}

/// The first operand that is a NaN, made quiet, or else the default one, which is positive.
#[cold]
fn nan(operands: &[f64], single: bool) -> f64 {
    let bits = operands.iter().find(|operand| operand.is_nan()).map_or(DEFAULT_NAN, |nan| nan.to_bits() | QUIET);
    f64::from_bits(if single { bits >> EXTRA_BITS << EXTRA_BITS } else { bits })
}

/// `a * b + c` with one rounding.
pub fn fused(a: f64, b: f64, c: f64, single: bool) -> f64 {
    if single { (a as f32).mul_add(b as f32, c as f32).into() } else { a.mul_add(b, c) }
}

/// Truncates and saturates into the low word. The high word is undefined; this one is the 750's.
pub fn to_integer(value: f64) -> f64 {
    let integer = if value.is_nan() { i32::MIN } else { value as i32 };
    f64::from_bits(0xfff8 << 48 | u64::from(integer as u32))
}

/// Loading a single keeps a signalling NaN as it is.
pub fn widen(bits: u32) -> f64 {
    let value = f32::from_bits(bits);
    if !value.is_nan() {
        return value.into();
    }
    f64::from_bits(u64::from(bits >> 31) << 63 | 0x7ff << 52 | u64::from(bits & 0x7f_ffff) << EXTRA_BITS)
}

/// Storing a single drops bits and does not round.
pub fn narrow(value: f64) -> u32 {
    let bits = value.to_bits();
    let high = (bits >> 32) as u32;
    if value.abs() < f32::MIN_POSITIVE.into() {
        high & 0x8000_0000 | (value.abs() / f64::from(f32::from_bits(1))) as u32
    } else {
        high & 0xc000_0000 | (bits >> EXTRA_BITS) as u32 & 0x3fff_ffff
    }
}
