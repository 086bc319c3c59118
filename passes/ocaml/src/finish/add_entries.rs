//! Ends the program, and defines the functions that the runtime calls.
//!
//! ```text
//! ...   =>   ...;  Runtime.uncaught e = Rt_exit.uncaught e;  Runtime.stack_overflow () = raise Stack_overflow;  exit 0
//! ```

use minicaml_base::{Global, Var};
use minicaml_ir::{Core, runtime};
use nanopass::pass;

use crate::library;

pass! {
    /// The program gets its exit and the runtime's entry points.
    pub AddEntries: Core -> Core {
        Def { any => any }
        finish {
            let e = Var::from(self.fresh("e"));
            self.exported(runtime::uncaught(), &[e], #(apply {Global::new(library::UNCAUGHT)} e));
            for (entry, exception) in [("stack_overflow", "Stack_overflow"), ("out_of_memory", "Out_of_memory")] {
                self.exported(library::member("Runtime", entry), &[], #(raise {library::predefined(exception)}));
            }
            self.emit(#(define {Global::new("Runtime.exit")} (apply {Global::new(library::EXIT)} (const (Int 0)))));
        }

        fn exported(&mut self, name: Global, parameters: &[Var], body: Core::Expr<'a>) {
            self.emit(#(function name parameters body));
            self.emit(#(export name));
        }
    }
}
