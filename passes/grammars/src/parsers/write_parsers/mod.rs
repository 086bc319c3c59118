//! Writes each parser as an OCaml file and its interface.
//!
//! ```text
//! e: e PLUS e { $1 + $3 }   =>   let yy_action_0 ($1 : 'yy_e) ($3 : 'yy_e) : 'yy_e = ($1 + $3) and ...
//!                                let rec yy_state_0 p = ... and ...
//! ```
//!
//! The actions are one definition, so they share the type variable of a symbol without a `%type`. They come before the
//! routines, so a type error is found in an action. The routines then pass the values on at their types, with no cast.

mod routines;

use minicaml_base::Context;
use minicaml_grammars_ir::Ascending::{Production, Symbols};
use minicaml_grammars_ir::{Ascending, ERROR};
use minicaml_syntax::{FileKind, Tokens};
use nanopass::{Map, Span, Symbol, pass};

use crate::positions;
use crate::writer::{Code, Writer};
use routines::{Routines, identifier};

pass! {
    /// A parser becomes the tokens of an OCaml file and of its interface.
    pub WriteParsers: Ascending -> Tokens with Context {
        static positions: bool = positions::reads_symbol_positions(program);
        let types: Map<Symbol, Code<'a>>;

        File {
            (grammar path (frame headers [trailer]) symbols productions routines...) => {
                let payloads = symbols.terminals.iter().map(|it| (it.name, it.payload));
                for (name, ty) in payloads.chain(symbols.nonterminals.iter().map(|it| (it.name, it.value))) {
                    let ty = ty.map(|ty| (name, self.code(ty)));
                    self.types.extend(ty);
                }
                let interface = self.interface(path, symbols);
                self.emit(interface);

                let recovers = productions.iter().any(|production| production.right.contains(&ERROR.into()));
                let mut text = Routines::new(symbols, recovers || self.positions);
                let mut out = Writer::new(self.cx, self.arena, path, self.span);
                self.tokens(out.text("type token"), symbols);
                // The header may hide the constructors.
                self.tokens(out.text("module Yy = struct type t = token"), symbols);
                out.text("end open Stdlib.Parsing").definitions(headers.iter().map(|header| self.code(header)));
                productions.iter().enumerate().for_each(|(index, production)| self.action(&mut out, index, production));
                out.at(Span { end: self.span.start, ..self.span }).text(&text.definitions(routines));
                out.definitions(trailer).file(FileKind::Implementation)
            }
        }
        Code -> Code<'a> {
            (code [tokens]...) => (self.span, tokens),
        }

        fn interface(&self, path: Symbol, symbols: Symbols<'i>) -> Tokens::File<'a> {
            let mut out = Writer::new(self.cx, self.arena, path, self.span);
            self.tokens(out.text("type token"), symbols);
            for &entry in symbols.entries {
                out.at(self.types.get(&entry).map_or(self.span, |ty| ty.0));
                let parameters = "(Stdlib.Lexing.lexbuf -> token) -> Stdlib.Lexing.lexbuf";
                self.ty(out.text(&format!("val {entry} : {parameters} ->")), entry);
            }
            out.file(FileKind::Interface)
        }

        fn tokens(&self, out: &mut Writer<'_, 'a>, symbols: Symbols<'i>) {
            for (index, token) in symbols.terminals.iter().filter(|it| it.token).enumerate() {
                out.text(if index == 0 { "=" } else { "|" }).text(token.name.as_str());
                if token.payload.is_some() {
                    self.ty(out.text("of"), token.name);
                }
            }
        }

        fn action(&mut self, out: &mut Writer<'_, 'a>, index: usize, production: Production<'i>) {
            out.at(production.span).text(&format!("{} yy_action_{index}", if index == 0 { "let" } else { "and" }));
            for &n in production.uses {
                self.ty(out.text("(").variable(&format!("${n}")).text(":"), production.right[n - 1]);
                out.text(")");
            }
            self.ty(out.text(if production.uses.is_empty() { "() :" } else { ":" }), production.left);
            out.text("=").parenthesised(self.code(production.action));
        }

        fn ty(&self, out: &mut Writer<'_, 'a>, symbol: Symbol) {
            match self.types.get(&symbol) {
                Some(&ty) => out.parenthesised(ty),
                None => out.text(&format!("'yy_{}", identifier(symbol))),
            };
        }
    }
}
