//! The kind of value that an expression gives, where its form alone shows it. Such a value needs no check.

use minicaml_base::{Const, Conversion, Kind, Var};
use minicaml_mini_ir::Paired;
use nanopass::{Map, analysis};

analysis! {
    /// Looks only at the places that a result can come from.
    pub Evident: Paired {
        let variables: Map<Var, Kind>;

        Expr -> Option<Kind> {
            (var x) => self.variables.get(&x).copied(),
            (const (Int _)) | (prim (Int _) _...) | (prim (Length _) _...) => Some(Kind::Int),
            (prim (Convert Conversion::CharToInt) _...) => Some(Kind::Int),
            (const (Bool _)) | (test _ _...) => Some(Kind::Bool),
            (const (Char _)) | (prim (Convert Conversion::IntToChar) _...) => Some(Kind::Char),
            (const {Const::String(_)}) => Some(Kind::String),
            (prim (Block _) _...) => Some(Kind::Pair),
            (let _ _ [kind]) | (letrec _... [kind]) | (do _ [kind]) | (if _ (fail _ _...) [kind]) => kind,
            (if _ [yes] [no]) => yes.filter(|_| yes == no),
            _ => None,
        }
    }
}

impl<'a> Evident<'a> {
    /// Learns what a `let` gives to its variable.
    pub fn note(&mut self, variable: Var, value: Paired::Expr<'a>) {
        let kind = self.expr(value);
        self.variables.extend(kind.map(|kind| (variable, kind)));
    }
}

impl Default for Evident<'_> {
    fn default() -> Self {
        Evident::new()
    }
}
