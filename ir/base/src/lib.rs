//! What every IR and pass shares: terminals, the layout of values, options and diagnostics.

mod arithmetic;
mod constant;
mod context;
mod diagnostic;
pub mod digraph;
mod layout;
mod op;
mod options;
mod test;
mod variable;

pub use arithmetic::{Arith, Compare, FloatOp};
pub use constant::{Const, Real};
pub use context::{Context, Library};
pub use diagnostic::{Diagnostic, Severity, nearest};
pub use layout::{Layout, tag};
pub use op::{Boxed, Conversion, Effect, Element, Op, Width};
pub use options::{Continuations, CpsStyle, Lang, Options, Target};
pub use test::{Kind, Test};
pub use variable::{Atom, Global, Label, Rep, Var};
