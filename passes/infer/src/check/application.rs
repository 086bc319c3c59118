//! Applications: which argument meets which parameter.

use std::collections::VecDeque;

use minicaml_syntax::Label;
use minicaml_syntax::Untyped::{self, ExprForm as In};
use nanopass::{Span, Symbol};

use super::Checker;
use super::expression::Inferred;
use super::lookup::split;
use super::problem::{Subject, closest};
use crate::draft::Draft::{self, ArgumentForm, BindingForm, CaseForm, ExprForm as Out, PatternForm};
use crate::types::{Arrow, Shape, Type};

type Argument<'i> = (Label, Untyped::Expr<'i>);

/// What one parameter gets.
enum Filling<'i> {
    Given(Untyped::Expr<'i>, Type),
    /// `~x:e` for `?x`, which is wrapped in `Some`. The type is the option.
    Wrapped(Untyped::Expr<'i>, Type),
    /// An optional parameter that is passed over. The type is the option.
    Default(Type),
    Omitted(Arrow),
}

/// The operators on integers that have a twin on floats, which ends in a point.
const ARITHMETIC: [&str; 5] = ["+", "-", "*", "/", "~-"];

fn is_optional(label: Label) -> bool {
    matches!(label, Label::Optional(_))
}

/// Whether an expression has its type by itself, so that nothing is lost by not handing it the expected one.
fn is_self_typed(expr: Untyped::Expr) -> bool {
    match expr.form {
        In::Var(_) | In::Apply(..) | In::GetField(..) | In::Typed(..) | In::Coerce(..) => true,
        In::Sequence(_, last) | In::LetOpen(_, last) => is_self_typed(last),
        In::If(_, yes, Some(no)) => is_self_typed(yes) && is_self_typed(no),
        _ => false,
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn application(
        &mut self,
        span: Span,
        function: Untyped::Expr,
        all: &[Untyped::Argument],
    ) -> Inferred<'a> {
        let (draft, ty) = self.infer(function);
        let arguments: VecDeque<_> = all.iter().map(|argument| (argument.label, argument.value)).collect();
        // `x |> f` and `f @@ x` are checked as `f x`, so that the type of `f` guides that of `x`.
        if let (Out::Primitive(name, ..), ([(Label::Positional, a), (Label::Positional, b)], _)) =
            (draft.form, arguments.as_slices())
            && let Some((function, argument)) = match name.bytes() {
                b"%apply" => Some((a, b)),
                b"%revapply" if is_self_typed(b) => Some((b, a)),
                _ => None,
            }
        {
            let callee = self.infer(function);
            return self.apply(span, function, callee, VecDeque::from([(Label::Positional, *argument)]));
        }
        self.apply(span, function, (draft, ty), arguments)
    }

    fn apply<'i>(
        &mut self,
        span: Span,
        source: Untyped::Expr,
        (function, ty): Inferred<'a>,
        mut arguments: VecDeque<Argument<'i>>,
    ) -> Inferred<'a> {
        let mut fillings = Vec::with_capacity(arguments.len());
        let mut result = self.fill_known(ty, &mut arguments, &mut fillings);
        for (label, argument) in arguments {
            let arrow = self.next_parameter(result, label);
            if arrow.is_none() && !self.has_failed(result) {
                let expects_more = fillings.iter().any(|filling| matches!(filling, Filling::Omitted(_)));
                self.extra_argument((source.span, ty), (label, argument.span), expects_more, result);
                // Which argument was meant for what is now unknown.
                let unchecked = |filling| match filling {
                    Filling::Given(it, _) | Filling::Wrapped(it, _) => Some(Filling::Given(it, Type::ERROR)),
                    Filling::Default(_) | Filling::Omitted(_) => None,
                };
                fillings = fillings.into_iter().filter_map(unchecked).collect();
            }
            fillings.push(Filling::Given(argument, arrow.map_or(Type::ERROR, |arrow| arrow.parameter)));
            result = arrow.map_or(Type::ERROR, |arrow| arrow.result);
        }

        let mut drafts = Vec::with_capacity(fillings.len());
        let mut wrong_operator = false;
        for filling in &fillings {
            let before = self.problems.len();
            drafts.push(match *filling {
                Filling::Given(argument, _) if wrong_operator => Some(self.infer(argument).0),
                Filling::Given(argument, ty) => Some(self.argument(argument, ty)),
                Filling::Wrapped(argument, option) => Some(self.wrap_argument(argument, option)),
                Filling::Default(option) => Some(self.basic_constructor(span, option, 0, &[])),
                Filling::Omitted(_) => None,
            });
            if let Filling::Given(argument, ty) = *filling
                && let Some(found) =
                    self.problems[before..].last().filter(|it| it.span == argument.span).and_then(|it| it.found)
            {
                wrong_operator |= self.suggest_operator(source, found);
                // The result may have been meant to follow this argument's type.
                let ty = self.types.resolve(ty);
                if wrong_operator || self.types.reachable([result], 0).contains(&ty) {
                    result = Type::ERROR;
                }
            }
        }
        for filling in fillings.iter().rev() {
            if let Filling::Omitted(arrow) = filling {
                result = self.types.arrow(arrow.label, arrow.parameter, result);
            }
        }

        let raises = matches!(function.form, Out::Primitive(name, ..) if name.bytes().starts_with(b"%raise"));
        self.effects += u32::from(drafts[0].is_some() && !(raises && drafts.len() == 1));
        let form = if drafts.iter().all(Option::is_some) {
            Out::Apply(function, self.arena.list(drafts.into_iter().map(|draft| draft.expect("none is omitted"))))
        } else {
            let argument = |draft: Option<_>| self.node(span, draft.map_or(ArgumentForm::Omitted, ArgumentForm::Given));
            Out::Partial(function, self.arena.list(drafts.into_iter().map(argument)))
        };
        (self.node(span, form), result)
    }

    /// Takes arguments for the parameters that the function is known to have, and gives the type that remains.
    fn fill_known<'i>(
        &mut self,
        mut ty: Type,
        arguments: &mut VecDeque<Argument<'i>>,
        out: &mut Vec<Filling<'i>>,
    ) -> Type {
        let in_order =
            arguments.iter().all(|(label, _)| *label == Label::Positional) && self.is_total(ty, arguments.len());
        while !arguments.is_empty()
            && let Shape::Arrow(arrow @ Arrow { known: true, .. }) = self.types.head(ty)
        {
            let optional = is_optional(arrow.label);
            let wanted = if in_order && !optional { None } else { arrow.label.name() };
            let position = arguments.iter().position(|(label, _)| label.name() == wanted);
            out.push(match position.and_then(|position| arguments.remove(position)) {
                Some((label, argument)) if optional && !is_optional(label) => {
                    Filling::Wrapped(argument, arrow.parameter)
                }
                Some((_, argument)) => Filling::Given(argument, arrow.parameter),
                None if optional && arguments.iter().any(|(label, _)| *label == Label::Positional) => {
                    Filling::Default(arrow.parameter)
                }
                None => Filling::Omitted(arrow),
            });
            ty = arrow.result;
        }
        ty
    }

    /// The labels of all the parameters, and whether the result is a variable, so that there may be more.
    fn labels(&mut self, mut ty: Type) -> (Vec<Label>, bool) {
        let mut labels = Vec::new();
        while let Shape::Arrow(arrow) = self.types.head(ty) {
            labels.push(arrow.label);
            ty = arrow.result;
        }
        (labels, matches!(self.types.head(ty), Shape::Variable(_)))
    }

    /// Whether this many arguments are all that the function can take. Then they may come without their labels.
    fn is_total(&mut self, mut ty: Type, mut count: usize) -> bool {
        loop {
            match self.types.head(ty) {
                Shape::Arrow(arrow) if is_optional(arrow.label) => ty = arrow.result,
                Shape::Arrow(arrow) if count > 0 => (ty, count) = (arrow.result, count - 1),
                Shape::Arrow(_) | Shape::Variable(_) => return false,
                _ => return count == 0,
            }
        }
    }

    /// The arrow that `ty` must be to take an argument with this label next.
    fn next_parameter(&mut self, ty: Type, label: Label) -> Option<Arrow> {
        match self.types.head(ty) {
            Shape::Arrow(arrow) => (arrow.label == label).then_some(arrow),
            Shape::Variable(_) => {
                let (contents, result) = (self.types.variable(), self.types.variable());
                let parameter = if is_optional(label) { self.option(contents) } else { contents };
                let arrow = Arrow { label, parameter, result, known: false };
                let guess = self.types.make(Shape::Arrow(arrow));
                self.types.unify(ty, guess).ok().map(|()| arrow)
            }
            _ => None,
        }
    }

    fn extra_argument(&mut self, (function, ty): (Span, Type), (label, span): (Label, Span), more: bool, rest: Type) {
        let shown = self.show(ty);
        let (labels, _) = self.labels(ty);
        if labels.is_empty() {
            self.error(function, format!("this expression has type `{shown}`, so it cannot be applied to arguments"));
        } else if more || matches!(self.types.head(rest), Shape::Arrow(_)) {
            let names = labels.iter().filter_map(|label| label.name()).map(Symbol::as_str);
            let how = label.name().map_or("without a label".to_owned(), |_| format!("with the label `{label}`"));
            let problem = self.error(span, format!("the function takes no argument {how} here"));
            problem.notes.push(format!("it has type `{shown}`"));
            problem.hint = label.name().and_then(|name| closest(name.as_str(), names));
        } else {
            let message = format!("this function has type `{shown}`, and is applied to too many arguments");
            self.error(function, message).hint = Some("a `;` or some parentheses may be missing".to_owned());
        }
    }

    /// If the last error is that an operand is of the other kind of number, names the operator for that kind.
    fn suggest_operator(&mut self, operator: Untyped::Expr, found: Type) -> bool {
        let In::Var(path) = operator.form else { return false };
        let name = split(path).1.as_str();
        let hint = if ARITHMETIC.contains(&name) && self.is(found, self.types.predefined.float) {
            format!("`{0}` is for integers; the operator for floats is `{0}.`", name.trim_start_matches('~'))
        } else if let Some(twin) = name.strip_suffix('.').filter(|twin| ARITHMETIC.contains(twin))
            && self.is(found, self.types.predefined.int)
        {
            let twin = twin.trim_start_matches('~');
            format!("`{twin}.` is for floats, such as `1.` or `float_of_int n`; the one for integers is `{twin}`")
        } else if name == "+" && self.is(found, self.types.predefined.string) {
            "the operator that joins strings is `^`".to_owned()
        } else {
            return false;
        };
        self.problems.last_mut().expect("there was an error").hint = Some(hint);
        true
    }

    fn wrap_argument(&mut self, argument: Untyped::Expr, option: Type) -> Draft::Expr<'a> {
        let contents = self.types.arguments_of(option, self.types.predefined.option);
        let value = self.argument(argument, contents.map_or(Type::ERROR, |contents| contents.get(0)));
        self.basic_constructor(argument.span, option, 1, &[value])
    }

    /// Like `check`, but where a function without labels is expected, one may be given that starts with optional
    /// parameters. They get their defaults.
    pub(super) fn argument(&mut self, expr: Untyped::Expr, expected: Type) -> Draft::Expr<'a> {
        match self.types.head(expected) {
            Shape::Arrow(arrow) if arrow.label == Label::Positional && is_self_typed(expr) => {
                let inferred = self.infer(expr);
                self.inferred_argument(expr.span, inferred, expected)
            }
            _ => self.check(expr, expected),
        }
    }

    /// The same, for an expression whose own type is known.
    pub(super) fn inferred_argument(
        &mut self,
        span: Span,
        (function, whole): Inferred<'a>,
        expected: Type,
    ) -> Draft::Expr<'a> {
        let Shape::Arrow(wanted @ Arrow { label: Label::Positional, .. }) = self.types.head(expected) else {
            self.expect(span, Subject::Expression, whole, expected);
            return function;
        };
        let (mut rest, mut defaults) = (whole, Vec::new());
        while let Shape::Arrow(arrow @ Arrow { label: Label::Optional(_), .. }) = self.types.head(rest) {
            defaults.push(self.basic_constructor(span, arrow.parameter, 0, &[]));
            rest = arrow.result;
        }
        let erasable = !defaults.is_empty()
            && match self.types.head(rest) {
                Shape::Arrow(arrow) if arrow.label == Label::Positional => {
                    self.is_unlabelled(arrow.result) || self.is_unlabelled(wanted.result)
                }
                Shape::Variable(_) => self.is_unlabelled(wanted.result),
                _ => false,
            };
        self.expect(span, Subject::Expression, if erasable { rest } else { whole }, expected);
        if erasable { self.with_defaults(function, defaults) } else { function }
    }

    fn is_unlabelled(&mut self, ty: Type) -> bool {
        let (labels, open) = self.labels(ty);
        !open && labels.iter().all(|&label| label == Label::Positional)
    }

    /// `let f = function in fun x -> f None… x`, where `f` and `x` are keywords and so capture nothing.
    fn with_defaults(&self, function: Draft::Expr<'a>, mut defaults: Vec<Draft::Expr<'a>>) -> Draft::Expr<'a> {
        let (span, arena) = (function.span, self.arena);
        let variable = |name: &str| {
            let binder = arena.node(span, PatternForm::Bind(name.into()));
            (binder, arena.node(span, Out::Variable(name.into())))
        };
        let ((bind_f, f), (bind_x, x)) = (variable("function"), variable("val"));
        defaults.push(x);
        let body = arena.node(span, Out::Apply(f, arena.list(defaults)));
        let case = arena.node(span, CaseForm { pattern: bind_x, guard: None, body });
        let binding = arena.node(span, BindingForm { pattern: bind_f, value: function });
        arena.node(span, Out::Let(arena.list([binding]), arena.node(span, Out::Function(arena.list([case])))))
    }
}
