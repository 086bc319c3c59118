//! Expressions: the dispatch, and the forms that need no file of their own.

use minicaml_base::{Boxed, Const, Real};
use minicaml_syntax::Untyped::{self, ExprForm as In, PatternForm};
use minicaml_syntax::{Direction, Literal, Numeral};
use nanopass::{Span, Symbol};

use super::Checker;
use super::lookup::split;
use super::problem::Subject;
use super::scope::{Binding, Found};
use crate::draft::Draft::{self, ExprForm as Out};
use crate::modules::{PathId, Primitive, Role, Space, Step};
use crate::types::{GENERIC, List, Presence, Shape, Type};

/// An expression and its type.
pub type Inferred<'a> = (Draft::Expr<'a>, Type);

impl<'a> Checker<'a, '_> {
    /// Checks an expression whose context says nothing of its type.
    pub(super) fn infer(&mut self, expr: Untyped::Expr) -> Inferred<'a> {
        match expr.form {
            In::Var(path) => {
                let (variable, ty) = self.variable(expr.span, path);
                (variable, self.refuse_inline_record(expr.span, ty))
            }
            In::Apply(function, arguments) => self.application(expr.span, function, arguments),
            In::GetField(record, field) => self.get_field(expr.span, record, field),
            In::Typed(inner, annotation) => {
                let ty = self.annotation(annotation);
                (self.argument(inner, ty), ty)
            }
            In::Coerce(inner, from, to) => self.coercion(expr.span, inner, from, to),
            In::NewType(name, body) => self.locally_abstract(name, body),
            _ => {
                let ty = self.types.variable();
                (self.check(expr, ty), ty)
            }
        }
    }

    pub(super) fn check(&mut self, expr: Untyped::Expr, expected: Type) -> Draft::Expr<'a> {
        let span = expr.span;
        let form = match expr.form {
            In::Var(_) | In::Apply(..) | In::GetField(..) | In::Typed(..) | In::Coerce(..) | In::NewType(..) => {
                let (draft, ty) = self.infer(expr);
                self.expect(span, Subject::Expression, ty, expected);
                return draft;
            }
            In::Literal(literal) => self.literal_expression(span, literal, expected),
            In::Construct(name, argument) => return self.construct(span, name, argument, expected),
            In::Variant(tag, argument) => self.variant(span, tag, argument, expected),
            In::Tuple(parts) => self.tuple(span, parts, expected),
            In::Array(elements) => self.array(span, elements, expected),
            In::Record(base, fields) => return self.record(span, base, fields, expected),
            In::SetField(record, field, value) => self.set_field(span, (record, field), value, expected),
            In::Lambda(label, pattern, default, body) => self.lambda(span, (label, pattern, default), body, expected),
            In::Function(cases) => self.function(span, cases, expected),
            In::Match(subject, cases) => self.match_cases(span, subject, cases, expected),
            In::Try(body, cases) => self.try_cases(body, cases, expected),
            In::Let(recursion, bindings, body) => self.let_in(recursion, bindings, body, expected),
            In::LetModule(..) | In::LetException(..) | In::LetOpen(..) => return self.local_definition(expr, expected),
            In::Sequence(first, rest) => Out::Sequence(self.statement(first), self.check(rest, expected)),
            In::If(test, yes, no) => self.conditional(span, (test, yes, no), expected),
            In::While(test, body) => {
                let form = Out::While(self.check(test, self.types.predefined.bool), self.statement(body));
                self.effect(span, form, expected)
            }
            In::For(index, first, direction, last, body) => {
                let form = self.for_loop(index, (first, direction, last), body);
                self.effect(span, form, expected)
            }
            In::Assert(test) => {
                let test = self.check(test, self.types.predefined.bool);
                if !matches!(test.form, Out::Construct(constructor, _) if constructor.name == "false") {
                    self.expect(span, Subject::Expression, self.types.predefined.unit, expected);
                }
                Out::Assert(test)
            }
            In::Lazy(body) => {
                let contents = self.contents(span, Subject::Expression, self.types.predefined.lazy, expected);
                Out::Lazy(self.check(body, contents))
            }
            In::Unreachable => Out::Assert(self.basic_constructor(span, self.types.predefined.bool, 0, &[])),
        };
        self.node(span, form)
    }

    /// What stands for an expression that failed to check. A program with errors goes no further.
    pub(super) fn failed(&mut self, span: Span, expected: Type) -> Draft::Expr<'a> {
        // Failures are silent after an earlier one. Should that have gone unreported, this must still not compile.
        if self.problems.is_empty() && !self.types.exhausted {
            self.error(span, "the type of this cannot be determined");
        }
        self.types.poison(expected);
        self.node(span, Out::Tuple(&[]))
    }

    /// A form of type `unit` that is there for its effect.
    pub(super) fn effect(&mut self, span: Span, form: Out<'a>, expected: Type) -> Out<'a> {
        self.effects += 1;
        self.expect(span, Subject::Expression, self.types.predefined.unit, expected);
        form
    }

    /// An expression whose value is dropped. It may have any type.
    fn statement(&mut self, expr: Untyped::Expr) -> Draft::Expr<'a> {
        self.harmless(|it| it.infer(expr).0)
    }

    pub(super) fn variable(&mut self, span: Span, path: Untyped::Path) -> Inferred<'a> {
        let name = split(path).1;
        let (scheme, found) = match self.lookup(Space::Value, path) {
            None => return (self.failed(span, Type::ERROR), Type::ERROR),
            Some(Binding::Variable(scheme)) => (scheme, None),
            Some(Binding::Item(found)) => (self.types.value(found.path).scheme, Some(found)),
        };
        let ty = self.types.try_instance(scheme).unwrap_or_else(|| {
            self.too_large(span);
            Type::ERROR
        });
        let form = found.map_or(Out::Variable(name), |found| self.member_value(found, name, ty));
        (self.node(span, form), ty)
    }

    fn member_value(&mut self, found: Found, name: Symbol, ty: Type) -> Out<'a> {
        let value = self.types.value(found.path);
        let module = match (value.primitive, found.home) {
            (Some(primitive), _) => return self.primitive(primitive, ty),
            (None, Some(module)) => module,
            (None, None) => return Out::Variable(name),
        };
        if let Step::Member(parent, ..) = self.types.paths.step(found.path)
            && self.types.paths.role(parent) == Some(Role::Library)
            && let (Shape::Arrow(general), Shape::Arrow(here)) = (self.types.shape(value.scheme), self.types.shape(ty))
            && matches!(self.types.shape(general.parameter), Shape::Variable(_))
            && self.types.level_of(general.parameter) == GENERIC
        {
            return Out::Instance(module, name, self.pending(here.parameter));
        }
        Out::Member(module, name)
    }

    pub(super) fn primitive(&mut self, primitive: Primitive, mut ty: Type) -> Out<'a> {
        let arena = self.arena;
        let parameters = arena.list((0..primitive.arity).map(|_| match self.types.head(ty) {
            Shape::Arrow(arrow) => {
                ty = arrow.result;
                self.pending(arrow.parameter)
            }
            _ => self.pending(Type::ERROR),
        }));
        Out::Primitive(primitive.name, parameters, self.pending(ty))
    }

    fn literal_expression(&mut self, span: Span, literal: Literal, expected: Type) -> Out<'a> {
        if let Literal::String(text) = literal
            && self.types.arguments_of(expected, self.types.predefined.format6).is_some()
        {
            let ty = self.format_type(span, text.bytes());
            self.expect(span, Subject::Expression, ty, expected);
            return Out::Format(text);
        }
        match self.literal(span, Subject::Expression, literal, expected) {
            (Const::Int(number), Some(boxed)) => Out::Boxed(boxed, number),
            (value, _) => Out::Const(value),
        }
    }

    /// The value, and which boxed integer it is, if it is one.
    pub(super) fn literal(
        &mut self,
        span: Span,
        subject: Subject,
        literal: Literal,
        expected: Type,
    ) -> (Const, Option<Boxed>) {
        let (word, basic) = (8 * self.cx.layout.word_bytes as u32, &self.types.predefined);
        let integer = |numeral: Numeral, bits| numeral.integer(bits).map(Const::Int).ok_or(bits);
        let (value, ty, boxed) = match literal {
            Literal::Char(code) => (Ok(Const::Int(code.into())), basic.char, None),
            Literal::String(text) => (Ok(Const::String(text)), basic.string, None),
            Literal::Float(numeral) => (Ok(Const::Float(Real::new(numeral.float()))), basic.float, None),
            Literal::Int(numeral) => (integer(numeral, word - 1), basic.int, None),
            Literal::Int32(numeral) => (integer(numeral, 32), basic.int32, Some(Boxed::Int32)),
            Literal::Int64(numeral) => (integer(numeral, 64), basic.int64, Some(Boxed::Int64)),
            Literal::Nativeint(numeral) => (integer(numeral, word), basic.nativeint, Some(Boxed::Nativeint)),
        };
        self.expect(span, subject, ty, expected);
        if let Err(bits) = value {
            let name = self.show(ty);
            self.error(
                span,
                format!("this literal is out of range for `{name}`, which has {bits} bits on this target"),
            );
        }
        (value.unwrap_or(Const::Int(0)), boxed)
    }

    fn variant(&mut self, span: Span, tag: Symbol, argument: Option<Untyped::Expr>, expected: Type) -> Out<'a> {
        if let Shape::Row(row) = self.types.head(expected)
            && let Some(known) = self.types.row(row).tag(tag)
            && known.presence == Presence::Present
            && known.constant == argument.is_none()
        {
            return Out::Variant(tag, argument.map(|argument| self.argument(argument, known.arguments.get(0))));
        }
        let (argument, contents) = argument.map(|argument| self.infer(argument)).unzip();
        let present = self.types.make_tag(tag, Presence::Present, contents);
        let ty = self.types.make_row(vec![present], false);
        self.expect(span, Subject::Expression, ty, expected);
        Out::Variant(tag, argument)
    }

    fn tuple(&mut self, span: Span, parts: &[Untyped::Expr], expected: Type) -> Out<'a> {
        let types = self.components(span, Subject::Expression, parts.len(), expected);
        Out::Tuple(self.arena.list(parts.iter().zip(types).map(|(part, ty)| self.check(part, ty))))
    }

    /// The components of the tuple that `expected` must be.
    pub(super) fn components(&mut self, span: Span, subject: Subject, count: usize, expected: Type) -> List {
        if let Shape::Tuple(known) = self.types.head(expected)
            && known.len() == count
        {
            return known;
        }
        let parts = self.types.variables(count);
        let ty = self.types.make(Shape::Tuple(parts));
        self.expect(span, subject, ty, expected);
        parts
    }

    /// The argument of the array or lazy type that `expected` must be.
    pub(super) fn contents(&mut self, span: Span, subject: Subject, of: PathId, expected: Type) -> Type {
        let contents = self.types.variable();
        let ty = self.types.named(of, &[contents]);
        self.expect(span, subject, ty, expected);
        contents
    }

    fn array(&mut self, span: Span, elements: &[Untyped::Expr], expected: Type) -> Out<'a> {
        let element = self.contents(span, Subject::Expression, self.types.predefined.array, expected);
        self.effects += u32::from(!elements.is_empty());
        Out::Array(self.pending(expected), self.arena.list(elements.iter().map(|each| self.check(each, element))))
    }

    fn conditional(
        &mut self,
        span: Span,
        (test, yes, no): (Untyped::Expr, Untyped::Expr, Option<Untyped::Expr>),
        expected: Type,
    ) -> Out<'a> {
        let (bool, unit) = (self.types.predefined.bool, self.types.predefined.unit);
        let test = self.harmless(|it| it.check(test, bool));
        if let Some(no) = no {
            return Out::If(test, self.check(yes, expected), self.check(no, expected));
        }
        let before = self.problems.len();
        let branch = self.check(yes, unit);
        match self.problems[before..].last_mut().filter(|problem| problem.span == yes.span && problem.found.is_some()) {
            Some(problem) => {
                problem.hint = Some("an `if` without `else` must have a branch of type `unit`".to_owned());
                self.types.poison(expected);
            }
            None => _ = self.expect(span, Subject::Expression, unit, expected),
        }
        Out::If(test, branch, self.basic_constructor(span, unit, 0, &[]))
    }

    fn for_loop(
        &mut self,
        index: Untyped::Pattern,
        (first, direction, last): (Untyped::Expr, Direction, Untyped::Expr),
        body: Untyped::Expr,
    ) -> Out<'a> {
        let int = self.types.predefined.int;
        let (first, last) = (self.check(first, int), self.check(last, int));
        let name = match index.form {
            PatternForm::Variable(name) => name,
            // A keyword, so that no program can mention it.
            _ => Symbol::new("for"),
        };
        if !matches!(index.form, PatternForm::Variable(_) | PatternForm::Any) {
            self.error(index.span, "the index of a `for` loop must be a variable or `_`");
        }
        let body = self.scoped(|it| {
            it.scope.bind((Space::Value, name), Binding::Variable(int));
            it.statement(body)
        });
        Out::For(name, first, last, direction == Direction::To, body)
    }

    fn coercion(
        &mut self,
        span: Span,
        inner: Untyped::Expr,
        from: Option<Untyped::Type>,
        to: Untyped::Type,
    ) -> Inferred<'a> {
        let (from, to) = (from.map(|from| self.annotation(from)), self.annotation(to));
        let (inner, from) = match from {
            Some(from) => (self.argument(inner, from), from),
            None => self.infer(inner),
        };
        if let Err(clash) = self.types.coerce(from, to) {
            self.clash(span, clash, [from, to], |from, to| format!("the type `{from}` is not a subtype of `{to}`"));
        }
        (inner, to)
    }
}
