//! Gives the values of a structure their places: definitions at the top level, and variables in an expression.

use minicaml_base::{Const, Global, Op};
use minicaml_typed::Flat::{BindingForm, DefForm, EquationForm, Expr, ExprForm, PatternForm};
use minicaml_typed::{Flat, Local, Typed};
use nanopass::{Arena, Node, Span, Symbol};

use super::names::Site;
use super::scope::{Key, Meaning};
use super::{FlattenModulesRules, name_of};
use crate::library;

/// A definition in a local module, which waits for the expression that it scopes over.
pub enum Pending<'a> {
    Let(Flat::Binding<'a>),
    Rec(Span, &'a [Flat::Recursive<'a>]),
}

impl<'a> Pending<'a> {
    pub fn around(self, body: Expr<'a>, arena: &'a Arena) -> Expr<'a> {
        match self {
            Pending::Let(binding) => arena.node(binding.pattern.span, ExprForm::Let(arena.list([binding]), body)),
            Pending::Rec(span, group) => arena.node(span, ExprForm::Letrec(group, body)),
        }
    }
}

impl<'i, 'a> FlattenModulesRules<'i, 'a> {
    pub(super) fn define(&mut self, binding: Typed::Binding<'i>, site: Site) -> Vec<(Key, Meaning<'i>)> {
        let value = self.expr(binding.value);
        if let Typed::PatternForm::Bind(name) = binding.pattern.form {
            let place = self.place(name, value, site);
            // Uses of the library's many aliases go straight to the original.
            let original =
                if let (ExprForm::Global(global), true) = (value.form, self.library) { Some(global) } else { None };
            return vec![(Key::Value(name), original.map_or(place, Meaning::Global))];
        }
        let pattern = self.pattern(binding.pattern);
        let binding = Pending::Let(self.node(BindingForm { pattern, value }));
        let binders: Vec<(Symbol, Local)> = self.binders.drain(..).collect();
        if let Some(pending) = &mut self.pending {
            pending.push(binding);
            return binders.into_iter().map(|(name, local)| (Key::Value(name), Meaning::Local(local))).collect();
        }
        // The variables travel in a tuple. Its name is a keyword, and so not one of the program's.
        let (name, result) = match binders[..] {
            [] => ("do".into(), ExprForm::Const(crate::UNIT)),
            [(name, only)] => (name, ExprForm::Local(only)),
            _ => (
                "let".into(),
                ExprForm::Tuple(self.arena.list(binders.iter().map(|each| self.node(ExprForm::Local(each.1))))),
            ),
        };
        let whole = self.place(name, binding.around(self.node(result), self.arena), site);
        if binders.len() == 1 {
            return vec![(Key::Value(name), whole)];
        }
        let component = |(index, (name, _))| {
            let field = self.node(ExprForm::Prim(Op::Field(index), self.arena.list([self.reference(&whole)])));
            (Key::Value(name), self.place(name, field, site))
        };
        (0..).zip(binders).map(component).collect()
    }

    pub(super) fn define_recursive(&mut self, bindings: &[Typed::Binding<'i>], site: Site) -> Vec<(Key, Meaning<'i>)> {
        let names = bindings.iter().map(|binding| name_of(binding));
        let keys = names.clone().map(Key::Value);
        if self.pending.is_some() {
            let locals: Vec<Local> = names.map(|name| self.fresh(site.qualified(name)).into()).collect();
            let defined: Vec<_> = keys.zip(locals.iter().copied().map(Meaning::Local)).collect();
            defined.iter().for_each(|(key, meaning)| self.scope.bind(*key, meaning.clone()));
            let group = Pending::Rec(self.span, self.arena.list(self.recursive(&locals, bindings)));
            self.pending.get_or_insert_default().push(group);
            return defined;
        }
        let globals: Vec<Global> = names.map(|name| self.globals.fresh(site.qualified(name))).collect();
        let defined: Vec<_> = keys.zip(globals.iter().copied().map(Meaning::Global)).collect();
        defined.iter().for_each(|(key, meaning)| self.scope.bind(*key, meaning.clone()));
        let arena = self.arena;
        let equation = |(name, binding): (Global, &Typed::Binding<'i>)| {
            arena.node(binding.span, EquationForm { name, value: self.expr(binding.value) })
        };
        let equations = arena.list(globals.into_iter().zip(bindings).map(equation));
        self.finish(DefForm::DefineRec(equations));
        defined
    }

    /// A slot at the top level is made only once, so it is a constant. The library's numbers lie below the program's.
    pub(super) fn define_slot(&mut self, name: Symbol, site: Site) -> Meaning<'i> {
        let text = Const::string(site.exception_name(name).as_str());
        let slot = if self.pending.is_some() {
            let fresh = self.node(ExprForm::Global(Global::new(library::FRESH_SLOT)));
            self.node(ExprForm::Apply(fresh, self.arena.list([self.node(ExprForm::Const(text))])))
        } else {
            let [own, others] = &mut self.slots;
            let (count, first) = if self.library { (others, 0) } else { (own, 1000) };
            *count += 1;
            let number = first + *count;
            self.static_slot(text, number)
        };
        self.place(name, slot, site)
    }

    fn place(&mut self, name: Symbol, value: Expr<'a>, site: Site) -> Meaning<'i> {
        if self.pending.is_none() {
            let global = self.globals.fresh(site.qualified(name));
            self.finish(DefForm::Define(global, value));
            return Meaning::Global(global);
        }
        let local = self.fresh(site.qualified(name)).into();
        let binding = self.node(BindingForm { pattern: self.node(PatternForm::Bind(local)), value });
        self.pending.get_or_insert_default().push(Pending::Let(binding));
        Meaning::Local(local)
    }

    fn finish(&mut self, definition: DefForm<'a>) {
        self.emit(self.node(definition));
        self.restart_names();
    }

    fn node<F: Copy>(&self, form: F) -> &'a Node<F> {
        self.arena.node(self.span, form)
    }
}
