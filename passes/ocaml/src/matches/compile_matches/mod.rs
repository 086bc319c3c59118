//! Compiles matches to questions about one value at a time.
//!
//! ```text
//! match l with [] -> a | x :: _ -> b   =>   catch (ask l: 0 -> exit ka | tag 0 -> let x = l.0 in exit kb x)
//!                                           with ka -> a | kb x -> b
//! ```
//!
//! `tree` decides what to ask, and this file writes that down. Each body stands once, behind a label. A part that may
//! change is read with its siblings and named, so a guard that assigns to it cannot make a test's answer untrue.

mod rows;
mod tree;

use minicaml_base::{Boxed, Const, Global, Op, Rep};
use minicaml_typed::{Access, Local, Questions, Questions::Expr, Uncurried};
use nanopass::{Map, Set, pass};

use crate::library;
use rows::{Place, Row};
use tree::{Branch, Tree};

/// What a case does once its pattern has matched.
struct Action<'a> {
    label: Local,
    variables: Set<Local>,
    guard: Option<Expr<'a>>,
    body: Expr<'a>,
}

/// Where a tree goes when it fails, and when it has matched an or-pattern by itself.
#[derive(Clone, Copy)]
struct Exits<'a> {
    fail: Local,
    join: Expr<'a>,
}

pass! {
    /// Matches become decision trees.
    pub CompileMatches: Uncurried -> Questions {
        let actions: Vec<Action<'a>>;
        /// How to get each part of the value, on the current path through the tree.
        let places: Map<Place, Expr<'a>>;
        let exited: Set<Local>;

        Expr {
            (match [subject] cases...) => {
                self.actions = self.case_list(cases);
                self.places = Map::from_iter([(Place(0), self.components(subject))]);
                let tree = tree::build(cases.iter().enumerate().map(Row::of).collect());
                let fail = self.fresh("mismatch").into();
                let mut whole = self.tree(tree, Exits { fail, join: #(exit fail) });
                for action in self.actions.iter().filter(|action| self.exited.contains(&action.label)) {
                    whole = #(catch action.label {&action.variables} whole action.body);
                }
                if self.exited.contains(&fail) {
                    whole = #(catch fail () whole (fail {Global::new(library::NO_MATCH)} {Const::site(self.span)}));
                }
                whole
            }
        }
        Case -> Action<'a> {
            (case pattern [guard] [body]) => {
                Action { label: self.fresh("case").into(), variables: Local::all_in(pattern), guard, body }
            }
        }

        /// Names a value, or the components of one that is written as a tuple. That is built only if a case binds it.
        fn components(&mut self, value: Expr<'a>) -> Expr<'a> {
            let output!(prim (Block 0) fields...) = value else { return self.named(value) };
            let reversed = Vec::from_iter(fields.iter().rev().map(|field| self.components(field)));
            #(prim (Block 0) {reversed.iter().rev()}...)
        }

        fn named(&mut self, value: Expr<'a>) -> Expr<'a> {
            if let output!(local _) | output!(global _) | output!(const _) = value {
                return value;
            }
            let name = Local::from(self.fresh("part"));
            ahead!(let name value);
            #(local name)
        }

        fn tree(&mut self, tree: Tree<'i>, exits: Exits<'a>) -> Expr<'a> {
            self.chain(|this| this.tree_in_chain(tree, exits))
        }

        /// The same, within the `let`s that are being gathered.
        fn tree_in_chain(&mut self, tree: Tree<'i>, exits: Exits<'a>) -> Expr<'a> {
            match tree {
                Tree::Fail => {
                    self.exited.insert(exits.fail);
                    #(exit exits.fail)
                }
                Tree::Leaf(row, otherwise) => {
                    for (name, place) in row.bindings {
                        ahead!(let name {self.places[&place]});
                    }
                    let Some(case) = row.case else { return exits.join };
                    let Action { label, ref variables, guard, .. } = self.actions[case];
                    let exit = #(exit label variables...);
                    self.exited.insert(label);
                    guard.zip(otherwise).map_or(exit, |(guard, rest)| #(if guard exit {self.tree(*rest, exits)}))
                }
                Tree::OrElse(first, second) => {
                    let fail = self.fresh("retry").into();
                    let first = self.tree(*first, Exits { fail, ..exits });
                    if self.exited.contains(&fail) { #(catch fail () first {self.tree(*second, exits)}) } else { first }
                }
                Tree::Join(sides, variables, rest) => {
                    let label = self.fresh("either");
                    let sides = self.tree(*sides, Exits { join: #(exit label {&variables}...), ..exits });
                    #(catch label variables sides {self.tree(*rest, exits)})
                }
                Tree::Test(place, branches, otherwise) => {
                    let known = self.places[&place];
                    let asked = self.test(place, branches, otherwise.map(|tree| *tree), exits);
                    self.places[&place] = known;
                    asked
                }
            }
        }

        fn test(&mut self, at: Place, mut all: Vec<Branch<'i>>, rest: Option<Tree<'i>>, exits: Exits<'a>) -> Expr<'a> {
            let (known, whole) = (self.places[&at], matches!(all[0].head, input!(whole)));
            let value = if whole && matches!(known, output!(prim (Block 0) _...)) { known } else { self.named(known) };
            self.places[&at] = value;
            if whole {
                return self.branch(value, all.remove(0), exits);
            }
            let answers = Vec::from_iter(all.into_iter().map(|branch| {
                #(answer {self.head(branch.head)} {self.chain(|this| this.answer(at, value, branch, exits))})
            }));
            self.places[&at] = value;
            #(ask value answers {rest.map(|tree| self.tree(tree, exits))})
        }

        /// The optimiser may see into an exception and yet not know which it is. A cast keeps it from taking the
        /// arguments of one for those of another, whose types differ.
        fn answer(&mut self, at: Place, value: Expr<'a>, branch: Branch<'i>, exits: Exits<'a>) -> Expr<'a> {
            let value = if let input!(slot _ true) = branch.head { self.named(#(prim Cast value)) } else { value };
            self.places[&at] = value;
            self.branch(value, branch, exits)
        }

        fn branch(&mut self, value: Expr<'a>, Branch { parts, tree, .. }: Branch<'i>, exits: Exits<'a>) -> Expr<'a> {
            for (access, place) in parts {
                let part = self.part_of(value, access);
                let part = if access.is_pure() { part } else { self.named(part) };
                self.places.insert(place, part);
            }
            self.tree_in_chain(tree, exits)
        }

        fn part_of(&self, value: Expr<'a>, access: Access) -> Expr<'a> {
            if let (Access::Read(Op::Field(i)), output!(prim (Block 0) fields...)) = (access, value)
                && let Some(field) = fields.get(i as usize)
            {
                return field;
            }
            match access {
                Access::Read(op) if op.result() == Some(Rep::Float) => #(prim (Box Boxed::Float) (prim op value)),
                Access::Read(op) => #(prim op value),
                Access::Element(kind, i) => #(external "%array_unsafe_get" (kind Int) value (const (Int {i.into()}))),
                Access::Force => #(external "%lazy_force" (Value) value),
            }
        }
    }
}
