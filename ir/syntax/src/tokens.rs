//! A program as bytes, then as tokens.

use nanopass::{Symbol, Text, language};

use crate::{FileKind, Keyword, Literal};

language! {
    /// Each file's path and bytes.
    pub Source {
        File = (source path:Symbol kind:FileKind text:Text);
    }
}

language! {
    /// Each file is a list of tokens that ends in `(end-of-file)`. Blanks and comments are gone.
    pub Tokens {
        File = (tokens path:Symbol kind:FileKind tokens:Token...);
        Token = Keyword
              | Literal
              | (lower Symbol)              // x
              | (upper Symbol)              // X
              | (label Symbol)              // ~x:
              | (optional-label Symbol)     // ?x:
              | (infix Symbol)              // |>  mod
              | (prefix Symbol)             // !!  ~-
              | (dot-operator Symbol)       // .%
              | (let-operator Symbol)       // let*
              | (and-operator Symbol)       // and*
              | (mark Symbol)               // %token  {  |  in a .mll or .mly file, outside its OCaml code
              | (invalid)                   // an error that has been reported
              | (end-of-file);
    }
}
