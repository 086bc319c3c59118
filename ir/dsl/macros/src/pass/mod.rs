//! `pass!` and `analysis!`: the struct that holds a pass's state, and the loop over a program's definitions.

mod pattern;
mod plan;
mod section;
mod shape;
mod syntax;
mod template;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::grammar::{Grammar, Shape};
use crate::tokens::{Cursor, Result, fail, hidden};
use plan::Plan;
use syntax::{Lifetime, Outline, Variable};
use template::Rewriter;

pub fn start(mut input: Cursor) -> Result<TokenStream> {
    let (language, tokens) = (Outline::parse(input.clone())?.input, input.rest());
    Ok(quote!(#language! { ::nanopass::internal::pass_from, #tokens }))
}

pub fn with_input(mut input: Cursor) -> Result<TokenStream> {
    let tokens = input.clone().rest();
    input.braces()?;
    let outline = Outline::parse(input)?;
    let Some(language) = outline.output else { return fail(outline.input.span(), "a pass goes `Input -> Output`") };
    Ok(quote!(#language! { ::nanopass::internal::pass_between, #tokens }))
}

pub fn start_analysis(mut input: Cursor) -> Result<TokenStream> {
    let (language, tokens) = (Outline::parse(input.clone())?.input, input.rest());
    Ok(quote!(#language! { ::nanopass::internal::analysis_of, #tokens }))
}

/// The methods for every section and helper.
fn methods(plan: &Plan) -> Result<TokenStream> {
    let mut methods = Rewriter::new(plan, None).rust(plan.outline.helpers.clone())?;
    for translation in &plan.translations {
        methods.extend(section::methods(plan, translation)?);
    }
    Ok(methods)
}

fn initial(plan: &Plan, variable: &Variable) -> Result<TokenStream> {
    let initial = variable.initial.clone().unwrap_or_else(|| quote!(::std::default::Default::default()));
    Rewriter::new(plan, None).rust(initial)
}

pub fn analysis(mut input: Cursor) -> Result<TokenStream> {
    let grammar = Grammar::parse(input.braces()?)?;
    let plan = Plan::new(Outline::parse(input)?, grammar, None)?;
    let Outline { docs, visibility, name, arguments, state, .. } = &plan.outline;
    let parameters = arguments.iter().map(|Variable { name, of_type, .. }| quote!(#name: #of_type));
    let fields = || arguments.iter().chain(state.iter().map(|(_, variable)| variable));
    let declarations = fields().map(|Variable { name, of_type, .. }| quote!(#visibility #name: #of_type));
    let names = fields().map(|variable| &variable.name);
    let mut starts = Vec::new();
    for (_, variable @ Variable { name, of_type, .. }) in state {
        let initial = initial(&plan, variable)?;
        starts.push(quote!(let #name: #of_type = #initial;));
    }
    let methods = methods(&plan)?;
    Ok(quote! {
        #[doc = #docs]
        #visibility struct #name<'a> {
            #(#declarations,)*
            span: ::nanopass::Span,
            lifetime: ::std::marker::PhantomData<&'a ()>,
        }

        #[allow(unused_parens, non_shorthand_field_patterns, clippy::too_many_arguments, clippy::new_without_default)]
        impl<'a> #name<'a> {
            #visibility fn new(#(#parameters),*) -> Self {
                #(#starts)*
                Self { #(#names,)* span: ::nanopass::Span::default(), lifetime: ::std::marker::PhantomData }
            }

            #methods
        }
    })
}

pub fn with_both(mut input: Cursor) -> Result<TokenStream> {
    let (output, from) = (Grammar::parse(input.braces()?)?, Grammar::parse(input.braces()?)?);
    let plan = Plan::new(Outline::parse(input)?, from, Some(output))?;
    let Outline { docs, visibility, name, constant, context, state, input, output, .. } = &plan.outline;
    let parameter = constant.as_ref().map(|Variable { name, of_type, .. }| quote!(const #name: #of_type));
    let constant = constant.as_ref().map(|constant| &constant.name);
    let [this, cx, program, definition, arena] =
        ["self", "cx", "program", "definition", "arena"].map(|word| Ident::new(word, name.span()));
    let rules = format_ident!("{name}Rules");
    let purpose = docs.split("\n\n").next().unwrap_or_default().replace('\n', " ");
    let (lifetime, each, first) = (&plan.input.lifetime, hidden("each"), hidden("first"));
    let old = quote!(<#input::Language as ::nanopass::Language>::Def<#lifetime>);
    let new = quote!(<#output::Language as ::nanopass::Language>::Def<'a>);

    let root = &plan.input.grammar.nonterminals[0].name;
    let Some(root) = plan.automatic(root, false) else { return fail(name.span(), incomplete(&plan)) };
    let translate = plan.call(root, Shape::One, &definition, None);
    let (mut declarations, mut starts, mut restarts) = (Vec::new(), Vec::new(), Vec::new());
    for (lifetime, variable @ Variable { name, of_type, .. }) in state {
        let initial = initial(&plan, variable)?;
        declarations.push(quote!(pub(crate) #name: #of_type));
        if *lifetime == Lifetime::Program {
            starts.push(quote!(let #name: #of_type = #initial;));
        } else {
            starts.push(quote!(let #name: #of_type = ::std::default::Default::default();));
            restarts.push(quote!(#this.#name = #initial;));
        }
    }
    let names = state.iter().map(|(_, variable)| &variable.name);
    let (methods, finish) = (methods(&plan)?, Rewriter::new(&plan, None).rust(plan.outline.finish.clone())?);
    let (generic, context_type, given) = match context {
        Some(context) => (quote!(), context.clone(), quote!(#cx)),
        None => (quote!(C,), quote!(C), quote!({ let _ = #cx; &() })),
    };
    let context = context.clone().unwrap_or_else(|| quote!(()));
    let translated = quote!(#rules::<#constant>::start(#program, #given, #arena).translate_all(#program));
    let run = if plan.is_endo() {
        quote!(#program.rewrite(|#arena, #program| #translated))
    } else {
        quote!({
            let #program = #program.definitions();
            ::nanopass::Program::build(|#arena| #translated)
        })
    };
    let chained =
        plan.chained.iter().flat_map(|sort| plan.output.as_ref().map(|output| output.type_of(sort, name.span())));
    let chained: Vec<TokenStream> = chained.collect();
    let no_links = chained.iter().map(|_| quote!(ahead: Vec::new(),));
    let definitions = quote!(&#lifetime [::nanopass::Definition<#old>]);
    Ok(quote! {
        #[doc = #docs]
        #visibility struct #name<#parameter>;

        impl<#generic #parameter> ::nanopass::Pass<#context_type> for #name<#constant> {
            type In = #input::Language;
            type Out = #output::Language;
            const PURPOSE: &'static str = #purpose;

            fn run(#program: ::nanopass::Program<Self::In>, #cx: &#context_type) -> ::nanopass::Program<Self::Out> {
                #run
            }
        }

        #[allow(dead_code)]
        pub(crate) struct #rules<'i, 'a, #parameter> {
            #(#declarations,)*
            pub(crate) cx: &'i #context,
            pub(crate) arena: &'a ::nanopass::Arena,
            pub(crate) span: ::nanopass::Span,
            pub(crate) library: bool,
            #(ahead: Vec<Box<dyn FnOnce(#chained) -> #chained + 'a>>,)*
            supply: u32,
            emitted: Vec<::nanopass::Definition<#new>>,
        }

        #[allow(unused_parens, non_shorthand_field_patterns, clippy::too_many_arguments)]
        impl<'i, 'a, #parameter> #rules<'i, 'a, #constant> {
            #[allow(unused_variables)]
            fn start(#program: #definitions, #cx: &'i #context, #arena: &'a ::nanopass::Arena) -> Self {
                #(#starts)*
                let (span, emitted) = (::nanopass::Span::default(), Vec::new());
                Self { #(#names,)* #(#no_links)* cx: #cx, arena: #arena, span, library: false, supply: 1, emitted }
            }

            fn translate_all(mut #this, #program: #definitions) -> Vec<::nanopass::Definition<#new>> {
                for #each in #program {
                    let (#definition, #first) = (#each.node, #this.emitted.len());
                    (#this.span, #this.library, #this.supply) = (#definition.span, #each.library, #each.names);
                    #(#restarts)*
                    if let Some(#definition) = ::nanopass::internal::Emitted::emitted(#translate) {
                        #this.emit(#definition);
                    }
                    #this.emitted[#first..].iter_mut().for_each(|#each| #each.names = #each.names.max(#this.supply));
                }
                (#this.span, #this.library, #this.supply) = (::nanopass::Span::default(), true, 1);
                { #finish };
                #this.emitted
            }

            #(#[inline]
            pub(crate) fn chain(&mut #this, make: impl FnOnce(&mut Self) -> #chained) -> #chained {
                let outer = #this.ahead.len();
                let last = make(#this);
                #this.ahead.drain(outer..).rev().fold(last, |rest, link| link(rest))
            })*

            pub(crate) fn emit(&mut #this, node: #new) {
                #this.emitted.push(::nanopass::Definition { node, library: #this.library, names: #this.supply });
            }

            #[allow(dead_code)]
            pub(crate) fn emit_library(&mut #this, node: #new) {
                #this.emitted.push(::nanopass::Definition { node, library: true, names: #this.supply });
            }

            #[allow(dead_code)]
            pub(crate) fn fresh(&mut #this, stem: impl Into<::nanopass::Symbol>) -> ::nanopass::Name {
                #this.supply += 1;
                ::nanopass::Name { stem: stem.into(), number: #this.supply - 1 }
            }

            #[allow(dead_code)]
            pub(crate) fn restart_names(&mut #this) {
                #this.supply = 1;
            }

            #[allow(dead_code)]
            pub(crate) fn refresh<N: ::nanopass::Field<'a>>(&mut #this, node: N) -> N {
                ::nanopass::internal::refresh(node, #this.arena, &mut #this.supply)
            }

            #methods
        }
    })
}

/// Names a production that keeps the top-level nonterminal from being translated.
fn incomplete(plan: &Plan) -> String {
    let lacking = plan.input.grammar.nonterminals.iter().filter(|rule| plan.automatic(&rule.name, false).is_none());
    let reasons: Vec<String> = lacking.map(|rule| plan.why_no(&rule.name)).collect();
    let precise = reasons.iter().find(|reason| reason.contains("a rule for"));
    precise.cloned().unwrap_or_else(|| format!("one of these is missing: {}", reasons.join("; ")))
}
