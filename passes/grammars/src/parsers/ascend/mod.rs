//! Turns each state of a parser into routines, so that the parser's stack is the machine's: recursive ascent.
//!
//! ```text
//! e -> LP e . RP   =>   (routine state_5 (1) (look ((on (RP) (shift) (jump state_8 1))) (fail)))
//! ```
//!
//! A shift or a goto calls the next state, with the values that its actions will use. A state returns when it is
//! popped, with the value of the production that was reduced. Its kernel tells which that can be and how many more
//! states are to pop, so nothing is counted at run time, and a tag is needed only where there is a choice. A routine
//! for each goto goes on from the state that is uncovered.
//!
//! Most of a state's moves are for what it predicts, and the same as in many other states. Those become routines of
//! their own, which keeps the code near the size of the grammar rather than of its table.

mod plan;

use minicaml_grammars_ir::Ascending::{Routine, Step};
use minicaml_grammars_ir::Tabled;
use minicaml_grammars_ir::Tabled::MoveForm;
use minicaml_grammars_ir::{Ascending, ERROR};
use nanopass::{Map, Symbol, pass};

use plan::{Exit, Plan, Prediction};

/// A state or a prediction, as its routines see it.
#[derive(Clone)]
struct Group {
    name: String,
    values: Vec<usize>,
    exits: Vec<Exit>,
    gotos: Map<Symbol, usize>,
    /// A state's prediction, which has its other gotos.
    prediction: Option<usize>,
}

impl Group {
    fn after(&self, symbol: Symbol) -> Symbol {
        Symbol::new(&format!("{}_{}", self.name, symbol.as_str()))
    }

    fn tag(&self, exit: Exit) -> Option<Symbol> {
        (self.exits.len() > 1).then(|| exit.tag())
    }
}

pass! {
    /// A parser's states become routines that call each other.
    pub Ascend: Tabled -> Ascending {
        let plan: Plan<'i>;
        let predictions: Map<Prediction, Group>;
        let routines: Vec<Routine<'a>>;

        File {
            (grammar path [frame] symbols productions states...) => {
                self.plan = Plan::new(symbols, productions, states);
                states.iter().for_each(|state| self.state(state));
                let routines = std::mem::take(&mut self.routines);
                #(grammar path frame {self.symbols(symbols)} {self.production_list(productions)} routines...)
            }
        }
        State -> () {
            (state number _ moves...) => {
                let (own, predicted) = self.plan.divide(moves);
                let tokens: Vec<Symbol> = predicted.shifts.iter().map(|&(token, _)| token).collect();
                let prediction = self.predict(predicted);
                let gotos = own.iter().filter_map(|each| match each.form {
                    MoveForm::Goto(symbol, target) => Some((symbol, target)),
                    _ => None,
                });
                let (values, exits) = (self.plan.values(number), self.plan.exits(number));
                let name = format!("state_{number}");
                let group = Group { name, values, exits, gotos: gotos.collect(), prediction };
                self.define(&group, self.body(&group, &own, &tokens));
            }
        }

        /// `tokens` are those that the state's prediction shifts.
        fn body(&self, group: &Group, moves: &[Tabled::Move<'i>], tokens: &[Symbol]) -> Step<'a> {
            let (mut branches, mut recovery) = (Vec::new(), None);
            for each in moves {
                match each.form {
                    MoveForm::Always(production) => return self.reduce(group, production),
                    MoveForm::Shift(token, target) if token == ERROR => recovery = Some(self.enter(group, target)),
                    MoveForm::Shift(token, target) => branches.push(#(on (token) (shift {self.enter(group, target)}))),
                    MoveForm::Reduce(index, tokens) => branches.push(#(on tokens {self.reduce(group, index)})),
                    MoveForm::Goto(..) => {}
                }
            }
            let prediction = group.prediction.filter(|_| !tokens.is_empty()).map(|index| &self.predictions[index]);
            let predict = prediction.map(|it| self.call(group, it.name.as_str().into(), Vec::new(), &it.exits));
            let step = match predict {
                // A token that is dropped sends the parser back to this state, so it has to be noticed here.
                _ if self.plan.recovers => {
                    branches.extend(predict.map(|step| #(on ({tokens.iter().copied()}...) step)));
                    #(look (branches...) (skip (jump {group.name.as_str()} {group.values.clone()}...)))
                }
                Some(step) if branches.is_empty() => step,
                _ => #(look (branches...) {predict.unwrap_or(#(fail))}),
            };
            recovery.map_or(step, |recovery| #(catch step recovery))
        }

        /// The index of a prediction, unless it is empty. Its routines are made when it is first seen.
        fn predict(&mut self, prediction: Prediction) -> Option<usize> {
            if !self.predictions.contains_key(&prediction) && prediction != Prediction::default() {
                let (name, exits) = (format!("predict_{}", self.predictions.len()), self.plan.exits_of(&prediction));
                let gotos = prediction.gotos.iter().copied().collect();
                let group = Group { name, values: Vec::new(), exits, gotos, prediction: None };
                let branch = |&(token, target): &(Symbol, usize)| #(on (token) (shift {self.enter(&group, target)}));
                self.define(&group, #(look ({prediction.shifts.iter().map(branch)}...) (fail)));
                self.predictions.insert(prediction.clone(), group);
            }
            self.predictions.get_index_of(&prediction)
        }

        fn define(&mut self, group: &Group, body: Step<'a>) {
            self.routines.push(#(routine {group.name.as_str()} ({group.values.clone()}...) body));
            for (&symbol, &target) in &group.gotos {
                let body = self.enter(group, target);
                self.routines.push(#(routine {group.after(symbol)} (0 {group.values.clone()}...) body));
            }
        }

        /// Pushes a state, for the symbol whose value is 0.
        fn enter(&self, group: &Group, target: usize) -> Step<'a> {
            let values = self.plan.values(target).iter().map(|depth| depth - 1).collect();
            self.call(group, format!("state_{target}").as_str().into(), values, &self.plan.exits(target))
        }

        fn call(&self, group: &Group, callee: Symbol, values: Vec<usize>, exits: &[Exit]) -> Step<'a> {
            let tag = |exit: Exit| (exits.len() > 1).then(|| exit.tag());
            let landing = |&exit: &Exit| #(landing {tag(exit)} {self.uncover(group, exit, 0)});
            let landings: Vec<Ascending::Landing> = exits.iter().map(landing).collect();
            match landings[..] {
                [only] if matches!(only.step.form, Ascending::StepForm::Return(None, _)) => #(jump callee values...),
                _ => #(call callee (values...) landings...),
            }
        }

        fn reduce(&self, group: &Group, index: usize) -> Step<'a> {
            let production = &self.plan.productions[index];
            let exit = Exit { symbol: production.left, states: production.length + 1 };
            if production.accepts {
                return self.uncover(group, exit, 1);
            }
            let values = production.uses.iter().map(|n| production.length + 1 - n);
            #(reduce index production.length (values...) {self.uncover(group, exit, 0)})
        }

        /// Goes on after a state above this one has been popped.
        fn uncover(&self, group: &Group, exit: Exit, value: usize) -> Step<'a> {
            match group.prediction.map(|index| &self.predictions[index]) {
                _ if exit.states > 1 => #(return {group.tag(Exit { states: exit.states - 1, ..exit })} value),
                _ if group.gotos.contains_key(&exit.symbol) => {
                    #(jump {group.after(exit.symbol)} 0 {group.values.clone()}...)
                }
                Some(shared) => self.call(group, shared.after(exit.symbol), vec![0], &shared.exits),
                None => #(return {group.tag(exit)} value),
            }
        }
    }
}
