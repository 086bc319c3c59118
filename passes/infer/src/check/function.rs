//! Functions, and the cases of `function`, `match` and `try`.

use std::rc::Rc;

use minicaml_syntax::Label;
use minicaml_syntax::Untyped::{self, ExprForm as In};
use nanopass::{Span, Symbol};

use super::Checker;
use super::expression::Inferred;
use super::pattern::{Bound, Mode};
use super::problem::Subject;
use super::scope::{Binding, Found};
use crate::draft::Draft::{self, CaseForm, ExprForm as Out, PatternForm};
use crate::modules::{Meaning, Role, Space};
use crate::types::{Declaration, Shape, Type};

pub type Case<'i> = (Span, Untyped::Pattern<'i>, Option<Untyped::Expr<'i>>, Untyped::Expr<'i>);

/// A pattern and its variables.
type Checked<'a> = (Draft::Pattern<'a>, Vec<Bound>);

fn plain<'i>(cases: &[Untyped::Case<'i>]) -> Vec<Case<'i>> {
    cases.iter().map(|case| (case.span, case.pattern, case.guard, case.body)).collect()
}

/// How many parameters an expression starts with, as it is written.
fn leading_parameters(expr: Untyped::Expr) -> u32 {
    match expr.form {
        In::Lambda(.., body) => 1 + leading_parameters(body),
        In::Function([only]) if only.guard.is_none() => 1 + leading_parameters(only.body),
        In::Function(_) => 1,
        In::NewType(_, inner) | In::Typed(inner, _) | In::Coerce(inner, ..) => leading_parameters(inner),
        _ => 0,
    }
}

