//! The left side of a rule: a Rust pattern, and the translations that its brackets ask for.

use proc_macro2::{Delimiter, TokenStream};
use quote::quote;

use super::plan::{Plan, Side};
use super::shape::{Filling, Form, Item};
use super::template::Rewriter;
use crate::grammar::{Field, Production, Shape};
use crate::tokens::{Cursor, Result, fail, hidden, is_capitalised};

pub struct Matcher<'p> {
    plan: &'p Plan,
    side: &'p Side,
    /// `let` statements that run once the rule is chosen.
    pub recursions: Vec<TokenStream>,
    /// Whether the last alternative tests anything below its production.
    refutable: bool,
    /// The productions that the pattern names at its top, and whether it takes all their forms. `None` is any.
    pub productions: Vec<(Option<String>, bool)>,
}

/// Where an item stands.
#[derive(Clone, Copy)]
struct Place<'g> {
    production: &'g Production,
    field: &'g Field,
    shape: Shape,
}

impl<'p> Matcher<'p> {
    pub fn new(plan: &'p Plan, side: &'p Side) -> Self {
        Matcher { plan, side, recursions: Vec::new(), refutable: false, productions: Vec::new() }
    }

    /// Alternatives for a node of `sort`. They bind the same names, so the first one's translations serve for all.
    pub fn alternatives(&mut self, sort: &str, mut input: Cursor) -> Result<TokenStream> {
        let (mut patterns, mut first) = (Vec::new(), None);
        loop {
            input.eat("|");
            let item = Item::parse(&mut input)?;
            self.refutable = false;
            let name = item.group(Delimiter::Parenthesis).map(|mut form| form.word()).transpose()?;
            let pattern = match item.group(Delimiter::Parenthesis) {
                Some(form) => self.form(Some(sort), form)?,
                None if item.name().is_some() => item.qualified(None),
                None => return fail(item.span(), "a rule matches a production, as in `(if a b c)`, or a name"),
            };
            patterns.push(aliased(&item, pattern));
            self.productions.push((name.map(|(name, _)| name), !self.refutable));
            let recursions = std::mem::take(&mut self.recursions);
            first.get_or_insert(recursions);
            if !input.at("|") {
                input.expect_end()?;
                self.recursions = first.unwrap_or_default();
                return Ok(quote!(#(#patterns)|*));
            }
        }
    }

    /// The inside of a form's parentheses.
    pub fn form(&mut self, sort: Option<&str>, input: Cursor) -> Result<TokenStream> {
        let Form { nonterminal, production, span, fields } = Form::parse(self.side, sort, input)?;
        let mut patterns = Vec::new();
        for (field, filling) in fields {
            let place = Place { production, field, shape: field.shape.kind() };
            patterns.push(match filling {
                Filling::One(item) => self.item(place, &item)?,
                Filling::Many(items) => self.list(place, &items)?,
            });
        }
        let (language, form) = (&self.side.name, nonterminal.form(production, &patterns, span));
        Ok(quote!(&::nanopass::Node { form: #language::#form, .. }))
    }

    fn list(&mut self, place: Place, items: &[Item]) -> Result<TokenStream> {
        if let [whole @ Item { spliced: true, .. }] = items {
            return self.item(place, whole);
        }
        self.refutable = true;
        let mut patterns = Vec::new();
        for item in items {
            patterns.push(match item.name() {
                _ if !item.spliced => self.item(Place { shape: Shape::One, ..place }, item)?,
                Some(name) if name == "_" => quote!(..),
                _ => self.item(place, item).map(|name| quote!(ref #name @ ..))?,
            });
        }
        Ok(quote!(&[#(#patterns),*]))
    }

    fn item(&mut self, place: Place, item: &Item) -> Result<TokenStream> {
        let sort = &place.field.sort;
        let pattern = if let Some(request) = item.group(Delimiter::Bracket) {
            self.recursion(place, request)?
        } else if item.name().is_some_and(|name| !is_capitalised(name) && name != "true" && name != "false") {
            item.qualified(None)
        } else if let Some(mut rust) = item.group(Delimiter::Brace) {
            self.refutable = true;
            Rewriter::new(self.plan, None).rust(rust.rest())?
        } else if place.shape == Shape::Optional {
            self.refutable = true;
            match item.some()? {
                Some(inner) => {
                    self.item(Place { shape: Shape::One, ..place }, &inner).map(|inner| quote!(Some(#inner)))?
                }
                None => item.qualified(None),
            }
        } else if let (Shape::List, Some(items)) = (place.shape, item.group(Delimiter::Parenthesis)) {
            self.list(place, &Item::all(items)?)?
        } else if let Some(nonterminal) = self.side.grammar.nonterminal(sort) {
            let Some(mut form) = item.group(Delimiter::Parenthesis) else {
                return fail(item.span(), format!("expected a production of `{sort}`, in parentheses"));
            };
            self.refutable |= nonterminal.productions.len() > 1;
            if form.at_group(Delimiter::Parenthesis) {
                let mut inner = Matcher::new(self.plan, self.side);
                let pattern = inner.alternatives(sort, Cursor::new(form.rest(), item.span()))?;
                self.recursions.append(&mut inner.recursions);
                quote!((#pattern))
            } else {
                self.form(Some(sort), form)?
            }
        } else {
            self.refutable = true;
            terminal(item, Some(&self.side.type_of(sort, item.span())))?
        };
        Ok(aliased(item, pattern))
    }

    /// `[x]`, `[x(attributes)]` or `[x -> synthesized]`.
    fn recursion(&mut self, place: Place, mut request: Cursor) -> Result<TokenStream> {
        let name = request.ident()?;
        let Some(child) = self.plan.child(place.production, place.field) else {
            return fail(name.span(), format!("this cannot be translated: {}", self.plan.why_no(&place.field.sort)));
        };
        let arguments = request.group(Delimiter::Parenthesis);
        let arguments = arguments.map(|mut tokens| Rewriter::new(self.plan, None).rust(tokens.rest())).transpose()?;
        let field = if name == "_" { hidden(&format!("field{}", self.recursions.len())) } else { name.clone() };
        let call = self.plan.call(child, place.shape, &field, arguments);
        self.recursions.push(if request.eat("->") {
            let (this, attributes, outer) = (&self.plan.this, self.plan.synthesized(), hidden("outer"));
            if attributes.is_empty() {
                return fail(name.span(), "this pass declares no `synthesized` attribute");
            }
            let (caught, index) = (request.rest(), (0..attributes.len()).map(proc_macro2::Literal::usize_unsuffixed));
            quote! {
                let #outer = (#(::std::mem::take(&mut #this.#attributes),)*);
                let #name = #call;
                let (#caught,) = (#(::std::mem::replace(&mut #this.#attributes, #outer.#index),)*);
            }
        } else {
            quote!(let #name = #call;)
        });
        request.expect_end()?;
        Ok(quote!(#field))
    }
}

fn aliased(item: &Item, pattern: TokenStream) -> TokenStream {
    item.alias.as_ref().map_or(pattern.clone(), |alias| quote!(#alias @ (#pattern)))
}

/// `Add`, `(Int n)`, `(Add | Sub)` or a literal. Only the outermost variant is known to belong to `of_type`.
fn terminal(item: &Item, of_type: Option<&TokenStream>) -> Result<TokenStream> {
    if let Some(mut rust) = item.group(Delimiter::Brace) {
        return Ok(rust.rest());
    }
    let Some(mut inner) = item.group(Delimiter::Parenthesis) else { return Ok(item.qualified(of_type)) };
    let first = Item::parse(&mut inner)?;
    let mut parts = Vec::new();
    if inner.at("|") {
        parts.push(terminal(&first, of_type)?);
        while inner.eat("|") {
            parts.push(terminal(&Item::parse(&mut inner)?, of_type)?);
        }
        inner.expect_end()?;
        return Ok(quote!((#(#parts)|*)));
    }
    for argument in Item::all(inner)? {
        parts.push(aliased(&argument, terminal(&argument, None)?));
    }
    let variant = first.qualified(of_type);
    Ok(quote!(#variant(#(#parts),*)))
}
