//! Makes continuations objects on the heap, and every call a jump.
//!
//! ```text
//! (call (r) f (x) _) … y …   =>   (let k' block:3 main/return k h y)  (tail-call f k' h x)
//!                                 (function main/return (k' r)
//!                                   (let k field:1 k') (let h field:2 k') (let y field:3 k') …)
//! (jump ^k s)                =>   (let code field:0 k)  (tail-call code k s)
//! ```
//!
//! Every function takes its two continuations first. A call cuts its function in pieces, and a label may be reached
//! from several of them, so labels become functions as well, of the variables that they need.

use minicaml_base::{Atom, Context, Global, Label, Op, Rep, Var};
use minicaml_ir::{Framed, Returning, runtime};
use nanopass::{Map, pass};

use super::liveness::{Point, live_variables};
use crate::boxing::box_for;

/// The function that a term came from.
#[derive(Clone, Copy)]
pub struct Source {
    name: Global,
    ret: Label,
    raise: Label,
}

impl Source {
    /// The variables that hold its continuations.
    fn records(self) -> [Var; 2] {
        [self.ret.0.into(), self.raise.0.into()]
    }
}

pass! {
    /// Makes continuations objects on the heap, and every call a jump.
    pub HeapContinuations: Returning -> Framed with Context {
        let live: Map<Point, Vec<Var>> = live_variables(definition);

        Def {
            // The kernel calls this one, and it never returns.
            (function name () ret raise [body(Source { name, ret, raise })]) if name == runtime::main() => {
                #(function name () (let ret.0 Opaque {Atom::int(0)} (let raise.0 Opaque {Atom::int(0)} body)))
            }
            (function name params ret raise [body(Source { name, ret, raise })]) => {
                #(function name (ret.0 raise.0 params...) body)
            }
        }
        Term(source: Source) {
            (jump k args...) if k == source.ret || k == source.raise => {
                let (record, code) = (Var::from(k.0), Var::from(self.fresh("code")));
                #(let code (Field 0) record (tail-call code record args...))
            }
            (jump k args...) => (tail-call {source.name.lifted(k.0)} {source.records()}... args... {self.needs(k)}...),
            (cont k params [scope] body) => {
                self.write_label(k, params, body, source);
                scope
            }
            (loop points... [scope]) => {
                points.iter().for_each(|point| self.write_label(point.name, point.params, point.body, source));
                scope
            }
            (tail-call f args...) => (tail-call f {source.records()}... args...),
            (fail f args...) => (fail f {source.records()}... args...),
            call @ (call results f args handler rest) => {
                let kept: Vec<Var> = source.records().iter().chain(&self.live[&Point::after(call)]).copied().collect();
                let k = self.record("return", results, rest, &kept, source);
                let h = handler.map(|handler| self.record("catch", &[handler.exception], handler.body, &kept, source));
                #(tail-call f k {h.unwrap_or(source.raise.0.into())} args...)
            }
        }

        fn needs(&self, k: Label) -> Vec<Var> {
            self.live[&Point::Label(k)].clone()
        }

        fn write_label(&mut self, k: Label, params: &[Var], body: Returning::Term<'i>, source: Source) {
            let body = self.term(body, source);
            self.emit(#(function {source.name.lifted(k.0)} ({source.records()}... params... {self.needs(k)}...) body));
        }

        /// Writes the code of a continuation, and builds its record.
        fn record(
            &mut self,
            stem: &str,
            params: &[Var],
            body: Returning::Term<'i>,
            kept: &[Var],
            source: Source,
        ) -> Var {
            let record = Var::from(self.fresh(stem));
            let (code, mut body, mut fields) = (source.name.lifted(record.name), self.term(body, source), Vec::new());
            for (index, &x) in kept.iter().enumerate().rev() {
                let Some(boxed) = box_for(x.rep) else {
                    body = #(let x (Field {index as u32 + 1}) record body);
                    fields.push(x);
                    continue;
                };
                let field = Var::new(self.fresh(x.name.stem), Rep::Value);
                body = #(let field (Field {index as u32 + 1}) record (let x (Unbox boxed) field body));
                ahead!(let field (Box boxed) x);
                fields.push(field);
            }
            self.emit(#(function code (record params...) body));
            ahead!(let record {Op::Block(self.cx.layout.continuation_tag)} code {fields.into_iter().rev()}...);
            record
        }
    }
}
