//! The wording of syntax errors.

use minicaml_base::Diagnostic;
use minicaml_syntax::Keyword::{self, *};
use minicaml_syntax::Tokens::TokenForm as T;
use nanopass::Span;

use super::parser::{Failed, NESTING_LIMIT, Parser};

impl Parser<'_, '_> {
    /// Reports an error that was found at the next token, unless it follows from an earlier one.
    #[cold]
    pub fn fail(&mut self, error: Diagnostic) -> Failed {
        if self.next >= self.quiet_before && !matches!(self.peek(), T::Invalid) {
            self.cx.report(error);
        }
        self.quiet_before = self.quiet_before.max(self.next + 1);
        Failed
    }

    #[cold]
    pub fn error(&mut self, message: &str) -> Failed {
        self.fail(Diagnostic::error(self.here(), message))
    }

    /// Refuses a part of OCaml by its name, which is a plural.
    #[cold]
    pub fn unsupported(&mut self, feature: &str) -> Failed {
        self.error(&format!("{feature} are not supported"))
    }

    #[cold]
    pub fn expected(&mut self, what: &str) -> Failed {
        self.unexpected(what, None)
    }

    /// As [`Parser::expected`], where a name would have done.
    #[cold]
    pub fn expected_name(&mut self, what: &str) -> Failed {
        if self.keyword_as_name() {
            return self.error(&format!("expected {what}, but {} is a keyword and cannot be a name", self.found()));
        }
        self.expected(what)
    }

    /// Whether a reserved word is next, in the middle of a line, where it is unlikely to begin something else.
    pub fn keyword_as_name(&self) -> bool {
        is_reserved_word(self.peek()) && self.column_if_first(self.next).is_none()
    }

    #[cold]
    pub fn missing(&mut self, keyword: Keyword, open: Option<Span>) -> Failed {
        self.unexpected(&format!("`{}`", keyword.spelling()), open)
    }

    #[cold]
    pub fn too_deep(&mut self) -> Failed {
        self.give_up(&format!("this is nested or chained more than {NESTING_LIMIT} levels deep"))
    }

    /// Reports that a limit is passed, and skips the rest of the file, since recovery would meet it again.
    #[cold]
    pub fn give_up(&mut self, message: &str) -> Failed {
        self.error(message);
        (self.next, self.quiet_before) = (self.tokens.len(), usize::MAX);
        Failed
    }

    fn unexpected(&mut self, what: &str, open: Option<Span>) -> Failed {
        let previous = self.tokens[..self.next].last().map(|token| token.form);
        match (previous, self.peek()) {
            (_, T::Keyword(Extension | ItemExtension)) => return self.unsupported("extension nodes"),
            (Some(word), T::Infix(operator)) if operator == "%" && is_reserved_word(word) => {
                return self.unsupported("extension nodes");
            }
            (_, T::Keyword(Class)) => return self.unsupported("classes and objects"),
            (_, T::Keyword(Object | New | LeftObject | Hash)) => return self.unsupported("objects"),
            _ => {}
        }
        let mut error = Diagnostic::error(self.here(), format!("expected {what}, found {}", self.found()));
        if let Some(open) = open {
            error = error.related(open, "to go with this");
        } else if let ([.., last, _], T::EndOfFile) = (self.tokens, self.peek()) {
            error = error.related(last.span, "nothing follows this");
        }
        self.fail(match self.hint(what) {
            Some(hint) => error.hint(hint),
            None => error,
        })
    }

    fn found(&self) -> String {
        match self.peek() {
            T::Keyword(keyword) => format!("`{}`", keyword.spelling()),
            T::Literal(minicaml_syntax::Literal::String(_)) => "a string".into(),
            T::Literal(literal) => format!("`{literal}`"),
            T::Label(name) => format!("`~{name}:`"),
            T::OptionalLabel(name) => format!("`?{name}:`"),
            T::Lower(name) | T::Upper(name) | T::Infix(name) | T::Prefix(name) => format!("`{}`", name.as_str()),
            T::DotOperator(name) | T::LetOperator(name) | T::AndOperator(name) => format!("`{}`", name.as_str()),
            T::Mark(mark) => format!("`{}`", mark.as_str()),
            T::Invalid | T::EndOfFile => "the end of the file".into(),
        }
    }

    fn hint(&self, expected: &str) -> Option<&'static str> {
        Some(match (expected, self.peek()) {
            ("`then`" | "an expression", T::Keyword(Else)) => return None,
            (_, T::Keyword(Else)) => "a `;` ends an `if`; put several statements between `begin` and `end`",
            (_, T::Keyword(LeftArrow)) => "`<-` assigns to a field or an element; a reference takes `:=`",
            ("a definition", T::Keyword(In)) => "a `let ... in` at the top level needs `;;` or `let () =` before it",
            ("a definition", T::Keyword(RightParen | RightBracket | RightBrace | RightArray | End | Done)) => {
                "nothing is open here for it to close"
            }
            ("a definition", _) if self.starts_expression() => {
                "an expression at the top level needs `;;` or `let () =` before it"
            }
            _ => return None,
        })
    }
}

fn is_reserved_word(token: T) -> bool {
    let spelling = match token {
        T::Keyword(keyword) => keyword.spelling(),
        T::Infix(operator) => operator.as_str(),
        _ => return false,
    };
    spelling.starts_with(|c: char| c.is_ascii_lowercase())
}
