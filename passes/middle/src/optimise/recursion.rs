//! How a function calls itself.

use minicaml_base::{Atom, Label, Var};
use minicaml_ir::Cps;
use nanopass::{Definition, analysis};
use rustc_hash::FxHashMap;

/// A function of either kind, local or top-level.
#[derive(Clone, Copy)]
pub struct Lambda<'a> {
    pub name: Atom,
    pub params: &'a [Var],
    pub ret: Label,
    pub handler: Label,
    pub body: Cps::Term<'a>,
}

impl<'a> Lambda<'a> {
    pub fn local(f: Cps::Function<'a>) -> Self {
        Lambda { name: f.name.into(), params: f.params, ret: f.ret, handler: f.handler, body: f.body }
    }

    pub fn global(definition: Cps::Def<'a>) -> Option<Self> {
        let Cps::DefForm::Function(name, params, ret, handler, body) = definition.form else { return None };
        Some(Lambda { name: name.into(), params, ret, handler, body })
    }

    pub fn globals(program: &[Definition<Cps::Def<'a>>]) -> impl Iterator<Item = Self> {
        program.iter().filter_map(|definition| Lambda::global(definition.node))
    }
}

pub struct SelfCalls<'a> {
    pub of: Lambda<'a>,
    pub in_tail: Option<Varying>,
    pub anywhere: Option<Varying>,
}

/// For each parameter, whether some of the calls pass it anything but itself.
pub type Varying = Vec<bool>;

analysis! {
    /// The calls that each function of a definition makes of itself.
    pub Recursion: Cps {
        let open: FxHashMap<Atom, SelfCalls<'a>>;
        let found: FxHashMap<Atom, SelfCalls<'a>>;

        Def {
            (function name params ret handler body) => {
                self.visit(Lambda { name: name.into(), params, ret, handler, body })
            }
        }
        Function { f => self.visit(Lambda::local(f)) }
        Term {
            (call f args k h) => {
                let Some(SelfCalls { of, in_tail, anywhere }) = self.open.get_mut(&f) else { return };
                if args.len() != of.params.len() {
                    return;
                }
                let is_tail_call = (k, h) == (of.ret, of.handler);
                for calls in [Some(anywhere), is_tail_call.then_some(in_tail)].into_iter().flatten() {
                    let varying = calls.get_or_insert_with(|| vec![false; of.params.len()]);
                    for (at, varies) in varying.iter_mut().enumerate() {
                        *varies |= args[at] != of.params[at].into();
                    }
                }
            }
        }

        fn visit(&mut self, f: Lambda<'a>) {
            self.open.insert(f.name, SelfCalls { of: f, in_tail: None, anywhere: None });
            self.term(f.body);
            self.found.extend(self.open.remove_entry(&f.name).filter(|(_, calls)| calls.anywhere.is_some()));
        }
    }
}

/// The functions of a definition that call themselves.
pub fn self_calls(definition: Cps::Def) -> FxHashMap<Atom, SelfCalls> {
    let mut recursion = Recursion::new();
    recursion.def(definition);
    recursion.found
}

/// The items that stand at the varying positions.
pub fn those_varying<T: Copy>(items: &[T], varying: &[bool]) -> Vec<T> {
    items.iter().zip(varying).filter(|(_, varies)| **varies).map(|(&item, _)| item).collect()
}
