//! Makes one heap check for the allocations of a straight run of code.
//!
//! ```text
//! (allocate a 24) … (allocate b 16) …   =>   (allocate a 40) … (let b (word add a 24)) …
//! ```
//!
//! Nothing in such a run can collect, so the later objects are filled in before the collector sees them.

use minicaml_base::Var;
use minicaml_ir::Words;
use nanopass::pass;

const LARGEST: u32 = 1024;

pass! {
    /// Makes one heap check for the allocations of a straight run of code.
    pub MergeAllocations: Words -> Words {
        // How far the run's allocation reaches.
        let end: u32;

        // `open` is the last object of this run, its size, and the size of all before it.
        Term(open: Option<(Var, u32, u32)> = None) {
            (allocate x bytes rest) => match open {
                Some((last, size, before)) if before + size + bytes <= LARGEST => {
                    let rest = self.run(rest, (x, bytes, before + size));
                    #(let x (word Add last {i64::from(size)}) rest)
                }
                _ => {
                    let outer = self.end;
                    let rest = self.run(rest, (x, bytes, 0));
                    #(allocate x {std::mem::replace(&mut self.end, outer)} rest)
                }
            },
            (let x word [rest(open)]) if open.is_some() => (let x word rest),
            (store width address word [rest(open)]) if open.is_some() => (store width address word rest),
        }

        fn run(&mut self, rest: Words::Term<'a>, (x, size, before): (Var, u32, u32)) -> Words::Term<'a> {
            self.end = before + size;
            self.term(rest, Some((x, size, before)))
        }
    }
}
