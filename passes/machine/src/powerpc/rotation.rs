//! Sees a nest of shifts and masks as one `rlwinm`: a rotation, and a mask whose ones are in one run.

use minicaml_base::Arith;
use minicaml_ir::Words::{Word, WordForm};

/// How many operations one rotation may stand for.
const DEPTH: usize = 4;

/// `word`, rotated left by `count`, and `mask`.
pub struct Rotation<'i> {
    pub word: Word<'i>,
    pub count: i64,
    pub mask: i64,
}

impl<'i> Rotation<'i> {
    /// The rotation that covers the most of `word`, unless that is a mere shift.
    pub fn of(mut word: Word<'i>) -> Option<Rotation<'i>> {
        let (mut count, mut mask, mut best) = (0, u32::MAX, None);
        for depth in 0..DEPTH {
            let WordForm::Word(op, inner, constant) = word.form else { break };
            let WordForm::I64(n) = constant.form else { break };
            let (turn, kept) = match (op, n) {
                (Arith::And, _) => (0, n as u32),
                (Arith::Shl, 0..32) => (n as u32, u32::MAX << n),
                (Arith::Shr | Arith::Sar, 0..32) => (32 - n as u32, u32::MAX >> n),
                _ => break,
            };
            let keeps_sign_copies = op == Arith::Sar && mask & (!kept).rotate_left(count) != 0;
            if keeps_sign_copies {
                break;
            }
            (word, count, mask) = (inner, (count + turn) % 32, mask & kept.rotate_left(count));
            if mask_bounds(mask).is_some() && (depth > 0 || op == Arith::And) {
                best = Some(Rotation { word, count: count.into(), mask: (mask as i32).into() });
            }
        }
        best
    }
}

/// The first and the last bit, counted from the left, of a mask that is one run of ones. The run may wrap round.
pub fn mask_bounds(mask: u32) -> Option<(u32, u32)> {
    let (first, last) = (mask & !mask.rotate_right(1), mask & !mask.rotate_left(1));
    match mask {
        u32::MAX => Some((0, 31)),
        _ => first.is_power_of_two().then(|| (first.leading_zeros(), last.leading_zeros())),
    }
}
