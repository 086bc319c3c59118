//! From direct style to continuation-passing style.

mod naive;
mod one_pass;

pub use naive::NaiveCps;
pub use one_pass::OnePassCps;
