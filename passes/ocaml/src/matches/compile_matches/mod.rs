//! Compiles matches to tests.
//!
//! ```text
//! match l with [] -> a | x :: _ -> b   =>   catch (if l is int then exit ka else let x = l.0 in exit kb x)
//!                                           with ka -> a | kb x -> b
//! ```
//!
//! `tree` decides what to ask, and this file writes that down. Each body stands once, behind a label. A part that may
//! change is read once, with its siblings, so a guard that assigns to it cannot mislead the later cases.

mod rows;
mod tree;

use minicaml_base::{self as base, Boxed, Compare, Const, Global, Op};
use minicaml_typed::Selects::Expr;
use minicaml_typed::Uncurried::HeadForm;
use minicaml_typed::{Access, Domain, Kind, Local, Selects, Uncurried};
use nanopass::{Field, Map, Set, pass};

use crate::library;
use rows::{Place, Row};
use tree::{Branch, Tree};

/// A case's label, its variables and its guard.
type Action<'a> = (Local, Set<Local>, Option<Expr<'a>>);

/// Where a tree goes when it fails, and when it has matched an or-pattern by itself.
#[derive(Clone, Copy)]
struct Exits<'a> {
    fail: Local,
    join: Option<Expr<'a>>,
}

pass! {
    /// Matches become decision trees.
    pub CompileMatches: Uncurried -> Selects {
        let actions: Vec<Action<'a>>;
        /// How to get each part of the value, on the current path through the tree.
        let places: Map<Place, Expr<'a>>;
        let exited: Set<Local>;

        Expr {
            (match [subject] cases...) => {
                let translated = Vec::from_iter(cases.iter().map(|case| (case.guard.map(|guard| self.expr(guard)), self.expr(case.body))));
                let action = |(case, (guard, _)): (&Uncurried::Case, &(_, _))| (self.fresh("case").into(), Local::all_in(case.pattern), *guard);
                self.actions = cases.iter().zip(&translated).map(action).collect();

                let (mut lets, fail) = (Vec::new(), self.fresh("mismatch").into());
                let subject = self.components(subject, &mut lets);
                self.places = Map::from_iter([(Place(0), subject)]);
                let mut whole = self.tree(tree::build(cases.iter().enumerate().map(row).collect()), Exits { fail, join: None });
                for ((label, variables, _), (_, body)) in std::mem::take(&mut self.actions).into_iter().zip(translated) {
                    whole = if self.exited.contains(&label) { #(catch label variables whole body) } else { whole };
                }
                if self.exited.contains(&fail) {
                    whole = #(catch fail () whole (fail {Global::new(library::NO_MATCH)} {Const::site(self.span)}));
                }
                self.lets(lets, whole)
            }
        }

        /// Names a value, or the components of one that is written as a tuple. That is built only if a case binds it.
        fn components(&mut self, value: Expr<'a>, lets: &mut Vec<(Local, Expr<'a>)>) -> Expr<'a> {
            let output!(prim (Block 0) fields...) = value else { return self.named(value, lets) };
            let reversed = Vec::from_iter(fields.iter().rev().map(|field| self.components(field, lets)));
            #(prim (Block 0) {reversed.into_iter().rev()}...)
        }

        fn named(&mut self, value: Expr<'a>, lets: &mut Vec<(Local, Expr<'a>)>) -> Expr<'a> {
            if let output!(local _) | output!(global _) | output!(const _) = value {
                return value;
            }
            let name = self.fresh("part").into();
            lets.push((name, value));
            #(local name)
        }

        fn lets(&self, lets: Vec<(Local, Expr<'a>)>, body: Expr<'a>) -> Expr<'a> {
            lets.into_iter().rfold(body, |body, (name, value)| #(let name value body))
        }

        fn tree(&mut self, tree: Tree<'i>, exits: Exits<'a>) -> Expr<'a> {
            match tree {
                Tree::Fail => {
                    self.exited.insert(exits.fail);
                    #(exit exits.fail)
                }
                Tree::Leaf(row, otherwise) => {
                    let mut body = exits.join.unwrap_or(#(exit exits.fail));
                    if let Some(&(label, ref variables, guard)) = row.case.map(|case| &self.actions[case]) {
                        self.exited.insert(label);
                        body = #(exit label variables...);
                        if let Some((guard, otherwise)) = guard.zip(otherwise) {
                            body = #(if guard body {self.tree(*otherwise, exits)});
                        }
                    }
                    self.lets(row.bindings.iter().map(|(name, place)| (*name, self.places[place])).collect(), body)
                }
                Tree::OrElse(first, second) => {
                    let fail = self.fresh("retry").into();
                    let first = self.tree(*first, Exits { fail, ..exits });
                    if self.exited.contains(&fail) { #(catch fail () first {self.tree(*second, exits)}) } else { first }
                }
                Tree::Join(sides, variables, rest) => {
                    let label = self.fresh("either");
                    let sides = self.tree(*sides, Exits { join: Some(#(exit label {&variables}...)), ..exits });
                    #(catch label variables sides {self.tree(*rest, exits)})
                }
                Tree::Test(place, mut branches, otherwise) => {
                    let (known, mut lets) = (self.places[&place], Vec::new());
                    let whole = matches!(branches[0].head.form, HeadForm::Whole);
                    let value = if whole && matches!(known, output!(prim (Block 0) _...)) { known } else { self.named(known, &mut lets) };
                    self.places[&place] = value;
                    let body = if whole { self.branch(value, branches.remove(0), exits) } else { self.test(value, branches, otherwise, exits) };
                    self.places[&place] = known;
                    self.lets(lets, body)
                }
            }
        }

        fn branch(&mut self, value: Expr<'a>, Branch { parts, tree, .. }: Branch<'i>, exits: Exits<'a>) -> Expr<'a> {
            let mut lets = Vec::new();
            for (access, place) in parts {
                let part = self.part_of(value, access);
                let part = if access.is_pure() { part } else { self.named(part, &mut lets) };
                self.places.insert(place, part);
            }
            let body = self.tree(tree, exits);
            self.lets(lets, body)
        }

        fn part_of(&self, value: Expr<'a>, access: Access) -> Expr<'a> {
            match access {
                Access::Field(index) => match value {
                    output!(prim (Block 0) fields...) if let Some(field) = fields.get(index as usize) => field,
                    _ => #(prim (Field index) value),
                },
                Access::MutableField(index) => #(prim (MutableField index) value),
                Access::FloatField(index) => #(prim (Box Boxed::Float) (prim (FloatField index) value)),
                Access::MutableFloatField(index) => #(prim (Box Boxed::Float) (prim (MutableFloatField index) value)),
                Access::Element(kind, index) => #(external "%array_unsafe_get" (kind Int) value (const (Int {index.into()}))),
                Access::Force => #(external "%lazy_force" (Value) value),
            }
        }

        /// Puts each branch behind a label, and asks which one to take.
        fn test(&mut self, value: Expr<'a>, branches: Vec<Branch<'i>>, otherwise: Option<Box<Tree<'i>>>, exits: Exits<'a>) -> Expr<'a> {
            let (mut targets, mut handlers) = (Vec::new(), Vec::new());
            for branch in branches {
                let (head, body) = (branch.head, self.branch(value, branch, exits));
                targets.push((head.form, self.label(body, &mut handlers)));
            }
            let otherwise = otherwise.map(|tree| self.tree(*tree, exits)).map(|body| self.label(body, &mut handlers));
            let question = self.question(value, &targets, otherwise);
            handlers.into_iter().fold(question, |question, (label, body)| #(catch label () question body))
        }

        fn label(&mut self, body: Expr<'a>, handlers: &mut Vec<(Local, Expr<'a>)>) -> Local {
            if let output!(exit label) = body {
                return label;
            }
            handlers.push((self.fresh("branch").into(), body));
            handlers[handlers.len() - 1].0
        }

        fn question(&mut self, value: Expr<'a>, targets: &[(HeadForm<'i>, Local)], otherwise: Option<Local>) -> Expr<'a> {
            let (mut integers, mut numbers, mut strings, mut tests) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
            for &(head, label) in targets {
                match head {
                    HeadForm::Between(first, last, _) => integers.push(#(arm first last label)),
                    HeadForm::Tag(tag, _) => numbers.push(#(arm {tag.into()} {tag.into()} label)),
                    HeadForm::Length(_, length) => numbers.push(#(arm {length.into()} {length.into()} label)),
                    HeadForm::String(text) => strings.push(#(string-arm text label)),
                    HeadForm::Number(boxed, number) => {
                        let kind = Kind::of_box(boxed);
                        tests.push((#(external "%equal" (kind kind) value (prim (Box boxed) number)), label));
                    }
                    HeadForm::Slot(slot, arguments) => {
                        let own = if arguments { #(prim {Op::Field(0)} value) } else { value };
                        tests.push((#(test (Int Compare::Eq) own {self.expr(slot)}), label));
                    }
                    HeadForm::Whole => {}
                }
            }
            let last = otherwise.unwrap_or(targets[0].1);
            match targets[0].0 {
                HeadForm::Between(_, _, domain) | HeadForm::Tag(_, domain) => {
                    let size = if let Domain::Dense(size, _) = domain { Some(size) } else { None };
                    let constant = #(select value size {lacking(&integers, domain.integers(), otherwise)} {&integers}...);
                    let block = #(select (prim Tag value) {Some(domain.tags())} {lacking(&numbers, Some(domain.tags()), otherwise)} {&numbers}...);
                    match (domain.integers(), domain.tags()) {
                        (_, 0) => constant,
                        (Some(0), _) => block,
                        _ => #(if (test (Is base::Kind::Int) value) constant block),
                    }
                }
                HeadForm::Length(kind, _) => #(select (external "%array_length" (kind) value) None otherwise numbers...),
                HeadForm::String(_) => #(select-string value last strings...),
                _ => tests.into_iter().rfold(#(exit last), |rest, (test, label)| #(if test (exit label) rest)),
            }
        }
    }
}

fn row<'i>((index, case): (usize, &Uncurried::Case<'i>)) -> Row<'i> {
    let mut weight = rows::size(case.pattern);
    case.guard.walk(&mut |_, _| weight += 2);
    let mut row =
        Row { tests: Vec::new(), bindings: Vec::new(), case: Some(index), guarded: case.guard.is_some(), weight };
    row.push(Place(0), case.pattern);
    row
}

/// The label for other values, if the arms leave any of so many.
fn lacking(arms: &[Selects::Arm], values: Option<u32>, otherwise: Option<Local>) -> Option<Local> {
    otherwise.filter(|_| values.map(i64::from) != Some(arms.iter().map(|arm| arm.last - arm.first + 1).sum()))
}
