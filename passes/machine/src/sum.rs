//! Sees a word as the sum that an addressing mode computes.
//!
//! ```text
//! a + ((i + 2) << 2) + 7   =>   15 + a + i * 4
//! ```

use minicaml_base::Arith;
use minicaml_ir::Words::{Word, WordForm};
use minicaml_machine::Displacement;

/// How many additions deep a sum is taken apart.
const DEPTH: u32 = 4;
/// An address plus an offset within this bound still fits in 32 bits.
const OFFSET_FROM_ADDRESS: u32 = 1 << 29;

#[derive(Clone, Copy, Default)]
pub struct Sum<'i> {
    pub displacement: Displacement,
    pub base: Option<Word<'i>>,
    pub index: Option<(Word<'i>, u8)>,
}

impl<'i> Sum<'i> {
    /// The view that leaves the least to compute, with no scale above `max_scale`.
    pub fn of(word: Word<'i>, max_scale: u8) -> Sum<'i> {
        let deepest = (1..=DEPTH).rev().find_map(|depth| Sum::default().add(word, 1, max_scale, depth));
        deepest.unwrap_or(Sum { base: Some(word), ..Sum::default() })
    }

    pub fn scale(self) -> u8 {
        self.index.map_or(1, |(_, scale)| scale)
    }

    /// This sum and `word * scale`, if they are still one addressing mode.
    fn add(self, word: Word<'i>, scale: u8, max_scale: u8, depth: u32) -> Option<Sum<'i>> {
        let times_scale = |number: i64| number.checked_mul(scale.into());
        let inner = |sum: Sum<'i>, word, scale| sum.add(word, scale, max_scale, depth.saturating_sub(1));
        match word.form {
            WordForm::I64(number) => times_scale(number).and_then(|n| self.plus(n)).or_else(|| self.term(word, scale)),
            WordForm::Address(address) if scale == 1 && self.displacement.of.is_none() => {
                let displacement = Displacement { of: Some(address.of), ..self.displacement };
                Sum { displacement, ..self }.plus(address.offset.into())
            }
            WordForm::Word(arith, a, b) => match (arith, b.form, depth) {
                (Arith::Add, _, 1..) => inner(inner(self, a, scale)?, b, scale),
                (Arith::Sub, WordForm::I64(n), 1..) => inner(self.plus(times_scale(n)?.checked_neg()?)?, a, scale),
                (Arith::Shl, WordForm::I64(n @ 1..4), _) if scale << n <= max_scale => {
                    inner(self, a, scale << n).or_else(|| self.term(word, scale))
                }
                _ => self.term(word, scale),
            },
            _ => self.term(word, scale),
        }
    }

    pub fn plus(mut self, number: i64) -> Option<Sum<'i>> {
        let Displacement { of, offset } = &mut self.displacement;
        *offset = number.checked_add((*offset).into())?.try_into().ok()?;
        (of.is_none() || offset.unsigned_abs() < OFFSET_FROM_ADDRESS).then_some(self)
    }

    fn term(self, word: Word<'i>, scale: u8) -> Option<Sum<'i>> {
        match (self.base, self.index) {
            (None, _) if scale == 1 => Some(Sum { base: Some(word), ..self }),
            (_, None) => Some(Sum { index: Some((word, scale)), ..self }),
            _ => None,
        }
    }
}
