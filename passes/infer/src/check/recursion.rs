//! Checks that `let rec` does not need a value before it exists.
//!
//! Each use of a variable has a mode, after Reynaud, Scherer and Yallop. A right side whose size is known in advance
//! may store the recursive variables, or use them later. Any other may not mention them at all.

use minicaml_typed::{Kind, Storage};
use nanopass::{Map, Set, Symbol, analysis};

use super::Checker;
use crate::draft::Draft;
use crate::draft::Draft::{ArgumentForm, ExprForm, ItemForm, ModuleForm, PatternForm};

#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
enum Mode {
    /// Under a function or `lazy`.
    Delayed,
    /// Put in a block, or dropped.
    Stored,
    Returned,
    Inspected,
}

impl Mode {
    /// The mode of a use that is `inner` in an expression which is itself used in this mode.
    fn then(self, inner: Mode) -> Mode {
        match (self, inner) {
            (Mode::Stored, Mode::Returned) => Mode::Stored,
            (Mode::Stored | Mode::Returned, _) => inner,
            (Mode::Delayed | Mode::Inspected, _) => self,
        }
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn check_recursion(&mut self, bindings: &[Draft::Binding<'a>]) {
        let names: Set<_> = bindings.iter().flat_map(|binding| variables(binding.pattern)).collect();
        for binding in
            bindings.iter().filter(|it| !matches!(it.value.form, ExprForm::Function(_) | ExprForm::Optional(..)))
        {
            let mut uses = Uses { checker: self, modes: Map::default() };
            uses.expr(binding.value, Mode::Returned);
            let sized = has_known_size(binding.value, &mut Map::default());
            let early =
                uses.modes.into_iter().find(|&(name, mode)| names.contains(&name) && (!sized || mode > Mode::Stored));
            if let Some((name, _)) = early {
                let problem =
                    self.error(binding.value.span, "this kind of expression cannot be the right side of `let rec`");
                problem.notes.push(format!("it may need `{}` before that has a value", name.as_str()));
            }
        }
    }
}

fn is_reference(function: Draft::Expr) -> bool {
    matches!(function.form, ExprForm::Primitive(name, ..) if name.bytes() == b"%makemutable")
}

/// `local` says the same of the variables that were bound on the way.
fn has_known_size(expr: Draft::Expr, local: &mut Map<Symbol, bool>) -> bool {
    match expr.form {
        ExprForm::Let(bindings, body) | ExprForm::Letrec(bindings, body) => {
            let mut found = Vec::new();
            for binding in bindings {
                let sized =
                    matches!(binding.pattern.form, PatternForm::Bind(..)) && has_known_size(binding.value, local);
                found.extend(variables(binding.pattern).into_iter().map(|name| (name, sized)));
            }
            let hidden: Vec<_> = found.into_iter().map(|(name, sized)| (name, local.insert(name, sized))).collect();
            let sized = has_known_size(body, local);
            local.extend(hidden.into_iter().rev().map(|(name, outer)| (name, outer == Some(true))));
            sized
        }
        ExprForm::Sequence(_, body) | ExprForm::LetModule(_, _, body) | ExprForm::LetExtension(_, _, body) => {
            has_known_size(body, local)
        }
        ExprForm::Variable(name) => local.get(&name) == Some(&true),
        ExprForm::Apply(function, arguments) => is_reference(function) && arguments.len() == 1,
        ExprForm::Member(..) | ExprForm::Instance(..) | ExprForm::Primitive(..) | ExprForm::Get(..) => false,
        ExprForm::If(..) | ExprForm::Match(..) | ExprForm::Try(..) | ExprForm::Assert(_) => false,
        _ => true,
    }
}

analysis! {
    Variables: Draft {
        let names: Vec<Symbol>;

        Pattern {
            (bind name) => self.names.push(name),
            (alias [_] name) => self.names.push(name),
            (either [_] _) => (),
        }
    }
}

fn variables(pattern: Draft::Pattern) -> Vec<Symbol> {
    let mut variables = Variables::new();
    variables.pattern(pattern);
    variables.names
}

/// The strongest mode of each free variable.
struct Uses<'u, 'a, 'c> {
    checker: &'u mut Checker<'a, 'c>,
    modes: Map<Symbol, Mode>,
}

impl Uses<'_, '_, '_> {
    fn all(&mut self, exprs: &[Draft::Expr], mode: Mode) {
        exprs.iter().for_each(|expr| self.expr(expr, mode));
    }

