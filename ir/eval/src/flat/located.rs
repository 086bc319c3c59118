//! The interpreter for allocated code: a variable is a register or a slot, and holds whatever was last put there.
//!
//! Nothing is passed by a call, a return or a jump, since the values are in place already.

use minicaml_base::{Context, Label, Var, Width};
use minicaml_ir::Words::{self, Handler, Term, TermForm, Word};
use minicaml_ir::runtime;
use minicaml_machine::{Description, Register};
use nanopass::{Map, Program};

use super::locations::{JUNK, Place};
use super::{Callee, Image, Served};
use crate::outcome::{Fuel, Outcome, Result, stuck};
use crate::scope;
use crate::services::System;

/// A call that has yet to return.
struct Frame<'a> {
    back: Term<'a>,
    handler: Option<Handler<'a>>,
    caller: Activation<'a>,
}

#[derive(Clone, Copy)]
struct Activation<'a> {
    /// The body of the function, which tells its labels from those of others.
    function: Term<'a>,
    /// Where its slots start.
    base: usize,
    has_frame: bool,
}

struct Store<'a> {
    registers: [i64; 64],
    slots: Vec<i64>,
    current: Activation<'a>,
}

struct Machine<'a, 'e> {
    image: Image<'a, 'e, Term<'a>>,
    description: &'static Description,
    store: Store<'a>,
    frames: Vec<Frame<'a>>,
    /// By the address of the function's body.
    labels: Map<(usize, Label), Term<'a>>,
    /// The definitions of labels that have been carried out, by address.
    defined: nanopass::Set<usize>,
}

fn address(term: Term) -> usize {
    std::ptr::from_ref(term).addr()
}

pub fn run<'a>(
    program: &'a Program<Words::Language>,
    cx: &Context,
    system: &'a mut System,
    mut fuel: Fuel,
) -> Result<()> {
    let (image, description) = (Image::new(program, cx, system, |_, body| body)?, Description::of(cx.options.target));
    let (main, arguments) = image.entry()?;
    let Callee::Function(mut term) = image.callee(main)? else { return Err(stuck("the first function is missing")) };
    let current = Activation { function: term, base: 0, has_frame: false };
    let mut store = Store { registers: [JUNK; 64], slots: Vec::new(), current };
    description
        .words
        .arguments
        .iter()
        .zip(arguments)
        .for_each(|(register, word)| store.registers[register.index()] = word);
    let (frames, labels, defined) = Default::default();
    let mut machine = Machine { image, description, store, frames, labels, defined };
    loop {
        fuel.burn()?;
        term = machine.step(term).map_err(|outcome| outcome.at(term.span))?;
    }
}

impl Store<'_> {
    fn slot(&self, slot: usize) -> Result<usize> {
        if self.current.has_frame { Ok(self.current.base + slot) } else { Err(stuck("a slot is used without a frame")) }
    }

    fn get(&self, variable: Var) -> Result<i64> {
        Ok(match Place::of(variable) {
            Place::Register(index) => self.registers[index],
            Place::Slot(slot) => self.slots.get(self.slot(slot)?).copied().unwrap_or(JUNK),
            Place::HasFrame => self.current.has_frame.into(),
        })
    }

    fn set(&mut self, variable: Var, word: i64) -> Result<()> {
        match Place::of(variable) {
            Place::Register(index) => self.registers[index] = word,
            Place::Slot(slot) => {
                let index = Some(self.slot(slot)?).filter(|index| *index < scope::LIMIT).ok_or(Outcome::OutOfMemory)?;
                self.slots.resize(self.slots.len().max(index + 1), JUNK);
                self.slots[index] = word;
            }
            Place::HasFrame if self.current.has_frame == (word != 0) => {
                return Err(stuck("a frame is entered or left twice"));
            }
            Place::HasFrame => {
                self.current.has_frame = word != 0;
                self.slots.truncate(self.current.base);
            }
        }
        Ok(())
    }
}

