//! Passes the arguments that do not fit in registers through static slots.
//!
//! ```text
//! (tail-call f a … j k)        =>   (let _ put-argument:10 k)  (tail-call f a … j)
//! (function f (a … j k) …)     =>   (function f (a … j) (let k take-argument:10) …)
//! ```
//!
//! Nothing is passed on the stack, so a tail call takes no space however many arguments it has. The callee empties the
//! slots before anything can collect or call.

use minicaml_base::{Atom, Context, Op, Rep, Var};
use minicaml_ir::Framed;
use nanopass::pass;

/// Those that travel in registers, and the others with their positions.
fn split<T: Copy + Into<Atom>>(items: &[T], registers: usize) -> (Vec<T>, Vec<(u32, T)>) {
    let (mut near, mut far, mut counts) = (Vec::new(), Vec::new(), [0, 0]);
    for (position, &item) in items.iter().enumerate() {
        let count = &mut counts[usize::from(item.into().rep() == Rep::Float)];
        *count += 1;
        if *count <= registers { near.push(item) } else { far.push((position as u32, item)) }
    }
    (near, far)
}

pass! {
    /// Passes the arguments that do not fit in registers through static slots.
    pub LimitArguments: Framed -> Framed with Context {
        static registers: usize = cx.options.target.register_arguments();

        Def {
            (function name params [body]) if params.len() > self.registers => {
                let (near, far) = split(params, self.registers);
                #(function name near {far.into_iter().rfold(body, |rest, (slot, x)| self.take(x, slot, rest))})
            }
        }
        Term {
            (call results f args keep [handler] [rest]) if args.len() > self.registers => {
                #(call results f {self.put(args)} keep handler rest)
            }
            (tail-call f args...) if args.len() > self.registers => (tail-call f {self.put(args)}...),
            (fail f args...) if args.len() > self.registers => (fail f {self.put(args)}...),
        }

        fn put(&mut self, args: &[Atom]) -> Vec<Atom> {
            let (near, far) = split(args, self.registers);
            far.into_iter().for_each(|(slot, arg)| ahead!(let {self.fresh("_")} (PutArgument slot) arg));
            near
        }

        fn take(&self, x: Var, slot: u32, rest: Framed::Term<'a>) -> Framed::Term<'a> {
            let op = match x.rep {
                Rep::Value => Op::TakeArgument(slot),
                Rep::Word => Op::TakeWordArgument(slot),
                Rep::Float => Op::TakeFloatArgument(slot),
            };
            #(let x op rest)
        }
    }
}
