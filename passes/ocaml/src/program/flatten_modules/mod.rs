//! Evaluates the module language at compile time, and leaves only the values that it defines.
//!
//! ```text
//! module F (X : S) = struct let y = X.x end   =>   let A.x = 1
//! module A = struct let x = 1 end                  let B.y = A.x
//! module B = F (A)
//! ```
//!
//! Each application of a functor translates its body again, and so has its own state and exceptions. The members of
//! a module inside an expression become local variables. This file has the expressions; `modules` has the rest.

mod definitions;
mod modules;
mod names;
mod scope;

use minicaml_base::{Const, Context, tag};
use minicaml_typed::{Flat, Ident, Local, Typed};
use nanopass::{Map, Symbol, pass};

use crate::{UNIT, externals, library};
use definitions::Pending;
use names::{Globals, Site};
use scope::{Key, Meaning, Scope};

pass! {
    /// Functors are expanded, and the members of modules become definitions.
    pub FlattenModules: Typed -> Flat with Context {
        static scope: Scope<'i>;
        static globals: Globals = Globals::new(cx);
        static units_left: usize = program.iter().filter(|each| matches!(each.node, input!(unit _ _...))).count();
        /// The size of all the functor bodies that have been copied.
        static copied: usize;
        /// How many constant slots the program and the library have.
        static slots: [i64; 2];
        /// The library's units, until the program's first unit comes.
        static libraries: Vec<Ident>;
        /// Inside a local module, what it has defined so far.
        static pending: Option<Vec<Pending<'a>>>;
        /// The variables of the patterns being translated, which are not in scope yet.
        static binders: Map<Symbol, Local>;

        Def -> () {
            (family name [siblings]...) => self.emit(#(family name siblings...)),
            (unit name items...) => {
                if self.scope.mark() == 0 {
                    self.predefine_exceptions();
                }
                if self.library { self.libraries.push(name) } else { self.complete_stdlib() }
                self.units_left -= 1;
                let unit = self.structure(items, Site::of_unit(name, self.library, self.units_left == 0));
                self.scope.bind(Key::Module(name), unit);
            }
        }
        Expr {
            (variable name) => self.reference(&self.look_up(Key::Value(name))),
            (member path name) => self.reference(&self.member(path, name)),
            (instance path name kind) => match self.member(path, name) {
                Meaning::Global(function) => #(instance function kind),
                other => self.reference(&other),
            },
            (primitive name kinds result) => match externals::builtin(name, result) {
                Some(name) => #(primitive name kinds...),
                None => { self.cx.report(externals::refusal(self.span, name)); #(const {UNIT}) }
            },
            (sequence [first] [second]) => (do first second),
            (optional pattern [default] following body) => {
                let (pattern, mark) = (self.pattern(pattern), self.enter());
                #(optional pattern default following {self.last(body, mark)})
            }
            (for name [first] [last] upward body) => {
                let (counter, mark) = (self.binder(name), self.enter());
                #(for counter first last upward {self.last(body, mark)})
            }
            (let bindings body) => {
                let (bindings, mark) = (self.bindings(bindings), self.enter());
                #(let bindings {self.last(body, mark)})
            }
            (letrec bindings body) => {
                let names = Vec::from_iter(bindings.iter().map(|each| self.binder(name_of(each))));
                let (mark, group) = (self.enter(), self.recursive(&names, bindings));
                #(letrec group... {self.last(body, mark)})
            }
            (let-module name module body) => self.with_item(Typed::ItemForm::DefineModule(name, module), body),
            (let-extension name slot body) => self.with_item(Typed::ItemForm::DefineExtension(name, slot), body),
        }
        Case {
            (case [pattern] guard body) => {
                let mark = self.enter();
                #(case pattern {guard.map(|guard| self.expr(guard))} {self.last(body, mark)})
            }
        }
        Pattern {
            (bind name) => (bind {self.binder(name)}),
            (alias [pattern] name) => (alias pattern {self.binder(name)}),
        }
        Slot -> Expr {
            slot => self.reference(&self.slot_meaning(slot)),
        }

        fn predefine_exceptions(&mut self) {
            for (name, number) in library::PREDEFINED_EXCEPTIONS.into_iter().zip(1..) {
                let slot = self.static_slot(Const::string(name), -number);
                self.emit_library(#(define {library::predefined(name)} slot));
            }
        }

        fn static_slot(&self, name: Const, number: i64) -> Flat::Expr<'a> {
            #(prim (Block tag::EXCEPTION) name (const (Int number)))
        }

        fn reference(&self, meaning: &Meaning) -> Flat::Expr<'a> {
            match *meaning {
                Meaning::Local(local) => #(local local),
                Meaning::Global(global) => #(global global),
                _ => #(const {UNIT}),
            }
        }

        /// In a local module every variable gets a number, because a functor's body moves to another scope.
        fn binder(&mut self, name: Symbol) -> Local {
            let hides = self.pending.is_some() || matches!(self.scope.get(Key::Value(name)), Some(Meaning::Local(_)));
            let local = if hides { self.fresh(name).into() } else { Local::plain(name) };
            *self.binders.entry(name).or_insert(local)
        }

        /// Brings the binders into scope. Gives the mark at which to leave it.
        fn enter(&mut self) -> usize {
            let mark = self.scope.mark();
            self.binders.drain(..).for_each(|(name, local)| self.scope.bind(Key::Value(name), Meaning::Local(local)));
            mark
        }

        /// Translates the last expression of a scope.
        fn last(&mut self, body: Typed::Expr<'i>, mark: usize) -> Flat::Expr<'a> {
            (self.expr(body), self.scope.leave(mark)).0
        }

        fn bindings(&mut self, bindings: &[Typed::Binding<'i>]) -> Vec<Flat::Binding<'a>> {
            let values = Vec::from_iter(bindings.iter().map(|binding| self.expr(binding.value)));
            bindings.iter().zip(values).map(|(each, value)| #(binding {self.pattern(each.pattern)} value)).collect()
        }

        fn recursive(&mut self, names: &[Local], bindings: &[Typed::Binding<'i>]) -> Vec<Flat::Recursive<'a>> {
            names.iter().zip(bindings).map(|(&name, binding)| #(rec name {self.expr(binding.value)})).collect()
        }

        fn with_item(&mut self, item: Typed::ItemForm<'i>, body: Typed::Expr<'i>) -> Flat::Expr<'a> {
            let (mark, outer) = (self.scope.mark(), self.pending.replace(Vec::new()));
            self.item(&item, Site::nowhere());
            let pending = std::mem::replace(&mut self.pending, outer).unwrap_or_default();
            let body = self.last(body, mark);
            pending.into_iter().rfold(body, |body, pending| pending.around(body, self.arena))
        }
    }
}

/// The variable of a recursive binding.
fn name_of(binding: Typed::Binding) -> Symbol {
    if let Typed::PatternForm::Bind(name) = binding.pattern.form { name } else { "_".into() }
}
