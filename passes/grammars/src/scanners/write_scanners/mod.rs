//! Writes each scanner as an OCaml file, in which every state is a function.
//!
//! ```text
//! rule token = parse 'a'+ as s { A s }   =>   let rec yy_token_0 b i = ... yy_token_1 b (i + 1) ...
//!                                             let rec token lexbuf =
//!                                               match (* from yy_token_0 *) with _ -> let s = ... in (A s)
//! ```
//!
//! The states come before the header, so that nothing which the user defines can change what they mean.

mod states;

use minicaml_base::Context;
use minicaml_grammars_ir::Capture;
use minicaml_grammars_ir::Deterministic;
use minicaml_grammars_ir::Deterministic::{Action, Automaton, Rule};
use minicaml_syntax::{FileKind, Tokens};
use nanopass::pass;

use crate::positions;
use crate::writer::{Code, Writer, join};

pass! {
    /// A scanner becomes the tokens of an OCaml file.
    pub WriteScanners: Deterministic -> Tokens with Context {
        static positions: bool = positions::reads_lexeme_positions(program);
        // The functions that search for parts of the current case's lexeme, and how many automata they make.
        let searches: String;
        let automata: usize;

        File {
            (scanner path (frame [header] [refill] [trailer]) rules...) => {
                let mut out = Writer::new(self.cx, self.arena, path, self.span);
                for rule in rules {
                    out.at(rule.span).text(&states::scanner(rule.name, rule.automaton, refill.is_some()));
                    for (case, action) in rule.actions.iter().enumerate().filter(|(_, it)| !it.variables.is_empty()) {
                        let variables = self.variables(action);
                        out.at(action.span).text(&format!("let yy_{}_case{case} b = {variables}", rule.name));
                    }
                }
                out.definitions(header);
                if let Some(handler) = refill {
                    let continuation = "Stdlib.Lexing.lexbuf -> 'yy";
                    let binding = format!("let yy_refill : ({continuation}) -> {continuation} =");
                    out.at(handler.0).text(&binding).parenthesised(handler);
                }
                for (index, rule) in rules.iter().enumerate() {
                    out.at(rule.span).text(if index == 0 { "let rec" } else { "and" });
                    self.entry(&mut out, rule, refill.is_some());
                }
                out.definitions(trailer).file(FileKind::Implementation)
            }
        }
        Code -> Code<'a> {
            (code [tokens]...) => (self.span, tokens),
        }
        Step -> String {
            (bind name [from] [to]) => format!("{name}'from := {from}; {name}'to := {to};"),
            (split anchor [from] [to] first rest) => {
                format!("let {anchor} = {} in", self.split(&from, &to, first, rest))
            }
            (if-matches [from] [to] automaton yes no) => {
                let test = self.matches(&from, &to, automaton);
                format!("if {test} then ({} ()) else ({} ());", self.steps(yes), self.steps(no))
            }
            (each first last [from] [to] piece rest steps...) => {
                let (split, steps) = (self.split(first.as_str(), &to, piece, rest), self.steps(steps));
                let turn = format!("let {last} = {split} in {steps} if {last} < {to} then each {last}");
                format!("let rec each {first} = {turn} in each {from};")
            }
        }
        Place -> String {
            (at anchor 0) => anchor.to_string(),
            (at anchor offset) => format!("({anchor} + {offset})"),
        }

        fn entry(&mut self, out: &mut Writer<'_, 'a>, rule: Rule<'i>, refills: bool) {
            let run = format!("yy_{}_0 lexbuf (Yy_scanner.start lexbuf)", rule.name);
            out.text(&format!("{} {} lexbuf =", rule.name, join(rule.parameters, " ")));
            out.text(&match refills {
                true => format!("{run} yy_refill (fun yy_case ->"),
                false => format!("(let yy_case = {run} in"),
            });
            out.text("Yy_scanner.finish lexbuf yy_case;");
            out.text(if self.positions { "Yy_scanner.locate lexbuf;" } else { "" }).text("match yy_case with");
            for (case, action) in rule.actions.iter().enumerate() {
                let pattern = if case + 1 < rule.actions.len() { case.to_string() } else { "_".to_owned() };
                out.at(action.span).text(&format!("| {pattern} ->"));
                if !action.variables.is_empty() {
                    let names = join(action.variables.iter().map(|variable| variable.name), ", ");
                    out.text(&format!("let {names} = yy_{}_case{case} lexbuf in", rule.name));
                }
                out.parenthesised(self.code(action.code));
            }
            out.text(")");
        }

        /// The tuple of the values that `as` binds.
        fn variables(&mut self, action: Action<'i>) -> String {
            let steps = self.steps(action.steps);
            let names = action.variables.iter().map(|variable| variable.name);
            let marks = names.map(|name| format!("let {name}'from = ref (-1) and {name}'to = ref (-1) in"));
            let values = action.variables.iter().map(|variable| match (variable.name, variable.capture) {
                (name, Capture::Char) => format!("Yy_scanner.get b !{name}'from"),
                (name, Capture::CharOption) => format!("Yy_scanner.get_opt b !{name}'from"),
                (name, Capture::String) => format!("Yy_scanner.sub b !{name}'from !{name}'to"),
                (name, Capture::StringOption) => format!("Yy_scanner.sub_opt b !{name}'from !{name}'to"),
            });
            let (searches, marks, values) = (std::mem::take(&mut self.searches), join(marks, " "), join(values, ", "));
            let ends = "let start = Yy_scanner.first b and stop = Yy_scanner.last b in";
            format!("{ends} {searches} {marks} {steps} ({values})")
        }

        fn steps(&mut self, steps: &[Deterministic::Step<'i>]) -> String {
            join(steps.iter().map(|step| self.step(step)), " ")
        }

        fn split(&mut self, from: &str, to: &str, first: Automaton<'i>, rest: Automaton<'i>) -> String {
            format!("{} b {from} {to} (fun k -> {})", self.search(first), self.matches("k", to, rest))
        }

        fn matches(&mut self, from: &str, to: &str, automaton: Automaton<'i>) -> String {
            format!("{} b {from} {to} (fun k -> k = {to}) >= 0", self.search(automaton))
        }

        /// Defines the functions of an automaton, and gives the first.
        fn search(&mut self, automaton: Automaton<'i>) -> String {
            self.automata += 1;
            let name = format!("part{}", self.automata);
            self.searches += &format!("{} in ", states::search(&name, automaton));
            format!("{name}_0")
        }
    }
}
