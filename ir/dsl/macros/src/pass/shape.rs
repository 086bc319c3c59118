//! What patterns and templates share: a form is a production's name and items, which are dealt out to its fields.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;

use super::plan::Side;
use crate::grammar::{Field, Nonterminal, Production, Shape};
use crate::tokens::{Cursor, Result, fail, is_capitalised};

/// One item of a form: a group, a literal, a path or `a.b`, perhaps after `name @`.
#[derive(Clone)]
pub struct Item {
    pub alias: Option<Ident>,
    pub tokens: Cursor,
    /// It is followed by `...`.
    pub spliced: bool,
}

/// What a form gives one field.
pub enum Filling {
    One(Item),
    Many(Vec<Item>),
}

pub struct Form<'g> {
    pub nonterminal: &'g Nonterminal,
    pub production: &'g Production,
    pub span: Span,
    pub fields: Vec<(&'g Field, Filling)>,
}

impl Item {
    pub fn parse(input: &mut Cursor) -> Result<Item> {
        let span = input.span();
        let alias = if input.peek_ident().is_some() && input.at_ahead(1, "@") { Some(input.ident()?) } else { None };
        input.eat("@");
        let mut length = 1 + usize::from(input.at("-"));
        loop {
            if input.at_ahead(length, "::") {
                length += 3;
            } else if input.at_ahead(length, ".") && !input.at_ahead(length, "..") {
                length += 2;
            } else {
                break;
            }
        }
        if length > input.remaining().len() || matches!(input.remaining()[length - 1], TokenTree::Punct(_)) {
            return fail(span, "expected a field; Rust code goes in braces");
        }
        Ok(Item { alias, tokens: Cursor::new(input.take(length), span), spliced: input.eat("...") })
    }

    pub fn all(mut input: Cursor) -> Result<Vec<Item>> {
        std::iter::from_fn(|| (!input.is_empty()).then(|| Item::parse(&mut input))).collect()
    }

    pub fn group(&self, delimiter: Delimiter) -> Option<Cursor> {
        self.tokens.clone().group(delimiter)
    }

    pub fn span(&self) -> Span {
        self.tokens.span()
    }

    /// Its only token, if that is a name.
    pub fn name(&self) -> Option<&Ident> {
        self.tokens.peek_ident().filter(|_| self.tokens.remaining().len() == 1)
    }

    /// Its tokens. A lone capitalised name is a variant of `terminal`.
    pub fn qualified(&self, terminal: Option<&TokenStream>) -> TokenStream {
        match (self.name(), terminal) {
            (Some(name), Some(terminal)) if is_capitalised(name) => quote!(#terminal::#name),
            _ => self.tokens.clone().rest(),
        }
    }

    /// The item in `(Some item)`.
    pub fn some(&self) -> Result<Option<Item>> {
        let Some(mut inner) = self.group(Delimiter::Parenthesis).filter(|inner| inner.at("Some")) else {
            return Ok(None);
        };
        inner.ident()?;
        Item::parse(&mut inner).map(Some)
    }
}

impl<'g> Form<'g> {
    /// Reads the inside of a form's parentheses, as a `sort` if that is known.
    pub fn parse(side: &'g Side, sort: Option<&str>, mut input: Cursor) -> Result<Form<'g>> {
        let (name, span) = input.word()?;
        let fits = |(rule, production): &(&Nonterminal, &Production)| {
            production.name == name && sort.is_none_or(|sort| rule.name == sort)
        };
        let Some((nonterminal, production)) = side.grammar.productions().find(fits) else {
            let place = sort.map_or(String::new(), |sort| format!(" in `{sort}`"));
            return fail(span, format!("`{}` has no production `{name}`{place}", side.name));
        };
        let mut items = Item::all(input)?;
        let is_spliced = |field: &&Field| field.shape == Shape::Spliced;
        let single = production.fields.len() - production.fields.iter().filter(is_spliced).count();
        if items.len() < single || items.len() > single && single == production.fields.len() {
            return fail(span, format!("in `{}` this production is `{}`", side.name, production.notation()));
        }
        let spliced = items.len() - single;
        let mut fields = Vec::new();
        for field in &production.fields {
            if field.shape == Shape::Spliced {
                fields.push((field, Filling::Many(items.drain(..spliced).collect())));
                continue;
            }
            let item = items.remove(0);
            if item.spliced {
                return fail(item.span(), format!("`...` cannot stand for this field of `{}`", production.notation()));
            }
            fields.push(match item.group(Delimiter::Parenthesis) {
                Some(inner) if field.shape == Shape::List && item.alias.is_none() => {
                    (field, Filling::Many(Item::all(inner)?))
                }
                _ => (field, Filling::One(item)),
            });
        }
        Ok(Form { nonterminal, production, span, fields })
    }
}
