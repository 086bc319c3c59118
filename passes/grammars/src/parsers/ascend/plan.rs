//! What a state's kernel says of its routines: the values that they take, and the ways in which they return.

use std::collections::BTreeSet;

use minicaml_grammars_ir::Tabled::{Move, MoveForm, State, Symbols};
use minicaml_grammars_ir::{ERROR, Tabled};
use nanopass::{Set, Symbol};

/// A reduction to `symbol`, which pops so many states, the one that returns among them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Exit {
    pub symbol: Symbol,
    pub states: usize,
}

impl Exit {
    pub fn tag(self) -> Symbol {
        Symbol::new(&format!("{}_{}", self.symbol.as_str(), self.states))
    }
}

/// Moves of a state that advance none of its kernel's items, and so need none of its values.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Prediction {
    pub shifts: Vec<(Symbol, usize)>,
    pub gotos: Vec<(Symbol, usize)>,
}

pub struct Production<'i> {
    pub left: Symbol,
    /// That of an entry counts one more, so that accepting pops the first state too.
    pub length: usize,
    pub uses: &'i [usize],
    pub accepts: bool,
}

#[derive(Default)]
pub struct Plan<'i> {
    pub productions: Vec<Production<'i>>,
    states: &'i [State<'i>],
    /// For each state, how many moves lead to it.
    arrivals: Vec<usize>,
    /// Whether the grammar has a use for `error`.
    pub recovers: bool,
}

impl<'i> Plan<'i> {
    pub fn new(symbols: Symbols<'i>, written: &[Tabled::Production<'i>], states: &'i [State<'i>]) -> Self {
        let plain = written.iter().map(|it| Production {
            left: it.left,
            length: it.right.len(),
            uses: it.uses,
            accepts: false,
        });
        let entries =
            symbols.entries.iter().map(|_| Production { left: "$accept".into(), length: 2, uses: &[1], accepts: true });
        let recovers = written.iter().any(|production| production.right.contains(&ERROR.into()));
        let mut arrivals = vec![0; states.len()];
        for each in states.iter().flat_map(|state| state.moves) {
            if let MoveForm::Shift(_, target) | MoveForm::Goto(_, target) = each.form {
                arrivals[target] += 1;
            }
        }
        Plan { productions: plain.chain(entries).collect(), states, arrivals, recovers }
    }

    fn kernel(&self, state: usize) -> impl Iterator<Item = (&Production<'i>, usize)> {
        self.states[state].kernel.iter().map(|item| (&self.productions[item.production], item.dot))
    }

    /// The depths on the stack of the values that the actions of a state's items use. The top is 1.
    pub fn values(&self, state: usize) -> Vec<usize> {
        let depths = self
            .kernel(state)
            .flat_map(|(it, dot)| it.uses.iter().filter(move |&&n| n <= dot).map(move |n| dot + 1 - n));
        BTreeSet::from_iter(depths).into_iter().collect()
    }

    pub fn exits(&self, state: usize) -> Vec<Exit> {
        let exits = self.kernel(state).map(|(it, dot)| Exit { symbol: it.left, states: dot + usize::from(it.accepts) });
        Set::from_iter(exits).into_iter().collect()
    }

    /// A prediction returns when it has recognised a symbol for which it has no goto.
    pub fn exits_of(&self, prediction: &Prediction) -> Vec<Exit> {
        let inner: Set<Symbol> = prediction.gotos.iter().map(|goto| goto.0).collect();
        let exits = prediction.shifts.iter().chain(&prediction.gotos).flat_map(|&(_, target)| self.exits(target));
        Set::from_iter(exits.filter(|exit| !inner.contains(&exit.symbol))).into_iter().collect()
    }

    /// Whether a move could be part of a prediction, and if so its target, which tells its symbol too.
    fn predicted(&self, each: Move) -> Option<usize> {
        let (MoveForm::Shift(symbol, target) | MoveForm::Goto(symbol, target)) = each.form else { return None };
        let is_predicted = self.kernel(target).all(|(production, dot)| dot == 1 && !production.accepts);
        (is_predicted && symbol != ERROR).then_some(target)
    }

    /// A state's own moves, and its prediction. The state keeps a rare move, if otherwise it could not share the rest.
    pub fn divide(&self, moves: &[Move<'i>]) -> (Vec<Move<'i>>, Prediction) {
        let counts: Vec<usize> =
            moves.iter().filter_map(|each| self.predicted(each)).map(|to| self.arrivals[to]).collect();
        let rare = (counts.iter().max().unwrap_or(&0) / 4).min(counts.len() / 2);
        let is_shared = |each| self.predicted(each).is_some_and(|target| self.arrivals[target] > rare);
        let (mut own, mut prediction) = (Vec::new(), Prediction::default());
        for &each in moves {
            match each.form {
                MoveForm::Shift(token, target) if is_shared(each) => prediction.shifts.push((token, target)),
                MoveForm::Goto(symbol, target) if is_shared(each) => prediction.gotos.push((symbol, target)),
                _ => own.push(each),
            }
        }
        (own, prediction)
    }
}
