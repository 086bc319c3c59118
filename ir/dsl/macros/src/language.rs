//! `language!`: the Rust types and the tables of one grammar.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use crate::grammar::{Field, Grammar, Nonterminal, Production, Shape};
use crate::tokens::{Cursor, Result, camel, raw};

struct Language {
    docs: String,
    visibility: TokenStream,
    name: Ident,
    parent: Option<Ident>,
    body: Cursor,
}

impl Language {
    fn parse(mut input: Cursor) -> Result<Language> {
        let (docs, visibility, name) = (input.docs(), input.visibility(), input.ident()?);
        let parent = if input.eat("extends") { Some(input.ident()?) } else { None };
        let body = input.braces()?;
        input.expect_end()?;
        Ok(Language { docs, visibility, name, parent, body })
    }
}

pub fn start(mut input: Cursor) -> Result<TokenStream> {
    let language = Language::parse(input.clone())?;
    let Some(parent) = language.parent else { return define(language, Grammar::default()) };
    let tokens = input.rest();
    Ok(quote!(#parent! { ::nanopass::internal::language_extending, #tokens }))
}

pub fn extending(mut input: Cursor) -> Result<TokenStream> {
    let parent = Grammar::parse(input.braces()?)?;
    define(Language::parse(input)?, parent)
}

fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

fn define(language: Language, inherited: Grammar) -> Result<TokenStream> {
    let Language { docs, visibility, name, parent, body } = language;
    let mut grammar = inherited.clone();
    let invariant = grammar.change(body)?.into_iter();
    grammar.validate(&name)?;

    let terminals = grammar.terminals().into_iter().map(|field| {
        let (alias, own) = (ident(&field.sort), Ident::new(&field.sort, field.span));
        match &parent {
            Some(parent) if inherited.terminals().iter().any(|old| old.sort == field.sort) => {
                quote!(pub type #alias = super::super::#parent::terminals::#alias;)
            }
            _ if is_primitive(&field.sort) => quote!(pub type #alias = ::std::primitive::#own;),
            _ => quote!(pub type #alias = super::super::#own;),
        }
    });
    let types = grammar.nonterminals.iter().map(|nonterminal| types(&grammar, nonterminal));
    let methods = grammar.nonterminals.iter().enumerate().map(|(index, rule)| methods(&grammar, rule, index));
    let tables = grammar.nonterminals.iter().map(|nonterminal| table(&grammar, nonterminal));
    let root = ident(&grammar.nonterminals[0].name);
    let (title, carrier, rules) = (name.to_string(), format_ident!("__grammar_of_{name}"), grammar.to_tokens());
    Ok(quote! {
        #[doc = #docs]
        #[allow(non_snake_case, non_camel_case_types, dead_code, unused_variables, clippy::all)]
        #visibility mod #name {
            use ::nanopass::internal;

            #[doc(hidden)]
            pub mod terminals { #(#terminals)* }

            /// The language as a type.
            pub enum Language {}

            static GRAMMAR: ::nanopass::Grammar = ::nanopass::Grammar {
                name: #title,
                purpose: #docs,
                nonterminals: &[#(#tables),*],
                reader: internal::read_program::<Language>,
            };

            impl ::nanopass::Language for Language {
                type Def<'a> = #root<'a>;

                fn grammar() -> &'static ::nanopass::Grammar {
                    &GRAMMAR
                }

                #(fn invariant(
                    program: &::nanopass::Program<Self>,
                ) -> ::std::result::Result<(), ::nanopass::Violation> {
                    use super::*;
                    #invariant(program)
                })*
            }

            #(#types)*
            #(#methods)*
        }

        #[doc(hidden)]
        #[macro_export]
        macro_rules! #carrier {
            ($callback:path, $($input:tt)*) => { $callback! { { #rules } $($input)* } };
        }
        #[doc(hidden)]
        #[allow(unused_imports)]
        #visibility use #carrier as #name;
    })
}

pub fn is_primitive(sort: &str) -> bool {
    sort.starts_with(char::is_lowercase)
}

/// Whether the form type of a nonterminal points into the arena, and so has a lifetime.
fn lifetime(grammar: &Grammar, nonterminal: &Nonterminal) -> Option<TokenStream> {
    let borrows = |field: &Field| field.shape.kind() == Shape::List || grammar.nonterminal(&field.sort).is_some();
    nonterminal.productions.iter().flat_map(|production| &production.fields).any(borrows).then(|| quote!(<'a>))
}

fn field_type(grammar: &Grammar, field: &Field) -> TokenStream {
    let sort = ident(&field.sort);
    let item = if grammar.nonterminal(&field.sort).is_some() { quote!(#sort<'a>) } else { quote!(terminals::#sort) };
    match field.shape.kind() {
        Shape::List => quote!(&'a [#item]),
        Shape::Optional => quote!(::std::option::Option<#item>),
        _ => item,
    }
}

fn types(grammar: &Grammar, nonterminal: &Nonterminal) -> TokenStream {
    let (name, form) = (ident(&nonterminal.name), nonterminal.form_type(Span::call_site()));
    let lifetime = lifetime(grammar, nonterminal);
    let docs = |production: &Production| format!("`{}` {}", production.notation(), production.docs);
    let declaration = if nonterminal.is_record() {
        let (docs, fields) = (docs(&nonterminal.productions[0]), &nonterminal.productions[0].fields);
        let names = fields.iter().flat_map(|field| &field.name).map(|name| raw(name, Span::call_site()));
        let types = fields.iter().map(|field| field_type(grammar, field));
        quote!(#[doc = #docs] pub struct #form #lifetime { #(pub #names: #types),* })
    } else {
        let variants = nonterminal.productions.iter().map(|production| {
            let (docs, variant) = (docs(production), ident(&camel(&production.name)));
            let types = production.fields.iter().map(|field| field_type(grammar, field));
            let fields = (!production.fields.is_empty()).then(|| quote!((#(#types),*)));
            quote!(#[doc = #docs] #variant #fields)
        });
        quote!(pub enum #form #lifetime { #(#variants),* })
    };
    let conversions = nonterminal.productions.iter().filter(|production| production.bare).map(|production| {
        let terminal = field_type(grammar, &production.fields[0]);
        let built = nonterminal.form(production, &[quote!(self)], Span::call_site());
        quote!(impl<'a> internal::IntoNode<'a, #form #lifetime> for #terminal {
            #[inline]
            fn into_node(self, arena: &'a ::nanopass::Arena, span: ::nanopass::Span) -> #name<'a> {
                arena.node(span, #built)
            }
        })
    });
    quote! {
        pub type #name<'a> = &'a ::nanopass::Node<#form #lifetime>;
        #[derive(Clone, Copy)]
        #declaration
        #(#conversions)*
    }
}

/// The traversals that the generic printer, reader and checker are built on.
fn methods(grammar: &Grammar, nonterminal: &Nonterminal, index: usize) -> TokenStream {
    let here = Span::call_site();
    let (mut walks, mut renames, mut reflects, mut builds) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (number, production) in nonterminal.productions.iter().enumerate() {
        let each = |make: &dyn Fn(usize, Ident) -> TokenStream| -> Vec<TokenStream> {
            (0..production.fields.len()).map(|at| make(at, format_ident!("field{at}"))).collect()
        };
        let names = each(&|_, name| quote!(#name));
        let pattern = nonterminal.form(production, &names, here);
        let role = |field| if production.is_binder(field) { ident("Binder") } else { ident("Use") };
        let roles = production.fields.iter().map(role);
        walks.push(quote!(#pattern => { #(::nanopass::Field::walk_as(#names, ::nanopass::Role::#roles, visit);)* }));
        let renamed = each(&|_, name| quote!(::nanopass::Field::renamed(#name, arena, rename)));
        let renamed = nonterminal.form(production, &renamed, here);
        renames.push(quote!(#pattern => #renamed));
        reflects.push(quote!(#pattern => (#number, vec![#(::nanopass::Field::reflect(#names)),*])));
        let built = each(&|at, _| quote!(::nanopass::Field::build(&fields[#at], arena)));
        let built = nonterminal.form(production, &built, here);
        builds.push(quote!(#number => #built));
    }
    let (form, lifetime) = (nonterminal.form_type(here), lifetime(grammar, nonterminal));
    quote!(impl<'a> internal::Form<'a> for #form #lifetime {
        fn walk_fields(&self, visit: &mut impl FnMut(::nanopass::Role, ::nanopass::Mention)) {
            match *self { #(#walks)* }
        }

        fn rename_fields(
            &self,
            arena: &'a ::nanopass::Arena,
            rename: &mut impl FnMut(::nanopass::Name) -> ::nanopass::Name,
        ) -> Self {
            match *self { #(#renames),* }
        }

        fn reflect_fields(&self, span: ::nanopass::Span) -> internal::Branch {
            let (number, fields) = match *self { #(#reflects),* };
            internal::Branch::new(&GRAMMAR.nonterminals[#index].productions[number], span, fields)
        }

        fn build_fields(production: usize, fields: &[internal::Tree], arena: &'a ::nanopass::Arena) -> Self {
            match production { #(#builds,)* _ => unreachable!() }
        }
    })
}

fn table(grammar: &Grammar, nonterminal: &Nonterminal) -> TokenStream {
    let productions = nonterminal.productions.iter().enumerate().map(|(index, production)| {
        let fields = production.fields.iter().map(|field| {
            let (title, terminal) = (&field.sort, ident(&field.sort));
            let sort = match grammar.nonterminals.iter().position(|other| other.name == field.sort) {
                Some(index) => quote!(internal::Sort::Nonterminal(#index)),
                None => quote!(internal::Sort::terminal::<terminals::#terminal>(#title)),
            };
            let (shape, exported, binds) =
                (ident(&format!("{:?}", field.shape)), field.exported, production.scopes(field));
            let scope = field.scope.iter().flat_map(|name| production.position(name));
            quote!(internal::FieldSpec {
                sort: #sort, shape: internal::Shape::#shape, exported: #exported, binds: #binds, scope: &[#(#scope),*],
            })
        });
        let (Production { name, docs, bare, .. }, notation) = (production, production.notation());
        quote!(internal::Production {
            name: #name, purpose: #docs, notation: #notation, index: #index, bare: #bare, fields: &[#(#fields),*],
        })
    });
    let name = &nonterminal.name;
    quote!(internal::Nonterminal { name: #name, productions: &[#(#productions),*] })
}
