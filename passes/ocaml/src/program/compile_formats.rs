//! Compiles a literal format that is given straight to one of `Printf`'s functions.
//!
//! ```text
//! printf "%s: %d" s   =>   let a = s in fun b -> output stdout a; output stdout ": "; output stdout (decimal b)
//! ```
//!
//! Nothing is written until the last argument has come, and a program links only the conversions that it uses.

use minicaml_base::{Const, Global};
use minicaml_syntax::format::{self, Amount, Conversion, Piece, Sink};
use minicaml_typed::{Flat, Flat::Expr, Local};
use nanopass::{Map, Text, pass};

use crate::{UNIT, library::member};

pass! {
    /// `Printf` with a literal format becomes calls that convert and write each piece.
    pub CompileFormats: Flat -> Flat {
        /// A program may have a `Printf` of its own. The library's definitions come before any use of them.
        static sinks: Map<Global, Sink>;
        /// The arguments that no piece has taken yet, the last first.
        let items: Vec<Expr<'a>>;

        Def {
            (define name _) if self.library && let Some(function) = name.as_str().strip_prefix("Printf.") => {
                self.sinks.extend(Sink::of(function).map(|sink| (name, sink)));
                descend!()
            }
        }
        Expr {
            (apply (global function) arguments...)
                if let Some(&sink) = self.sinks.get(&function)
                    && let Some(&input!(format text)) = arguments.get(sink.position())
                    && let Some(pieces) = format::parse(text.bytes()) =>
            {
                let given = Vec::from_iter(arguments[sink.position() + 1..].iter().rev().map(|each| self.named(each)));
                let device = match sink {
                    Sink::Standard(channel) => #(global {member("Rt_out", channel)}),
                    Sink::Result => #(const {UNIT}),
                    _ => self.named(arguments[0]),
                };
                let missing = given.len()..pieces.iter().map(Piece::arguments).sum();
                let later = Vec::from_iter(missing.map(|_| Local::from(self.fresh("item"))));
                self.items = later.iter().map(|&x| #(local x)).chain(given).collect();
                let body = self.chain(|this| this.output(sink, device, &pieces));
                later.into_iter().fold(body, |body, x| #(function (case (bind x) None body)))
            }
        }

        fn named(&mut self, argument: Expr<'a>) -> Expr<'a> {
            let value = self.expr(argument);
            self.kept(value)
        }

        fn kept(&mut self, value: Expr<'a>) -> Expr<'a> {
            if let output!(local _) | output!(global _) | output!(const _) = value {
                return value;
            }
            let name = Local::from(self.fresh("item"));
            ahead!(let ((binding (bind name) value)));
            #(local name)
        }

        fn output(&mut self, sink: Sink, device: Expr<'a>, pieces: &[Piece]) -> Expr<'a> {
            match sink {
                Sink::Result => self.joined(pieces),
                Sink::Continuation => #(apply device {self.joined(pieces)} {self.items.iter().rev()}...),
                _ => {
                    for piece in pieces {
                        if let Some(step) = self.write(sink == Sink::Buffer, device, piece) {
                            ahead!(do step);
                        }
                    }
                    #(const {UNIT})
                }
            }
        }

        fn write(&mut self, buffer: bool, device: Expr<'a>, piece: &Piece) -> Option<Expr<'a>> {
            let (function, argument) = match piece {
                Piece::Printer(values) => return Some(self.printer(device, *values)),
                _ if buffer => (member("Buffer", "add_string"), Some(self.text(piece)?)),
                Piece::Flush => (member("Rt_out", "flush"), None),
                Piece::Conversion(each) if each.is_bare(b'c') => (member("Rt_out", "output_char"), self.items.pop()),
                Piece::Literal(bytes) if let [byte] = bytes[..] => {
                    (member("Rt_out", "output_char"), Some(#(const (Int {byte.into()}))))
                }
                _ => (member("Rt_out", "output_string"), self.text(piece)),
            };
            Some(#(apply (global function) device argument...))
        }

        /// Each text gets a name, so that printers run from left to right.
        fn joined(&mut self, pieces: &[Piece]) -> Expr<'a> {
            let texts = Vec::from_iter(pieces.iter().filter_map(|piece| self.text(piece).map(|text| self.kept(text))));
            // The result is a new string, never an argument itself.
            let is_argument = |piece: &Piece| matches!(piece, Piece::Conversion(each) if each.is_bare(b's'));
            if let ([only], false) = (&texts[..], pieces.iter().any(is_argument)) {
                return only;
            }
            let list = texts.iter().rfold(#(const (Int 0)), |tail, &head| #(prim (Block 0) head tail));
            #(apply (global {member("Rt_string", "join")}) list)
        }

        fn text(&mut self, piece: &Piece) -> Option<Expr<'a>> {
            match piece {
                Piece::Flush => None,
                Piece::Literal(bytes) => Some(#(const (String {Text::new(bytes)}))),
                Piece::Printer(values) => Some(self.printer(#(const {UNIT}), *values)),
                Piece::Conversion(conversion) => self.converted(*conversion),
            }
        }

        fn converted(&mut self, conversion: Conversion) -> Option<Expr<'a>> {
            let Some((module, name)) = conversion.function() else { return self.items.pop() };
            let function = #(global {member(module, name)});
            if module != "Rt_convert" {
                return Some(#(apply function {self.items.pop()?}));
            }
            let (width, mut precision) = (self.amount(conversion.width, 0)?, self.amount(conversion.precision, -1)?);
            if conversion.precision == Amount::Argument {
                precision = #(apply (primitive "%max" Int Int) precision (apply (primitive "%negint" Int) precision));
            }
            let [letter, flags] = [conversion.letter.into(), conversion.flags].map(Const::Int);
            Some(#(apply function letter flags width precision {self.items.pop()?}))
        }

        fn amount(&mut self, amount: Amount, absent: i64) -> Option<Expr<'a>> {
            match amount {
                Amount::Absent => Some(#(const (Int absent))),
                Amount::Fixed(number) => Some(#(const (Int number))),
                Amount::Argument => self.items.pop(),
            }
        }

        fn printer(&mut self, device: Expr<'a>, values: usize) -> Expr<'a> {
            let taken = self.items.split_off(self.items.len() - 1 - values);
            #(apply {taken[values]} device {&taken[..values]}...)
        }
    }
}
