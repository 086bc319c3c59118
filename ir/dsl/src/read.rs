//! The reader of every IR: the inverse of the printer, led by the grammar.
//!
//! Layout is free, braces are optional, and `;` starts a comment.

use crate::grammar::{FieldSpec, Nonterminal, Production, Shape, Sort};
use crate::tree::{Branch, Tree};
use crate::{Definition, Grammar, Position, Span};

/// How deep forms may nest or chain. Reading recurses, so this must fit the stack.
const DEEPEST: usize = 1_000_000;

/// Why a text is no program of a language, and where in that text.
#[derive(Clone, Debug)]
pub struct ReadError {
    pub at: Position,
    pub message: String,
}

struct Reader<'t> {
    grammar: &'static Grammar,
    text: &'t str,
    /// The current word, which is empty at the end, and where it starts.
    word: &'t str,
    at: Position,
    offset: usize,
    line_start: usize,
    depth: usize,
}

/// The top-level definitions of a text. What follows an error means nothing.
pub(crate) fn definitions(
    grammar: &'static Grammar,
    text: &str,
) -> impl Iterator<Item = Result<Definition<Tree>, ReadError>> {
    let at = Position { line: 1, column: 0 };
    let mut reader = Reader { grammar, text, word: "", at, offset: 0, line_start: 0, depth: 0 };
    reader.advance();
    std::iter::from_fn(move || (!reader.word.is_empty()).then(|| reader.definition()))
}

/// Where the first node with this span stands in the text.
pub(crate) fn locate(trees: &[Definition<Tree>], span: Span) -> Position {
    fn search(tree: &Tree, span: Span) -> Option<Position> {
        match tree {
            Tree::Branch(branch) if branch.span == span => Some(branch.at),
            Tree::Branch(branch) => branch.fields.iter().find_map(|field| search(field, span)),
            Tree::List(items) => items.iter().find_map(|item| search(item, span)),
            Tree::Leaf(_) => None,
        }
    }
    trees.iter().find_map(|each| search(&each.node, span)).unwrap_or(Position { line: 1, column: 0 })
}

