//! Cuts a function's tree into basic blocks, and numbers its variables, instructions and uses.

use std::ops::Range;

use minicaml_base::{Label, Var};
use minicaml_machine::Machine::{Operand, OperandForm, Term, TermForm};
use minicaml_machine::{Class, Description, Machine, Meaning, Opcode};
use nanopass::{Map, Set, Span, analysis};

use crate::flow::{Flow, Outline};

/// A variable's number in its function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Id(u32);

impl Id {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Default)]
pub struct Block<'i> {
    pub label: Option<Label>,
    pub params: &'i [Var],
    /// The number of the first parameter. The others follow it.
    first_param: usize,
    /// The parameters come by the calling convention, as a function's and a handler's do.
    pub is_entry: bool,
    pub steps: Range<usize>,
}

/// The first form of a term.
pub struct Step<'i> {
    pub term: Term<'i>,
    /// In the order of the term's fields. A jump has none, since it uses only what its target does.
    pub uses: Range<usize>,
    pub result: Option<Id>,
}

#[derive(Clone, Copy)]
pub struct Use {
    pub id: Id,
    /// The instruction can take it from a slot.
    pub reads_slot: bool,
}

pub struct Graph<'i> {
    pub blocks: Vec<Block<'i>>,
    pub steps: Vec<Step<'i>>,
    pub uses: Vec<Use>,
    pub flow: Flow,
    pub outlines: Vec<Outline>,
    variables: Set<Var>,
    constants: Vec<Option<Operand<'i>>>,
}

impl<'i> Graph<'i> {
    pub fn new(params: &'i [Var], body: Term<'i>) -> Graph<'i> {
        let mut cut = Cut::new();
        let entry = cut.block(Block { params, is_entry: true, ..Block::default() });
        cut.fill(entry, body);
        let Cut { blocks, outlines, steps, uses, variables, constants, .. } = cut;
        Graph { flow: Flow::new(&outlines), blocks, steps, uses, outlines, variables, constants }
    }

    pub fn variable_count(&self) -> usize {
        self.variables.len()
    }

    pub fn id(&self, x: Var) -> Id {
        Id(self.variables.get_index_of(&x).expect("every variable has a binder") as u32)
    }

    pub fn var(&self, id: Id) -> Var {
        self.variables[id.index()]
    }

    pub fn class(&self, id: Id) -> Class {
        self.var(id).rep.into()
    }

    /// What a variable stands for, if that is quicker to make again than to save.
    pub fn constant(&self, id: Id) -> Option<Operand<'i>> {
        self.constants[id.index()]
    }

    pub fn last_step(&self, block: usize) -> usize {
        self.blocks[block].steps.end - 1
    }

    /// The position of a variable among a block's parameters.
    pub fn param_position(&self, block: usize, id: Id) -> Option<usize> {
        let Block { params, first_param, .. } = self.blocks[block];
        id.index().checked_sub(first_param).filter(|&position| position < params.len())
    }

    /// What the jump that ends `from` gives for a variable of `to`, if that is a parameter.
    pub fn argument(&self, from: usize, to: usize, id: Id) -> Option<Operand<'i>> {
        let TermForm::Jump(_, arguments) = self.steps[self.last_step(from)].term.form else { return None };
        arguments.get(self.param_position(to, id)?).copied()
    }

    /// The first term that passes more than the registers hold, or not what its label takes, as in an edited dump.
    pub fn misfit(&self, machine: &Description) -> Option<Span> {
        let fit = |classes: &mut dyn Iterator<Item = Class>| classes.map(machine.convention()).all(|at| at.is_some());
        let class = |x: &Var| Class::from(x.rep);
        let fits = |block: usize, step: &Step| match step.term.form {
            TermForm::Call(results, _, arguments, ..) => {
                fit(&mut results.iter().map(class)) && fit(&mut arguments.iter().copied().map(class_of))
            }
            TermForm::TailCall(_, all) | TermForm::Fail(_, all) | TermForm::Return(all) => {
                fit(&mut all.iter().copied().map(class_of))
            }
            TermForm::Jump(_, arguments) => {
                let params = self.blocks[self.outlines[block].successors[0]].params;
                params.iter().map(class).eq(arguments.iter().copied().map(class_of))
            }
            _ => true,
        };
        if !fit(&mut self.blocks[0].params.iter().map(class)) {
            return Some(self.steps[0].term.span);
        }
        let misfit_in =
            |block: usize| self.steps[self.blocks[block].steps.clone()].iter().find(|step| !fits(block, step));
        (0..self.blocks.len()).find_map(misfit_in).map(|step| step.term.span)
    }

    pub fn variable_in(&self, operand: Operand) -> Option<Id> {
        if let OperandForm::Var(x) = operand.form { Some(self.id(x)) } else { None }
    }
}

pub fn class_of(argument: Operand) -> Class {
    match argument.form {
        OperandForm::Var(x) => x.rep.into(),
        OperandForm::Real(_) => Class::Float,
        _ => Class::Word,
    }
}

