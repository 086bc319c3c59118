//! Decides the library's questions about the target.
//!
//! ```text
//! if word_size () = 64 then a else b   =>   a
//! ```
//!
//! The other branch may use an operation that this target lacks, and what only it mentions can then be dropped.

use minicaml_base::Context;
use minicaml_typed::Flat;
use nanopass::pass;

pass! {
    /// The word size and byte order become constants, and conditions on them are decided.
    pub FoldTarget: Flat -> Flat with Context {
        Expr {
            (if test yes no) if let Some(truth) = self.known(test) => self.expr(if truth != 0 { yes } else { no }),
            e @ (apply _ _...) if let Some(number) = self.known(e) => (const (Int number)),
        }
        Expr as known -> Option<i64> {
            (apply (primitive "%word_size" _) (construct _)) => Some(self.cx.layout.word_bits().into()),
            (apply (primitive "%big_endian" _) (construct _)) => Some(self.cx.layout.big_endian.into()),
            (apply (primitive "%equal" _ _) left (const (Int right))) => Some((self.known(left)? == right).into()),
            _ => None,
        }
    }
}
