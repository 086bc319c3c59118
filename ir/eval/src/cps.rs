//! The interpreter for continuation-passing style. It has no stack: a continuation is some code and its scope's mark.

use std::rc::Rc;

use minicaml_base::{Atom, Label, Op, Var};
use minicaml_ir::{Cps, runtime};
use nanopass::{Program, language};

use self::Continued::{DefForm, Term, TermForm};
use crate::outcome::{Fuel, Result, stuck};
use crate::scope::{Mark, Scope};
use crate::values::{Applied, Functions, Key, Object, Source, Value, Values};

language! {
    /// Every form of the IRs in continuation-passing style.
    pub Continued extends Cps {
        Def += (cell ^Global);
        Term += (initialize Global Atom) Term;
    }
}

/// A function's body, after the names of its two continuations.
type Body<'a> = (Label, Label, Term<'a>);

#[derive(Clone)]
struct Continuation<'a> {
    mark: Mark,
    action: Action<'a>,
}

#[derive(Clone)]
enum Action<'a> {
    Run(&'a [Var], Term<'a>),
    /// Applies the result to the arguments that a function left over.
    Apply(Rc<(Vec<Value>, Continuation<'a>, Continuation<'a>)>),
    /// Ends a top-level definition.
    Finish,
    Uncaught,
    /// What a function that only fails returns to.
    Never,
}

impl<'a> From<Action<'a>> for Continuation<'a> {
    fn from(action: Action<'a>) -> Self {
        Continuation { mark: Mark::default(), action }
    }
}

struct Machine<'a, 'e> {
    values: Values<'a, 'e>,
    functions: Functions<'a, Body<'a>>,
    scope: Scope<Value, Continuation<'a>>,
    /// The values on their way to an operation, a function or a continuation.
    arguments: Vec<Value>,
    fuel: Fuel,
}

/// The term to run next, unless the definition is finished.
type Next<'a> = Result<Option<Term<'a>>>;

pub fn run<'a>(program: &'a Program<Continued::Language>, values: Values<'a, '_>, fuel: Fuel) -> Result<()> {
    let mut machine = Machine { values, functions: Functions::new(), scope: Scope::new(), arguments: Vec::new(), fuel };
    machine.load(program)?;
    for definition in program.definitions() {
        if let DefForm::Define(name, k, h, body) = definition.node.form {
            machine.scope.bind_label(k, Action::Finish.into())?;
            machine.scope.bind_label(h, Action::Uncaught.into())?;
            machine.finish(Some(body))?;
            let value = machine.arguments.pop().ok_or_else(|| stuck(format!("`{name}` is given no value")))?;
            machine.values.globals.insert(name, value);
        }
    }
    if let Ok(main) = machine.values.global(runtime::main()) {
        machine.arguments.clear();
        let start = machine.call(main, Action::Finish.into(), Action::Uncaught.into())?;
        machine.finish(start)?;
    }
    Ok(())
}

