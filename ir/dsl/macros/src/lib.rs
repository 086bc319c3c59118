//! The procedural macros behind `nanopass`.
//!
//! A procedural macro sees only its own input, yet a pass needs the grammars of its languages. So `language!` also
//! defines a `macro_rules!` macro of the language's name, which hands the grammar to any macro it is given:
//!
//! ```text
//! pass! { P: A -> B … }  =>  A! { pass_from, … }  =>  B! { pass_between, {A} … }  =>  the pass
//! ```

mod grammar;
mod language;
mod pass;
mod terminal;
mod tokens;

use proc_macro::TokenStream;
use tokens::{Cursor, Result};

fn expand(input: TokenStream, with: fn(Cursor) -> Result<proc_macro2::TokenStream>) -> TokenStream {
    with(Cursor::new(input.into(), proc_macro2::Span::call_site())).unwrap_or_else(|error| error.into_tokens()).into()
}

/// Defines an IR as a grammar, or as a difference from another one.
#[proc_macro]
pub fn language(input: TokenStream) -> TokenStream {
    expand(input, language::start)
}

/// Defines a pass by rules for the forms that change.
#[proc_macro]
pub fn pass(input: TokenStream) -> TokenStream {
    expand(input, pass::start)
}

/// Defines a walk over an IR by rules for the forms that matter.
#[proc_macro]
pub fn analysis(input: TokenStream) -> TokenStream {
    expand(input, pass::start_analysis)
}

/// Makes an enum a terminal. `Op::SetField(2)` prints as `set-field:2`; `#[word = "+"]` gives a variant another name.
/// `#[operands(f)]` on the enum makes its method `f` that of `Terminal::operands`.
#[proc_macro_derive(Terminal, attributes(word, operands))]
pub fn terminal(input: TokenStream) -> TokenStream {
    expand(input, terminal::derive)
}

#[doc(hidden)]
#[proc_macro]
pub fn language_extending(input: TokenStream) -> TokenStream {
    expand(input, language::extending)
}

#[doc(hidden)]
#[proc_macro]
pub fn pass_from(input: TokenStream) -> TokenStream {
    expand(input, pass::with_input)
}

#[doc(hidden)]
#[proc_macro]
pub fn pass_between(input: TokenStream) -> TokenStream {
    expand(input, pass::with_both)
}

#[doc(hidden)]
#[proc_macro]
pub fn analysis_of(input: TokenStream) -> TokenStream {
    expand(input, pass::analysis)
}