impl Reader<'_> {
    /// It may have `library`, and `#N` for its supply of names, in front.
    fn definition(&mut self) -> Result<Definition<Tree>, ReadError> {
        let library = self.accept("library");
        let names = self.word.strip_prefix('#').and_then(|count| count.parse().ok());
        let names = names.filter(|&count| count < u32::MAX / 2).inspect(|_| self.advance()).unwrap_or(1);
        Ok(Definition { node: self.node(&self.grammar.nonterminals[0], Span::default())?, library, names })
    }

    fn advance(&mut self) {
        let bytes = self.text.as_bytes();
        let mut start = self.offset;
        let mut in_comment = false;
        while let Some(&byte) = bytes.get(start).filter(|byte| in_comment || b" \t\r\n;".contains(byte)) {
            start += 1;
            in_comment = byte != b'\n' && (in_comment || byte == b';');
            if byte == b'\n' {
                self.at.line += 1;
                self.line_start = start;
            }
        }
        let (mut end, mut quoted) = (start, false);
        while let Some(&byte) = bytes.get(end) {
            match byte {
                b'\n' => break,
                b'\\' if quoted && matches!(bytes.get(end + 1), Some(b'"' | b'\\')) => end += 1,
                b'"' => quoted = !quoted,
                b' ' | b'\t' | b'\r' | b'(' | b')' | b'{' | b'}' if !quoted => break,
                _ => {}
            }
            end += 1;
        }
        self.offset = end.max(start + 1).min(bytes.len());
        self.word = &self.text[start..self.offset];
        self.at.column = (start - self.line_start) as u32;
    }

    fn accept(&mut self, word: &str) -> bool {
        let found = self.word == word;
        if found {
            self.advance();
        }
        found
    }

    fn expected(&self, what: String) -> ReadError {
        let found = if self.word.is_empty() { "the end".to_owned() } else { format!("`{:.40}`", self.word) };
        ReadError { at: self.at, message: format!("expected {what}, found {found}") }
    }

    fn require(&mut self, word: &str, within: &Production) -> Result<(), ReadError> {
        if self.accept(word) { Ok(()) } else { Err(self.expected(format!("`{word}` in `{}`", within.notation))) }
    }

    fn expected_one_of(&self, nonterminal: &Nonterminal) -> ReadError {
        let show =
            |form: &Production| if form.bare { form.notation.to_owned() } else { format!("({} …)", form.name) };
        let forms: Vec<String> = nonterminal.productions.iter().map(show).collect();
        self.expected(format!(
            "a production of `{}` in `{}`: {}",
            nonterminal.name,
            self.grammar.name,
            forms.join(", ")
        ))
    }

    fn node(&mut self, nonterminal: &'static Nonterminal, outer: Span) -> Result<Tree, ReadError> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(ReadError { at: self.at, message: format!("forms nest more than {DEEPEST} deep") });
        }
        let tree = if self.accept("{") {
            let tree = self.node(nonterminal, outer)?;
            if !self.accept("}") {
                return Err(self.expected("`}`".to_owned()));
            }
            tree
        } else {
            let span = Span::from_word(self.word, outer).inspect(|_| self.advance()).unwrap_or(outer);
            let at = self.at;
            let (production, fields) = self.form(nonterminal, span)?;
            Tree::Branch(Box::new(Branch { production, fields, span, at }))
        };
        self.depth -= 1;
        Ok(tree)
    }

    fn form(&mut self, of: &'static Nonterminal, span: Span) -> Result<(&'static Production, Vec<Tree>), ReadError> {
        if !self.accept("(") {
            let mut bare = of.productions.iter().filter(|production| production.bare);
            let found = bare.find_map(|production| Some((production, vec![self.terminal(&production.fields[0])?])));
            return found.ok_or_else(|| self.expected_one_of(of));
        }
        let named = of.productions.iter().find(|production| !production.bare && production.name == self.word);
        let production = named.ok_or_else(|| self.expected_one_of(of))?;
        self.advance();
        let mut fields = Vec::with_capacity(production.fields.len());
        for spec in production.fields {
            fields.push(match spec.shape {
                Shape::One => self.item(spec, production, span)?,
                Shape::Optional if self.accept("_") => Tree::List(Vec::new()),
                Shape::Optional => Tree::List(vec![self.item(spec, production, span)?]),
                Shape::Spliced => self.items(spec, production, span)?,
                Shape::List => {
                    self.require("(", production)?;
                    let items = self.items(spec, production, span)?;
                    self.advance();
                    items
                }
                Shape::Rest => {
                    self.require(")", production)?;
                    self.item(spec, production, span)?
                }
            });
        }
        if production.fields.last().is_none_or(|spec| spec.shape != Shape::Rest) {
            self.require(")", production)?;
        }
        Ok((production, fields))
    }

    /// Items up to a closing parenthesis.
    fn items(&mut self, spec: &FieldSpec, within: &Production, span: Span) -> Result<Tree, ReadError> {
        let mut items = Vec::new();
        while self.word != ")" {
            items.push(self.item(spec, within, span)?);
        }
        Ok(Tree::List(items))
    }

    fn item(&mut self, spec: &FieldSpec, within: &Production, span: Span) -> Result<Tree, ReadError> {
        match spec.sort {
            Sort::Nonterminal(index) => self.node(&self.grammar.nonterminals[index], span),
            Sort::Terminal { name, .. } => {
                self.terminal(spec).ok_or_else(|| self.expected(format!("`{name}` in `{}`", within.notation)))
            }
        }
    }

    fn terminal(&mut self, spec: &FieldSpec) -> Option<Tree> {
        let Sort::Terminal { read, .. } = spec.sort else { return None };
        if matches!(self.word, "" | "(" | ")" | "{" | "}") {
            return None;
        }
        read(self.word).inspect(|_| self.advance())
    }
}