analysis! {
    /// A block's steps are all added before those of the next.
    Cut: Machine {
        let blocks: Vec<Block<'a>>;
        let outlines: Vec<Outline>;
        let steps: Vec<Step<'a>>;
        let uses: Vec<Use>;
        let variables: Set<Var>;
        let constants: Vec<Option<Operand<'a>>>;
        let labels: Map<Label, usize>;
        // The blocks that have a number and no steps yet.
        let waiting: Vec<(usize, Term<'a>)>;

        // Gives the rest of the block.
        Term(block: usize) -> Option<Term<'a>> {
            (label k (params...) inner body) => {
                self.label(k, params, body);
                Some(inner)
            }
            (loop points... rest) => {
                points.iter().for_each(|point| self.label(point.name, point.params, point.body));
                Some(rest)
            }
            term @ (set x opcode operands... rest) => {
                self.operands(opcode, operands);
                let id = self.step(term, &[x]);
                if let (Some(id), Meaning::Move(_), &[constant]) = (id, opcode.meaning(), operands)
                    && matches!(constant.form, OperandForm::I64(_) | OperandForm::Real(_) | OperandForm::Address(_))
                {
                    self.constants[id.index()] = Some(constant);
                }
                Some(rest)
            }
            term @ (set-if x [_] [_] [_] rest) => self.step(term, &[x]).and(Some(rest)),
            term @ (allocate x _ rest) => self.step(term, &[x]).and(Some(rest)),
            term @ (do _ [_]... rest) => self.effect(term, Some(rest)),
            term @ (store-value [_] [_] rest) => self.effect(term, Some(rest)),
            term @ (call (results...) [_] ([_]...) handler rest) => {
                self.step(term, results);
                self.outlines[block].calls = true;
                let Some(handler) = handler else { return Some(rest) };
                let params = std::slice::from_ref(&handler.form.exception);
                let catch = self.block(Block { params, is_entry: true, ..Block::default() });
                self.waiting.push((catch, handler.body));
                self.outlines[catch].rare = true;
                self.outlines[block].successors = vec![catch, self.arm(rest)];
                None
            }
            term @ (jump k _...) => {
                self.outlines[block].successors = vec![self.labels[&k]];
                self.effect(term, None)
            }
            term @ (if [_] yes no) => {
                self.outlines[block].successors = vec![self.arm(yes), self.arm(no)];
                self.effect(term, None)
            }
            term @ (switch [_] arms...) => {
                self.outlines[block].successors = arms.iter().map(|arm| self.arm(arm)).collect();
                self.effect(term, None)
            }
            term @ (tail-call [_] [_]...) => self.effect(term, None),
            term @ (return [_]...) => self.effect(term, None),
            term @ (fail [_] [_]...) => self.failure(block, term),
            term @ (raise [_]) => self.failure(block, term),
            term @ (unreachable) => self.failure(block, term),
        }

        Condition {
            (test opcode _ left right) => self.operands(opcode, &[left, right]),
        }

        Operand(reads_slot: bool = false) {
            (var x) => {
                let id = self.number(x);
                self.uses.push(Use { id, reads_slot })
            }
        }

        fn operands(&mut self, opcode: Opcode, operands: &[Operand<'a>]) {
            let loads = operands.iter().any(|operand| matches!(operand, input!(load _ _)));
            operands.iter().for_each(|operand| self.operand(operand, opcode.instruction().reads_slot && !loads));
        }

        fn number(&mut self, x: Var) -> Id {
            let (index, is_new) = self.variables.insert_full(x);
            if is_new {
                self.constants.push(None);
            }
            Id(index as u32)
        }

        /// Adds a step with the uses found since the last one, and gives its first result.
        fn step(&mut self, term: Term<'a>, results: &[Var]) -> Option<Id> {
            let result = results.iter().map(|&x| self.number(x)).reduce(|first, _| first);
            let start = self.steps.last().map_or(0, |step| step.uses.end);
            self.steps.push(Step { term, uses: start..self.uses.len(), result });
            result
        }

        fn effect(&mut self, term: Term<'a>, rest: Option<Term<'a>>) -> Option<Term<'a>> {
            self.step(term, &[]);
            rest
        }

        fn failure(&mut self, block: usize, term: Term<'a>) -> Option<Term<'a>> {
            self.outlines[block].fails = true;
            self.effect(term, None)
        }

        fn block(&mut self, block: Block<'a>) -> usize {
            let first_param = self.variables.len();
            block.params.iter().for_each(|&x| _ = self.number(x));
            self.blocks.push(Block { first_param, ..block });
            self.outlines.push(Outline::default());
            self.blocks.len() - 1
        }

        fn label(&mut self, label: Label, params: &'a [Var], body: Term<'a>) {
            let block = self.block(Block { label: Some(label), params, ..Block::default() });
            self.labels.insert(label, block);
            self.waiting.push((block, body));
        }

        fn arm(&mut self, body: Term<'a>) -> usize {
            let block = self.block(Block::default());
            self.waiting.push((block, body));
            block
        }

        fn fill(&mut self, entry: usize, body: Term<'a>) {
            self.waiting.push((entry, body));
            while let Some((block, mut term)) = self.waiting.pop() {
                let start = self.steps.len();
                while let Some(rest) = self.term(term, block) {
                    term = rest;
                }
                self.blocks[block].steps = start..self.steps.len();
            }
        }
    }
}
