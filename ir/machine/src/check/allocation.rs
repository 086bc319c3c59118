//! Proves an allocation right by symbolic execution, without knowing how it was made.
//!
//! Each block is run from what it says is where, with the names of variables for values. Every use must find its
//! variable, and every way out must leave what the next block expects.

use minicaml_base::{Label, Real, Rep, Target, Var};
use minicaml_ir::Address;
use nanopass::{Map, Program, Span, Violation, analysis};

use crate::Allocated::{Block, DefForm, Operand, OperandForm};
use crate::{Allocated, Class, Description, Location, Meaning, Placed};

pub fn allocation(program: &Program<Allocated::Language>) -> Result<(), Violation> {
    for definition in program.definitions() {
        let DefForm::Function(_, target, frame_words, blocks) = definition.node.form else { continue };
        let mut constants = Constants::new();
        constants.def(definition.node);
        let by_name = blocks.iter().map(|&block| (block.name, block)).collect();
        let mut run = Run::new(target, frame_words, by_name, constants.found);
        match blocks.first() {
            Some(first) => run.start(first),
            None => run.refuse(definition.node.span, "a function has no block".into()),
        }
        blocks.iter().for_each(|block| run.block(block));
        run.fault.map_or(Ok(()), Err)?;
    }
    Ok(())
}

/// What a location is known to hold.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Var(Var),
    Number(i64),
    Real(Real),
    Address(Address),
}

fn constant(operand: Operand) -> Option<Content> {
    match operand.form {
        OperandForm::I64(number) => Some(Content::Number(number)),
        OperandForm::Real(number) => Some(Content::Real(number)),
        OperandForm::Address(address) => Some(Content::Address(address)),
        _ => None,
    }
}

analysis! {
    /// The variables that stand for constants, which may be made afresh instead of being kept.
    Constants: Allocated {
        let found: Map<Var, Content>;
        Term {
            (set x opcode operand rest)
                if let (Meaning::Move(_), Some(content)) = (opcode.meaning(), constant(operand)) =>
            {
                self.found.insert(x.var, content);
                self.term(rest)
            }
        }
    }
}

