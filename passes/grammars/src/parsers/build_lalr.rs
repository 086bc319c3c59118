//! Gives each grammar its LALR(1) automaton, and warns of the conflicts that precedence does not settle.
//!
//! ```text
//! e: e PLUS e | NUM   =>   (state 4 ((item 0 1) (item 0 3)) (shift PLUS 3) (reduce 0 EOF))  ...
//! ```
//!
//! The algorithms are in `lr`, where `minicaml grammar` finds them too.

use minicaml_base::{Context, Diagnostic};
use minicaml_grammars_ir::{EOF, Resolved, Tabled};
use nanopass::{Map, Set, Symbol, pass};

use crate::lr::{Action, Automaton, ERROR, Grammar, Method, Sets, Table};

pass! {
    /// A grammar gets its LALR(1) automaton.
    pub BuildLalr: Resolved -> Tabled with Context {
        File {
            (grammar path [frame] symbols productions...) => {
                let grammar = Grammar::new(symbols, productions);
                let scanned = symbols.terminals.iter().filter(|terminal| terminal.token);
                let tokens: Vec<usize> = scanned.filter_map(|token| grammar.find(token.name.as_str())).collect();
                let states = match Automaton::new(&grammar, &Sets::new(&grammar), Method::Lalr) {
                    Ok(automaton) => self.states(&grammar, &automaton, &tokens),
                    Err(error) => {
                        self.cx.report(error.at(self.span));
                        Vec::new()
                    }
                };
                #(grammar path frame {self.symbols(symbols)} {self.production_list(productions)} states...)
            }
        }

        /// Only the moves on `tokens`, and the shifts of `error`, can ever be made.
        fn states(&self, grammar: &Grammar, automaton: &Automaton, tokens: &[usize]) -> Vec<Tabled::State<'a>> {
            let (table, eof) = (Table::new(grammar, automaton), grammar.find(EOF));
            let name = |symbol: usize| grammar.names[symbol];
            warn(self.cx, grammar, &table);
            let states = automaton.states.iter().zip(&table.rows).enumerate().map(|(number, (state, row))| {
                let (mut moves, mut reductions) = (Vec::new(), Map::<usize, Vec<Symbol>>::default());
                for &token in [ERROR].iter().chain(tokens).filter(|_| row.always.is_none()) {
                    match row.action(token, eof) {
                        Some(Action::Shift(target)) => moves.push(#(shift {name(token)} target)),
                        Some(Action::Reduce(rule)) if token != ERROR => {
                            reductions.entry(rule).or_default().push(name(token))
                        }
                        _ => {}
                    }
                }
                moves.extend(reductions.into_iter().map(|(production, tokens)| #(reduce production tokens...)));
                moves.extend(row.always.map(|production| #(always production)));
                let gotos = state.edges.range(grammar.nonterminals());
                moves.extend(gotos.map(|(&symbol, &target)| #(goto {name(symbol)} target)));
                #(state number ({state.kernel.iter().map(|(item, _)| #(item item.production item.dot))}...) moves...)
            });
            states.collect()
        }
    }
}

/// One warning for each production and kind of conflict that it loses.
fn warn(cx: &Context, grammar: &Grammar, table: &Table) {
    let mut losses = Map::<_, (usize, Set<usize>)>::default();
    for conflict in &table.conflicts {
        let (count, terminals) = losses.entry((conflict.loser, conflict.kind())).or_default();
        *count += 1;
        terminals.insert(conflict.terminal);
    }
    for ((loser, kind), (count, terminals)) in losses {
        let (plural, more) = (if count == 1 { "" } else { "s" }, if terminals.len() > 8 { " ..." } else { "" });
        let (production, terminals) = (grammar.show(loser, None), grammar.spell(terminals.into_iter().take(8)));
        let message =
            format!("{count} {kind} conflict{plural}: `{production}` is not reduced before {terminals}{more}");
        let span = grammar.productions[loser].span;
        let hint = format!("`minicaml grammar {}` explains each conflict", span.file.map_or("FILE", Symbol::as_str));
        cx.report(Diagnostic::warning(span, message).hint(hint));
    }
    for production in table.never_reduced(grammar) {
        let message = format!("`{}` is never reduced", grammar.show(production, None));
        cx.report(Diagnostic::warning(grammar.productions[production].span, message));
    }
}
