//! `#[derive(Terminal)]`: an enum prints as its variant's name, and its fields after colons.

use proc_macro2::{Delimiter, TokenStream};
use quote::{format_ident, quote};

use crate::tokens::{Cursor, Result, separated};

pub fn derive(mut input: Cursor) -> Result<TokenStream> {
    let argument =
        |mut attribute: Cursor| attribute.eat("operands").then(|| attribute.group(Delimiter::Parenthesis))?;
    let operands = input.attributes().into_iter().find_map(argument).map(|mut method| method.rest()).into_iter();
    input.visibility();
    input.expect("enum")?;
    let name = input.ident()?;
    let mut variants = input.braces()?;
    let (mut writers, mut readers) = (Vec::new(), Vec::new());
    while !variants.is_empty() {
        let custom = variants.attributes().iter().find_map(|attribute| attribute.value_of("word"));
        let variant = variants.ident()?;
        let word = custom.unwrap_or_else(|| separated(&variant.to_string(), '-'));
        let mut fields = Vec::new();
        if let Some(mut types) = variants.group(Delimiter::Parenthesis) {
            while !types.until(&[","]).is_empty() {
                fields.push(format_ident!("field{}", fields.len()));
                types.eat(",");
            }
        }
        variants.until(&[","]);
        variants.eat(",");
        let count = fields.len();
        if count == 0 {
            writers.push(quote!(Self::#variant => out.write_str(#word)?));
            readers.push(quote!(_ if word == #word => Some(Self::#variant)));
            continue;
        }
        writers.push(quote!(Self::#variant(#(#fields),*) => {
            out.write_str(#word)?;
            #(out.write_str(":")?; ::std::fmt::Display::fmt(#fields, out)?;)*
        }));
        readers.push(quote!(Some((#word, fields)) => {
            let mut fields = fields.splitn(#count, ':');
            #(let #fields = ::nanopass::Terminal::read(fields.next()?)?;)*
            Some(Self::#variant(#(#fields),*))
        }));
    }
    Ok(quote! {
        impl ::std::fmt::Display for #name {
            fn fmt(&self, out: &mut ::std::fmt::Formatter) -> ::std::fmt::Result {
                match self { #(#writers,)* }
                Ok(())
            }
        }

        impl ::nanopass::Terminal for #name {
            fn read(word: &str) -> Option<Self> {
                match word.split_once(':') { #(#readers,)* _ => None }
            }

            #(fn operands(self) -> ::nanopass::Operands { Self::#operands(self) })*
        }
    })
}
