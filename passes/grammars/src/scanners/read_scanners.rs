//! Builds the tree of each `.mll` file, by recursive descent.
//!
//! ```text
//! rule token = parse digit+ { NUM }   =>   (rule token () longest (case (plus (named digit)) (code (upper NUM))))
//! ```

use minicaml_base::{Context, Diagnostic};
use minicaml_grammars_ir::Lexical;
use minicaml_grammars_ir::Lexical::{RegexForm as R, *};
use minicaml_grammars_ir::{Length, Letters};
use minicaml_passes_syntax::Fragment;
use minicaml_syntax::Tokens;
use minicaml_syntax::Tokens::TokenForm as T;
use minicaml_syntax::{FileKind, Literal};
use nanopass::{Symbol, pass};

use crate::reader::{Read, Reader, is_variable};

const KEYWORDS: [&str; 9] = ["and", "as", "eof", "let", "parse", "refill", "rule", "shortest", "_"];
const NESTING_LIMIT: usize = 1_000;
const ANY: Letters = Letters::Bytes(0, u8::MAX);

pass! {
    /// A `.mll` file's tokens become a tree.
    pub ReadScanners: Tokens -> Lexical with Context {
        File -> Option<Lexical::File<'a>> {
            (tokens path {FileKind::Scanner} tokens...) => {
                let file = Reader::new(self.cx, self.arena, tokens, self.token_list(tokens)).scanner(path);
                file.map_err(|error| self.cx.report(error)).ok()
            }
            (tokens path kind [tokens]...) => Some(#(tokens path kind tokens...)),
        }
    }
}

