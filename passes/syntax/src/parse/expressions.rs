//! Expressions from the loosest down to application: sequences, operators by Pratt's method, and the forms that start
//! with a keyword.

use minicaml_syntax::Keyword::*;
use minicaml_syntax::Syntax::{Argument, ArgumentForm, Case, CaseForm, Expr, ExprForm as E, PathForm, PatternForm};
use minicaml_syntax::Tokens::TokenForm as T;
use minicaml_syntax::{Direction, FileKind, Label, Literal};
use nanopass::Symbol;

use super::parser::{Parsed, Parser};
use super::precedence::{self, Level};

/// Inferring the type of `id id ... id` takes the square of its length.
const MOST_ARGUMENTS: usize = 10_000;

impl<'a> Parser<'_, 'a> {
    /// `a; b; c`, where a last `;` means nothing.
    pub fn sequence(&mut self) -> Parsed<Expr<'a>> {
        let first = self.expression()?;
        if !self.eat(Semicolon) || !self.starts_expression() || self.starts_mini_definition() {
            return Ok(first);
        }
        let rest = self.nested(Self::sequence)?;
        Ok(self.node(first.span, E::Sequence(first, rest)))
    }

    /// Mini-Caml may put `;` between definitions too, and only the lack of an `in` tells which it was.
    fn starts_mini_definition(&self) -> bool {
        self.kind == FileKind::Mini && self.at(Let) && self.matching_in(self.next).is_none()
    }

    pub fn starts_expression(&self) -> bool {
        self.starts_atom()
            || matches!(
                self.peek(),
                T::LetOperator(_)
                    | T::Keyword(Let | Fun | Function | Match | Try | If | While | For | Assert | Lazy)
                    | T::Keyword(Minus | MinusDot | Plus | PlusDot)
            )
    }

    /// An expression that stops at `;`.
    pub fn expression(&mut self) -> Parsed<Expr<'a>> {
        self.operators(Level::Assignment)
    }

    /// An expression whose operators bind at least as tightly as `loosest`.
    fn operators(&mut self, loosest: Level) -> Parsed<Expr<'a>> {
        self.nested(|p| {
            let mut left = p.operand()?;
            while let Some(operator) = precedence::infix(p.peek()).filter(|operator| operator.level >= loosest) {
                p.deepen()?;
                let form = if operator.level == Level::Tuple {
                    E::Tuple(p.continued(left, Comma, |p| p.operators(operator.right))?)
                } else {
                    let name = p.arena.node(p.advance(), PathForm::Symbol(Symbol::new(operator.name)));
                    E::Infix(left, name, p.operators(operator.right)?)
                };
                left = p.node(left.span, form);
            }
            Ok(left)
        })
    }

    /// A form that ends in an expression takes all that it can, even as a right operand: `1 + if a then b else c + 2`.
    fn operand(&mut self) -> Parsed<Expr<'a>> {
        let start = self.here();
        let form = match self.peek() {
            T::Keyword(Let) => self.let_in(),
            T::LetOperator(_) => self.let_operator(),
            T::Keyword(Fun) => self.fun(),
            T::Keyword(Function | Match | Try) => self.matching(),
            T::Keyword(If) => self.conditional(),
            T::Keyword(While | For) => self.enclosed(Self::looping),
            T::Keyword(sign @ (Minus | MinusDot | Plus | PlusDot)) => self.signed(sign.spelling()),
            T::Keyword(Assert) => self.after(Assert, Self::atom).map(E::Assert),
            T::Keyword(Lazy) => self.after(Lazy, Self::atom).map(E::Lazy),
            _ => return self.application(),
        }?;
        Ok(self.node(start, form))
    }

    fn signed(&mut self, sign: &str) -> Parsed<E<'a>> {
        let span = self.advance();
        let operand = self.operators(Level::Unary)?;
        let mut inner = operand;
        while let E::Parens(inside) = inner.form {
            inner = inside;
        }
        // The least integer has no positive twin, so a sign does not join a number that has one.
        if let E::Literal(number) = inner.form
            && !matches!(number, Literal::Int(digits) if digits.0.as_str().starts_with('-'))
            && let Some(negated) = number.negated()
            && (!sign.ends_with('.') || matches!(number, Literal::Float(_)))
        {
            return Ok(E::Literal(if sign.starts_with('-') { negated } else { number }));
        }
        Ok(E::Prefix(self.arena.node(span, PathForm::Symbol(Symbol::new(&format!("~{sign}")))), operand))
    }

    fn conditional(&mut self) -> Parsed<E<'a>> {
        let start = self.advance();
        let test = self.sequence()?;
        self.close(Then, start)?;
        Ok(E::If(test, self.expression()?, self.optional(Else, Self::expression)?))
    }

    fn looping(&mut self) -> Parsed<E<'a>> {
        if self.eat(While) {
            return Ok(E::While(self.sequence()?, self.loop_body()?));
        }
        self.expect(For)?;
        let mut counter = self.pattern()?;
        while let PatternForm::ParensPattern(inner) = counter.form {
            counter = inner;
        }
        if !matches!(counter.form, PatternForm::Any | PatternForm::Variable(_)) {
            self.cx.error(counter.span, "the counter of a `for` must be a variable or `_`");
        }
        let first = self.after(Equal, Self::sequence)?;
        let direction = match self.peek() {
            T::Keyword(To) => self.take(Direction::To),
            T::Keyword(Downto) => self.take(Direction::Downto),
            _ => return Err(self.expected("`to` or `downto`")),
        };
        Ok(E::For(counter, first, direction, self.sequence()?, self.loop_body()?))
    }

    fn loop_body(&mut self) -> Parsed<Expr<'a>> {
        let open = self.here();
        let body = self.after(Do, Self::sequence)?;
        self.close(Done, open).map(|()| body)
    }

    /// `function`, `match` or `try`.
    fn matching(&mut self) -> Parsed<E<'a>> {
        if self.eat(Function) {
            return self.cases().map(E::Function);
        }
        let form = if self.at(Try) { E::Try } else { E::Match };
        let start = self.advance();
        let subject = self.sequence()?;
        self.close(With, start)?;
        Ok(form(subject, self.cases()?))
    }

    fn cases(&mut self) -> Parsed<&'a [Case<'a>]> {
        self.eat(Bar);
        self.separated_by_lines(Bar, |p| {
            let pattern = p.pattern()?;
            if matches!(pattern.form, PatternForm::Variable(name) if name == "effect") && p.starts_pattern() {
                return Err(p.unsupported("effects"));
            }
            let guard = p.optional(When, Self::sequence)?;
            p.expect(Arrow)?;
            let body = if p.at(Dot) { p.arena.node(p.advance(), E::Unreachable) } else { p.sequence()? };
            Ok(p.node(pattern.span, CaseForm { pattern, guard, body }))
        })
    }

    fn application(&mut self) -> Parsed<Expr<'a>> {
        let head = self.atom()?;
        let form = match head.form {
            E::GetField(record, field) if self.eat(LeftArrow) => E::SetField(record, field, self.expression()?),
            E::GetIndex(indexed, getter, index) if self.eat(LeftArrow) => {
                let setter = |name: Symbol| Symbol::new(&[name.as_str(), "<-"].concat());
                let setter = match getter.form {
                    PathForm::Dot(module, name) => PathForm::Dot(module, setter(name)),
                    _ => PathForm::Symbol(setter(getter.last())),
                };
                E::SetIndex(indexed, self.arena.node(getter.span, setter), index, self.expression()?)
            }
            E::Variant(tag, None) if self.starts_atom() => E::Variant(tag, Some(self.atom()?)),
            E::Constructor(_) if self.kind != FileKind::Mini && self.starts_atom() => {
                E::Apply(head, self.only_argument()?)
            }
            _ if self.starts_argument() => E::Apply(head, self.arguments()?),
            _ => return Ok(head),
        };
        Ok(self.node(head.span, form))
    }

    fn arguments(&mut self) -> Parsed<&'a [Argument<'a>]> {
        let mut counts = 1..=MOST_ARGUMENTS;
        self.repeated(
            |p| p.starts_argument(),
            |p| match counts.next() {
                Some(_) => p.argument(),
                None => Err(p.give_up(&format!("this application has more than {MOST_ARGUMENTS} arguments"))),
            },
        )
    }

    /// The argument of a constructor. Mini-Caml has none, and fails at run time on `true 1 2`.
    fn only_argument(&mut self) -> Parsed<&'a [Argument<'a>]> {
        let argument = self.argument()?;
        if self.starts_argument() {
            return Err(self.error("a constructor is not a function: it takes its arguments as in `C (a, b)`"));
        }
        Ok(self.arena.list([argument]))
    }

    fn starts_argument(&self) -> bool {
        self.starts_atom() || self.starts_label()
    }

    pub fn starts_label(&self) -> bool {
        matches!(self.peek(), T::Label(_) | T::OptionalLabel(_) | T::Keyword(Tilde | Question))
    }

    fn argument(&mut self) -> Parsed<Argument<'a>> {
        let start = self.here();
        let form = match self.peek() {
            T::Label(name) => ArgumentForm::Arg(self.take(Label::Named(name)), self.atom()?),
            T::OptionalLabel(name) => ArgumentForm::Arg(self.take(Label::Optional(name)), self.atom()?),
            T::Keyword(mark @ (Tilde | Question)) => {
                let label = self.take(if mark == Tilde { Label::Named } else { Label::Optional });
                match self.peek_at(1) {
                    T::Lower(name) if self.at(LeftParen) && (self.is(2, Colon) || self.is(2, ColonGreater)) => {
                        ArgumentForm::Arg(label(name), self.atom()?)
                    }
                    _ => ArgumentForm::PunnedArg(label(self.lower("a label")?)),
                }
            }
            _ => ArgumentForm::Arg(Label::Positional, self.atom()?),
        };
        Ok(self.node(start, form))
    }
}
