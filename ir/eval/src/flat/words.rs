//! The interpreter for words, with a stack of the calls that have yet to return.

use minicaml_base::{Context, Var, Width};
use minicaml_ir::Words::{self, Handler, Term, TermForm, Word};
use minicaml_ir::runtime;
use nanopass::Program;

use super::{Callee, Image, Served};
use crate::outcome::{Fuel, Outcome, Result, stuck};
use crate::scope::{self, Mark, Scope};
use crate::services::System;

/// A function, a label or a return point.
#[derive(Clone, Copy)]
struct Code<'a> {
    params: &'a [Var],
    body: Term<'a>,
}

struct Frame<'a> {
    mark: Mark,
    back: Code<'a>,
    handler: Option<Handler<'a>>,
}

struct Machine<'a, 'e> {
    image: Image<'a, 'e, Code<'a>>,
    scope: Scope<i64, (Mark, Code<'a>)>,
    frames: Vec<Frame<'a>>,
    /// The words on their way to a function, a label or a return point.
    arguments: Vec<i64>,
}

pub fn run<'a>(
    program: &'a Program<Words::Language>,
    cx: &Context,
    system: &'a mut System,
    mut fuel: Fuel,
) -> Result<()> {
    let image = Image::new(program, cx, system, |params, body| Code { params, body })?;
    let (main, arguments) = image.entry()?;
    let mut machine = Machine { image, scope: Scope::new(), frames: Vec::new(), arguments };
    let mut term = machine.enter(main)?;
    loop {
        fuel.burn()?;
        term = machine.step(term).map_err(|outcome| outcome.at(term.span))?;
    }
}

impl<'a> Machine<'a, '_> {
    fn step(&mut self, term: Term<'a>) -> Result<Term<'a>> {
        match term.form {
            TermForm::Let(x, word, next) => {
                let word = self.word(word)?;
                self.scope.bind(x.name, word).map(|()| next)
            }
            TermForm::Store(width, address, word, next) => self.store(width, address, word).map(|()| next),
            TermForm::StoreValue(address, word, next) => self.store(Width::Word, address, word).map(|()| next),
            TermForm::Allocate(x, bytes, next) => {
                self.scope.bind(x.name, self.image.allocate(bytes.into())?).map(|()| next)
            }
            TermForm::SetHeapPointer(word, next) => {
                self.image.heap_pointer = self.word(word)?;
                Ok(next)
            }
            TermForm::Call(params, callee, arguments, handler, body) => {
                if self.frames.len() > scope::LIMIT / 2 {
                    return Err(Outcome::OutOfMemory.into());
                }
                self.frames.push(Frame { mark: self.scope.mark(), back: Code { params, body }, handler });
                self.call(callee, arguments)
            }
            TermForm::TailCall(callee, arguments) | TermForm::Fail(callee, arguments) => self.call(callee, arguments),
            TermForm::Return(results) => self.gather(results).and_then(|()| self.leave()),
            TermForm::Raise(exception) => self.gather(&[exception]).and_then(|()| self.raise()),
            TermForm::Label(k, params, inner, body) => {
                self.scope.bind_label(k, (self.scope.mark(), Code { params, body })).map(|()| inner)
            }
            TermForm::Loop(points, next) => {
                let mark = self.scope.mark_after(points.len());
                for point in points {
                    self.scope.bind_label(point.name, (mark, Code { params: point.params, body: point.body }))?;
                }
                Ok(next)
            }
            TermForm::Jump(k, arguments) => {
                self.gather(arguments)?;
                let (mark, code) = self.scope.label(k)?;
                self.go(mark, code)
            }
            TermForm::If(condition, yes, no) => {
                Ok(if self.image.holds(condition, &|x| self.scope.value(x.name))? { yes } else { no })
            }
            TermForm::Switch(word, branches) => {
                let number = self.word(word)?;
                branches.get(number as usize).copied().ok_or_else(|| stuck(format!("there is no branch {number}")))
            }
            TermForm::Unreachable => Err(stuck("this was to be unreachable")),
        }
    }

    fn word(&mut self, word: Word) -> Result<i64> {
        self.image.word(word, &|x| self.scope.value(x.name))
    }

    fn gather(&mut self, words: &[Word]) -> Result<()> {
        self.arguments.clear();
        words.iter().try_for_each(|word| self.word(word).map(|word| self.arguments.push(word)))
    }

    fn store(&mut self, width: Width, address: Word, word: Word) -> Result<()> {
        let (address, word) = (self.word(address)?, self.word(word)?);
        self.image.store(width, address, word)
    }

    fn go(&mut self, mark: Mark, code: Code<'a>) -> Result<Term<'a>> {
        self.scope.unwind(mark);
        self.scope.bind_all(code.params, &mut self.arguments).map(|()| code.body)
    }

    fn call(&mut self, callee: Word, arguments: &[Word]) -> Result<Term<'a>> {
        self.gather(arguments)?;
        self.word(callee).and_then(|address| self.enter(address))
    }

    fn enter(&mut self, address: i64) -> Result<Term<'a>> {
        match self.image.callee(address)? {
            Callee::Function(code) => {
                if self.arguments.len() == code.params.len() + 1 {
                    self.arguments.pop();
                }
                self.go(self.frames.last().map(|frame| frame.mark).unwrap_or_default(), code)
            }
            Callee::Service(name) => match self.image.serve(name, &std::mem::take(&mut self.arguments))? {
                Served::Result(result) => {
                    self.arguments.push(result);
                    self.leave()
                }
                Served::Jump(address) => self.enter(address),
            },
        }
    }

    /// A caller may ignore the results.
    fn leave(&mut self) -> Result<Term<'a>> {
        let frame = self.frames.pop().ok_or(Outcome::Exited(0))?;
        self.arguments.truncate(frame.back.params.len());
        self.go(frame.mark, frame.back)
    }

    fn raise(&mut self) -> Result<Term<'a>> {
        while let Some(frame) = self.frames.pop() {
            if let Some(handler) = frame.handler {
                return self.go(
                    frame.mark,
                    Code { params: std::slice::from_ref(&handler.form.exception), body: handler.body },
                );
            }
        }
        self.enter(self.image.address(runtime::uncaught().into())?)
    }
}
