//! Signature cases: a program's inferred types are those in its `.signature` file, which `ocamlopt -i` wrote.

use crate::expect::same;
use crate::{Case, Checked};

pub fn check(case: &Case) -> Checked {
    let compilation = case.compilation("")?;
    // Line breaks may differ.
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ").replace(" val ", "\nval ");
    same("the signature", words(&case.text("signature")).as_bytes(), words(&compilation.signature()?).as_bytes())
}
