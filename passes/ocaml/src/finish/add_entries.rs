//! Ends the program, and defines the functions that the runtime calls.
//!
//! ```text
//! ...   =>   ...;  Runtime.uncaught e = Rt_exit.uncaught e;  Runtime.stack_overflow () = raise Stack_overflow;  exit 0
//! ```

use minicaml_base::Global;
use minicaml_ir::runtime;
use minicaml_typed::{Direct, Local};
use nanopass::pass;

use crate::library;

pass! {
    /// The program gets its exit and the runtime's entry points.
    pub AddEntries: Direct -> Direct {
        static by_printexc: bool;

        Def {
            whole @ (define name _) if name == Global::new(library::UNCAUGHT_BY_PRINTEXC) => {
                self.by_printexc = true;
                whole
            }
            any => any,
        }
        finish {
            let e = Local::plain("e".into());
            let uncaught =
                Global::new(if self.by_printexc { library::UNCAUGHT_BY_PRINTEXC } else { library::UNCAUGHT });
            self.exported(runtime::uncaught(), &[e], #(apply (global uncaught) (local e)));
            for (entry, exception) in [("stack_overflow", "Stack_overflow"), ("out_of_memory", "Out_of_memory")] {
                let exception = #(global {library::predefined(exception)});
                self.exported(library::member("Runtime", entry), &[], #(raise exception));
            }
            let exit = #(apply (global {Global::new(library::EXIT)}) (const (Int 0)));
            self.emit(#(define {Global::new("Runtime.exit")} exit));
        }

        fn exported(&mut self, name: Global, parameters: &[Local], body: Direct::Expr<'a>) {
            self.emit(#(define name (lambda parameters body)));
            self.emit(#(export name));
        }
    }
}
