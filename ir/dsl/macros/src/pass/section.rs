//! The methods that a section becomes: its rules, then a default for each production that has none.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

use super::pattern::Matcher;
use super::plan::{Plan, Translation, Yields};
use super::syntax::Rule;
use super::template::Rewriter;
use crate::grammar::{Nonterminal, Production, Shape};
use crate::tokens::{Result, fail, hidden, located};

pub fn methods(plan: &Plan, translation: &Translation) -> Result<TokenStream> {
    let Translation { section, sort, method, yields, .. } = translation;
    let (this, node, span) = (&plan.this, hidden("node"), section.sort.span());
    let input = plan.input.type_of(sort, span);
    let result = match (yields, &plan.output) {
        (Yields::Sort(sort), Some(output)) => output.type_of(sort, span),
        (Yields::Rust(of_type), _) => of_type.clone(),
        _ => quote!(()),
    };
    let names: Vec<&Ident> = section.inherited.iter().map(|attribute| &attribute.name).collect();
    let types = section.inherited.iter().map(|attribute| &attribute.of_type);
    let attributes = quote!(#(#names: #types),*);
    let signature = quote!((&mut #this, #node: #input, #attributes) -> #result);

    let mut rewriter = Rewriter::new(plan, Some(translation));
    let nonterminal = plan.input.grammar.nonterminal(sort);
    let arms = match nonterminal {
        Some(nonterminal) => node_arms(plan, translation, nonterminal, &mut rewriter)?,
        None => terminal_arms(plan, translation, &mut rewriter)?,
    };
    // rustc reports rules that do not cover a production at the scrutinee, which must point at the section.
    let scrutinee = Ident::new("node", node.span().located_at(span));
    let rules = quote_spanned!(located(span)=> #(let _ = &#names;)* match #scrutinee { #(#arms)* });
    let entry = if nonterminal.is_some() {
        let (inner, outer, value) = (translation.suffixed("rules"), hidden("outer"), hidden("value"));
        let this_alias = hidden("this");
        let mut translate = quote!(#this.#inner(#node, #(#names),*));
        if matches!(yields, Yields::Sort(sort) if plan.chained.as_ref() == Some(sort)) {
            translate = quote!(#this.chain(|#this_alias| #this_alias.#inner(#node, #(#names),*)));
        }
        quote! {
            #[inline(always)]
            fn #inner #signature { #rules }

            #[allow(dead_code)]
            pub(crate) fn #method #signature {
                let #outer = ::std::mem::replace(&mut #this.span, #node.span);
                let #value = #translate;
                #this.span = #outer;
                #value
            }
        }
    } else {
        quote!(#[allow(dead_code)] pub(crate) fn #method #signature { #rules })
    };
    let descend = nonterminal.filter(|_| rewriter.descends).map(|nonterminal| {
        let method = translation.suffixed("descend");
        let arms =
            nonterminal.productions.iter().flat_map(|each| default_arm(plan, translation, nonterminal, each).ok());
        quote!(fn #method #signature {
            #(let _ = &#names;)*
            match #node { #(#arms)* #[allow(unreachable_patterns)] _ => unreachable!("this form has no default rule") }
        })
    });

    // Attributes that cannot be copied cannot be handed to a list; then the method is there but cannot be called.
    let (list, item, lifetime) = (translation.list_method(), hidden("item"), &plan.input.lifetime);
    let each = quote!(|#item| #this.#method(#item, #(#names),*));
    let items = quote!(#node.iter().copied());
    let (collected, collect) = match yields {
        Yields::Sort(new) if plan.is_endo() && new == sort => {
            (quote!(&'a [#result]), quote!({ #this.arena }.map(#node, #each)))
        }
        Yields::Sort(_) => (quote!(&'a [#result]), quote!({ #this.arena }.list(#items.map(#each)))),
        Yields::Nothing => (quote!(()), quote!(#items.for_each(#each))),
        Yields::Rust(_) => (quote!(Vec<#result>), quote!(#items.map(#each).collect())),
    };
    let copies = section.inherited.iter().map(|attribute| &attribute.of_type);
    let copies = copies.filter(|of_type| !of_type.to_string().starts_with('&'));
    let slice = if plan.is_endo() { quote!(&#lifetime [#input]) } else { quote!(&[#input]) };
    Ok(quote! {
        #entry
        #descend

        #[allow(dead_code)]
        pub(crate) fn #list(&mut #this, #node: #slice, #attributes) -> #collected where #(for<'x> #copies: Copy),* {
            #collect
        }
    })
}

fn arm(
    rule: &Rule,
    pattern: TokenStream,
    before: &[TokenStream],
    yields: &Yields,
    rewriter: &mut Rewriter,
) -> Result<TokenStream> {
    let guard = rule.guard.clone().map(|guard| rewriter.rust(guard)).transpose()?;
    let body = rewriter.body(rule.body.clone(), yields)?;
    Ok(if before.is_empty() {
        quote!(#pattern #guard => #body,)
    } else {
        quote!(#pattern #guard => { #(#before)* #body })
    })
}

fn terminal_arms(plan: &Plan, translation: &Translation, rewriter: &mut Rewriter) -> Result<Vec<TokenStream>> {
    let mut arms = Vec::new();
    for rule in &translation.section.rules {
        arms.push(arm(rule, rule.pattern.clone().rest(), &[], &translation.yields, rewriter)?);
    }
    let node = hidden("node");
    arms.extend(match &translation.yields {
        Yields::Sort(sort) if *sort == translation.sort => Some(quote!(#[allow(unreachable_patterns)] _ => #node)),
        Yields::Nothing if plan.output.is_none() => Some(quote!(#[allow(unreachable_patterns)] _ => {})),
        _ => None,
    });
    Ok(arms)
}

fn node_arms(
    plan: &Plan,
    translation: &Translation,
    nonterminal: &Nonterminal,
    rewriter: &mut Rewriter,
) -> Result<Vec<TokenStream>> {
    let (mut arms, mut matched) = (Vec::new(), Vec::new());
    for rule in &translation.section.rules {
        let mut matcher = Matcher::new(plan, &plan.input);
        let pattern = matcher.alternatives(&nonterminal.name, rule.pattern.clone())?;
        arms.push(arm(rule, pattern, &matcher.recursions, &translation.yields, rewriter)?);
        matched.extend(matcher.productions.into_iter().map(|(name, wholly)| (name, wholly && rule.guard.is_none())));
    }
    for production in &nonterminal.productions {
        let rules = || matched.iter().filter(|(name, _)| name.as_ref().is_none_or(|name| *name == production.name));
        match default_arm(plan, translation, nonterminal, production) {
            _ if rules().any(|&(_, wholly)| wholly) => {}
            Ok(default) => arms.push(default),
            // Whether partial rules add up to the whole production is for rustc to say.
            Err(_) if rules().any(|(name, _)| name.is_some()) => {}
            Err(reason) => {
                return fail(
                    translation.section.sort.span(),
                    format!("`{}` needs a rule: {reason}", production.notation()),
                );
            }
        }
    }
    Ok(arms)
}

/// Translates the fields of a production and rebuilds it, or says why that cannot be done.
fn default_arm(
    plan: &Plan,
    translation: &Translation,
    nonterminal: &Nonterminal,
    production: &Production,
) -> std::result::Result<TokenStream, String> {
    let (this, node, at) = (&plan.this, hidden("node"), located(translation.section.sort.span()));
    let (mut olds, mut news, mut steps, mut unchanged) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (index, (field, child)) in production.fields.iter().zip(plan.default_rule(translation, production)?).enumerate()
    {
        let (old, new) = (hidden(&format!("_old{index}")), hidden(&format!("_new{index}")));
        let value = match child {
            Some(child) => plan.call(child, field.shape, &old, None),
            None if field.shape.kind() == Shape::List && plan.output.is_some() && !plan.is_endo() => {
                quote!(#this.arena.list(#old.iter().copied()))
            }
            None => quote!(#old),
        };
        unchanged.extend(child.map(|_| quote!(::nanopass::Field::same(#old, #new))));
        steps.push(quote!(let #new = #value;));
        olds.push(quote!(#old));
        news.push(quote!(#new));
    }
    let built = match (&plan.output, &translation.yields) {
        (Some(output), Yields::Sort(sort)) => {
            let target =
                output.grammar.nonterminal(sort).and_then(|rule| Some((rule, rule.production(&production.name)?)));
            let (language, form) = (&output.name, target.map(|(rule, production)| rule.form(production, &news, at)));
            let new = quote!(#this.arena.node(#node.span, #language::#form));
            let shares = plan.is_endo() && *sort == nonterminal.name;
            if shares { quote!(if true #(&& #unchanged)* { #node } else { #new }) } else { new }
        }
        _ => quote!(),
    };
    let (language, form) = (&plan.input.name, nonterminal.form(production, &olds, at));
    Ok(quote!(#[allow(unreachable_patterns)] &::nanopass::Node { form: #language::#form, .. } => { #(#steps)* #built }))
}
