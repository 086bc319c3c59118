//! A grammar's productions, its sets, the classes that it is in, and its useless symbols.

use super::layout::{columns, counted};
use super::{Method, Parser, Study, Technique};
use crate::lr::{Action, ERROR, TooLarge, predictions};

impl Study {
    /// The conflicts are those of the technique, or else of LALR(1).
    pub(super) fn summary(&self, technique: Option<Technique>) -> Result<String, TooLarge> {
        let (grammar, lalr) = (&self.grammar, self.parser(Method::Lalr)?);
        let productions = (0..grammar.written).map(|index| vec![index.to_string(), grammar.show(index, None)]);
        let mut sections = vec![
            format!("Productions\n{}", columns(productions)),
            self.sets(),
            self.classes(&lalr),
            self.useless(&lalr),
        ];
        match technique {
            None => sections.push(self.conflicts(&lalr)),
            Some(Technique::Ll1) => sections.extend([self.ll1_conflicts(), self.ll1_table()]),
            Some(technique @ Technique::Lr(method)) => {
                let parser = self.parser(method)?;
                sections.extend([
                    self.conflicts(&parser),
                    self.states(&parser),
                    self.lr_table(&parser, technique.title()),
                ]);
            }
        }
        sections.retain(|section| !section.is_empty());
        Ok(sections.join("\n"))
    }

    fn sets(&self) -> String {
        let Study { grammar, sets } = self;
        let rows = grammar.nonterminals().map(|symbol| {
            let [first, follow] =
                [&sets.first, &sets.follow].map(|set| format!("{{{}}}", grammar.spell(set[symbol].ones())));
            vec![grammar.name(symbol).into(), if sets.is_nullable(symbol) { "yes" } else { "no" }.into(), first, follow]
        });
        let heading = ["symbol", "nullable", "FIRST", "FOLLOW"].map(String::from).into();
        format!("Nonterminals\n{}", columns(std::iter::once(heading).chain(rows)))
    }

    /// A grammar that needs precedence is not in the class.
    fn classes(&self, lalr: &Parser) -> String {
        let clashes =
            predictions(&self.grammar, &self.sets).values().filter(|productions| productions.len() > 1).count();
        let mut rows = vec![vec![Technique::Ll1.title().into(), answer(clashes == 0), counted(clashes, "conflict")]];
        for method in [Method::Lr0, Method::Slr, Method::Lalr, Method::Lr1] {
            let (verdict, detail) = match self.parser(method) {
                Ok(parser) => (answer(parser.is_clear()), parser.detail()),
                // Merging LR(1) states into LALR(1) ones can add only reduce/reduce conflicts.
                Err(TooLarge) if lalr.is_clear() => (answer(true), "as it is LALR(1)".into()),
                Err(TooLarge) if lalr.table.settled + lalr.shift_conflicts() > 0 => {
                    (answer(false), "LALR(1) has shift/reduce conflicts".into())
                }
                Err(TooLarge) => ("unknown".into(), "the automaton is too large".into()),
            };
            rows.push(vec![Technique::Lr(method).title().into(), verdict, detail]);
        }
        format!("Classes\n{}", columns(rows))
    }

    fn useless(&self, lalr: &Parser) -> String {
        let Study { grammar, sets } = self;
        let (useful, mut rows) = (sets.useful(grammar), Vec::new());
        for symbol in (ERROR + 1..grammar.nonterminals().end).filter(|&it| !useful[it] || sets.shortest[it].is_none()) {
            let reason = match grammar.precedences.get(symbol) {
                Some(Some(_)) => "is in no useful production, but has a precedence",
                Some(None) => "is in no useful production",
                None if sets.shortest[symbol].is_none() => "derives no string of tokens",
                None => "cannot be reached from a start symbol",
            };
            rows.push(vec![grammar.name(symbol).into(), reason.into()]);
        }
        let unreduced = lalr.table.never_reduced(grammar).into_iter();
        rows.extend(unreduced.map(|production| vec![grammar.show(production, None), "is never reduced".into()]));
        if rows.is_empty() { "No useless symbols\n".into() } else { format!("Useless symbols\n{}", columns(rows)) }
    }
}

impl Parser {
    fn is_clear(&self) -> bool {
        self.table.conflicts.is_empty() && self.table.settled == 0
    }

    fn shift_conflicts(&self) -> usize {
        self.table.conflicts.iter().filter(|conflict| matches!(conflict.winner, Action::Shift(_))).count()
    }

    fn detail(&self) -> String {
        let (states, shifts, settled) =
            (counted(self.automaton.states.len(), "state"), self.shift_conflicts(), self.table.settled);
        let reductions = self.table.conflicts.len() - shifts;
        let settled = if settled == 0 { String::new() } else { format!(", {settled} more settled by precedence") };
        format!("{states}, {shifts} shift/reduce and {reductions} reduce/reduce conflicts{settled}")
    }
}

fn answer(yes: bool) -> String {
    if yes { "yes" } else { "no" }.into()
}
