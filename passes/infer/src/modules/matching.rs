//! Whether a module has a module type.
//!
//! The module always has a path. The binders of the wanted signature are replaced by its members, and then each item
//! can be compared by itself.

use nanopass::{Span, Symbol};

use super::{Functor, Item, Meaning, ModuleType, PathId, Role, Signature, Step, Substitution};
use crate::types::{Arguments, Declaration, Extension, List, Record, Representation, Shape, Type, Types, Variance};

pub struct Mismatch {
    /// The submodules that lead to it, innermost first.
    pub within: Vec<Symbol>,
    pub reason: Reason,
}

pub enum Reason {
    Missing(Item),
    /// The item that is there, the one that is wanted, and a remark.
    Differs(Item, Item, &'static str),
    /// The two are not even the same sort of module.
    Unlike(&'static str),
}

type Outcome = Result<(), Box<Mismatch>>;

/// How two declarations differ.
type Difference = Result<(), &'static str>;

/// A declaration, and what its parameters stand for.
type Applied<'d> = (&'d Declaration, List);

fn fail(reason: Reason) -> Outcome {
    Err(Box::new(Mismatch { within: Vec::new(), reason }))
}

fn require(holds: bool, otherwise: &'static str) -> Difference {
    if holds { Ok(()) } else { Err(otherwise) }
}

impl Mismatch {
    /// Where the offending item was declared.
    pub fn span(&self) -> Option<Span> {
        match &self.reason {
            Reason::Missing(item) | Reason::Differs(item, ..) => Some(item.span),
            Reason::Unlike(_) => None,
        }
    }
}

impl Types {
    pub fn match_module(&mut self, module: PathId, wanted: &ModuleType) -> Outcome {
        if let ModuleType::Alias(target) = wanted {
            let same = self.canonical(module) == self.canonical(*target);
            return if same { Ok(()) } else { fail(Reason::Unlike("it is not an alias of the module that is named")) };
        }
        if let (ModuleType::Named(actual), ModuleType::Named(wanted)) = (self.module(module), wanted)
            && actual == *wanted
        {
            return Ok(());
        }
        match (self.expand_module(&ModuleType::Alias(module)), self.expand_module(wanted)) {
            (ModuleType::Error, _) | (_, ModuleType::Error) => Ok(()),
            (ModuleType::Named(p), ModuleType::Named(q)) if p == q => Ok(()),
            (ModuleType::Signature(_), ModuleType::Signature(wanted)) => self.match_items(module, &wanted, |_| true),
            (ModuleType::Functor(actual), ModuleType::Functor(wanted)) => self.match_functor(module, &actual, &wanted),
            (ModuleType::Functor(_), _) => fail(Reason::Unlike("it is a functor, and lacks an argument")),
            (_, ModuleType::Functor(_)) => fail(Reason::Unlike("it is not a functor")),
            _ => fail(Reason::Unlike("one of the two module types is abstract")),
        }
    }

    fn match_functor(&mut self, module: PathId, actual: &Functor, wanted: &Functor) -> Outcome {
        match (&actual.parameter, &wanted.parameter) {
            (None, None) => {
                let result = self.path_for(&actual.result);
                self.match_module(result, &wanted.result)
            }
            (Some((_, demanded)), Some((binder, offered))) => {
                // It stands for the functor's own parameter, which the weak variables of its body may mention.
                let argument = self.paths.root(self.paths.name(*binder), Role::Parameter, 0);
                self.set_meaning(argument, Meaning::Module(offered.clone()));
                self.match_module(argument, demanded)?;
                let result = self.paths.extend(Step::Application(module, argument));
                let wanted = Substitution::of(*binder, argument).module_type(self, &wanted.result);
                self.match_module(result, &wanted)
            }
            _ => fail(Reason::Unlike("only one of the two functors is generative")),
        }
    }

