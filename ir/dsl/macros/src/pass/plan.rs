//! Which translations a pass has: those it declares, and those that follow from the two grammars.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

use super::syntax::{Lifetime, Outline, Section, Variable};
use crate::grammar::{Field, Grammar, Nonterminal, Production, Shape};
use crate::tokens::{Result, fail, hidden, raw, separated};

/// A language, as a pass names it.
pub struct Side {
    pub name: Ident,
    pub grammar: Grammar,
    pub lifetime: TokenStream,
}

impl Side {
    /// The Rust type of a nonterminal or terminal.
    pub fn type_of(&self, sort: &str, span: Span) -> TokenStream {
        let (Side { name, lifetime, .. }, ident) = (self, Ident::new(sort, span));
        match self.grammar.nonterminal(sort) {
            Some(_) => quote!(#name::#ident<#lifetime>),
            None => quote!(#name::terminals::#ident),
        }
    }

    pub fn has(&self, sort: &str) -> bool {
        self.grammar.nonterminal(sort).is_some() || self.grammar.terminals().iter().any(|field| field.sort == sort)
    }
}

#[derive(Clone)]
pub enum Yields {
    /// A nonterminal or terminal of the output.
    Sort(String),
    Nothing,
    Rust(TokenStream),
}

/// A section, declared or implied, as a method of the pass.
pub struct Translation {
    pub section: Section,
    pub sort: String,
    pub method: Ident,
    pub yields: Yields,
    pub declared: bool,
}

pub struct Plan {
    pub outline: Outline,
    pub input: Side,
    pub output: Option<Side>,
    pub translations: Vec<Translation>,
    /// The nonterminal whose forms the pass puts `ahead!`.
    pub chained: Option<String>,
    /// `self`, as the pass's own code spells it.
    pub this: Ident,
}

impl Plan {
    pub fn new(outline: Outline, input: Grammar, output: Option<Grammar>) -> Result<Plan> {
        let shares = outline.output.as_ref().is_none_or(|output| *output == outline.input);
        let lifetime = if shares { quote!('a) } else { quote!('i) };
        let input = Side { name: outline.input.clone(), grammar: input, lifetime };
        let output =
            outline.output.clone().zip(output).map(|(name, grammar)| Side { name, grammar, lifetime: quote!('a) });
        let this = Ident::new("self", outline.name.span());
        let mut productions = output.iter().flat_map(|output| output.grammar.productions());
        let chained = productions.find(|(_, production)| Some(&production.name) == outline.ahead.as_ref());
        let chained = chained.map(|(nonterminal, _)| nonterminal.name.clone());
        drop(productions);
        let mut plan = Plan { outline, input, output, translations: Vec::new(), chained, this };
        for section in plan.outline.sections.clone() {
            plan.add(section, true)?;
        }
        plan.imply()?;
        plan.inherit();
        Ok(plan)
    }

    /// Whether the output is the input's language, so that nodes can be shared.
    pub fn is_endo(&self) -> bool {
        self.output.as_ref().is_some_and(|output| output.name == self.input.name)
    }

    fn add(&mut self, section: Section, declared: bool) -> Result<()> {
        let (sort, span) = (section.sort.to_string(), section.sort.span());
        if !self.input.has(&sort) {
            return fail(span, format!("`{}` has no nonterminal or terminal `{sort}`", self.input.name));
        }
        let named = section.result.clone().map(|result| result.into_iter().collect::<Vec<_>>());
        let yields = match (&self.output, named.as_deref()) {
            (Some(output), Some([TokenTree::Ident(name)])) if output.has(&name.to_string()) => {
                Yields::Sort(name.to_string())
            }
            (_, Some([TokenTree::Group(unit)])) if unit.stream().is_empty() => Yields::Nothing,
            (_, Some(tokens)) => Yields::Rust(tokens.iter().cloned().collect()),
            (Some(output), None) if output.has(&sort) => Yields::Sort(sort.clone()),
            (Some(output), None) => {
                return fail(span, format!("`{}` has no `{sort}`; say what it becomes, with `->`", output.name));
            }
            (None, None) => Yields::Nothing,
        };
        let prefix = if section.binds { "bind_" } else { "" };
        let method = section.alias.clone().unwrap_or_else(|| raw(&format!("{prefix}{}", separated(&sort, '_')), span));
        self.translations.push(Translation { section, sort, method, yields, declared });
        Ok(())
    }

    /// Adds a section without rules for every nonterminal that needs none.
    fn imply(&mut self) -> Result<()> {
        let span = self.outline.name.span();
        for Nonterminal { name, .. } in self.input.grammar.nonterminals.clone() {
            if self.automatic(&name, false).is_none() && self.output.as_ref().is_none_or(|output| output.has(&name)) {
                let sort = Ident::new(&name, span);
                let section =
                    Section { sort, binds: false, alias: None, inherited: vec![], result: None, rules: vec![] };
                self.add(section, false)?;
            }
        }
        while let Some(stuck) =
            self.translations.iter().position(|each| !each.declared && self.obstacle(each).is_some())
        {
            self.translations.remove(stuck);
        }
        Ok(())
    }

    /// Gives implied sections the inherited attributes that they must hand on.
    fn inherit(&mut self) {
        let lacking = |plan: &Plan| {
            plan.translations.iter().enumerate().filter(|(_, each)| !each.declared).find_map(|(index, each)| {
                let productions = &plan.input.grammar.nonterminal(&each.sort)?.productions;
                let children = productions.iter().flat_map(|p| p.fields.iter().flat_map(|field| plan.child(p, field)));
                let has = |wanted: &Variable| each.section.inherited.iter().any(|own| own.name == wanted.name);
                let mut wanted = children.flat_map(|child| &child.section.inherited);
                wanted.find(|wanted| wanted.initial.is_none() && !has(wanted)).map(|wanted| (index, wanted.clone()))
            })
        };
        while let Some((index, attribute)) = lacking(self) {
            self.translations[index].section.inherited.push(attribute);
        }
    }

    /// The translation that automatic recursion uses for a sort.
    pub fn automatic(&self, sort: &str, binds: bool) -> Option<&Translation> {
        let fits =
            |each: &&Translation| each.sort == sort && each.section.binds == binds && each.section.alias.is_none();
        self.translations.iter().find(fits)
    }

    pub fn child(&self, production: &Production, field: &Field) -> Option<&Translation> {
        self.automatic(
            &field.sort,
            production.is_binder(field) && self.input.grammar.nonterminal(&field.sort).is_none(),
        )
    }

    /// Why a nonterminal of the input has no automatic translation.
    pub fn why_no(&self, sort: &str) -> String {
        let output = self.output.as_ref().and_then(|output| output.grammar.nonterminal(sort));
        let productions = self.input.grammar.nonterminal(sort).into_iter().flat_map(|rule| &rule.productions);
        let gone =
            |production: &&Production| output.is_some_and(|output| output.production(&production.name).is_none());
        match productions.into_iter().find(gone) {
            Some(production) => format!("`{sort}` needs a section with a rule for `{}`", production.name),
            None => format!("`{sort}` needs a section"),
        }
    }

    fn obstacle(&self, translation: &Translation) -> Option<String> {
        let productions = &self.input.grammar.nonterminal(&translation.sort)?.productions;
        productions.iter().find_map(|production| self.default_rule(translation, production).err())
    }

    /// For a production without a rule, how each field is translated, or why it needs a rule.
    pub fn default_rule(
        &self,
        translation: &Translation,
        production: &Production,
    ) -> std::result::Result<Vec<Option<&Translation>>, String> {
        let children = production.fields.iter().map(|field| self.child(production, field));
        let (output, sort) = match (&self.output, &translation.yields) {
            (None, Yields::Nothing) => return Ok(children.collect()),
            (Some(output), Yields::Sort(sort)) => (output, sort),
            _ => return Err("this section's result is not a node".to_owned()),
        };
        let Some(target) = output.grammar.nonterminal(sort).and_then(|rule| rule.production(&production.name)) else {
            return Err(format!("`{}` has no such `{sort}`", output.name));
        };
        let changed = || format!("in `{}` it is `{}`", output.name, target.notation());
        if !target.fields.iter().map(|new| new.shape.kind()).eq(production.fields.iter().map(|old| old.shape.kind())) {
            return Err(changed());
        }
        let fields = production.fields.iter().zip(&target.fields).zip(children);
        fields
            .map(|((old, new), child)| match (child, self.input.grammar.nonterminal(&old.sort)) {
                (Some(Translation { yields: Yields::Sort(sort), .. }), _) if *sort == new.sort => Ok(child),
                (_, None) if old.sort == new.sort => Ok(None),
                (None, Some(_)) => Err(self.why_no(&old.sort)),
                _ => Err(changed()),
            })
            .collect()
    }

    /// A call of a translation on a field of any shape. Without `arguments`, attributes are inherited.
    pub fn call(
        &self,
        child: &Translation,
        shape: Shape,
        value: &Ident,
        arguments: Option<TokenStream>,
    ) -> TokenStream {
        let inherited = child.section.inherited.iter();
        let inherited =
            inherited.map(|Variable { name, initial, .. }| initial.clone().unwrap_or_else(|| quote!(#name)));
        let arguments = arguments.unwrap_or_else(|| quote!(#(#inherited),*));
        let (this, method, list, item) = (&self.this, &child.method, child.list_method(), hidden("item"));
        match shape.kind() {
            Shape::List => quote!(#this.#list(#value, #arguments)),
            Shape::Optional => quote!(#value.map(|#item| #this.#method(#item, #arguments))),
            _ => quote!(#this.#method(#value, #arguments)),
        }
    }

    pub fn synthesized(&self) -> Vec<&Ident> {
        let state = self.outline.state.iter();
        state.filter(|(lifetime, _)| *lifetime == Lifetime::Synthesized).map(|(_, variable)| &variable.name).collect()
    }
}

impl Translation {
    pub fn suffixed(&self, suffix: &str) -> Ident {
        raw(&format!("{}_{suffix}", self.method), self.method.span())
    }

    pub fn list_method(&self) -> Ident {
        self.suffixed("list")
    }
}