impl<'a> Machine<'a, '_> {
    fn step(&mut self, term: Term<'a>) -> Result<Term<'a>> {
        match term.form {
            TermForm::Let(x, word, next) => self.word(word).and_then(|word| self.store.set(x, word)).map(|()| next),
            TermForm::Store(width, address, word, next) => self.write(width, address, word).map(|()| next),
            TermForm::StoreValue(address, word, next) => self.write(Width::Word, address, word).map(|()| next),
            TermForm::Allocate(x, bytes, next) => self.store.set(x, self.image.allocate(bytes.into())?).map(|()| next),
            TermForm::SetHeapPointer(word, next) => {
                self.image.heap_pointer = self.word(word)?;
                Ok(next)
            }
            TermForm::Call(_, callee, _, handler, back) => {
                let (callee, caller) = (self.word(callee)?, self.store.current);
                if self.description.has_link_register && !caller.has_frame {
                    return Err(stuck("a call without a frame loses the return address"));
                }
                if self.frames.len() > scope::LIMIT / 2 {
                    return Err(Outcome::OutOfMemory.into());
                }
                self.frames.push(Frame { back, handler, caller });
                self.store.current = Activation { base: self.store.slots.len(), has_frame: false, ..caller };
                self.enter(callee)
            }
            TermForm::TailCall(..) | TermForm::Fail(..) | TermForm::Return(_) | TermForm::Raise(_)
                if self.store.current.has_frame =>
            {
                Err(stuck("a function is left with its frame in place"))
            }
            TermForm::TailCall(callee, _) | TermForm::Fail(callee, _) => {
                self.word(callee).and_then(|callee| self.enter(callee))
            }
            TermForm::Return(_) => self.leave(),
            TermForm::Raise(_) => self.raise(),
            TermForm::Label(k, _, inner, body) => Ok(self.define(term, [(k, body)], inner)),
            TermForm::Loop(points, next) => {
                Ok(self.define(term, points.iter().map(|point| (point.name, point.body)), next))
            }
            TermForm::Jump(k, _) => {
                let key = (address(self.store.current.function), k);
                self.labels.get(&key).copied().ok_or_else(|| stuck(format!("`{k}` is unbound")))
            }
            TermForm::If(condition, yes, no) => {
                Ok(if self.image.holds(condition, &|x| self.store.get(x))? { yes } else { no })
            }
            TermForm::Switch(word, branches) => {
                let number = self.word(word)?;
                branches.get(number as usize).copied().ok_or_else(|| stuck(format!("there is no branch {number}")))
            }
            TermForm::Unreachable => Err(stuck("this was to be unreachable")),
        }
    }

    fn word(&mut self, word: Word) -> Result<i64> {
        self.image.word(word, &|x| self.store.get(x))
    }

    fn write(&mut self, width: Width, address: Word, word: Word) -> Result<()> {
        let (address, word) = (self.word(address)?, self.word(word)?);
        self.image.store(width, address, word)
    }

    fn define(&mut self, term: Term, labels: impl IntoIterator<Item = (Label, Term<'a>)>, next: Term<'a>) -> Term<'a> {
        if self.defined.insert(address(term)) {
            let function = address(self.store.current.function);
            self.labels.extend(labels.into_iter().map(|(label, body)| ((function, label), body)));
        }
        next
    }

    fn enter(&mut self, address: i64) -> Result<Term<'a>> {
        let name = match self.image.callee(address)? {
            Callee::Function(body) => {
                self.store.current.function = body;
                return Ok(body);
            }
            Callee::Service(name) => name,
        };
        let (registers, passing) = (&mut self.store.registers, self.description.words.arguments);
        let arguments =
            passing[..Image::<Term>::arity(name)].iter().map(|register: &Register| registers[register.index()]);
        let arguments: Vec<i64> = arguments.collect();
        registers.fill(JUNK);
        match self.image.serve(name, &arguments)? {
            Served::Result(result) => {
                registers[passing[0].index()] = result;
                self.leave()
            }
            Served::Jump(address) => self.enter(address),
        }
    }

    fn pop(&mut self) -> Option<Frame<'a>> {
        self.store.slots.truncate(self.store.current.base);
        self.frames.pop().inspect(|frame| self.store.current = frame.caller)
    }

    fn leave(&mut self) -> Result<Term<'a>> {
        Ok(self.pop().ok_or(Outcome::Exited(0))?.back)
    }

    fn raise(&mut self) -> Result<Term<'a>> {
        while let Some(frame) = self.pop() {
            if let Some(handler) = frame.handler {
                return Ok(handler.body);
            }
        }
        self.store.current.has_frame = false;
        self.enter(self.image.address(runtime::uncaught().into())?)
    }
}