    /// Compares the items of `wanted` that are `chosen`.
    pub(super) fn match_items(
        &mut self,
        module: PathId,
        wanted: &Signature,
        chosen: impl Fn(&Item) -> bool,
    ) -> Outcome {
        let Some(actual) = self.signature(module) else { return Ok(()) };
        let items = || wanted.items.iter().filter(|item| !item.hidden && chosen(item));
        if let Some(missing) = items().find(|item| actual.position(item.key().0, item.name).is_none()) {
            return fail(Reason::Missing(missing.clone()));
        }
        let mut prefix = Substitution::prefix(self, wanted, module);
        // A hidden item has no counterpart, and stands for itself.
        for item in wanted.items.iter().filter(|item| item.hidden) {
            let own = self.binder(item.name);
            prefix.replace_path(item.binder.expect("only items with binders are hidden"), own);
            let meaning = prefix.meaning(self, &item.meaning);
            self.set_meaning(own, meaning);
        }
        for item in items() {
            let path = self.paths.member(module, item.key());
            let meaning = prefix.meaning(self, &item.meaning);
            if let Meaning::Module(wanted) = &meaning {
                self.match_module(path, wanted).map_err(|mut mismatch| {
                    mismatch.within.push(item.name);
                    mismatch
                })?;
            } else if let Err(remark) = self.match_meaning(path, &meaning) {
                let found = actual.item(item.key().0, item.name).expect("no item is missing");
                return fail(Reason::Differs(found.clone(), item.clone(), remark));
            }
        }
        Ok(())
    }

    fn match_meaning(&mut self, path: PathId, wanted: &Meaning) -> Difference {
        match (self.meaning(path), wanted) {
            (Some(Meaning::Value(actual)), Meaning::Value(wanted)) => {
                require(self.is_more_general(actual.scheme, wanted.scheme), "")?;
                let same = wanted.primitive.is_none() || wanted.primitive == actual.primitive;
                require(same, "the signature promises a particular primitive")
            }
            (Some(Meaning::Type(_)), Meaning::Type(wanted)) => self.match_declaration(path, wanted),
            (Some(Meaning::Extension(actual)), Meaning::Extension(wanted)) => self.match_extension(&actual, wanted),
            (Some(Meaning::ModuleType(_)), Meaning::ModuleType(Some(wanted))) => {
                let actual = ModuleType::Named(path);
                let (one, other) = (self.path_for(&actual), self.path_for(wanted));
                require(self.match_module(one, wanted).is_ok() && self.match_module(other, &actual).is_ok(), "")
            }
            _ => Ok(()),
        }
    }

    /// Types for the parameters that equal nothing else.
    fn rigid_arguments(&mut self, declaration: &Declaration) -> List {
        let first = self.next_node();
        let arguments = self.fresh_arguments(declaration);
        self.rigidify(self.since(first));
        arguments
    }

    fn match_declaration(&mut self, path: PathId, wanted: &Declaration) -> Difference {
        let actual = self.declaration(path);
        require(actual.parameters.len() == wanted.parameters.len(), "their numbers of parameters differ")?;
        let arguments = self.rigid_arguments(wanted);
        let demands = self.fresh_arguments(&actual);
        require(demands.zip(arguments).all(|(a, b)| self.unify_anywhere(a, b)), "their constraints differ")?;
        if let Some(manifest) = wanted.manifest {
            let manifest = self.apply(wanted, arguments, manifest);
            let mut ty = self.make(Shape::Named(path, arguments));
            while !self.unify_anywhere(ty, manifest) {
                ty = self.expand(ty);
                ty = self.reveal_once(ty).filter(|_| wanted.public_manifest().is_none()).ok_or("")?;
            }
        }
        if !wanted.is_abstract() {
            require(wanted.private || !actual.private, "a private type would be revealed")?;
            return self.match_representations((&actual, arguments), (wanted, arguments));
        }
        if wanted.public_manifest().is_some() {
            return Ok(());
        }
        // An abbreviation's variance may have improved since it was declared, by a substitution.
        let variance =
            if actual.public_manifest().is_some() { self.infer_variance(&actual) } else { actual.variance.clone() };
        require(Variance::all_within(&variance, &wanted.variance), "their variances do not agree")
    }