impl<'a> Machine<'a, '_> {
    /// Gives a value to each function and datum. Data may be cyclic, so every object exists before any is filled in.
    fn load(&mut self, program: &'a Program<Continued::Language>) -> Result<()> {
        let nodes = || program.definitions().iter().map(|definition| definition.node);
        for node in nodes() {
            let (name, value) = match node.form {
                DefForm::Function(name, params, k, h, body) => (
                    name,
                    self.functions.close(Key::of(node), || Source::new(node, params, (k, h, body)), &self.scope)?,
                ),
                DefForm::Data(name, ..) => (name, Value::new(Object::String(Vec::new()))?),
                _ => continue,
            };
            self.values.globals.insert(name, value);
        }
        for node in nodes() {
            if let DefForm::Data(name, op, atoms) = node.form {
                let object = self.operate(op, atoms).map_err(|outcome| outcome.at(node.span))?;
                self.values.global(name)?.take_over(&object)?;
            }
        }
        Ok(())
    }

    fn finish(&mut self, mut next: Option<Term<'a>>) -> Result<()> {
        while let Some(term) = next {
            self.fuel.burn()?;
            next = self.step(term).map_err(|outcome| outcome.at(term.span))?;
        }
        Ok(())
    }

    fn step(&mut self, term: Term<'a>) -> Next<'a> {
        Ok(Some(match term.form {
            TermForm::Let(x, op, atoms, next) => {
                let value = self.operate(op, atoms)?;
                self.scope.bind(x.name, value).map(|()| next)?
            }
            TermForm::Letrec(group, next) => {
                let source = |f: &Continued::Function<'a>| Source {
                    name: Some(f.name.name),
                    ..Source::new(*f, f.params, (f.ret, f.handler, f.body))
                };
                self.functions.bind_group(Key::of(term), || group.iter().map(source).collect(), &mut self.scope)?;
                next
            }
            TermForm::Cont(k, params, inner, body) => {
                self.scope
                    .bind_label(k, Continuation { mark: self.scope.mark(), action: Action::Run(params, body) })?;
                inner
            }
            TermForm::Loop(points, next) => {
                let mark = self.scope.mark_after(points.len());
                for point in points {
                    self.scope
                        .bind_label(point.name, Continuation { mark, action: Action::Run(point.params, point.body) })?;
                }
                next
            }
            TermForm::Jump(k, atoms) => {
                self.gather(atoms)?;
                return self.resume(self.scope.label(k)?);
            }
            TermForm::Apply(function, atoms, k, h) => {
                let function = self.gather(atoms).and_then(|()| self.atom(function))?;
                return self.apply(function, self.scope.label(k)?, self.scope.label(h)?);
            }
            TermForm::Call(function, atoms, k, h) => {
                let function = self.gather(atoms).and_then(|()| self.atom(function))?;
                return self.call(function, self.scope.label(k)?, self.scope.label(h)?);
            }
            TermForm::Fail(name, atoms, h) => {
                self.gather(atoms)?;
                return self.call(self.values.global(name)?, Action::Never.into(), self.scope.label(h)?);
            }
            TermForm::If(test, atoms, yes, no) => {
                self.gather(atoms)?;
                if self.values.test(test, &self.arguments)? { yes } else { no }
            }
            TermForm::Switch(atom, branches) => self.atom(atom)?.select(branches)?,
            TermForm::Initialize(name, atom, next) => {
                let value = self.atom(atom)?;
                self.values.globals.insert(name, value);
                next
            }
            TermForm::Unreachable => return Err(stuck("this was to be unreachable")),
        }))
    }

    fn atom(&mut self, atom: Atom) -> Result<Value> {
        match atom {
            Atom::Var(x) => self.scope.value(x.name),
            Atom::Global(name) => self.values.global(name),
            Atom::Const(constant) => self.values.constant(constant),
        }
    }

    fn gather(&mut self, atoms: &[Atom]) -> Result<()> {
        self.arguments.clear();
        atoms.iter().try_for_each(|atom| self.atom(*atom).map(|value| self.arguments.push(value)))
    }

    fn operate(&mut self, op: Op, atoms: &[Atom]) -> Result<Value> {
        self.gather(atoms)?;
        self.values.operate(op, &self.arguments)
    }

    fn call(&mut self, function: Value, k: Continuation<'a>, h: Continuation<'a>) -> Next<'a> {
        self.scope.unwind(k.mark.max(h.mark));
        let (ret, handler, body) = self.functions.enter(function, &mut self.arguments, &mut self.scope)?;
        self.scope.bind_label(ret, k)?;
        self.scope.bind_label(handler, h)?;
        Ok(Some(body))
    }

    fn apply(&mut self, function: Value, k: Continuation<'a>, h: Continuation<'a>) -> Next<'a> {
        match Applied::new(function, &mut self.arguments)? {
            Applied::Partial(value) => {
                self.arguments.push(value);
                self.resume(k)
            }
            Applied::Call { function, rest } if rest.is_empty() => self.call(function, k, h),
            Applied::Call { function, rest } => {
                let mark = k.mark.max(h.mark);
                self.call(function, Continuation { mark, action: Action::Apply(Rc::new((rest, k, h.clone()))) }, h)
            }
        }
    }

    fn resume(&mut self, continuation: Continuation<'a>) -> Next<'a> {
        self.scope.unwind(continuation.mark);
        match continuation.action {
            Action::Run(params, body) => self.scope.bind_all(params, &mut self.arguments).map(|()| Some(body)),
            Action::Apply(waiting) => {
                let (rest, k, h) = Rc::unwrap_or_clone(waiting);
                let function = std::mem::replace(&mut self.arguments, rest).pop();
                self.apply(function.ok_or_else(|| stuck("no result is given"))?, k, h)
            }
            Action::Finish => Ok(None),
            Action::Uncaught => {
                self.call(self.values.global(runtime::uncaught())?, Action::Never.into(), Action::Uncaught.into())
            }
            Action::Never => Err(stuck("a function that was to fail has returned")),
        }
    }
}
