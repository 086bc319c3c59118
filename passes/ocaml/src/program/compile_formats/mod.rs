//! Compiles a literal format that is given straight to one of `Printf`'s functions.
//!
//! ```text
//! printf "%s: %d" s   =>   let a = s in fun b -> output stdout a; output stdout ": "; output stdout (decimal b)
//! ```
//!
//! Nothing is written until the last argument has come, and a program links only the conversions that it uses.

mod pieces;

use minicaml_base::{Const, Global, Op};
use minicaml_typed::{Flat, Local};
use nanopass::{Set, Text, pass};

use crate::{UNIT, library};
use pieces::{Amount, Conversion, Piece};

/// Where a function sends its text.
#[derive(Clone, Copy, PartialEq)]
enum Sink {
    Standard(&'static str),
    // These three are the argument before the format.
    Channel,
    Buffer,
    Continuation,
    Result,
}

fn sink(function: Global) -> Option<Sink> {
    Some(match function.as_str().strip_prefix("Printf.")? {
        "printf" => Sink::Standard("Rt_out.stdout"),
        "eprintf" => Sink::Standard("Rt_out.stderr"),
        "fprintf" => Sink::Channel,
        "bprintf" => Sink::Buffer,
        "ksprintf" => Sink::Continuation,
        "sprintf" => Sink::Result,
        _ => return None,
    })
}

pass! {
    /// `Printf` with a literal format becomes calls that convert and write each piece.
    pub CompileFormats: Flat -> Flat {
        /// A program may have a `Printf` of its own. The library's definitions come before any use of them.
        static originals: Set<Global>;

        Def {
            (define name _) if self.library && sink(name).is_some() => { self.originals.insert(name); descend!() }
        }
        Expr {
            (apply (global f) (format text) [given]...) if let Some((sink, pieces)) = self.plan(f, text) => {
                let device = if let Sink::Standard(channel) = sink { #(global {Global::new(channel)}) } else { #(const {UNIT}) };
                self.gathering(sink, device, &pieces, given)
            }
            (apply (global f) [first] (format text) [given]...) if let Some((sink, pieces)) = self.plan(f, text) => {
                self.gathering(sink, first, &pieces, given)
            }
        }

        fn plan(&self, function: Global, format: Text) -> Option<(Sink, Vec<Piece>)> {
            Some((sink(*self.originals.get(&function)?)?, pieces::parse(format.bytes())?))
        }

        /// Evaluates the arguments that are given, and waits for the others.
        fn gathering(&mut self, sink: Sink, device: Flat::Expr<'a>, pieces: &[Piece], given: &[Flat::Expr<'a>]) -> Flat::Expr<'a> {
            let needed = pieces.iter().map(Piece::arguments).sum::<usize>();
            let names: Vec<Local> = (0..needed.max(given.len())).map(|_| self.fresh("item").into()).collect();
            let mut bindings = Vec::from_iter(names.iter().zip(given).rev().map(|(&name, &value)| #(binding (bind name) value)));
            let device = if matches!(device, output!(global _) | output!(const _) | output!(local _)) { device } else {
                let name = self.fresh("device");
                bindings.push(#(binding (bind name) device));
                #(local name)
            };
            let mut body = self.written(sink, device, pieces, &mut names.iter().copied());
            if given.len() > needed {
                body = #(apply body {&names[needed..]}...);
            }
            #(let bindings {names[given.len()..].iter().rfold(body, |body, &name| #(function (case (bind name) None body)))})
        }

        fn written(&mut self, sink: Sink, device: Flat::Expr<'a>, pieces: &[Piece], names: &mut Names) -> Flat::Expr<'a> {
            if let Sink::Result | Sink::Continuation = sink {
                let text = self.joined(pieces, names);
                return if sink == Sink::Result { text } else { #(apply device text) };
            }
            let (add_string, channel) = (if sink == Sink::Buffer { "Buffer.add_string" } else { "Rt_out.output_string" }, sink != Sink::Buffer);
            let steps = Vec::from_iter(pieces.iter().filter_map(|piece| Some(match *piece {
                Piece::Flush if channel => self.call("Rt_out.flush", &[device]),
                Piece::Printer(values) => self.printer(device, values, names),
                Piece::Literal(ref bytes) if channel && bytes.len() == 1 => self.call("Rt_out.output_char", &[device, #(const (Int {bytes[0].into()}))]),
                Piece::Conversion(each) if channel && each.is_bare(b'c') => self.call("Rt_out.output_char", &[device, self.next(names)]),
                _ => self.call(add_string, &[device, self.text(piece, names)?]),
            })));
            steps.into_iter().rev().reduce(|rest, step| #(do step rest)).unwrap_or(#(const {UNIT}))
        }

        /// Printers run from left to right.
        fn joined(&mut self, pieces: &[Piece], names: &mut Names) -> Flat::Expr<'a> {
            let (mut bindings, mut texts) = (Vec::new(), Vec::new());
            for piece in pieces {
                let Some(text) = self.text(piece, names) else { continue };
                let name = self.fresh("text");
                bindings.push(#(binding (bind name) text));
                texts.push(#(local name));
            }
            let list = || texts.iter().rfold(#(const (Int 0)), |tail, &head| #(prim {Op::Block(0)} head tail));
            #(let bindings {if let [only] = texts[..] { only } else { self.call("Rt_string.join", &[list()]) }})
        }

        fn text(&self, piece: &Piece, names: &mut Names) -> Option<Flat::Expr<'a>> {
            Some(match *piece {
                Piece::Flush => return None,
                Piece::Literal(ref bytes) => #(const (String {Text::new(bytes)})),
                Piece::Printer(values) => self.printer(#(const {UNIT}), values, names),
                Piece::Conversion(each) if each.is_bare(b's') => self.next(names),
                Piece::Conversion(each) if each.is_bare(b'd') && each.function == "int" => self.call("Rt_digits.decimal", &[self.next(names)]),
                Piece::Conversion(Conversion { function, letter, flags, width, precision }) => {
                    let (width, mut digits) = (self.amount(width, 0, names), self.amount(precision, -1, names));
                    if precision == Amount::Argument {
                        digits = #(apply (primitive "%max" Int Int) digits (apply (primitive "%negint" Int) digits));
                    }
                    let [letter, flags] = [letter.into(), flags].map(Const::Int);
                    #(apply (global {library::member("Rt_convert", function)}) letter flags width digits {self.next(names)})
                }
            })
        }

        fn amount(&self, amount: Amount, absent: i64, names: &mut Names) -> Flat::Expr<'a> {
            match amount {
                Amount::Absent => #(const (Int absent)),
                Amount::Fixed(number) => #(const (Int number)),
                Amount::Argument => self.next(names),
            }
        }

        fn printer(&self, device: Flat::Expr<'a>, values: usize, names: &mut Names) -> Flat::Expr<'a> {
            #(apply {self.next(names)} device {names.take(values)}...)
        }

        fn next(&self, names: &mut Names) -> Flat::Expr<'a> {
            #(local {names.next().expect("there is a name for each argument")})
        }

        fn call(&self, function: &str, arguments: &[Flat::Expr<'a>]) -> Flat::Expr<'a> {
            #(apply (global {Global::new(function)}) arguments...)
        }
    }
}

/// The arguments that no piece has taken yet.
type Names<'n> = std::iter::Copied<std::slice::Iter<'n, Local>>;
