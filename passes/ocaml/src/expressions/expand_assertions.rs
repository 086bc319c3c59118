//! Makes the failure of an assertion explicit.
//!
//! ```text
//! assert c   =>   if not c then fail assertion here          assert false   =>   fail assertion here
//! ```

use minicaml_base::{Const, Global};
use minicaml_typed::{Failing, Loops};
use nanopass::pass;

use crate::{FALSE, TRUE, UNIT, library};

pass! {
    /// `assert` becomes a test and a failure.
    pub ExpandAssertions: Loops -> Failing {
        Expr {
            (assert (construct truth)) if truth.tag == 0 => self.failure(),
            (assert [test]) => (if (if test FALSE TRUE) {self.failure()} UNIT),
        }

        fn failure(&self) -> Failing::Expr<'a> {
            #(fail {Global::new(library::FALSE_ASSERTION)} {Const::site(self.span)})
        }
    }
}
