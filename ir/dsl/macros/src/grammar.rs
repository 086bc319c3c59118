//! Grammars: their notation, and the differences between them.

use proc_macro2::{Delimiter, Ident, Span, TokenStream};
use quote::quote;

use crate::tokens::{Cursor, Result, camel, fail, separated};

#[derive(Clone, Default)]
pub struct Grammar {
    pub nonterminals: Vec<Nonterminal>,
}

#[derive(Clone)]
pub struct Nonterminal {
    pub name: String,
    pub productions: Vec<Production>,
}

#[derive(Clone)]
pub struct Production {
    pub name: String,
    pub docs: String,
    pub span: Span,
    /// One terminal, with neither name nor parentheses.
    pub bare: bool,
    pub fields: Vec<Field>,
}

#[derive(Clone)]
pub struct Field {
    pub name: Option<String>,
    pub sort: String,
    pub span: Span,
    pub shape: Shape,
    pub exported: bool,
    /// The names of the fields whose binders are in scope here.
    pub scope: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    One,
    Optional,
    List,
    Spliced,
    Rest,
}

impl Shape {
    /// The shape, whichever way it prints.
    pub fn kind(self) -> Shape {
        match self {
            Shape::Rest => Shape::One,
            Shape::Spliced => Shape::List,
            other => other,
        }
    }
}

impl Field {
    fn parse(input: &mut Cursor) -> Result<Field> {
        if let Some(mut inner) = input.group(Delimiter::Parenthesis) {
            let field = Field::parse(&mut inner)?;
            inner.expect_end()?;
            if field.shape != Shape::Spliced {
                return fail(field.span, "parentheses hold a list, as in `(Var...)`");
            }
            return Ok(Field { shape: Shape::List, ..field });
        }
        let exported = input.eat("^");
        let first = input.ident()?;
        let (name, sort) = if input.eat(":") { (Some(first.to_string()), input.ident()?) } else { (None, first) };
        let mut scope = Vec::new();
        if let Some(mut names) = input.group(Delimiter::Bracket) {
            while !names.is_empty() {
                scope.push(names.ident()?.to_string());
                names.eat(",");
            }
        }
        let suffixes = [("...", Shape::Spliced), ("?", Shape::Optional)];
        let shape = suffixes.into_iter().find(|(suffix, _)| input.eat(suffix)).map_or(Shape::One, |(_, shape)| shape);
        Ok(Field { name, sort: sort.to_string(), span: sort.span(), shape, exported, scope })
    }

    fn notation(&self) -> String {
        let export = if self.exported { "^" } else { "" };
        let name = self.name.as_ref().map_or(String::new(), |name| format!("{name}:"));
        let scope = if self.scope.is_empty() { String::new() } else { format!("[{}]", self.scope.join(" ")) };
        let item = format!("{export}{name}{}{scope}", self.sort);
        match self.shape {
            Shape::One | Shape::Rest => item,
            Shape::Optional => format!("{item}?"),
            Shape::List => format!("({item}...)"),
            Shape::Spliced => format!("{item}..."),
        }
    }
}

impl Production {
    fn parse(input: &mut Cursor, docs: String) -> Result<Production> {
        let Some(mut inner) = input.group(Delimiter::Parenthesis) else {
            let field = Field::parse(input)?;
            let name = separated(&field.sort, '-');
            return Ok(Production { name, docs, span: field.span, bare: true, fields: vec![field] });
        };
        let (name, span) = inner.word()?;
        let mut fields: Vec<Field> = Vec::new();
        while !inner.is_empty() {
            if fields.last().is_some_and(|field| field.shape == Shape::Spliced) {
                return fail(inner.span(), "only the last list of a production can go without parentheses");
            }
            fields.push(Field::parse(&mut inner)?);
        }
        if input.peek_ident().is_some() || input.at("^") {
            fields.push(Field { shape: Shape::Rest, ..Field::parse(input)? });
        }
        let production = Production { name, docs, span, bare: false, fields };
        for field in &production.fields {
            if let Some(unknown) = field.scope.iter().find(|name| production.position(name).is_none()) {
                return fail(field.span, format!("`{}` has no field `{unknown}`", production.name));
            }
        }
        Ok(production)
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.fields.iter().position(|field| field.name.as_deref() == Some(name))
    }

