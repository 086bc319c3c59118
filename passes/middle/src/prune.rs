//! Drops the definitions that nothing reaches.
//!
//! A definition is reached if it is a root, or if one that is reached mentions it. Mentions are derived from the
//! grammar, so one pass serves every IR that says what its roots are.

use std::marker::PhantomData;

use minicaml_base::{Effect, Op};
use minicaml_ir::{Core, Cps};
use nanopass::{Definition, Field, Language, Mention, Pass, Program, Role};
use rustc_hash::FxHashMap;

pub trait Rooted: Language {
    fn is_root(definition: &Definition<Self::Def<'_>>) -> bool;
}

pub struct Prune<L>(PhantomData<L>);

impl<L: Rooted, C> Pass<C> for Prune<L> {
    type In = L;
    type Out = L;
    const PURPOSE: &'static str = "Drops the definitions that nothing reaches.";

    fn run(program: Program<L>, _: &C) -> Program<L> {
        program.rewrite(|_, definitions| reached(definitions, L::is_root))
    }
}

/// For each definition, those that it mentions, by index.
pub fn mentions<'a, D: Field<'a>>(definitions: &[Definition<D>]) -> Vec<Vec<usize>> {
    let (mut defined, mut names) = (FxHashMap::default(), vec![Vec::new(); definitions.len()]);
    for (index, definition) in definitions.iter().enumerate() {
        definition.node.walk(&mut |role, mention| match (role, mention) {
            (Role::Binder, Mention::Global(name)) => defined.extend([(name, index)]),
            (Role::Use, Mention::Global(name)) => names[index].push(name),
            _ => {}
        });
    }
    names.into_iter().map(|names| names.iter().filter_map(|name| defined.get(name).copied()).collect()).collect()
}

pub fn reached<'a, D: Field<'a>>(
    all: &[Definition<D>],
    is_root: impl Fn(&Definition<D>) -> bool,
) -> Vec<Definition<D>> {
    let (mentions, mut reached) = (mentions(all), vec![false; all.len()]);
    let mut work: Vec<usize> = (0..all.len()).filter(|&index| is_root(&all[index])).collect();
    while let Some(index) = work.pop() {
        if !std::mem::replace(&mut reached[index], true) {
            work.extend(&mentions[index]);
        }
    }
    all.iter().zip(reached).filter(|&(_, reached)| reached).map(|(&definition, _)| definition).collect()
}

/// All of the user's code stays, so that dumps show it.
impl Rooted for Core::Language {
    fn is_root(definition: &Definition<Core::Def<'_>>) -> bool {
        fn is_quiet(expr: &Core::Expr) -> bool {
            match expr.form {
                Core::ExprForm::Var(_) | Core::ExprForm::Global(_) | Core::ExprForm::Const(_) => true,
                Core::ExprForm::Lambda(..) => true,
                Core::ExprForm::Let(_, value, body) => is_quiet(&value) && is_quiet(&body),
                Core::ExprForm::Prim(op, operands) => is_droppable(op) && operands.iter().all(is_quiet),
                _ => false,
            }
        }
        match definition.node.form {
            Core::DefForm::Export(_) => true,
            Core::DefForm::Define(_, value) if !is_quiet(&value) => true,
            _ => !definition.library,
        }
    }
}

impl Rooted for Cps::Language {
    fn is_root(definition: &Definition<Cps::Def<'_>>) -> bool {
        let Cps::DefForm::Define(_, k, _, mut term) = definition.node.form else {
            return matches!(definition.node.form, Cps::DefForm::Export(_));
        };
        loop {
            match term.form {
                Cps::TermForm::Let(_, op, _, rest) if is_droppable(op) => term = rest,
                Cps::TermForm::Letrec(_, rest) => term = rest,
                Cps::TermForm::Jump(target, _) => return target != k,
                _ => return true,
            }
        }
    }
}

/// Whether an operation can go if its result is not used.
pub fn is_droppable(op: Op) -> bool {
    op.effect() < Effect::Writes
}
