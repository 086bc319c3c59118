//! The interpreter for direct style: a machine with an explicit stack of what is waiting for a value.

use minicaml_base::{Const, Global, Label, Var};
use minicaml_ir::{Core, runtime};
use minicaml_mini_ir::{not_boolean, not_function};
use nanopass::{Definition, Node, Program, Set, analysis, language};

use self::Direct::{DefForm, Expr, ExprForm};
use crate::Strategy;
use crate::outcome::{Fuel, Outcome, Result, stuck};
use crate::scope::{self, Mark, Scope};
use crate::values::{Applied, Functions, Key, Object, Source, Value, Values};

language! {
    /// The core language, and two forms that report a run-time error where Core's would be stuck.
    pub Direct extends Core {
        Expr += (checked-if Expr Expr Expr)
            /// Calls a function as soon as it has its arguments, before any further one is evaluated.
            | (checked-apply Expr Expr...);
    }
}

analysis! {
    /// Finds the address of every expression.
    Addresses: Direct {
        let found: Set<Key>;
        Expr {
            expr => {
                self.found.insert(Key::of(expr));
                descend!()
            }
        }
    }
}

enum Control<'a> {
    Evaluate(Expr<'a>),
    Give(Value),
}

/// What is to be done with a value.
enum Task<'a> {
    /// It is the next operand of this expression. A `checked-apply` has used up so many of its arguments already.
    Operand(Expr<'a>, usize),
    /// It is a function, for arguments that another function left over.
    Apply(Vec<Value>),
    /// It is the value of this argument, which was passed by need.
    Remember(Value),
}

struct Frame<'a> {
    task: Task<'a>,
    mark: Mark,
    /// Where its expression's operands start.
    base: usize,
}

/// Where an `exit` goes, and the state to go back to.
#[derive(Clone, Copy)]
struct Point<'a> {
    params: &'a [Var],
    body: Expr<'a>,
    mark: Mark,
    frames: usize,
    operands: usize,
}

struct Machine<'a, 'e> {
    values: Values<'a, 'e>,
    functions: Functions<'a, Expr<'a>>,
    scope: Scope<Value, Point<'a>>,
    frames: Vec<Frame<'a>>,
    /// The operands evaluated so far, of every expression in `frames`.
    operands: Vec<Value>,
    strategy: Strategy,
    /// The user's code, unless the strategy is by value. The library is written to be strict, and stays so.
    lazy: Set<Key>,
    fuel: Fuel,
}

pub fn run<'a>(
    program: &'a Program<Direct::Language>,
    values: Values<'a, '_>,
    strategy: Strategy,
    fuel: Fuel,
) -> Result<()> {
    let mut lazy = Addresses::new();
    let is_lazy = |definition: &&Definition<_>| strategy != Strategy::Value && !definition.library;
    program.definitions().iter().filter(is_lazy).for_each(|definition| lazy.def(definition.node));
    let (functions, scope) = (Functions::new(), Scope::new());
    let mut machine = Machine {
        values,
        functions,
        scope,
        frames: Vec::new(),
        operands: Vec::new(),
        strategy,
        lazy: lazy.found,
        fuel,
    };
    // Functions exist before the program starts, however they are written.
    let mut pending = Vec::new();
    for node in program.definitions().iter().map(|definition| definition.node) {
        match node.form {
            DefForm::Function(name, params, body)
            | DefForm::Define(name, &Node { form: ExprForm::Lambda(params, body), .. }) => {
                let function =
                    machine.functions.close(Key::of(node), || Source::new(node, params, body), &machine.scope)?;
                machine.values.globals.insert(name, function);
            }
            DefForm::Define(name, body) => pending.push((name, body)),
            DefForm::Storage(..) | DefForm::Export(_) => {}
        }
    }
    for (name, body) in pending {
        let value = machine.evaluate(body)?;
        machine.values.globals.insert(name, value);
    }
    Ok(())
}

/// The operands that are evaluated, in order, before an expression does its own work.
fn operand<'a>(expr: Expr<'a>, index: usize) -> Option<Expr<'a>> {
    use ExprForm::*;
    match expr.form {
        Let(_, first, _) | Do(first, _) | If(first, ..) | Switch(first, _) | Raise(first) | Try(first, ..) => {
            (index == 0).then_some(first)
        }
        CheckedIf(test, ..) => (index == 0).then_some(test),
        Apply(function, _) | Call(function, _) | CheckedApply(function, _) if index == 0 => Some(function),
        Apply(_, arguments) | Call(_, arguments) | CheckedApply(_, arguments) => arguments.get(index - 1).copied(),
        Fail(_, all) | Prim(_, all) | Test(_, all) | Loop(_, _, all, _) | Exit(_, all) => all.get(index).copied(),
        Var(_) | Global(_) | Const(_) | Lambda(..) | Letrec(..) | Catch(..) | Unreachable => None,
    }
}