impl<'a> Reader<'_, 'a, Token<'a>> {
    fn scanner(&mut self, path: Symbol) -> Read<File<'a>> {
        let start = self.here();
        let (header, mut refill, mut abbreviations) = (self.braces(Fragment::Definitions), None, Vec::new());
        while !self.eat("rule") {
            let start = self.here();
            if refill.is_none() && self.eat("refill") {
                refill = Some(self.action()?);
            } else if self.eat("let") {
                let name = self.name()?;
                self.expect("=")?;
                let regex = self.regex(0)?;
                abbreviations.push(self.node(start, AbbreviationForm { name, regex }));
            } else {
                return self.expected("`let` or `rule`");
            }
        }
        let mut rules = vec![self.rule()?];
        while self.eat("and") {
            rules.push(self.rule()?);
        }
        let trailer = self.braces(Fragment::Definitions);
        self.expect_end(if trailer.is_some() { "the end of the file" } else { "`|` or `and`" })?;
        let frame = self.node(start, FrameForm { header, refill, trailer });
        Ok(self.node(start, FileForm::Scanner(path, frame, self.arena.list(abbreviations), self.arena.list(rules))))
    }

    fn braces(&mut self, fragment: Fragment) -> Option<Code<'a>> {
        self.code("{", fragment, |tokens| CodeForm { tokens })
    }

    fn action(&mut self) -> Read<Code<'a>> {
        self.braces(Fragment::Expression).map_or_else(|| self.expected("an action in braces"), Ok)
    }

    fn at_name(&self) -> bool {
        matches!(self.peek(0), T::Lower(_) | T::Upper(_)) && !KEYWORDS.contains(&self.text(0))
    }

    fn name(&mut self) -> Read<Symbol> {
        let name = if self.at_name() { self.text(0).into() } else { self.expected("a name")? };
        self.advance();
        Ok(name)
    }

    fn variable(&mut self) -> Read<Symbol> {
        if is_variable(self.text(0).into()) { self.name() } else { self.expected("the name of an OCaml variable") }
    }

    /// Its span is its name's.
    fn rule(&mut self) -> Read<Rule<'a>> {
        let (span, name, mut parameters) = (self.here(), self.variable()?, Vec::new());
        while self.at_name() {
            parameters.push(self.variable()?);
        }
        self.expect("=")?;
        let length =
            if self.eat("shortest") { Length::Shortest } else { self.expect("parse").map(|()| Length::Longest)? };
        self.eat("|");
        let mut cases = Vec::new();
        while cases.is_empty() || self.eat("|") {
            let (regex, action) = (self.regex(0)?, self.action()?);
            cases.push(self.arena.node(regex.span, CaseForm { regex, action }));
        }
        let (parameters, cases) = (self.arena.list(parameters), self.arena.list(cases));
        Ok(self.arena.node(span, RuleForm { name, parameters, length, cases }))
    }

    /// `as` takes everything to its left, and the result is the first operand of whatever follows.
    fn regex(&mut self, mut depth: usize) -> Read<Regex<'a>> {
        let first = self.atom(depth)?;
        let mut regex = self.choice(first, depth)?;
        while self.eat("as") {
            depth = self.deeper(depth)?;
            let name = self.variable()?;
            regex = self.choice(self.node(regex.span, R::As(regex, name)), depth)?;
        }
        Ok(regex)
    }

    fn choice(&mut self, first: Regex<'a>, depth: usize) -> Read<Regex<'a>> {
        let mut choices = vec![self.sequence(first, depth)?];
        while self.eat("|") {
            let first = self.atom(depth)?;
            choices.push(self.sequence(first, depth)?);
        }
        Ok(self.several(choices, R::Choice))
    }

    fn sequence(&mut self, first: Regex<'a>, depth: usize) -> Read<Regex<'a>> {
        let mut parts = vec![self.postfix(first, depth)?];
        while self.at_name() || matches!(self.peek(0), T::Literal(_)) || ["(", "[", "_", "eof"].contains(&self.text(0))
        {
            let first = self.atom(depth)?;
            parts.push(self.postfix(first, depth)?);
        }
        Ok(self.several(parts, R::Sequence))
    }

    fn several(&self, parts: Vec<Regex<'a>>, form: fn(&'a [Regex<'a>]) -> R<'a>) -> Regex<'a> {
        if let [only] = parts[..] { only } else { self.node(parts[0].span, form(self.arena.list(parts))) }
    }

    fn postfix(&mut self, mut regex: Regex<'a>, mut depth: usize) -> Read<Regex<'a>> {
        while let operator @ ("*" | "+" | "?" | "#") = self.text(0) {
            depth = self.deeper(depth)?;
            self.advance();
            let form = match operator {
                "*" => R::Star(regex),
                "+" => R::Plus(regex),
                "?" => R::Option(regex),
                _ => R::Difference(regex, self.atom(depth)?),
            };
            regex = self.node(regex.span, form);
        }
        Ok(regex)
    }

    fn atom(&mut self, depth: usize) -> Read<Regex<'a>> {
        let (start, arena) = (self.here(), self.arena);
        let letters = |letters| R::Letters(arena.list([letters]));
        let form = match (self.peek(0), self.text(0)) {
            (T::Literal(Literal::Char(byte)), _) => letters(Letters::Bytes(byte, byte)),
            (T::Literal(Literal::String(text)), _) => R::String(text),
            (_, "_") => letters(ANY),
            (_, "eof") => letters(Letters::Eof),
            (_, name) if self.at_name() => R::Named(name.into()),
            (_, "(") => {
                self.advance();
                let inner = self.regex(self.deeper(depth)?)?;
                self.expect(")").map_err(|error| error.related(start, "to go with this"))?;
                return Ok(self.node(start, inner.form));
            }
            (_, "[") => return self.set(),
            _ => return self.expected("a regular expression"),
        };
        self.advance();
        Ok(self.node(start, form))
    }

    fn set(&mut self) -> Read<Regex<'a>> {
        let (start, negated, mut ranges) = (self.advance(), self.eat("^"), Vec::new());
        while ranges.is_empty() || !self.eat("]") {
            let first = self.character(if ranges.is_empty() { "a character" } else { "a character or `]`" })?;
            let last = if self.eat("-") { self.character("a character")? } else { first };
            ranges.push(Letters::Bytes(first.min(last), first.max(last)));
        }
        let set = self.node(start, R::Letters(self.arena.list(ranges)));
        let any = || self.node(start, R::Letters(self.arena.list([ANY])));
        Ok(if negated { self.node(start, R::Difference(any(), set)) } else { set })
    }

    fn character(&mut self, what: &str) -> Read<u8> {
        let T::Literal(Literal::Char(byte)) = self.peek(0) else { return self.expected(what) };
        self.advance();
        Ok(byte)
    }

    fn deeper(&self, depth: usize) -> Read<usize> {
        let message = || format!("this regular expression is nested more than {NESTING_LIMIT} levels deep");
        if depth < NESTING_LIMIT { Ok(depth + 1) } else { Err(Diagnostic::error(self.here(), message())) }
    }
}
