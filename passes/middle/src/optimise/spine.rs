//! What `hoist` may take from the start of a loop's body, as it reads that from the top.

use minicaml_base::{Atom, Effect, Label, Op, Test, Var};
use minicaml_ir::Cps::{Term, TermForm};
use nanopass::{Name, free_names};
use rustc_hash::FxHashSet;

use super::memory::Region;
use super::turns::Changes;

#[derive(Clone, Copy)]
pub enum Step<'a> {
    Let(Var, Op, &'a [Atom]),
    /// If the test holds, the program fails so.
    Check(Test, &'a [Atom], Term<'a>),
}

impl Step<'_> {
    pub fn result(&self) -> Option<Var> {
        if let Step::Let(x, ..) = *self { Some(x) } else { None }
    }
}

pub struct Spine<'a> {
    pub head: Label,
    params: &'a [Var],
    firsts: &'a [Atom],
    changes: Changes,
    /// What the loop itself binds.
    pub varying: FxHashSet<Name>,
    /// Whether a store has been passed, which no failure may overtake.
    has_stored: bool,
    /// The failures of the checks that stay in the loop.
    passed: Vec<Term<'a>>,
    pub steps: Vec<Step<'a>>,
    /// The test that keeps the loop going, as the first turn makes it, and the steps from beyond it.
    pub guarded: Option<(Test, Vec<Atom>, Vec<Step<'a>>)>,
}

impl<'a> Spine<'a> {
    pub fn new(head: Label, params: &'a [Var], firsts: &'a [Atom], changes: Changes) -> Self {
        let varying = params.iter().map(|x| x.name).collect();
        let (passed, steps) = (Vec::new(), Vec::new());
        Spine { head, params, firsts, changes, varying, has_stored: false, passed, steps, guarded: None }
    }

    pub fn takes_operation(&mut self, x: Var, op: Op, args: &'a [Atom], rest: Term) -> bool {
        let taken = self.are_fixed(args) && (op.effect() == Effect::Pure || self.may_load(x, op, args, rest));
        if taken {
            self.latest().push(Step::Let(x, op, args));
        } else {
            self.varying.insert(x.name);
            self.has_stored |= op.effect() == Effect::Writes;
        }
        taken
    }

    /// Of two checks that fail alike, nobody can tell which came first.
    pub fn takes_check(&mut self, test: Test, args: &'a [Atom], failure: Term<'a>) -> bool {
        let taken = self.are_fixed(args)
            && !self.has_stored
            && self.passed.iter().all(|earlier| is_alike(earlier, failure))
            && !free_names(failure).iter().any(|name| self.varying.contains(name));
        if taken {
            self.latest().push(Step::Check(test, args, failure));
        }
        taken
    }

    /// A check of something that varies does not guard an operation on what is fixed.
    pub fn passes_check(&mut self, args: &[Atom], failure: Term<'a>) -> bool {
        let passes = !self.are_fixed(args);
        if passes && self.passed.last().is_none_or(|last| !is_alike(last, failure)) {
            self.passed.push(failure);
        }
        passes
    }

    pub fn takes_guard(&mut self, test: Test, args: &[Atom]) -> bool {
        let at_first = |&arg: &Atom| match self.params.iter().position(|&x| arg == x.into()) {
            Some(index) => Some(self.firsts[index]),
            None => self.are_fixed(&[arg]).then_some(arg),
        };
        let Some(args) = args.iter().map(at_first).collect::<Option<_>>().filter(|_| self.guarded.is_none()) else {
            return false;
        };
        self.guarded = Some((test, args, Vec::new()));
        true
    }

    fn latest(&mut self) -> &mut Vec<Step<'a>> {
        self.guarded.as_mut().map_or(&mut self.steps, |(.., steps)| steps)
    }

    fn are_fixed(&self, args: &[Atom]) -> bool {
        args.iter().filter_map(|arg| arg.var()).all(|x| !self.varying.contains(&x.name))
    }

    fn may_load(&mut self, x: Var, op: Op, args: &[Atom], rest: Term) -> bool {
        let Some(region) = Region::read_by(op) else { return false };
        // What has a length is an array or a string, and no integer is ever stored in its place.
        let is_row = matches!(rest.form, TermForm::Let(_, Op::Length(_), &[of], _) if of == x.into());
        let stays_put = !self.changes.reach(region) || is_row && !self.changes.pointers;
        // An unchecked index may rely on any check before it.
        let is_in_range = match *args {
            [_, index] if !self.passed.is_empty() => {
                matches!(self.latest().last(), Some(&Step::Check(_, &[checked, _], _)) if checked == index)
            }
            _ => true,
        };
        stays_put && is_in_range
    }
}

fn is_alike(one: Term, other: Term) -> bool {
    matches!((one.form, other.form), (TermForm::Fail(f, a, h), TermForm::Fail(g, b, j)) if (f, a, h) == (g, b, j))
}
