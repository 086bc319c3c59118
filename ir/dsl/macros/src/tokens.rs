//! A cursor over tokens, located errors, and the spelling of names.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote_spanned;

pub struct Error {
    span: Span,
    message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

pub fn fail<T>(span: Span, message: impl Into<String>) -> Result<T> {
    Err(Error { span, message: message.into() })
}

impl Error {
    pub fn into_tokens(self) -> TokenStream {
        let Error { span, message } = self;
        quote_spanned!(span=> compile_error!(#message);)
    }
}

#[derive(Clone)]
pub struct Cursor {
    tokens: Vec<TokenTree>,
    next: usize,
    /// Where an error at the end points.
    end: Span,
}

impl Cursor {
    pub fn new(tokens: TokenStream, end: Span) -> Cursor {
        Cursor { tokens: tokens.into_iter().collect(), next: 0, end }
    }

    pub fn remaining(&self) -> &[TokenTree] {
        &self.tokens[self.next..]
    }

    /// A cursor over the next few tokens.
    pub fn clone_ahead(&self, count: usize) -> Cursor {
        Cursor { tokens: self.remaining().iter().take(count).cloned().collect(), next: 0, end: self.end }
    }

    pub fn is_empty(&self) -> bool {
        self.remaining().is_empty()
    }

    pub fn span(&self) -> Span {
        self.remaining().first().map_or(self.end, TokenTree::span)
    }

    pub fn take(&mut self, count: usize) -> TokenStream {
        self.next += count;
        self.tokens[self.next - count..self.next].iter().cloned().collect()
    }

    pub fn rest(&mut self) -> TokenStream {
        self.take(self.remaining().len())
    }

    /// How many tokens spell the keyword or punctuation `text`, `ahead` tokens from here.
    fn spells(&self, ahead: usize, text: &str) -> Option<usize> {
        let tokens = self.remaining().get(ahead..)?;
        match tokens.first()? {
            TokenTree::Ident(ident) => (ident == text).then_some(1),
            _ => {
                let matches =
                    |(token, char): (&TokenTree, char)| matches!(token, TokenTree::Punct(p) if p.as_char() == char);
                (tokens.len() >= text.len() && tokens.iter().zip(text.chars()).all(matches)).then_some(text.len())
            }
        }
    }

    pub fn at_ahead(&self, ahead: usize, text: &str) -> bool {
        self.spells(ahead, text).is_some()
    }

    pub fn at(&self, text: &str) -> bool {
        self.at_ahead(0, text)
    }

    /// How far ahead `text` next stands.
    pub fn find(&self, text: &str) -> Option<usize> {
        (0..self.remaining().len()).find(|&ahead| self.at_ahead(ahead, text))
    }

    pub fn eat(&mut self, text: &str) -> bool {
        self.spells(0, text).map(|count| self.next += count).is_some()
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { fail(self.span(), format!("expected `{text}`")) }
    }

    pub fn expect_end(&self) -> Result<()> {
        if self.is_empty() { Ok(()) } else { fail(self.span(), "nothing more was expected here") }
    }

    pub fn peek_ident(&self) -> Option<&Ident> {
        match self.remaining().first() {
            Some(TokenTree::Ident(ident)) => Some(ident),
            _ => None,
        }
    }

    pub fn ident(&mut self) -> Result<Ident> {
        let Some(ident) = self.peek_ident().cloned() else { return fail(self.span(), "expected a name") };
        self.next += 1;
        Ok(ident)
    }

    /// A production's name, which may have hyphens.
    pub fn word(&mut self) -> Result<(String, Span)> {
        let first = self.ident()?;
        let mut word = first.to_string();
        while self.at("-") && matches!(self.remaining().get(1), Some(TokenTree::Ident(_))) {
            self.next += 1;
            word = format!("{word}-{}", self.ident()?);
        }
        Ok((word, first.span()))
    }

    pub fn at_group(&self, delimiter: Delimiter) -> bool {
        matches!(self.remaining().first(), Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
    }

    pub fn group(&mut self, delimiter: Delimiter) -> Option<Cursor> {
        let Some(TokenTree::Group(group)) = self.remaining().first().filter(|_| self.at_group(delimiter)) else {
            return None;
        };
        let inner = Cursor::new(group.stream(), group.span_close());
        self.next += 1;
        Some(inner)
    }

    pub fn braces(&mut self) -> Result<Cursor> {
        self.group(Delimiter::Brace).map_or_else(|| fail(self.span(), "expected `{`"), Ok)
    }

    /// A Rust type or a simple expression: the tokens before one of `stops` or a brace, outside angle brackets.
    pub fn until(&mut self, stops: &[&str]) -> TokenStream {
        let (start, mut depth) = (self.next, 0);
        while !self.is_empty() && (depth > 0 || !self.at_group(Delimiter::Brace) && !stops.iter().any(|s| self.at(s))) {
            if !self.eat("->") {
                depth += i32::from(self.at("<")) - i32::from(self.at(">"));
                self.next += 1;
            }
        }
        self.tokens[start..self.next].iter().cloned().collect()
    }

    /// Attributes, as the contents of their brackets.
    pub fn attributes(&mut self) -> Vec<Cursor> {
        let mut found = Vec::new();
        while self.eat("#") {
            found.extend(self.group(Delimiter::Bracket));
        }
        found
    }

    /// The text of any doc comments.
    pub fn docs(&mut self) -> String {
        let lines: Vec<String> = self.attributes().iter().filter_map(|attribute| attribute.value_of("doc")).collect();
        lines.iter().map(|line| line.strip_prefix(' ').unwrap_or(line)).collect::<Vec<_>>().join("\n")
    }

    /// The string in the attribute `key = "…"`.
    pub fn value_of(&self, key: &str) -> Option<String> {
        let literal = self.remaining().get(2).filter(|_| self.at(key))?.to_string();
        let text = &literal[literal.find('"')? + 1..literal.rfind('"')?];
        if literal.starts_with('r') {
            return Some(text.to_owned());
        }
        let (mut chars, mut plain) = (text.chars(), String::new());
        while let Some(char) = chars.next() {
            plain.push(if char == '\\' {
                chars.next().map(|char| if char == 'n' { '\n' } else { char })?
            } else {
                char
            });
        }
        Some(plain)
    }

    pub fn visibility(&mut self) -> TokenStream {
        let restricted = matches!(self.remaining().get(1), Some(TokenTree::Group(_)));
        self.take(if self.at("pub") { 1 + usize::from(restricted) } else { 0 })
    }
}

/// `tail-call` as `TailCall`.
pub fn camel(word: &str) -> String {
    word.split(['-', '_']).flat_map(|part| part.get(..1).map(|first| first.to_uppercase() + &part[1..])).collect()
}

/// `TailCall` as `tail-call` or `tail_call`.
pub fn separated(name: &str, separator: char) -> String {
    let mut words = String::new();
    for char in name.chars() {
        if char.is_uppercase() && !words.is_empty() {
            words.push(separator);
        }
        words.extend(char.to_lowercase());
    }
    words
}

/// A name that may be a keyword of Rust.
pub fn raw(name: &str, span: Span) -> Ident {
    Ident::new_raw(name.trim_start_matches("r#"), span)
}

/// A variable of generated code, which the pass's own code cannot see.
pub fn hidden(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// Generated code that errors attribute to `span`, and that lints know to be generated.
pub fn located(span: Span) -> Span {
    Span::call_site().located_at(span)
}

pub fn is_capitalised(ident: &Ident) -> bool {
    ident.to_string().starts_with(char::is_uppercase)
}
