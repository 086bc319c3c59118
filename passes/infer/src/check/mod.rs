//! Checks a program's syntax against the types, and builds its draft.
//!
//! Checking goes from left to right, and hands down the type that the context expects. That decides where an error is
//! reported, and which constructor or field a name means. After an error it goes on, with a type that fits anything.

mod annotation;
mod answers;
mod application;
mod binding;
mod closing;
mod constructor;
mod expression;
mod extension;
mod format;
mod function;
mod lookup;
mod module;
mod pattern;
mod problem;
mod record;
mod recursion;
mod scope;
mod signature;
mod structure;
mod type_declaration;
mod unbound;
mod unit;

use minicaml_base::Context;
use minicaml_syntax::Untyped;
use minicaml_typed::{Ident, Path};
use nanopass::{Arena, Definition, Map, Node, Program, Set, Span, Symbol};
use rustc_hash::FxHashMap;

use crate::draft::{Answers, Draft};
use crate::modules::{ModuleType, PathId};
use crate::types::{ItemStart, Tag, Type, Types};

pub struct Checker<'a, 'c> {
    cx: &'c Context,
    arena: &'a Arena,
    types: Types,
    scope: scope::Scope,
    problems: Vec<problem::Problem>,
    /// How many problems there were once the types had proved too large. Any later one is a consequence.
    gave_up: Option<usize>,

    /// The library's modules, which are there even if the program hides their names.
    library: Map<Symbol, scope::Found>,
    units: FxHashMap<PathId, Ident>,
    /// The interfaces that came ahead of their implementations.
    declared: FxHashMap<Symbol, (Ident, ModuleType)>,
    unit: Symbol,
    in_library: bool,
    /// Run-time paths that were spelt out before.
    members: FxHashMap<(Path, Symbol), Path>,

    type_variables: annotation::TypeVariables,
    /// The variables of the pattern that is being checked, and its polymorphic variants.
    bound: Map<Symbol, pattern::Bound>,
    matched_rows: Vec<Type>,
    /// While a `match`'s patterns are checked: its first node, and what was demanded of the tags of older rows.
    match_start: Type,
    set_aside: Vec<(Span, Type, Tag)>,
    /// The functions being defined without `rec`, for a hint.
    defining: Vec<Symbol>,
    /// Grows with each expression that could make a mutable value, for the value restriction.
    effects: u32,

    pub definitions: Vec<Definition<Draft::Def<'a>>>,
    /// The type behind each `Pending`.
    questions: Vec<Type>,
    pub answers: Answers,
    /// How many families have each name, and which ones are in the output.
    family_names: FxHashMap<Symbol, u32>,
    families: Set<Symbol>,
    tag_families: FxHashMap<Vec<(Symbol, usize)>, Symbol>,
    /// The inferred interface of each of the user's files, if they are wanted.
    pub interfaces: Option<Vec<(Symbol, String)>>,
}

impl<'a, 'c> Checker<'a, 'c> {
    /// Checks a program and reports its errors.
    pub fn run(program: &Program<Untyped::Language>, cx: &'c Context, arena: &'a Arena, interfaces: bool) -> Self {
        let mut checker = Checker {
            cx,
            arena,
            types: Types::new(),
            scope: Default::default(),
            problems: Vec::new(),
            gave_up: None,
            library: Map::default(),
            units: FxHashMap::default(),
            declared: FxHashMap::default(),
            unit: Symbol::new(""),
            in_library: false,
            members: FxHashMap::default(),
            type_variables: Default::default(),
            bound: Map::default(),
            matched_rows: Vec::new(),
            match_start: Type::default(),
            set_aside: Vec::new(),
            defining: Vec::new(),
            effects: 0,
            definitions: Vec::new(),
            questions: Vec::new(),
            answers: Answers::default(),
            family_names: FxHashMap::default(),
            families: Set::default(),
            tag_families: FxHashMap::default(),
            interfaces: interfaces.then(Vec::new),
        };
        checker.bind_predefined();
        let files = program.definitions().iter();
        let last: FxHashMap<_, _> = files.enumerate().map(|(index, it)| ((it.node.name, it.library), index)).collect();
        for (index, file) in program.definitions().iter().enumerate() {
            checker.within_limits(file.node.span, |it| {
                if it.in_library && !file.library {
                    it.complete_stdlib();
                }
                (it.unit, it.in_library) = (file.node.name, file.library);
                match file.node.interface {
                    Some(interface) if last[&(it.unit, it.in_library)] > index => it.declare_unit(interface),
                    _ => it.unit(file.node),
                }
            });
        }
        checker.problems.truncate(checker.gave_up.unwrap_or(usize::MAX));
        checker.problems.drain(..).for_each(|problem| cx.report(problem.into()));
        checker
    }

    fn node<F: Copy>(&self, span: Span, form: F) -> &'a Node<F> {
        self.arena.node(span, form)
    }

    /// Checks an item of a structure or a signature. Once one has proved too large, no other is looked at.
    fn within_limits(&mut self, span: Span, check: impl FnOnce(&mut Self)) {
        if self.types.exhausted {
            return;
        }
        let start = ItemStart { level: self.types.level, first: self.types.next_node() };
        let outer = std::mem::replace(&mut self.types.item, start);
        check(self);
        self.types.item = outer;
        if self.types.exhausted {
            self.too_large(span);
        }
    }

    /// Runs `check` and then takes the names that it bound out of scope.
    fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.scope.mark();
        let result = check(self);
        self.scope.restore(mark);
        result
    }

    /// Runs `check` on code whose effects cannot reach the value of the enclosing expression.
    fn harmless<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let effects = self.effects;
        let result = check(self);
        self.effects = effects;
        result
    }

    /// Runs `check` for its result alone: the same errors will be found again.
    fn quietly<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.problems.len();
        let result = check(self);
        self.problems.truncate(self.gave_up.unwrap_or(count).max(count));
        result
    }
}
