//! Arithmetic for all the interpreters, with each target's choices where IEEE 754 leaves one.

use minicaml_base::{Arith, FloatOp, Target};

use crate::outcome::{Result, stuck};

pub fn integer(op: Arith, a: i64, b: i64, bits: u32) -> Result<i64> {
    op.apply(a, b, bits).ok_or_else(|| stuck(format!("`{op}` of {a} and {b} is undefined")))
}

/// As [`integer`], on whole words, where the one quotient that overflows traps.
pub fn word(op: Arith, a: i64, b: i64, bits: u32) -> Result<i64> {
    if matches!(op, Arith::Div | Arith::Rem) && (a, b) == (-1 << (bits - 1), -1) {
        return Err(stuck("the least word is divided by -1"));
    }
    integer(op, a, b, bits)
}

/// A NaN operand passes through. A new NaN is negative on x86-64, which printing shows.
pub fn float(op: FloatOp, operands: &[f64], target: Target) -> Result<f64> {
    let result = op.apply(operands).ok_or_else(|| stuck(format!("`{op}` has {} operands", operands.len())))?;
    if !result.is_nan() || matches!(op, FloatOp::Neg | FloatOp::Abs) {
        return Ok(result);
    }
    let new = if target == Target::X86_64 { 1 << 63 } else { 0 };
    let bits = operands.iter().find(|operand| operand.is_nan()).map_or(new, |nan| nan.to_bits());
    Ok(f64::from_bits(bits | 0x7ff8 << 48))
}

/// Rounds toward zero. Out of range, PowerPC saturates and x86-64 gives the least word.
pub fn float_to_word(number: f64, target: Target) -> i64 {
    match target {
        Target::PowerPc => i64::from(if number.is_nan() { i32::MIN } else { number as i32 }),
        Target::X86_64 if number < -(i64::MIN as f64) => number as i64,
        Target::X86_64 => i64::MIN,
    }
}