impl<'a> Machine<'a, '_> {
    fn evaluate(&mut self, mut current: Expr<'a>) -> Result<Value> {
        self.scope.unwind(Mark::default());
        let (mut control, mut spare) = (Control::Evaluate(current), Vec::new());
        loop {
            self.fuel.burn()?;
            let next = match control {
                Control::Evaluate(expr) => {
                    current = expr;
                    self.advance(expr, 0, self.operands.len(), &mut spare)
                }
                Control::Give(value) => {
                    let Some(Frame { task, mark, base }) = self.frames.pop() else { return Ok(value) };
                    self.scope.unwind(mark);
                    match task {
                        Task::Operand(expr, used) => {
                            current = expr;
                            self.operands.push(value);
                            self.advance(expr, used, base, &mut spare)
                        }
                        Task::Apply(mut arguments) => self.apply(value, &mut arguments),
                        Task::Remember(argument) => argument
                            .take_over(&Value::new(Object::Forced(value.clone()))?)
                            .map(|()| Control::Give(value)),
                    }
                }
            };
            control = next.map_err(|outcome| outcome.at(current.span))?;
        }
    }

    fn wait(&mut self, task: Task<'a>, base: usize) -> Result<()> {
        self.frames.push(Frame { task, mark: self.scope.mark(), base });
        if self.frames.len() > scope::LIMIT / 2 { Err(Outcome::OutOfMemory.into()) } else { Ok(()) }
    }

    /// Goes on to the expression's next operand, or to its own work if it has them all.
    fn advance(&mut self, expr: Expr<'a>, used: usize, base: usize, ready: &mut Vec<Value>) -> Result<Control<'a>> {
        while let Some(next) = operand(expr, used + self.operands.len() - base) {
            if let (ExprForm::CheckedApply(..), [function, given @ ..]) = (&expr.form, &self.operands[base..])
                && given.len() >= function.arity().unwrap_or(1).max(1)
            {
                self.wait(Task::Operand(expr, used + given.len()), base)?;
                break;
            }

            let value = match next.form {
                ExprForm::Const(constant) => self.values.constant(constant)?,
                ExprForm::Global(name) => self.values.global(name)?,
                ExprForm::Var(x) if self.lazy.is_empty() || self.delays(expr, base) => self.scope.value(x.name)?,
                _ if self.delays(expr, base) => self.delay(next)?,
                _ => return self.wait(Task::Operand(expr, used), base).map(|()| Control::Evaluate(next)),
            };
            self.operands.push(value);
        }
        ready.clear();
        ready.extend(self.operands.drain(base..));
        self.reduce(expr, ready)
    }

    fn reduce(&mut self, expr: Expr<'a>, operands: &mut Vec<Value>) -> Result<Control<'a>> {
        use Control::{Evaluate, Give};
        Ok(match expr.form {
            ExprForm::Var(x) => self.force(self.scope.value(x.name)?)?,
            ExprForm::Global(name) => Give(self.values.global(name)?),
            ExprForm::Const(constant) => Give(self.values.constant(constant)?),
            ExprForm::Lambda(params, body) => {
                Give(self.functions.close(Key::of(expr), || Source::new(expr, params, body), &self.scope)?)
            }
            ExprForm::Let(x, _, body) => self.scope.bind_all(&[x], operands).map(|()| Evaluate(body))?,
            ExprForm::Letrec(group, body) => {
                let source =
                    |f: &Direct::Function<'a>| Source { name: Some(f.name.name), ..Source::new(*f, f.params, f.body) };
                self.functions.bind_group(Key::of(expr), || group.iter().map(source).collect(), &mut self.scope)?;
                Evaluate(body)
            }
            ExprForm::Do(_, next) => Evaluate(next),
            ExprForm::Apply(..) => self.apply(operands.remove(0), operands)?,
            ExprForm::Call(..) => self.call(operands.remove(0), operands)?,
            ExprForm::Fail(name, _) => self.call(self.values.global(name)?, operands)?,
            ExprForm::Prim(op, _) => Give(self.values.operate(op, operands)?),
            ExprForm::Test(test, _) => {
                Give(Value::Plain(self.values.layout.boolean(self.values.test(test, operands)?)))
            }
            ExprForm::If(_, yes, no) => Evaluate(if self.values.is_true(&operands[0])? { yes } else { no }),
            ExprForm::CheckedIf(_, yes, no) => match self.values.is_true(&operands[0]) {
                Ok(truth) => Evaluate(if truth { yes } else { no }),
                Err(_) => self.complain(not_boolean(), expr, operands.remove(0))?,
            },
            ExprForm::CheckedApply(..) => match operands.remove(0) {
                function if function.arity().is_some() => self.apply(function, operands)?,
                other => self.complain(not_function(), expr, other)?,
            },
            ExprForm::Switch(_, branches) => Evaluate(operands[0].select(branches)?),
            ExprForm::Raise(_) => self.raise(operands)?,
            ExprForm::Try(..) => Give(operands.remove(0)),
            ExprForm::Catch(label, params, body, next) => {
                self.bind_point(label, params, next, self.scope.mark())?;
                Evaluate(body)
            }
            ExprForm::Loop(label, params, _, body) => {
                self.bind_point(label, params, body, self.scope.mark_after(1))?;
                self.exit(label, operands)?
            }
            ExprForm::Exit(label, _) => self.exit(label, operands)?,
            ExprForm::Unreachable => return Err(stuck("this was to be unreachable")),
        })
    }

    fn apply(&mut self, function: Value, arguments: &mut Vec<Value>) -> Result<Control<'a>> {
        match Applied::new(function, arguments)? {
            Applied::Partial(value) => Ok(Control::Give(value)),
            Applied::Call { function, rest } => {
                if !rest.is_empty() {
                    self.leave();
                    self.wait(Task::Apply(rest), self.operands.len())?;
                }
                self.call(function, arguments)
            }
        }
    }

    fn call(&mut self, function: Value, arguments: &mut Vec<Value>) -> Result<Control<'a>> {
        self.leave();
        self.functions.enter(function, arguments, &mut self.scope).map(Control::Evaluate)
    }

    fn complain(&mut self, reporter: Global, expr: Expr, value: Value) -> Result<Control<'a>> {
        let site = self.values.constant(Const::site(expr.span))?;
        self.call(self.values.global(reporter)?, &mut vec![site, value])
    }

    /// Drops the bindings that nothing on the stack needs.
    fn leave(&mut self) {
        self.scope.unwind(self.frames.last().map(|frame| frame.mark).unwrap_or_default());
    }

    fn raise(&mut self, exception: &mut Vec<Value>) -> Result<Control<'a>> {
        while let Some(Frame { task, mark, base }) = self.frames.pop() {
            self.operands.truncate(base);
            if let Task::Operand(expr, _) = task
                && let ExprForm::Try(_, x, handler) = expr.form
            {
                self.scope.unwind(mark);
                return self.scope.bind_all(&[x], exception).map(|()| Control::Evaluate(handler));
            }
        }
        self.call(self.values.global(runtime::uncaught())?, exception)
    }

    fn bind_point(&mut self, label: Label, params: &'a [Var], body: Expr<'a>, mark: Mark) -> Result<()> {
        self.scope
            .bind_label(label, Point { params, body, mark, frames: self.frames.len(), operands: self.operands.len() })
    }

    fn exit(&mut self, label: Label, arguments: &mut Vec<Value>) -> Result<Control<'a>> {
        let point = self.scope.label(label)?;
        self.frames.truncate(point.frames);
        self.operands.truncate(point.operands);
        self.scope.unwind(point.mark);
        self.scope.bind_all(point.params, arguments).map(|()| Control::Evaluate(point.body))
    }

    /// Whether the expression's next operand is passed without being evaluated.
    fn delays(&self, expr: Expr, base: usize) -> bool {
        let receiver = match expr.form {
            _ if self.lazy.is_empty() => None,
            ExprForm::Let(..) => Some(expr),
            ExprForm::Apply(..) | ExprForm::Call(..) | ExprForm::CheckedApply(..) => {
                self.operands.get(base).and_then(|function| self.functions.body(function))
            }
            _ => None,
        };
        receiver.is_some_and(|receiver| self.lazy.contains(&Key::of(receiver)))
    }

    fn delay(&mut self, expr: Expr<'a>) -> Result<Value> {
        let key = Key::delaying(expr);
        Value::new(Object::Delayed(self.functions.close(key, || Source::new(expr, &[], expr), &self.scope)?))
    }

    fn force(&mut self, value: Value) -> Result<Control<'a>> {
        let state = value.find(|object| match object {
            Object::Delayed(function) => Some(Err(function.clone())),
            Object::Forced(result) => Some(Ok(result.clone())),
            _ => None,
        });
        match state {
            None => Ok(Control::Give(value)),
            Some(Ok(result)) => Ok(Control::Give(result)),
            Some(Err(function)) => {
                if self.strategy == Strategy::Need {
                    self.wait(Task::Remember(value), self.operands.len())?;
                }
                self.call(function, &mut Vec::new())
            }
        }
    }
}
