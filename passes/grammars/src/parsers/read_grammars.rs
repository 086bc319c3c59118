//! Builds the tree of each `.mly` file, by recursive descent.
//!
//! ```text
//! e: MINUS e %prec NEG { -$2 }   =>   (production e (MINUS e) NEG (code - (lower $2)))
//! ```
//!
//! As in yacc, commas and semicolons mean nothing: a name before a colon is what starts the next rule.

use minicaml_base::{Context, Diagnostic};
use minicaml_grammars_ir::Associativity;
use minicaml_grammars_ir::Grammatical;
use minicaml_grammars_ir::Grammatical::{DeclarationForm as D, *};
use minicaml_passes_syntax::Fragment;
use minicaml_syntax::FileKind;
use minicaml_syntax::Tokens;
use minicaml_syntax::Tokens::TokenForm as T;
use nanopass::{Symbol, pass};

use crate::reader::{Read, Reader};

/// Some of the work on a production takes the square of its length.
const LONGEST_PRODUCTION: usize = 5000;

pass! {
    /// A `.mly` file's tokens become a tree.
    pub ReadGrammars: Tokens -> Grammatical with Context {
        File -> Option<Grammatical::File<'a>> {
            (tokens path {FileKind::Grammar} tokens...) => {
                let mut reader =
                    Reader::new(self.cx, self.arena, tokens, self.token_list(tokens)).ignoring(&[",", ";"]);
                let file = reader.grammar(path).map_err(|error| reader.menhir().unwrap_or(error));
                file.map_err(|error| self.cx.report(error)).ok()
            }
            (tokens path kind [tokens]...) => Some(#(tokens path kind tokens...)),
        }
    }
}

impl<'a> Reader<'_, 'a, Token<'a>> {
    fn grammar(&mut self, path: Symbol) -> Read<File<'a>> {
        let (start, mut headers, mut declarations) = (self.here(), Vec::new(), Vec::new());
        while !self.eat("%%") {
            match self.ocaml("%{", Fragment::Definitions) {
                Some(header) => headers.push(header),
                None => self.declaration(&mut declarations)?,
            }
        }
        let mut productions = Vec::new();
        while productions.is_empty() || self.at_word() {
            self.alternatives(&mut productions)?;
        }
        let trailer = self.ocaml("%%", Fragment::Definitions);
        self.expect_end("`|`, a rule or `%%`")?;
        let frame = self.node(start, FrameForm { headers: self.arena.list(headers), trailer });
        let (declarations, productions) = (self.arena.list(declarations), self.arena.list(productions));
        Ok(self.node(start, FileForm::Grammar(path, frame, declarations, productions)))
    }

    fn ocaml(&mut self, open: &str, fragment: Fragment) -> Option<Code<'a>> {
        self.code(open, fragment, |tokens| CodeForm { tokens })
    }

    fn declaration(&mut self, all: &mut Vec<Declaration<'a>>) -> Read<()> {
        let (start, directive) = (self.here(), self.text(0));
        if !["%token", "%term", "%type", "%start", "%left", "%right", "%nonassoc", "%binary"].contains(&directive) {
            return self.expected("a declaration such as `%token`, or `%%`");
        }
        self.advance();
        if directive == "%start" && self.text(0) == "<" {
            return Err(self.refusal("`%start` with a type").hint("give the type with `%type`"));
        }
        let (ty, mut words) = (self.ocaml("<", Fragment::Type), Vec::new());
        if directive == "%type" && ty.is_none() {
            return self.expected("a type between `<` and `>`");
        }
        while self.at_word() {
            match (directive, self.peek(0), words.last()) {
                ("%token" | "%term", T::Literal(_), Some(&token)) => {
                    let alias = self.word()?;
                    all.push(self.node(alias.span, D::Alias(alias, token)));
                }
                _ => words.push(self.word()?),
            }
        }
        let words = self.arena.list(words);
        let form = match (directive, ty) {
            ("%token" | "%term", _) => D::Token(ty, words),
            ("%type", Some(ty)) => D::Type(ty, words),
            ("%start", _) => D::Start(words),
            ("%left", _) => D::Precedence(Associativity::Left, ty, words),
            ("%right", _) => D::Precedence(Associativity::Right, ty, words),
            _ => D::Precedence(Associativity::Nonassoc, ty, words),
        };
        all.push(self.node(start, form));
        Ok(())
    }

    fn at_word(&self) -> bool {
        matches!(self.peek(0), T::Lower(_) | T::Upper(_) | T::Literal(_))
    }

    fn word(&mut self) -> Read<Word<'a>> {
        let name = match self.peek(0) {
            T::Lower(name) | T::Upper(name) => name,
            T::Literal(literal) => Symbol::new(&literal.to_string()),
            _ => return self.expected("a symbol"),
        };
        Ok(self.arena.node(self.advance(), WordForm::Symbol(name)))
    }

    fn alternatives(&mut self, all: &mut Vec<Production<'a>>) -> Read<()> {
        if self.text(0) == "let" && self.text(1) != ":" {
            return Err(self.refusal("rule syntax with `let`"));
        }
        let left = self.word()?;
        self.expect(":")
            .map_err(|error| error.hint("a rule starts with a name and a colon, and an action ends its production"))?;
        loop {
            while self.eat("|") {}
            all.push(self.production(left)?);
            if self.text(0) != "|" {
                return Ok(());
            }
        }
    }

    /// Its span leaves out the action.
    fn production(&mut self, left: Word<'a>) -> Read<Production<'a>> {
        let (start, mut right) = (self.here(), Vec::new());
        while self.at_word() && self.text(1) != ":" {
            if right.len() == LONGEST_PRODUCTION {
                return Err(Diagnostic::error(
                    self.here(),
                    format!("this production has over {LONGEST_PRODUCTION} symbols"),
                ));
            }
            right.push(self.word()?);
        }
        let span = right.last().map_or(start, |last| start.to(last.span));
        let before = self.precedence()?;
        if self.text(1) == "{" {
            self.eat("=");
        }
        let Some(action) = self.ocaml("{", Fragment::Expression) else {
            let error = self.expected("an action in braces");
            return error
                .map_err(|error| error.hint("each production needs its own; only Menhir lets several share one"));
        };
        let (right, precedence) = (self.arena.list(right), self.precedence()?.or(before));
        Ok(self.arena.node(span, ProductionForm { left, right, precedence, action }))
    }

    fn precedence(&mut self) -> Read<Option<Word<'a>>> {
        self.eat("%prec").then(|| self.word()).transpose()
    }

    /// A better error for what has stopped the reading, if Menhir would have known it.
    fn menhir(&self) -> Option<Diagnostic> {
        Some(self.refusal(&match self.text(0) {
            it @ ("%inline" | "%public" | "%parameter" | "%on_error_reduce" | "%attribute") => format!("`{it}`"),
            it @ ("*" | "+" | "?") => format!("modifier `{it}`"),
            "(" => "parameterised rule, such as `list(x)`,".into(),
            "=" => "naming of values, as in `x = expr`,".into(),
            "[" => "attribute".into(),
            _ => return None,
        }))
    }

    fn refusal(&self, feature: &str) -> Diagnostic {
        Diagnostic::error(
            self.here(),
            format!("Menhir's {feature} is not supported: a .mly file is in ocamlyacc's notation"),
        )
    }
}