    /// Whether some field of this production has the binders of `field` in scope.
    pub fn scopes(&self, field: &Field) -> bool {
        field.name.as_ref().is_some_and(|name| self.fields.iter().any(|other| other.scope.contains(name)))
    }

    pub fn is_binder(&self, field: &Field) -> bool {
        field.exported || self.scopes(field)
    }

    pub fn notation(&self) -> String {
        if self.bare {
            return self.fields[0].notation();
        }
        let part = |outside: bool| -> String {
            let fields = self.fields.iter().filter(|field| (field.shape == Shape::Rest) == outside);
            fields.map(|field| format!(" {}", field.notation())).collect()
        };
        format!("({}{}){}", self.name, part(false), part(true))
    }
}

impl Nonterminal {
    pub fn production(&self, name: &str) -> Option<&Production> {
        self.productions.iter().find(|production| production.name == name)
    }

    /// Whether its Rust type is a struct.
    pub fn is_record(&self) -> bool {
        matches!(&self.productions[..], [only] if only.fields.iter().all(|field| field.name.is_some()))
    }

    pub fn form_type(&self, span: Span) -> Ident {
        Ident::new(&format!("{}Form", self.name), span)
    }

    /// The Rust pattern or expression for a production with these fields, from inside the language's module.
    pub fn form(&self, production: &Production, fields: &[TokenStream], span: Span) -> TokenStream {
        let form = self.form_type(span);
        let variant = Ident::new(&camel(&production.name), span);
        let names = production.fields.iter().flat_map(|field| &field.name).map(|name| crate::tokens::raw(name, span));
        match fields {
            _ if self.is_record() => quote!(#form { #(#names: #fields),* }),
            [] => quote!(#form::#variant),
            _ => quote!(#form::#variant(#(#fields),*)),
        }
    }
}

impl Grammar {
    pub fn parse(input: Cursor) -> Result<Grammar> {
        let mut grammar = Grammar::default();
        grammar.change(input)?;
        Ok(grammar)
    }

    /// Applies rules and differences. Gives the invariant, if one is stated.
    pub fn change(&mut self, mut input: Cursor) -> Result<Option<TokenStream>> {
        let mut invariant = None;
        while !input.is_empty() {
            let docs = input.docs();
            if input.eat("invariant") {
                invariant = Some(input.until(&[";"]));
            } else {
                self.statement(&mut input, docs)?;
            }
            if !input.is_empty() {
                input.expect(";")?;
            }
        }
        self.drop_unreachable();
        Ok(invariant)
    }

    fn statement(&mut self, input: &mut Cursor, mut docs: String) -> Result<()> {
        let name = input.ident()?;
        if input.eat("=>") {
            let new = input.ident()?;
            let productions = self.nonterminals.iter_mut().flat_map(|nonterminal| &mut nonterminal.productions);
            for production in productions {
                for field in production.fields.iter_mut().filter(|field| name == field.sort) {
                    (field.sort, field.span) = (new.to_string(), new.span());
                    if production.bare {
                        production.name = separated(&field.sort, '-');
                    }
                }
            }
            return Ok(());
        }
        let defines = input.eat("=");
        if defines && self.nonterminal(&name.to_string()).is_none() {
            self.nonterminals.push(Nonterminal { name: name.to_string(), productions: Vec::new() });
        }
        let Some(nonterminal) = self.nonterminals.iter_mut().find(|nonterminal| name == nonterminal.name) else {
            return fail(name.span(), format!("there is no nonterminal `{name}` to change; `=` defines one"));
        };
        if defines {
            nonterminal.productions.clear();
        } else if input.eat("-=") {
            return Self::remove(nonterminal, input);
        } else {
            input.expect("+=")?;
        }
        loop {
            docs += &input.docs();
            input.eat("|");
            docs += &input.docs();
            let new = Production::parse(input, std::mem::take(&mut docs))?;
            match nonterminal.productions.iter_mut().find(|old| old.name == new.name) {
                Some(_) if defines => return fail(new.span, format!("there are two productions `{}`", new.name)),
                Some(old) => *old = new,
                None => nonterminal.productions.push(new),
            }
            if !input.at("|") && !input.at("#") {
                return Ok(());
            }
        }
    }

    fn remove(nonterminal: &mut Nonterminal, input: &mut Cursor) -> Result<()> {
        loop {
            let (name, span) = match input.group(Delimiter::Parenthesis) {
                Some(mut whole) => whole.word()?,
                None => input.word()?,
            };
            let name = separated(&name, '-');
            if nonterminal.production(&name).is_none() {
                return fail(span, format!("`{}` has no production `{name}` to remove", nonterminal.name));
            }
            nonterminal.productions.retain(|production| production.name != name);
            if !input.eat("|") {
                return Ok(());
            }
        }
    }

    fn drop_unreachable(&mut self) {
        let mut reached: Vec<String> = self.nonterminals.iter().take(1).map(|root| root.name.clone()).collect();
        let mut next = 0;
        while let Some(name) = reached.get(next) {
            let productions = self.nonterminal(name).into_iter().flat_map(|nonterminal| &nonterminal.productions);
            for field in productions.flat_map(|production| &production.fields) {
                if !reached.contains(&field.sort) {
                    reached.push(field.sort.clone());
                }
            }
            next += 1;
        }
        self.nonterminals.retain(|nonterminal| reached.contains(&nonterminal.name));
    }

    /// Refuses what the printer, the reader or a template could not tell apart.
    pub fn validate(&self, language: &Ident) -> Result<()> {
        if self.nonterminals.is_empty() || self.nonterminals.iter().any(|rule| rule.productions.is_empty()) {
            return fail(language.span(), "every nonterminal needs a production, and a language needs a nonterminal");
        }
        let mut names = Vec::new();
        for (_, production) in self.productions() {
            let Production { name, span, bare, .. } = production;
            if !bare && names.contains(&name) {
                return fail(*span, format!("`{language}` has two productions `{name}`"));
            }
            names.extend((!bare).then_some(name));
            for field in &production.fields {
                if *bare && (self.nonterminal(&field.sort).is_some() || field.shape != Shape::One) {
                    return fail(*span, "a production without parentheses is a single terminal");
                }
                if field.shape == Shape::Rest && self.nonterminal(&field.sort).is_none() {
                    return fail(field.span, "only a nonterminal can follow the parenthesis");
                }
            }
        }
        Ok(())
    }

    pub fn nonterminal(&self, name: &str) -> Option<&Nonterminal> {
        self.nonterminals.iter().find(|nonterminal| nonterminal.name == name)
    }

    pub fn productions(&self) -> impl Iterator<Item = (&Nonterminal, &Production)> {
        self.nonterminals.iter().flat_map(|rule| rule.productions.iter().map(move |production| (rule, production)))
    }

    /// The first field of each terminal.
    pub fn terminals(&self) -> Vec<&Field> {
        let mut found: Vec<&Field> = Vec::new();
        for field in self.productions().flat_map(|(_, production)| &production.fields) {
            if self.nonterminal(&field.sort).is_none() && found.iter().all(|other| other.sort != field.sort) {
                found.push(field);
            }
        }
        found
    }

    /// The whole grammar, as [`Grammar::parse`] takes it.
    pub fn to_tokens(&self) -> TokenStream {
        let rule = |nonterminal: &Nonterminal| {
            let name = Ident::new(&nonterminal.name, Span::call_site());
            let productions = nonterminal.productions.iter().map(|production| {
                let (docs, notation) = (&production.docs, production.notation().parse::<TokenStream>().ok());
                quote!(#[doc = #docs] #notation)
            });
            quote!(#name = #(#productions)|*;)
        };
        self.nonterminals.iter().map(rule).collect()
    }
}