fn has_value_case(pattern: Draft::Pattern) -> bool {
    match pattern.form {
        PatternForm::Either(left, right) => has_value_case(right) || has_value_case(left),
        PatternForm::Exception(_) => false,
        _ => true,
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn lambda(
        &mut self,
        span: Span,
        (label, pattern, default): (Label, Untyped::Pattern, Option<Untyped::Expr>),
        body: Untyped::Expr,
        expected: Type,
    ) -> Out<'a> {
        let (parameter, result) = self.function_type(span, label, expected);
        self.harmless(|it| {
            let Some(default) = default else {
                return Out::Function(it.cases(&[(span, pattern, None, body)], parameter, result, Mode::default()));
            };
            let contents = it.types.arguments_of(parameter, it.types.predefined.option);
            let contents = contents.map_or(Type::ERROR, |contents| contents.get(0));
            let (pattern, variables) = it.patterns([pattern], contents, Mode::default()).remove(0);
            let default = it.check(default, contents);
            let draft = it.with_variables(&variables, |it| it.check(body, result));
            Out::Optional(pattern, default, leading_parameters(body), draft)
        })
    }

    pub(super) fn function(&mut self, span: Span, cases: &[Untyped::Case], expected: Type) -> Out<'a> {
        let (parameter, result) = self.function_type(span, Label::Positional, expected);
        self.harmless(|it| Out::Function(it.cases(&plain(cases), parameter, result, Mode::default())))
    }

    /// The parameter and the result of the arrow that `expected` must be.
    fn function_type(&mut self, span: Span, label: Label, expected: Type) -> (Type, Type) {
        let describe = |label: Label| label.name().map_or("no label".to_owned(), |_| format!("the label `{label}`"));
        let message = match self.types.head(expected) {
            Shape::Arrow(arrow) if arrow.label == label && arrow.known => return (arrow.parameter, arrow.result),
            Shape::Arrow(arrow) if arrow.label != label => {
                format!("this function's parameter has {}, but {} is expected", describe(label), describe(arrow.label))
            }
            Shape::Arrow(_) | Shape::Variable(_) | Shape::Error => {
                let ty = self.fresh_arrow(label, None);
                self.expect(span, Subject::Expression, ty, expected);
                let Shape::Arrow(arrow) = self.types.shape(ty) else { unreachable!("it was made as an arrow") };
                return (arrow.parameter, arrow.result);
            }
            _ => format!("this is a function, but an expression of type `{}` is expected", self.show(expected)),
        };
        self.error(span, message);
        (Type::ERROR, Type::ERROR)
    }

    pub(super) fn fresh_arrow(&mut self, label: Label, result: Option<Type>) -> Type {
        let (contents, result) = (self.types.variable(), result.unwrap_or_else(|| self.types.variable()));
        let parameter = if let Label::Optional(_) = label { self.option(contents) } else { contents };
        self.types.arrow(label, parameter, result)
    }

    /// `fun (type a) -> body`. Inside, `a` is a rigid variable, and outside an ordinary one.
    pub(super) fn locally_abstract(&mut self, name: Symbol, body: Untyped::Expr) -> Inferred<'a> {
        let outside = self.types.variable();
        self.types.enter();
        let variable = self.types.variable_at(Some(name), self.types.level);
        let rigid = self.types.rigidify([variable]);
        let meaning = Meaning::Type(Rc::new(Declaration { manifest: Some(variable), ..Declaration::default() }));
        let path = self.types.define_as(name, Role::Macro, meaning.clone());
        let inferred = self.scoped(|it| {
            it.bind_item(name, &meaning, Found::at(path));
            it.infer(body)
        });
        self.types.relax(&rigid);
        self.types.leave();
        // Its variables come down to the level of the context, which must not generalise them.
        self.expect(body.span, Subject::Expression, inferred.1, outside);
        inferred
    }

    pub(super) fn match_cases(
        &mut self,
        span: Span,
        subject: Untyped::Expr,
        cases: &[Untyped::Case],
        to: Type,
    ) -> Out<'a> {
        let (subject, ty) = self.subject(subject);
        let before = self.problems.len();
        let cases = self.cases(&plain(cases), ty, to, Mode { exceptions: true, ..Mode::default() });
        if self.problems.len() == before && !cases.iter().any(|case| has_value_case(case.pattern)) {
            self.error(span, "this `match` has only `exception` cases");
        }
        Out::Match(subject, cases)
    }

    /// What is matched. Like the right side of a `let`, it may give polymorphic variables.
    pub(super) fn subject(&mut self, subject: Untyped::Expr) -> Inferred<'a> {
        let effects = self.effects;
        self.types.enter();
        let (subject, ty) = self.infer(subject);
        self.types.leave();
        if self.effects != effects {
            self.types.restrict(ty);
        }
        (subject, ty)
    }

    pub(super) fn try_cases(&mut self, body: Untyped::Expr, cases: &[Untyped::Case], expected: Type) -> Out<'a> {
        self.effects += 1;
        let exn = self.types.named(self.types.predefined.exn, &[]);
        Out::Try(self.check(body, expected), self.cases(&plain(cases), exn, expected, Mode::default()))
    }

    /// All the patterns come first, so that every body profits from what they say of the subject.
    pub(super) fn cases(&mut self, cases: &[Case], subject: Type, result: Type, mode: Mode) -> &'a [Draft::Case<'a>] {
        let patterns = self.patterns(cases.iter().map(|case| case.1), subject, mode);
        self.arena.list(cases.iter().zip(patterns).map(|(&(span, _, guard, body), (pattern, variables))| {
            self.with_variables(&variables, |it| {
                let guard = guard.map(|guard| it.check(guard, it.types.predefined.bool));
                let body = it.check(body, result);
                it.node(span, CaseForm { pattern, guard, body })
            })
        }))
    }

    fn patterns<'i>(
        &mut self,
        patterns: impl IntoIterator<Item = Untyped::Pattern<'i>>,
        subject: Type,
        mode: Mode,
    ) -> Vec<Checked<'a>> {
        self.types.enter();
        self.match_start = self.types.next_node();
        let check = |pattern| (self.pattern(pattern, subject, mode).0, self.take_variables());
        let checked: Vec<_> = patterns.into_iter().map(check).collect();
        self.match_start = Type::default();
        self.close_rows(checked.iter().map(|(pattern, _)| *pattern));
        self.types.leave();
        checked.iter().flat_map(|(_, variables)| variables).for_each(|bound| self.types.generalize(bound.ty));
        checked
    }

    fn with_variables<T>(&mut self, variables: &[Bound], check: impl FnOnce(&mut Self) -> T) -> T {
        self.scoped(|it| {
            it.bind_variables(variables);
            check(it)
        })
    }

    pub(super) fn bind_variables(&mut self, variables: &[Bound]) {
        variables.iter().for_each(|bound| self.scope.bind((Space::Value, bound.name), Binding::Variable(bound.ty)));
    }
}
