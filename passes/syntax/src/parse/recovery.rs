//! Finds the place to go on from after an error.
//!
//! Brackets cannot be trusted then, but layout mostly can: a broken phrase ends before the next line that is indented
//! no more than its own first line. Each list resumes there if one of its own members follows, and otherwise fails too.

use minicaml_syntax::Keyword::{self, *};
use minicaml_syntax::Tokens::TokenForm as T;
use nanopass::Map;

use super::parser::{Failed, Parsed, Parser};

impl<'a> Parser<'_, 'a> {
    /// `rule {separator rule}`, which goes on after an error if a later line starts with the separator.
    pub fn separated_by_lines<P: Copy>(
        &mut self,
        separator: Keyword,
        mut rule: impl FnMut(&mut Self) -> Parsed<P>,
    ) -> Parsed<&'a [P]> {
        let mut items = Vec::new();
        loop {
            let lead = self.next - 1;
            match rule(self) {
                Ok(item) => items.push(item),
                Err(Failed) => {
                    let column = self.column_if_first(lead).ok_or(Failed)?;
                    self.skip_to_column(column);
                    if !self.at(separator) || self.column_if_first(self.next) != Some(column) {
                        return Err(Failed);
                    }
                }
            }
            if !self.eat(separator) {
                return Ok(self.arena.list(items));
            }
        }
    }

    /// After an error in the item that starts at token `first`, moves to the next item or the structure's end.
    /// `column` is that of the latest item that began a line.
    pub fn skip_item(&mut self, first: usize, column: Option<u32>, top_level: bool) -> Parsed<()> {
        let column = column.or(top_level.then_some(0)).ok_or(Failed)?;
        self.next = self.next.max(first + 1);
        loop {
            self.skip_to_column(column);
            let outdented = self.column_if_first(self.next).is_some_and(|found| found < column);
            match self.peek() {
                T::EndOfFile | T::Keyword(Semicolons) => break,
                T::Keyword(End) if outdented && !top_level => break,
                _ if outdented && !top_level => return Err(Failed),
                T::Keyword(Let) if self.matching_in(self.next).is_none() => break,
                T::Keyword(Type | Exception | External | Module | Open | Include | Val | Class) => break,
                _ => self.next += 1,
            }
        }
        if matches!(self.peek(), T::EndOfFile) {
            self.quiet_before = usize::MAX;
        }
        Ok(())
    }

    /// After an error in the bindings of the `let` at token `first`, moves to its `in`, if the two enclose whole lines.
    pub fn skip_to_in(&mut self, first: usize) -> Parsed<()> {
        let plausible = |&last: &usize| {
            last + 1 >= self.quiet_before && self.column_if_first(first).and(self.column_if_first(last + 1)).is_some()
        };
        self.next = self.matching_in(first).filter(plausible).ok_or(Failed)?;
        self.quiet_before = self.next + 1;
        Ok(())
    }

    /// The column of a token that is the first on its line.
    pub fn column_if_first(&self, index: usize) -> Option<u32> {
        let start = self.tokens.get(index)?.span.start;
        self.tokens[..index].last().is_none_or(|before| before.span.end.line < start.line).then_some(start.column)
    }

    fn skip_to_column(&mut self, column: u32) {
        while !matches!(self.peek(), T::EndOfFile | T::Keyword(Semicolons))
            && self.column_if_first(self.next).is_none_or(|found| found > column)
        {
            self.next += 1;
        }
    }

    /// The `in` of the `let` at token `index`, judging by these words alone. A definition has none.
    pub fn matching_in(&self, index: usize) -> Option<usize> {
        let pair = || {
            let (mut pairs, mut lets, mut outer) = (Map::default(), Vec::new(), Vec::new());
            for (index, token) in self.tokens.iter().enumerate() {
                match token.form {
                    T::Keyword(Let) | T::LetOperator(_) => lets.push(index),
                    T::Keyword(In) => pairs.extend(lets.pop().map(|first| (first, index))),
                    T::Keyword(Struct | Sig | Begin | Object) => outer.push(std::mem::take(&mut lets)),
                    T::Keyword(End) => lets = outer.pop().unwrap_or_default(),
                    T::Keyword(Semicolons) => lets.clear(),
                    _ => {}
                }
            }
            pairs
        };
        self.ins.get_or_init(pair).get(&index).copied()
    }
}