analysis! {
    /// Runs the blocks of one function, and keeps the first fault.
    Run(target: Target, frame_words: u32, blocks: Map<Label, Block<'a>>, constants: Map<Var, Content>): Allocated {
        let contents: Map<Location, Content>;
        let fault: Option<Violation>;

        Block {
            (block _ _ (params...) (kept...) body) => {
                self.contents.clear();
                params.iter().chain(kept).for_each(|&x| self.define(x));
                self.term(body)
            }
        }

        Term {
            (set x opcode [_]... rest) => {
                for &register in opcode.instruction().clobbers {
                    self.contents.swap_remove(&Location::from(register));
                }
                self.compute(x, rest)
            }
            (set-if x [_] [_] [_] rest) => self.compute(x, rest),
            (move to from rest) => {
                self.operand(from);
                match self.content_of(from) {
                    Some(content) => self.write(to, content),
                    None => self.refuse(self.span, "a move takes a variable or a constant".into()),
                }
                self.term(rest)
            }
            (allocate x _ (roots...) rest) => {
                self.collect(roots);
                self.compute(x, rest)
            }
            (call (results...) [_] (arguments...) (roots...) handler rest) => {
                self.pass(arguments);
                self.contents.retain(|at, _| matches!(at, Location::Slot(..)));
                self.collect(roots);
                if let Some(handler) = handler {
                    self.receive(self.blocks[&handler].params);
                    self.keep(handler);
                }
                self.receive(results);
                results.iter().for_each(|&x| self.define(x));
                self.resume(rest)
            }
            (tail-call [_] arguments...) => self.pass(arguments),
            (return results...) => self.pass(results),
            (raise exception) => self.pass(&[exception]),
            (jump label arguments...) => self.go(label, arguments),
            (branch [_] yes no) => [yes, no].into_iter().for_each(|label| self.go(label, &[])),
            (switch [_] labels...) => labels.iter().for_each(|&label| self.go(label, &[])),
        }

        Operand {
            (placed x) => self.find(x),
        }

        fn refuse(&mut self, span: Span, message: String) {
            self.fault.get_or_insert(Violation { span, message });
        }

        fn require(&mut self, holds: bool, message: impl FnOnce() -> String) {
            if !holds {
                self.refuse(self.span, message());
            }
        }

        fn value(&self, x: Var) -> Content {
            self.constants.get(&x).copied().unwrap_or(Content::Var(x))
        }

        fn content_of(&self, operand: Operand) -> Option<Content> {
            if let OperandForm::Placed(x) = operand.form { Some(self.value(x.var)) } else { constant(operand) }
        }

        fn find(&mut self, x: Placed) {
            let found = self.contents.get(&x.at) == Some(&self.value(x.var));
            self.require(found, || format!("`{}` is not in `{}`", x.var, x.at));
        }

        fn write(&mut self, to: Location, content: Content) {
            let machine = Description::of(self.target);
            let bank = machine.bank(to.class());
            let allowed = match to {
                Location::Register(register) => bank.allocatable.contains(&register) || register == bank.spare,
                Location::Slot(slot, class) => {
                    // A slot of the other class, or a float's second word, may be the same memory.
                    for other in [Class::Word, Class::Float] {
                        let first = (slot + 1).saturating_sub(machine.bank(other).slots);
                        for overlapped in (first..slot + bank.slots).filter(|&each| (each, other) != (slot, class)) {
                            self.contents.swap_remove(&Location::Slot(overlapped, other));
                        }
                    }
                    slot + bank.slots < self.frame_words
                }
            };
            self.require(allowed, || format!("`{to}` is no place for a variable"));
            self.contents.insert(to, content);
        }

        fn define(&mut self, x: Placed) {
            self.require(x.at.class() == x.var.rep.into(), || format!("`{x}` is in a place of the wrong class"));
            self.write(x.at, self.value(x.var));
        }

        fn compute(&mut self, x: Placed, rest: Allocated::Term<'a>) {
            self.require(matches!(x.at, Location::Register(_)), || format!("the result `{x}` needs a register"));
            self.define(x);
            self.resume(rest)
        }

        /// Goes on after a form that may have changed the spare registers.
        fn resume(&mut self, rest: Allocated::Term<'a>) {
            let machine = Description::of(self.target);
            for spare in [machine.words.spare, machine.floats.spare] {
                self.contents.swap_remove(&Location::from(spare));
            }
            self.term(rest)
        }

        /// The collector follows each root, and leaves every other value dangling.
        fn collect(&mut self, roots: &[Placed]) {
            for &root in roots {
                self.require(root.var.rep == Rep::Value, || format!("the root `{root}` is no value"));
                self.find(root);
            }
            self.contents.retain(|_, content| !matches!(content, Content::Var(x) if x.rep == Rep::Value));
            roots.iter().for_each(|&root| self.define(root));
        }

        fn supply(&mut self, argument: Operand<'a>, at: Option<Location>) {
            self.operand(argument);
            let found = at.and_then(|at| self.contents.get(&at).copied());
            let supplied = found.is_some() && found == self.content_of(argument);
            self.require(supplied, || "an argument is not where it is expected".into());
        }

        fn pass(&mut self, arguments: &[Operand<'a>]) {
            let mut convention = Description::of(self.target).convention();
            for &argument in arguments {
                let class = match argument.form {
                    OperandForm::Placed(x) => x.var.rep.into(),
                    OperandForm::Real(_) => Class::Float,
                    _ => Class::Word,
                };
                self.supply(argument, convention(class).map(Location::from));
            }
        }

        fn receive(&mut self, params: &[Placed]) {
            let mut convention = Description::of(self.target).convention();
            for x in params {
                let expected = convention(x.var.rep.into()).map(Location::from);
                self.require(expected == Some(x.at), || format!("`{}` does not arrive in `{}`", x.var, x.at));
            }
        }

        fn start(&mut self, first: Block<'a>) {
            self.span = first.span;
            self.receive(first.params);
            self.keep(first.name);
        }

        fn keep(&mut self, label: Label) {
            self.blocks[&label].kept.iter().for_each(|&x| self.find(x));
        }

        fn go(&mut self, label: Label, arguments: &[Operand<'a>]) {
            let params = self.blocks[&label].params;
            self.require(params.len() == arguments.len(), || format!("`{label}` takes {} arguments", params.len()));
            params.iter().zip(arguments).for_each(|(param, argument)| self.supply(argument, Some(param.at)));
            self.keep(label);
        }
    }
}
