//! The forms that bind names: every kind of `let`, `fun`, and their parameters and annotations.

use minicaml_syntax::Keyword::*;
use minicaml_syntax::Syntax::{
    self, Binding, BindingForm, Expr, ExprForm as E, OperatorBindingForm, Parameter, ParameterForm, PathForm, Pattern,
    PatternForm as P,
};
use minicaml_syntax::Tokens::TokenForm as T;
use minicaml_syntax::{Label, Recursion};
use nanopass::{Span, Symbol};

use super::parser::{Failed, Parsed, Parser};

#[derive(Clone, Copy)]
pub enum Annotation<'a> {
    /// `: t`
    Typed(Syntax::Type<'a>),
    /// `: t :> u` or `:> u`
    Coerced(Option<Syntax::Type<'a>>, Syntax::Type<'a>),
}

impl<'a> Annotation<'a> {
    pub fn on(self, expr: Expr<'a>) -> E<'a> {
        match self {
            Annotation::Typed(ty) => E::Typed(expr, ty),
            Annotation::Coerced(from, to) => E::Coerce(expr, from, to),
        }
    }
}

impl<'a> Parser<'_, 'a> {
    pub fn annotation(&mut self) -> Parsed<Option<Annotation<'a>>> {
        let ty = self.optional(Colon, Self::ty)?;
        self.coercion(ty)
    }

    fn coercion(&mut self, from: Option<Syntax::Type<'a>>) -> Parsed<Option<Annotation<'a>>> {
        let to = self.optional(ColonGreater, Self::ty)?;
        Ok(to.map(|to| Annotation::Coerced(from, to)).or(from.map(Annotation::Typed)))
    }

    pub fn let_in(&mut self) -> Parsed<E<'a>> {
        let first = self.next;
        let start = self.advance();
        Ok(match self.peek() {
            T::Keyword(Open) => E::LetOpen(self.opened(Self::module)?, self.body(start)?),
            T::Keyword(Module) => {
                let (name, module) = self.module_binding()?;
                E::LetModule(name, module, self.body(start)?)
            }
            T::Keyword(Exception) => E::LetException(self.after(Exception, Self::constructor)?, self.body(start)?),
            _ => {
                let recursion = self.recursion();
                let bindings = self.bindings().or_else(|Failed| self.skip_to_in(first).map(|()| &[][..]))?;
                E::Let(recursion, bindings, self.body(start)?)
            }
        })
    }

    /// `in e`, for the `let` at `start`.
    pub fn body(&mut self, start: Span) -> Parsed<Expr<'a>> {
        self.close(In, start)?;
        self.sequence()
    }

    pub fn let_operator(&mut self) -> Parsed<E<'a>> {
        let start = self.here();
        let mut bindings = Vec::new();
        while let (T::LetOperator(name), []) | (T::AndOperator(name), [_, ..]) = (self.peek(), &bindings[..]) {
            let operator = self.arena.node(self.advance(), PathForm::Symbol(name));
            let binding = match (self.peek(), self.peek_at(1)) {
                // `let* x in` is `let* x = x in`.
                (T::Lower(name), T::Keyword(In) | T::AndOperator(_)) => {
                    let span = self.advance();
                    self.node(span, BindingForm::Binding(self.node(span, P::Variable(name)), self.variable(span, name)))
                }
                _ => self.binding()?,
            };
            bindings.push(self.node(operator.span, OperatorBindingForm { operator, binding }));
            self.deepen()?;
        }
        Ok(E::LetOperator(self.arena.list(bindings), self.body(start)?))
    }

    pub fn recursion(&mut self) -> Recursion {
        if self.eat(Rec) { Recursion::Rec } else { Recursion::Nonrec }
    }

    pub fn bindings(&mut self) -> Parsed<&'a [Binding<'a>]> {
        self.separated_by_lines(And, Self::binding)
    }

    fn binding(&mut self) -> Parsed<Binding<'a>> {
        let pattern = self.pattern()?;
        let is_name = matches!(pattern.form, P::Variable(_));
        let form = if is_name && (self.starts_parameter() || self.keyword_as_name() && !self.at(In)) {
            let parameters = self.parameters()?;
            let result = self.annotation()?;
            BindingForm::FunctionBinding(pattern, parameters, self.right_side(result)?)
        } else {
            let ty = self.optional(Colon, if is_name { Self::binding_type } else { Self::ty })?;
            match self.coercion(ty)? {
                Some(Annotation::Typed(ty)) => {
                    BindingForm::Binding(self.node(pattern.span, P::TypedPattern(pattern, ty)), self.right_side(None)?)
                }
                coercion => BindingForm::Binding(pattern, self.right_side(coercion)?),
            }
        };
        Ok(self.node(pattern.span, form))
    }

    /// `= e`
    fn right_side(&mut self, annotation: Option<Annotation<'a>>) -> Parsed<Expr<'a>> {
        let value = self.after(Equal, Self::sequence)?;
        Ok(annotation.map_or(value, |annotation| self.arena.node(value.span, annotation.on(value))))
    }

    pub fn fun(&mut self) -> Parsed<E<'a>> {
        self.expect(Fun)?;
        if !self.starts_parameter() {
            return Err(self.expected_name("a parameter"));
        }
        let parameters = self.parameters()?;
        let result = self.optional(Colon, Self::applied_type)?;
        let body = self.after(Arrow, Self::sequence)?;
        Ok(E::Fun(parameters, result.map_or(body, |ty| self.arena.node(body.span, E::Typed(body, ty)))))
    }

    fn starts_parameter(&self) -> bool {
        self.starts_atomic_pattern() || self.starts_label()
    }

    fn parameters(&mut self) -> Parsed<&'a [Parameter<'a>]> {
        let mut parameters = Vec::new();
        while self.starts_parameter() {
            let start = self.here();
            if self.at(LeftParen) && self.is(1, Type) {
                self.next += 2;
                let names = self.type_names()?;
                self.close(RightParen, start)?;
                parameters.extend(names.iter().map(|&name| self.node(start, ParameterForm::TypeParam(name))));
            } else {
                let form = self.parameter()?;
                parameters.push(self.node(start, form));
            }
            self.deepen()?;
        }
        if self.keyword_as_name() {
            return Err(self.expected_name("a parameter"));
        }
        Ok(self.arena.list(parameters))
    }

    fn parameter(&mut self) -> Parsed<ParameterForm<'a>> {
        match self.peek() {
            T::Label(name) => Ok(ParameterForm::Param(self.take(Label::Named(name)), self.atomic_pattern()?, None)),
            T::OptionalLabel(name) => {
                let label = self.take(Label::Optional(name));
                if self.at(LeftParen) && !self.is(1, RightParen) {
                    self.labelled(label, Self::pattern)
                } else {
                    Ok(ParameterForm::Param(label, self.atomic_pattern()?, None))
                }
            }
            T::Keyword(mark @ (Tilde | Question)) => {
                let label: fn(Symbol) -> Label = self.take(if mark == Tilde { Label::Named } else { Label::Optional });
                match self.peek_at(1) {
                    T::Lower(name) if self.at(LeftParen) => {
                        self.labelled(label(name), |p| Ok(p.arena.node(p.advance(), P::Variable(name))))
                    }
                    _ => Ok(ParameterForm::PunnedParam(label(self.lower("a label")?))),
                }
            }
            _ => Ok(ParameterForm::Param(Label::Positional, self.atomic_pattern()?, None)),
        }
    }

    /// `(pattern : t = default)` after a label.
    fn labelled(
        &mut self,
        label: Label,
        pattern: impl FnOnce(&mut Self) -> Parsed<Pattern<'a>>,
    ) -> Parsed<ParameterForm<'a>> {
        let open = self.advance();
        let pattern = pattern(self)?;
        let pattern = self.perhaps_typed(pattern)?;
        let default = if let Label::Optional(_) = label { self.optional(Equal, Self::sequence)? } else { None };
        self.close(RightParen, open)?;
        Ok(ParameterForm::Param(label, pattern, default))
    }
}
