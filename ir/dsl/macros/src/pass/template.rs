//! The right side of a rule: templates, and the Rust code that may hold them.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use super::pattern::Matcher;
use super::plan::{Plan, Side, Translation, Yields};
use super::shape::{Filling, Form, Item};
use crate::grammar::{Field, Shape};
use crate::language::is_primitive;
use crate::tokens::{Cursor, Result, fail, hidden, is_capitalised, located};

pub struct Rewriter<'p> {
    plan: &'p Plan,
    /// The section that the code is in.
    within: Option<&'p Translation>,
    /// Whether the code said `descend!()`.
    pub descends: bool,
}

impl<'p> Rewriter<'p> {
    pub fn new(plan: &'p Plan, within: Option<&'p Translation>) -> Self {
        Rewriter { plan, within, descends: false }
    }

    fn output(&self, asker: &Cursor) -> Result<&'p Side> {
        self.plan.output.as_ref().map_or_else(|| fail(asker.span(), "an analysis builds nothing"), Ok)
    }

    /// A rule's result: a template if it is one form, else Rust.
    pub fn body(&mut self, mut body: Cursor, yields: &Yields) -> Result<TokenStream> {
        let form = body.clone().group(Delimiter::Parenthesis).filter(|_| body.remaining().len() == 1);
        let (Some(form), Some(output)) = (form, &self.plan.output) else { return self.rust(body.rest()) };
        match yields {
            Yields::Sort(sort) if output.grammar.nonterminal(sort).is_some() => self.template(Some(sort), form),
            _ => self.rust(body.rest()),
        }
    }

    /// Expands `#(…)`, `input!(…)`, `output!(…)`, `ahead!(…)` and `descend!()`, at any depth.
    pub fn rust(&mut self, tokens: TokenStream) -> Result<TokenStream> {
        let mut input = Cursor::new(tokens, self.plan.this.span());
        let mut expanded = TokenStream::new();
        while let Some(token) = input.remaining().first().cloned() {
            let mut ahead = input.clone_ahead(3);
            let keyword = ["input", "output", "ahead", "descend"]
                .into_iter()
                .find(|word| ahead.at(word) && ahead.at_ahead(1, "!"));
            let length = if keyword.is_some() { 2 } else { usize::from(ahead.at("#")) };
            ahead.take(length);
            let Some(inner) = ahead.group(Delimiter::Parenthesis).filter(|_| length > 0) else {
                input.take(1);
                expanded.extend([match token {
                    TokenTree::Group(group) => {
                        let mut copy = Group::new(group.delimiter(), self.rust(group.stream())?);
                        copy.set_span(group.span());
                        copy.into()
                    }
                    other => other,
                }]);
                continue;
            };
            input.take(length + 1);
            expanded.extend(match keyword {
                None => self.template(None, inner)?,
                Some("input") => Matcher::new(self.plan, &self.plan.input).form(None, inner)?,
                Some("output") => Matcher::new(self.plan, self.output(&inner)?).form(None, inner)?,
                Some("ahead") => self.ahead(inner)?,
                Some(_) => self.descend(&inner)?,
            });
        }
        Ok(expanded)
    }

    fn descend(&mut self, at: &Cursor) -> Result<TokenStream> {
        let Some(within) = self.within else { return fail(at.span(), "`descend!()` belongs in a rule") };
        self.descends = true;
        let (this, method, node) = (&self.plan.this, within.suffixed("descend"), hidden("node"));
        let attributes = within.section.inherited.iter().map(|attribute| &attribute.name);
        Ok(quote!(#this.#method(#node, #(#attributes),*)))
    }

    /// Evaluates a form's fields but the last, which the enclosing rule's result will fill.
    fn ahead(&mut self, mut input: Cursor) -> Result<TokenStream> {
        let (output, at, tokens) = (self.output(&input)?, input.span(), input.rest());
        let mut form = Form::parse(output, None, Cursor::new(quote!(#tokens rest), at))?;
        let Form { nonterminal, production, span, .. } = form;
        if form.fields.pop().is_none_or(|(last, _)| last.sort != nonterminal.name || last.shape.kind() != Shape::One) {
            return fail(span, format!("`{}` does not end in a `{}`", production.notation(), nonterminal.name));
        }
        if self.plan.chained.as_ref() != Some(&nonterminal.name) {
            return fail(span, "all the forms that a pass puts ahead must be of one nonterminal");
        }
        let values = self.fields(form.fields)?;
        let mut names: Vec<_> =
            (0..=values.len()).map(|index| hidden(&format!("field{index}")).into_token_stream()).collect();
        let (this, language, built) = (&self.plan.this, &output.name, nonterminal.form(production, &names, span));
        let (rest, arena, span) = (names.pop(), hidden("arena"), hidden("span"));
        Ok(quote!({
            let (#(#names,)* #arena, #span) = (#(#values,)* #this.arena, #this.span);
            #this.ahead.push(Box::new(move |#rest| #arena.node(#span, #language::#built)));
        }))
    }

    /// The inside of a form's parentheses.
    fn template(&mut self, sort: Option<&str>, input: Cursor) -> Result<TokenStream> {
        let output = self.output(&input)?;
        let Form { nonterminal, production, span, fields } = Form::parse(output, sort, input)?;
        let values = self.fields(fields)?;
        let (this, language, form) = (&self.plan.this, &output.name, nonterminal.form(production, &values, span));
        Ok(quote_spanned!(located(span)=> ::nanopass::Arena::node(#this.arena, #this.span, #language::#form)))
    }

    fn fields(&mut self, fields: Vec<(&Field, Filling)>) -> Result<Vec<TokenStream>> {
        let mut values = Vec::new();
        for (field, filling) in fields {
            values.push(match filling {
                Filling::Many(items) => self.list(field, &items)?,
                Filling::One(item) if field.shape == Shape::List => {
                    self.list(field, &[Item { spliced: true, ..item }])?
                }
                Filling::One(item) if field.shape == Shape::Optional => match item.some()? {
                    Some(inner) => self.item(field, &inner).map(|value| quote!(Some(#value)))?,
                    None => self.expression(&item, None)?,
                },
                Filling::One(item) => self.item(field, &item)?,
            });
        }
        Ok(values)
    }

    fn list(&mut self, field: &Field, items: &[Item]) -> Result<TokenStream> {
        let (list, each, arena, span) = (hidden("list"), hidden("each"), hidden("_arena"), hidden("_span"));
        let mut parts = Vec::new();
        for item in items {
            parts.push(if item.spliced {
                let at = located(item.span());
                let value =
                    self.convert(field, item, quote_spanned!(at=> #each.nanopass_item()), quote!(#arena, #span))?;
                let source = self.expression(item, None)?;
                quote_spanned!(at=> ::std::iter::IntoIterator::into_iter(#source).map(move |#each| #value))
            } else {
                self.item(field, item)?
            });
        }
        let contents = match items {
            [Item { spliced: true, .. }] => quote!(#(#parts)*),
            _ if items.iter().all(|item| !item.spliced) => quote!([#(#parts),*]),
            _ => {
                let methods = items.iter().map(|item| if item.spliced { quote!(extend) } else { quote!(push) });
                quote!({ let mut #list = Vec::new(); #(#list.#methods(#parts);)* #list })
            }
        };
        let this = &self.plan.this;
        Ok(quote!({
            #[allow(unused_imports)]
            use ::nanopass::internal::Item as _;
            let (#arena, #span) = (#this.arena, #this.span);
            #arena.list(#contents)
        }))
    }

    /// One value of a field's sort.
    fn item(&mut self, field: &Field, item: &Item) -> Result<TokenStream> {
        let output = self.output(&item.tokens)?;
        if output.grammar.nonterminal(&field.sort).is_some() {
            if let Some(form) = item.group(Delimiter::Parenthesis) {
                return self.template(Some(&field.sort), form);
            }
        } else if item.group(Delimiter::Parenthesis).is_some() || item.name().is_some_and(is_capitalised) {
            return self.expression(item, Some(&output.type_of(&field.sort, item.span())));
        }
        let (this, value) = (&self.plan.this, self.expression(item, None)?);
        self.convert(field, item, value, quote!(#this.arena, #this.span))
    }

    /// Makes a Rust value one of a field's sort. `place` is the arena and the span for a new node.
    fn convert(&self, field: &Field, item: &Item, value: TokenStream, place: TokenStream) -> Result<TokenStream> {
        let (output, at) = (self.output(&item.tokens)?, located(item.span()));
        let language = &output.name;
        Ok(match output.grammar.nonterminal(&field.sort).map(|nonterminal| nonterminal.form_type(at)) {
            Some(form) => {
                quote_spanned!(at=> ::nanopass::internal::IntoNode::<#language::#form>::into_node(#value, #place))
            }
            None if is_primitive(&field.sort) => value,
            None => {
                let terminal = output.type_of(&field.sort, at);
                quote_spanned!(at=> ::std::convert::Into::<#terminal>::into(#value))
            }
        })
    }

    /// An item as Rust: a name, a literal, `{code}` or `(Variant fields)`, where the variant is of `of_type`.
    fn expression(&mut self, item: &Item, of_type: Option<&TokenStream>) -> Result<TokenStream> {
        if let Some(mut code) = item.group(Delimiter::Brace) {
            let (statements, code) = (code.find(";").is_some(), self.rust(code.rest())?);
            return Ok(if statements { quote!({ #code }) } else { quote!((#code)) });
        }
        let Some(mut inner) = item.group(Delimiter::Parenthesis) else { return Ok(item.qualified(of_type)) };
        let variant = Item::parse(&mut inner)?.qualified(of_type);
        let fields = Item::all(inner)?.iter().map(|field| self.expression(field, None)).collect::<Result<Vec<_>>>()?;
        Ok(quote!(#variant(#(#fields),*)))
    }
}
