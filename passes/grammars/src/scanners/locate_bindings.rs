//! Takes `as` out of regular expressions, and says instead how to find each variable in a lexeme that has matched.
//!
//! ```text
//! '"' (_* as s) '"'       =>   '"' _* '"'     s is from start+1 to stop-1
//! (a+ as x) (b* as y)     =>   a+ b*          split the lexeme at p; x is from start to p, and y from p to stop
//! ```
//!
//! The scanner's automaton then has nothing to record. Most variables are a fixed distance from the lexeme's ends, and
//! cost nothing. Where a lexeme divides in several ways, the earlier part is the longer and the earlier choice is
//! taken.

use minicaml_base::Context;
use minicaml_grammars_ir::Located;
use minicaml_grammars_ir::Located::Place;
use minicaml_grammars_ir::Regular;
use minicaml_grammars_ir::Regular::Regex;
use nanopass::{Symbol, pass};

use super::shape::{binds, variables, width};

/// How many places in one lexeme may have to be searched for. Each copies a part of the regular expression.
const MOST_ANCHORS: usize = 100;

pass! {
    /// `as` becomes steps that find the variable's text in the lexeme.
    pub LocateBindings: Regular -> Located with Context {
        let steps: Vec<Located::Step<'a>>;
        let anchors: usize;

        Case {
            (case regex [code]) => {
                self.anchors = 0;
                let (start, stop) = (#(at "start" 0), #(at "stop" 0));
                let steps = self.steps_of(regex, start, stop);
                if self.anchors > MOST_ANCHORS {
                    let message = format!("`as` divides this lexeme at over {MOST_ANCHORS} variable places");
                    self.cx.error(regex.span, message);
                }
                let variables: Vec<_> = variables(regex).map(|(name, capture)| #(variable name capture)).collect();
                #(case {self.regex(regex)} (action (variables...) (steps...) code))
            }
        }
        Regex {
            (as [inner] _) => inner,
        }
        // Adds the steps for an expression that is known to match from one place to another.
        Regex as locate(from: Place<'a>, to: Place<'a>) -> () {
            regex if !binds(regex) => (),
            (as inner name) => {
                self.locate(inner, from, to);
                self.steps.push(#(bind name from to));
            }
            (sequence parts...) => self.locate_parts(parts, from, to),
            (choice others... last) => {
                let mut steps = self.steps_of(last, from, to);
                for other in others.iter().rev() {
                    let (test, own) = (self.regex(other), self.steps_of(other, from, to));
                    steps = vec![#(if-matches from to test (own...) (steps...))];
                }
                self.steps.extend(steps);
            }
            (star inner) => {
                let (first, last, piece) = (self.anchor(), self.anchor(), self.regex(inner));
                let (start, stop) = (#(at first 0), #(at last 0));
                let pieces = #(each first last from to piece (star piece) {self.steps_of(inner, start, stop)}...);
                self.steps.push(#(if-matches from to (sequence) () (pieces)));
            }
            // As in ocamllex, only the last turn binds.
            (plus inner) if let Some(width) = width(inner, 1) => {
                self.locate(inner, #(at to.anchor {to.offset - width}), to)
            }
            (plus inner) => {
                let (last, piece) = (self.anchor(), self.regex(inner));
                self.steps.push(#(split last from to (star piece) piece));
                self.locate(inner, #(at last 0), to)
            }
            _ => (),
        }

        fn locate_parts(&mut self, parts: &[Regex<'i>], mut from: Place<'a>, to: Place<'a>) {
            let last = parts.iter().rposition(|part| binds(part)).unwrap_or(0);
            for (index, &part) in parts.iter().enumerate().take(last + 1) {
                if self.anchors > MOST_ANCHORS {
                    return;
                }
                let rest = &parts[index + 1..];
                let end = if let Some(width) = width(part, 1) {
                    #(at from.anchor {from.offset + width})
                } else if let Some(width) = rest.iter().map(|part| width(part, 1)).sum::<Option<i64>>() {
                    #(at to.anchor {to.offset - width})
                } else {
                    let anchor = self.anchor();
                    let split = #(split anchor from to {self.regex(part)} (sequence {self.regex_list(rest)}...));
                    self.steps.push(split);
                    #(at anchor 0)
                };
                self.locate(part, from, end);
                from = end;
            }
        }

        fn steps_of(&mut self, regex: Regex<'i>, from: Place<'a>, to: Place<'a>) -> Vec<Located::Step<'a>> {
            let outer = self.steps.len();
            self.locate(regex, from, to);
            self.steps.split_off(outer)
        }

        fn anchor(&mut self) -> Symbol {
            self.anchors += 1;
            Symbol::new(&format!("p{}", self.anchors))
        }
    }
}
