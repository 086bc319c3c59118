//! Calls the kernel for the last externals, and refuses those that nothing implements.
//!
//! ```text
//! os_write fd bytes 0 n   =>   kernel:Os.write fd bytes 0 n
//! ```

use minicaml_base::{Context, Op};
use minicaml_typed::{Builtin, Operations, Switches};
use nanopass::{Set, pass};

pass! {
    /// The remaining externals become calls of the kernel, or errors.
    pub CallKernel: Switches -> Operations with Context {
        static refused: Set<Builtin>;

        Expr {
            (external name _ [operands]...) if let Some(op) = service(name, operands.len()) => (prim op operands...),
            (external name _ [_]...) => {
                if self.refused.insert(name) {
                    self.cx.report(super::refusal(self.span, name.into()));
                }
                #(unreachable)
            }
        }
    }
}

fn service(name: &str, operands: usize) -> Option<Op> {
    Some(Op::kernel(match (name, operands) {
        ("caml_make_block", 2) => "Heap.make_block",
        ("caml_move_elements", 5) => "Heap.move",
        ("caml_slice_elements", 3) => "Heap.slice",
        ("caml_create_bytes", 1) => "Heap.new_string",
        ("caml_floatarray_create", 1) => "Heap.new_floats",
        ("caml_blit_bytes", 5) => "Chars.blit",
        ("caml_fill_bytes", 4) => "Chars.fill",
        ("caml_string_equal", 2) => "Chars.equal",
        ("caml_string_compare", 2) => "Chars.compare",
        ("caml_gc_collect", 1) => "Collector.collect",
        ("caml_gc_address", 1) => "Collector.address",
        ("caml_gc_counter", 1) => "Collector.counter",
        _ => return system_call(name.strip_prefix("os_")?, operands),
    }))
}

fn system_call(name: &str, operands: usize) -> Option<Op> {
    let arity = match name {
        "exit" | "close" | "isatty" | "unlink" | "rmdir" | "chdir" | "file_mode" | "system" => 1,
        "argument" | "environment" | "clock" | "random" | "mkdir" | "rename" | "getcwd" | "ignore_signal" => 2,
        "open" | "seek" | "read_link" | "read_directory" => 3,
        "read" | "write" => 4,
        _ => return None,
    };
    (operands == arity).then(|| Op::kernel(&format!("Os.{name}")))
}
