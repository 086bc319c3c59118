//! Makes every number an untagged word, and works out the constants.
//!
//! ```text
//! let mask = Machine.word - 1;; let f x = x land mask   =>   (function f (x) (prim word:and x 7w))
//! ```
//!
//! Nothing runs before the kernel does, so a definition that is no function must have a value now. A branch that a
//! constant rules out goes, and with it any mention of what the program does not provide.

use minicaml_base::{Const, Context, Global};
use minicaml_ir::Core;
use minicaml_mini_ir::FirstOrder;
use nanopass::{Definition, Map, pass};

pass! {
    /// Constants are folded, and become words.
    pub LowerKernel: FirstOrder -> Core with Context {
        static pending: Map<Global, FirstOrder::Expr<'i>> = constants(program);
        static bits: u32 = cx.layout.word_bits();
        static known: Map<Global, Const>;

        Def -> Option<Core::Def<'a>> {
            (function name (parameters...) [body]) => Some(#(function name (parameters...) body)),
            (storage name size) => match self.evaluate(size) {
                Const::Word(bytes) if let Ok(bytes) = u32::try_from(bytes) => Some(#(storage name bytes)),
                _ => {
                    self.cx.error(size.span, "this is no size");
                    None
                }
            },
            (constant name _) => {
                self.constant(name);
                None
            }
        }
        Expr {
            (const (Int number)) => (const (Word number)),
            (const (Char code)) => (const (Word {code.into()})),
            (const (Bool truth)) => (const {self.cx.layout.boolean(truth)}),
            (const Unit) => (const (Word 0)),
            (global name) if let Some(value) = self.constant(name) => (const value),
            (prim (Word op) [a] [b]) => match words(a, b).and_then(|(a, b)| op.apply(a, b, self.bits)) {
                Some(result) => #(const (Word result)),
                None => #(prim (Word op) a b),
            },
            (test (Word compare) [a] [b]) => match words(a, b) {
                Some((a, b)) => #(const {self.cx.layout.boolean(compare.holds(a, b))}),
                None => #(test (Word compare) a b),
            },
            (if [test] yes no) => match test {
                output!(const truth) => self.expr(if truth == self.cx.layout.boolean(true) { yes } else { no }),
                _ => #(if test {self.expr(yes)} {self.expr(no)}),
            },
        }

        /// While a constant is being worked out it is neither pending nor known, so one that needs itself is refused.
        fn constant(&mut self, name: Global) -> Option<Const> {
            if let Some(definition) = self.pending.swap_remove(&name) {
                let value = self.evaluate(definition);
                self.known.insert(name, value);
            }
            self.known.get(&name).copied()
        }

        fn evaluate(&mut self, expr: FirstOrder::Expr<'i>) -> Const {
            if let output!(const value) = self.expr(expr) {
                return value;
            }
            self.cx.error(expr.span, "in the kernel, a definition is a function, storage or a constant");
            Const::Word(0)
        }
    }
}

fn words(a: Core::Expr, b: Core::Expr) -> Option<(i64, i64)> {
    match (a.form, b.form) {
        (Core::ExprForm::Const(Const::Word(a)), Core::ExprForm::Const(Const::Word(b))) => Some((a, b)),
        _ => None,
    }
}

fn constants<'i>(program: &[Definition<FirstOrder::Def<'i>>]) -> Map<Global, FirstOrder::Expr<'i>> {
    let constant = |definition: &Definition<FirstOrder::Def<'i>>| match definition.node.form {
        FirstOrder::DefForm::Constant(name, value) => Some((name, value)),
        _ => None,
    };
    program.iter().filter_map(constant).collect()
}