    /// Checks that a declaration with both an equation and a representation repeats that of the type it equals.
    pub fn check_repetition(&mut self, declaration: &Declaration) -> Difference {
        let Some(manifest) = declaration.manifest.filter(|_| !declaration.is_abstract()) else { return Ok(()) };
        let arguments = self.rigid_arguments(declaration);
        let manifest = self.apply(declaration, arguments, manifest);
        let Some(original) = self.concrete(manifest) else {
            return require(matches!(self.head(manifest), Shape::Error), "that type has no visible definition");
        };
        let same = original.arguments.len() == arguments.len()
            && original.arguments.zip(arguments).all(|(a, b)| self.unify_anywhere(a, b));
        require(same, "their parameters differ")?;
        require(declaration.private || !original.declaration.private, "a private type would be revealed")?;
        self.match_representations((&original.declaration, arguments), (declaration, arguments))
    }

    fn match_representations(&mut self, actual: Applied, wanted: Applied) -> Difference {
        match (&actual.0.representation, &wanted.0.representation) {
            (Representation::Extensible, Representation::Extensible) => {
                require(actual.0.variance == wanted.0.variance, "their variances do not agree")
            }
            (Representation::Record(a), Representation::Record(b)) => self.match_records((actual, a), (wanted, b)),
            (Representation::Variant(a), Representation::Variant(b)) => {
                let (a, b) = (&a.constructors, &b.constructors);
                require(a.keys().eq(b.keys()), "their constructors differ in name or order")?;
                let mut pairs = a.values().zip(b.values());
                pairs.try_for_each(|(a, b)| self.match_arguments((actual, &a.arguments), (wanted, &b.arguments)))
            }
            _ => Err("they are different kinds of type"),
        }
    }

    fn match_extension(&mut self, actual: &Extension, wanted: &Extension) -> Difference {
        require(self.original(actual.extended) == self.original(wanted.extended), "they extend different types")?;
        require(wanted.private || !actual.private, "a private constructor would be revealed")?;
        let (a, b) = (Declaration::opaque(actual.parameters), Declaration::opaque(wanted.parameters));
        let arguments = self.rigid_arguments(&b);
        self.match_arguments(((&a, arguments), &actual.arguments), ((&b, arguments), &wanted.arguments))
    }

    fn match_arguments(&mut self, actual: (Applied, &Arguments), wanted: (Applied, &Arguments)) -> Difference {
        match (actual.1, wanted.1) {
            (Arguments::Record(a), Arguments::Record(b)) => self.match_records((actual.0, a), (wanted.0, b)),
            (Arguments::Tuple(xs), Arguments::Tuple(ys)) if xs.len() == ys.len() => {
                let same = xs.zip(*ys).all(|(x, y)| self.component_fits((actual.0, x), (wanted.0, y)));
                require(same, "the types of a constructor's arguments differ")
            }
            _ => Err("a constructor's arguments differ in number or form"),
        }
    }

    fn match_records(&mut self, (actual, a): (Applied, &Record), (wanted, b): (Applied, &Record)) -> Difference {
        require(a.fields.keys().eq(b.fields.keys()), "their fields differ in name or order")?;
        for (x, y) in a.fields.values().zip(b.fields.values()) {
            require(x.mutability == y.mutability, "a field is mutable in only one of them")?;
            let (x, y) = ((actual, x.ty), (wanted, y.ty));
            require(self.component_fits(x, y) && self.component_fits(y, x), "the types of a field differ")?;
        }
        require(a.storage == b.storage, "only one of them is known to hold nothing but floats")
    }

    fn component_fits(&mut self, (actual, x): (Applied, Type), (wanted, y): (Applied, Type)) -> bool {
        self.compare_instances(|types| types.apply(actual.0, actual.1, x), |types| types.apply(wanted.0, wanted.1, y))
    }
}
