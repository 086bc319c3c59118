//! Builds the first tree by recursive descent. It is plain Rust over the types that `language!` made.

use nanopass::{Arena, Definition, Position, Program, Span, Symbol};

use crate::ir::Op;
use crate::ir::Written::{Expr, ExprForm, Language, MainForm, Stmt, StmtForm};

/// From the loosest to the tightest. All group to the left.
const OPERATORS: [&[(&str, Op)]; 3] =
    [&[("<", Op::Less)], &[("+", Op::Add), ("-", Op::Subtract)], &[("*", Op::Multiply)]];

type Parsed<T> = Result<T, (Span, String)>;

pub fn parse(file: &str, text: &str) -> Parsed<Program<Language>> {
    let mut result = Ok(());
    let program = Program::build(|arena| {
        let mut parser = Parser { arena, tokens: tokens(file, text), at: 0 };
        let body = parser.statements("").map_err(|error| result = Err(error));
        Vec::from_iter(body.map(|body| Definition::new(arena.node(body.span, MainForm::Main(body)), false)))
    });
    result.map(|()| program)
}

/// Runs of letters and digits, single other characters, and an empty token at the end.
fn tokens<'t>(file: &str, text: &'t str) -> Vec<(&'t str, Span)> {
    let mut tokens = Vec::new();
    for (line, text) in (1..).zip(text.lines()) {
        let at = |rest: &str| Position { line, column: (text.len() - rest.len()) as u32 };
        let mut rest = text.trim_start();
        while let Some(first) = rest.chars().next() {
            let length = rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len()).max(first.len_utf8());
            let (token, after) = rest.split_at(length);
            tokens.push((token, Span { file: Some(file.into()), start: at(rest), end: at(after) }));
            rest = after.trim_start();
        }
    }
    tokens.push(("", tokens.last().map_or(Span::default(), |&(_, last)| Span { start: last.end, ..last })));
    tokens
}

struct Parser<'a, 't> {
    arena: &'a Arena,
    tokens: Vec<(&'t str, Span)>,
    at: usize,
}

impl<'a> Parser<'a, '_> {
    fn span(&self) -> Span {
        self.tokens[self.at].1
    }

    /// Takes the next token if it has a meaning.
    fn take<T>(&mut self, meaning: impl FnOnce(&str) -> Option<T>) -> Option<T> {
        let token = self.tokens[self.at].0;
        meaning(token).inspect(|_| self.at += usize::from(!token.is_empty()))
    }

    fn accept(&mut self, word: &str) -> bool {
        self.take(|token| (token == word).then_some(())).is_some()
    }

    fn expect(&mut self, word: &str) -> Parsed<()> {
        if self.accept(word) { Ok(()) } else { Err((self.span(), format!("expected `{word}`"))) }
    }

    fn variable(&mut self) -> Parsed<Symbol> {
        let name = self.take(|token| token.starts_with(char::is_alphabetic).then(|| Symbol::new(token)));
        name.ok_or_else(|| (self.span(), "expected a variable".to_owned()))
    }

    /// Statements up to the token `end`. A `let` takes all that follow it as its scope.
    fn statements(&mut self, end: &str) -> Parsed<Stmt<'a>> {
        let (start, mut statements) = (self.span(), Vec::new());
        while !self.accept(end) {
            let span = self.span();
            if self.accept("let") {
                let (x, value) = self.assignment()?;
                statements.push(self.arena.node(span, StmtForm::Let(x, value, self.statements(end)?)));
                break;
            }
            statements.push(self.arena.node(span, self.statement()?));
        }
        Ok(match statements[..] {
            [only] => only,
            _ => self.arena.node(start, StmtForm::Block(self.arena.list(statements))),
        })
    }

    fn statement(&mut self) -> Parsed<StmtForm<'a>> {
        Ok(if self.accept("print") {
            StmtForm::Print(self.expression_before(";")?)
        } else if self.accept("while") {
            StmtForm::While(self.expression_before("{")?, self.statements("}")?)
        } else if self.accept("repeat") {
            StmtForm::Repeat(self.expression_before("{")?, self.statements("}")?)
        } else {
            let (x, value) = self.assignment()?;
            StmtForm::Set(x, value)
        })
    }

    fn assignment(&mut self) -> Parsed<(Symbol, Expr<'a>)> {
        let x = self.variable()?;
        self.expect("=")?;
        Ok((x, self.expression_before(";")?))
    }

    fn expression_before(&mut self, end: &str) -> Parsed<Expr<'a>> {
        let expression = self.expression(0)?;
        self.expect(end).map(|()| expression)
    }

    fn expression(&mut self, level: usize) -> Parsed<Expr<'a>> {
        let Some(operators) = OPERATORS.get(level) else { return self.operand() };
        let mut left = self.expression(level + 1)?;
        while let Some(&(_, op)) = self.take(|token| operators.iter().find(|(word, _)| *word == token)) {
            let right = self.expression(level + 1)?;
            left = self.arena.node(left.span.to(right.span), ExprForm::Binary(op, left, right));
        }
        Ok(left)
    }

    fn operand(&mut self) -> Parsed<Expr<'a>> {
        let span = self.span();
        if self.accept("(") {
            return self.expression_before(")");
        }
        let form = match self.take(|token| token.parse().ok()) {
            Some(number) => ExprForm::I64(number),
            None => ExprForm::Symbol(self.variable().map_err(|_| (span, "expected an expression".to_owned()))?),
        };
        Ok(self.arena.node(span, form))
    }
}