    fn expr(&mut self, expr: Draft::Expr, mode: Mode) {
        let (delayed, stored, inspected) =
            (mode.then(Mode::Delayed), mode.then(Mode::Stored), mode.then(Mode::Inspected));
        match expr.form {
            ExprForm::Variable(name) => {
                _ = self.modes.entry(name).and_modify(|old| *old = mode.max(*old)).or_insert(mode)
            }
            ExprForm::Const(_) | ExprForm::Boxed(..) | ExprForm::Format(_) | ExprForm::Primitive(..) => {}
            ExprForm::Member(..) | ExprForm::Instance(..) => {}
            ExprForm::Function(cases) => _ = self.cases(cases, delayed),
            ExprForm::Optional(pattern, default, _, body) => {
                self.expr(default, delayed);
                self.under(&[pattern], delayed, |it| it.expr(body, delayed));
            }
            // A `lazy` of a variable may be that value itself.
            ExprForm::Lazy(body) => self.expr(body, if let ExprForm::Variable(_) = body.form { mode } else { delayed }),
            ExprForm::Apply(function, arguments @ [_]) if is_reference(function) => self.all(arguments, stored),
            ExprForm::Apply(function, arguments) => {
                self.expr(function, inspected);
                self.all(arguments, inspected);
            }
            ExprForm::Partial(function, arguments) => {
                // The function is called at once with the arguments that come before the first gap.
                let mode = if let ArgumentForm::Omitted = arguments[0].form { stored } else { inspected };
                self.expr(function, mode);
                for argument in arguments {
                    if let ArgumentForm::Given(argument) = argument.form {
                        self.expr(argument, mode);
                    }
                }
            }
            ExprForm::Let(bindings, body) => {
                let patterns: Vec<_> = bindings.iter().map(|binding| binding.pattern).collect();
                let modes = self.under(&patterns, mode, |it| it.expr(body, mode));
                bindings.iter().zip(modes).for_each(|(binding, mode)| self.expr(binding.value, mode));
            }
            ExprForm::Letrec(bindings, body) => self.recursive(bindings, mode, &mut |it| it.expr(body, mode)),
            ExprForm::Match(subject, cases) => {
                let subject_mode = self.cases(cases, mode);
                self.expr(subject, subject_mode);
            }
            ExprForm::Try(body, cases) => {
                self.expr(body, mode);
                self.cases(cases, mode);
            }
            ExprForm::LetModule(_, module, body) => {
                self.module(module, inspected);
                self.expr(body, mode);
            }
            ExprForm::LetExtension(_, _, body) => self.expr(body, mode),
            ExprForm::Sequence(first, rest) => {
                self.expr(first, stored);
                self.expr(rest, mode);
            }
            ExprForm::If(test, yes, no) => {
                self.expr(test, inspected);
                self.all(&[yes, no], mode);
            }
            ExprForm::While(a, b) | ExprForm::Set(a, _, _, b) => self.all(&[a, b], inspected),
            ExprForm::For(_, first, last, _, body) => self.all(&[first, last, body], inspected),
            ExprForm::Assert(inner) | ExprForm::Get(inner, _) => self.expr(inner, inspected),
            ExprForm::Record(Storage::Flat, _, parts) => self.all(parts, inspected),
            ExprForm::Array(kind, elements) => {
                let kind = self.checker.types.kind(self.checker.questions[kind.0 as usize]);
                self.all(elements, if let Kind::FloatArray | Kind::Array = kind { inspected } else { stored });
            }
            ExprForm::Tuple(parts)
            | ExprForm::Construct(_, parts)
            | ExprForm::Extend(_, _, parts)
            | ExprForm::Record(_, _, parts) => {
                self.all(parts, stored);
            }
            ExprForm::Variant(_, argument) => self.all(argument.as_slice(), stored),
        }
    }

    /// Gives the mode in which the cases use their subject.
    fn cases(&mut self, cases: &[Draft::Case], mode: Mode) -> Mode {
        let each = cases.iter().map(|case| {
            self.under(&[case.pattern], mode, |it| {
                it.all(case.guard.as_slice(), mode.then(Mode::Inspected));
                it.expr(case.body, mode);
            })[0]
        });
        each.max().unwrap_or(mode)
    }

    /// Visits the scope of some patterns, and gives the mode in which each uses what it matches.
    fn under(&mut self, patterns: &[Draft::Pattern], mode: Mode, visit: impl FnOnce(&mut Self)) -> Vec<Mode> {
        let hide = |&pattern: &Draft::Pattern| {
            variables(pattern).into_iter().map(|name| (name, self.modes.swap_remove(&name))).collect()
        };
        let hidden: Vec<Vec<_>> = patterns.iter().map(hide).collect();
        visit(self);
        let restore = |(pattern, hidden): (&Draft::Pattern, Vec<_>)| {
            let plain = matches!(pattern.form, PatternForm::Any | PatternForm::Bind(..));
            let mut strongest = mode.then(if plain { Mode::Stored } else { Mode::Inspected });
            for (name, outer) in hidden {
                strongest = self.modes.swap_remove(&name).map_or(strongest, |inner| inner.max(strongest));
                self.modes.extend(Option::map(outer, |outer| (name, outer)));
            }
            strongest
        };
        patterns.iter().zip(hidden).map(restore).collect()
    }

    /// Each right side is taken to be used as strongly as any of the variables is.
    fn recursive(&mut self, bindings: &[Draft::Binding], mode: Mode, body: &mut dyn FnMut(&mut Self)) {
        let patterns: Vec<_> = bindings.iter().map(|binding| binding.pattern).collect();
        let strongest = self.under(&patterns, mode, body).into_iter().max().unwrap_or(mode);
        self.under(&patterns, mode, |it| bindings.iter().for_each(|binding| it.expr(binding.value, strongest)));
    }

    fn module(&mut self, module: Draft::Module, mode: Mode) {
        match module.form {
            ModuleForm::Named(_) => {}
            ModuleForm::Structure(items) => self.items(items, mode),
            ModuleForm::Functor(_, body) => self.module(body, mode),
            ModuleForm::Instantiate(functor, argument) => {
                [functor, argument].iter().for_each(|it| self.module(it, mode))
            }
        }
    }

    fn items(&mut self, items: &[Draft::Item], mode: Mode) {
        let [first, rest @ ..] = items else { return };
        match first.form {
            ItemForm::Define(bindings) => {
                let patterns: Vec<_> = bindings.iter().map(|binding| binding.pattern).collect();
                bindings.iter().for_each(|binding| self.expr(binding.value, mode));
                self.under(&patterns, mode, |it| it.items(rest, mode));
            }
            ItemForm::DefineRec(bindings) => self.recursive(bindings, mode, &mut |it| it.items(rest, mode)),
            ItemForm::DefineModule(_, module) => {
                self.module(module, mode);
                self.items(rest, mode);
            }
            ItemForm::DefineExtension(..) | ItemForm::Include(..) => self.items(rest, mode),
        }
    }
}
