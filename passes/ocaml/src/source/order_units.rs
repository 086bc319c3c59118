//! Puts each unit after those whose values it uses.
//!
//! ```text
//! (unit B (define x A.y))  (unit A (define y 1))   =>   (unit A (define y 1))  (unit B (define x A.y))
//! ```
//!
//! Files may name each other through their interfaces. Only now that types are gone is it plain which must run first.

use minicaml_base::{Context, Diagnostic};
use minicaml_typed::Typed::{Def, DefForm};
use minicaml_typed::{Ident, Path, Typed};
use nanopass::{Definition, Map, Pass, Program, Set, Span, Symbol, analysis};

pub struct OrderUnits;

impl Pass<Context> for OrderUnits {
    type In = Typed::Language;
    type Out = Typed::Language;
    const PURPOSE: &'static str = "Each unit follows those whose values it uses.";

    fn run(program: Program<Self::In>, cx: &Context) -> Program<Self::Out> {
        program.rewrite(|_, definitions| {
            let named =
                |it: &Definition<Def<'_>>| if let DefForm::Unit(name, _) = it.node.form { Some(name) } else { None };
            let units = definitions.iter().filter_map(|it| Some((named(it)?, *it))).collect();
            let mut search = Search { cx, units, started: Set::default(), path: Map::default(), output: Vec::new() };
            // The families of constructors depend on nothing.
            search.output.extend(definitions.iter().filter(|it| named(it).is_none()));
            definitions.iter().filter_map(named).for_each(|name| search.visit(name));
            search.output
        })
    }
}

struct Search<'c, 'a> {
    cx: &'c Context,
    units: Map<Ident, Definition<Def<'a>>>,
    started: Set<Ident>,
    /// The unfinished units, each with its use of the next.
    path: Map<Ident, Span>,
    output: Vec<Definition<Def<'a>>>,
}

impl Search<'_, '_> {
    fn visit(&mut self, name: Ident) {
        if !self.started.insert(name) {
            return;
        }
        let (unit, mut modules) = (self.units[&name], Modules::new());
        if !unit.library {
            modules.def(unit.node);
        }
        for (&other, &at) in modules.used.iter().filter(|(other, _)| !modules.bound.contains(*other)) {
            self.path.insert(name, at);
            match self.path.get_index_of(&other) {
                Some(first) => self.report_cycle(first, at),
                None if self.units.contains_key(&other) => self.visit(other),
                None => self.cx.error(at, format!("the module `{}` has an interface, but no `.ml` file", other.name())),
            }
            self.path.pop();
        }
        self.output.push(unit);
    }

    fn report_cycle(&self, first: usize, at: Span) {
        let uses = &self.path[first..];
        let files =
            Vec::from_iter(uses.values().chain(uses.values().take(1)).map(|at| at.file.map_or("", Symbol::as_str)));
        let error = Diagnostic::error(at, format!("these files use each other's values: {}", files.join(" -> ")));
        let others = uses.values().filter(|&&span| span != at);
        self.cx.report(others.fold(error, |error, &span| error.related(span, "this is part of the cycle")));
    }
}

analysis! {
    /// No binder hides another, so a module that is used and nowhere bound is a unit.
    Modules: Typed {
        let used: Map<Ident, Span>;
        let bound: Set<Ident>;

        Item { (define-module name [_]) => _ = self.bound.insert(name) }
        Module { (functor name [_]) => _ = self.bound.insert(name) }
        Expr { (let-module name [_] [_]) => _ = self.bound.insert(name) }
        Slot { (declared path) if path.members().next().is_none() => {} }
        Path { path => self.note(path) }

        fn note(&mut self, path: Path) {
            self.used.entry(path.root()).or_insert(self.span);
        }
    }
}
