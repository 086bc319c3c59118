//! Type declarations.

use std::rc::Rc;

use minicaml_syntax::Untyped::{self, ConstructorForm, RepresentationForm};
use minicaml_syntax::{self as syntax, Privacy, Recursion};
use minicaml_typed::{Kind, Mutability, Storage};
use nanopass::{Map, Span, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Checker;
use super::problem::Subject;
use super::scope::Found;
use super::structure::Body;
use crate::modules::{Item, Meaning, Opening, PathId, Role};
use crate::types::{Arguments, Declaration, Field, List, Record, Representation, Shape, Type, Variance, Variant};

/// The tags of blocks above this have other meanings.
const MOST_BLOCK_CONSTRUCTORS: usize = 246;

/// How far the search for a cycle has come with an abbreviation.
#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Waiting,
    Started,
}

impl<'a> Checker<'a, '_> {
    pub(super) fn type_group(&mut self, recursion: Recursion, group: &[Untyped::TypeDeclaration], body: &mut Body<'a>) {
        let paths = self.declare_types(recursion, group, Role::Plain);
        for (index, (source, path)) in group.iter().zip(paths).enumerate() {
            let opening = match (index, recursion) {
                (0, Recursion::Rec) => Opening::Plain,
                (0, Recursion::Nonrec) => Opening::Nonrec,
                _ => Opening::Joined,
            };
            let meaning = Meaning::Type(self.types.declaration(path));
            self.add_item(body, Item { opening, ..Item::new(source.name, Some(path), meaning, source.span) });
        }
    }

    /// Checks types that are declared together, and brings them into scope.
    pub(super) fn declare_types(
        &mut self,
        recursion: Recursion,
        group: &[Untyped::TypeDeclaration],
        role: Role,
    ) -> Vec<PathId> {
        self.types.enter();
        let mut paths = Vec::new();
        for source in group {
            let placeholder = Declaration::opaque(self.types.variables(source.parameters.len()));
            let meaning = Meaning::Type(Rc::new(placeholder));
            paths.push(self.types.define_as(source.name, role, meaning.clone()));
            if recursion == Recursion::Rec {
                self.bind_item(source.name, &meaning, Found::at(paths[paths.len() - 1]));
            }
        }
        // Until cycles are ruled out, the abbreviations of the group must not be expanded.
        let declarations: Vec<_> = group.iter().map(|source| self.type_declaration(source)).collect();
        paths.iter().zip(declarations).for_each(|(&path, it)| self.types.set_meaning(path, Meaning::Type(Rc::new(it))));
        let mut progress = paths.iter().map(|&path| (path, Progress::Waiting)).collect();
        for (source, &path) in group.iter().zip(&paths) {
            if self.is_cyclic(path, &mut progress) {
                self.error(source.span, format!("the type abbreviation `{}` is cyclic", source.name));
                for &path in &paths {
                    self.amend(path, |it| it.manifest = it.manifest.and(Some(Type::ERROR)));
                }
                break;
            }
        }
        self.solve_variance(group, &paths);
        let constrained = paths.iter().copied().filter(|&path| self.types.declaration(path).constrained).collect();
        for (source, &path) in group.iter().zip(&paths) {
            let declaration = self.types.declaration(path);
            self.check_constraints(source.span, &declaration, &constrained);
            if let Err(remark) = self.types.check_repetition(&declaration) {
                self.error(
                    source.span,
                    format!("this definition does not repeat that of the type it equals: {remark}"),
                );
            }
        }
        // Here, though not from outside the structure, the first type's constructors and fields hide the others'.
        for (source, &path) in group.iter().zip(&paths).rev() {
            let meaning = Meaning::Type(self.types.declaration(path));
            self.bind_item(source.name, &meaning, Found::at(path));
        }
        paths
    }

    fn amend(&mut self, path: PathId, change: impl FnOnce(&mut Declaration)) {
        let mut declaration = (*self.types.declaration(path)).clone();
        change(&mut declaration);
        self.types.set_meaning(path, Meaning::Type(Rc::new(declaration)));
    }

    /// One declaration by itself, with the variance that it claims.
    pub(super) fn type_declaration(&mut self, source: Untyped::TypeDeclaration) -> Declaration {
        let mut declaration = self.with_type_variables(|it| {
            it.types.enter();
            let parameters = it.type_parameters(source.parameters);
            for constraint in source.constraints {
                let (left, right) = (it.annotation(constraint.left), it.annotation(constraint.right));
                it.expect(constraint.span, Subject::Type, left, right);
            }
            it.type_variables.closed = true;
            let mut quantified = Vec::new();
            let manifest = source.manifest.map(|manifest| it.annotation(manifest));
            let representation = it.representation(source, &mut quantified);
            let private = source.privacy == Privacy::Private;
            let declaration = Declaration { parameters, manifest, representation, private, ..Declaration::default() };
            it.types.leave();
            // The unknown part of a private row is the type's secret, and no variable.
            let is_row = |ty: &Type| matches!(it.types.shape(*ty), Shape::Row(_));
            let secret = manifest.filter(|_| private && declaration.is_abstract()).filter(is_row);
            let components = declaration.components().into_iter().map(|(ty, _)| ty).collect();
            it.close_declaration(source.span, secret, parameters, quantified, components);
            declaration
        });
        let distinct: FxHashSet<_> = declaration.parameters.map(|parameter| self.types.resolve(parameter)).collect();
        declaration.constrained = distinct.len() < declaration.parameters.len()
            || distinct.iter().any(|&parameter| !matches!(self.types.shape(parameter), Shape::Variable(_)));
        declaration.variance = source.parameters.iter().map(|it| claimed(it).unwrap_or(Variance::INVARIANT)).collect();
        declaration
    }

    pub(super) fn type_parameters(&mut self, parameters: &[Untyped::TypeParameter]) -> List {
        let variable = |parameter: &Untyped::TypeParameter| {
            let ty = self.types.variable_at(parameter.name.or_else(|| Some("_".into())), self.types.level);
            if let Some(name) = parameter.name
                && self.type_variables.named.insert(name, ty).is_some()
            {
                self.error(parameter.span, format!("the type parameter `'{name}` is here twice"));
            }
            ty
        };
        let variables: Vec<_> = parameters.iter().map(variable).collect();
        self.types.list(&variables)
    }

    /// Generalises the parts of a declaration, whose variables must all be parameters or quantified by a field.
    pub(super) fn close_declaration(
        &mut self,
        span: Span,
        secret: Option<Type>,
        parameters: List,
        bound: Vec<Type>,
        parts: Vec<Type>,
    ) {
        let mut bound: FxHashSet<_> = self.types.free_variables(parameters.chain(bound)).into_iter().collect();
        bound.extend(secret.map(|row| self.types.resolve(row)));
        let mut free = self.types.free_variables(parts.iter().copied());
        free.retain(|&variable| !bound.contains(&variable) && self.types.level_of(variable) > self.types.level);
        if let Some(&variable) = free.first() {
            let variable = self.show(variable);
            self.error(span, format!("this declaration has an unbound type variable, in `{variable}`"));
        }
        parameters.chain(parts).for_each(|ty| self.types.generalize(ty));
    }

    fn representation(&mut self, source: Untyped::TypeDeclaration, quantified: &mut Vec<Type>) -> Representation {
        let constructors = match source.representation.form {
            RepresentationForm::Abstract => return Representation::Abstract,
            RepresentationForm::Extensible => return Representation::Extensible,
            RepresentationForm::Fields(fields) => {
                let record = self.fields(fields, 0, quantified);
                // As in OCaml, a name for `float` does not count if it is of the same group.
                let flat = record.fields.values().all(|field| self.types.kind(field.ty) == Kind::Float);
                let storage = if flat { Storage::Flat } else { Storage::Boxed };
                return Representation::Record(Rc::new(Record { storage, ..record }));
            }
            RepresentationForm::Constructors(constructors) => constructors,
        };
        let mut cases = Map::default();
        for constructor in constructors {
            let (name, arguments) = self.constructor_declaration(constructor, 0, quantified);
            if cases.insert(name, arguments).is_some() {
                self.error(source.span, format!("this type has two constructors named `{name}`"));
            }
        }
        if cases.values().filter(|arguments| arguments.arity() > 0).count() > MOST_BLOCK_CONSTRUCTORS {
            self.error(
                source.span,
                format!("a type can have only {MOST_BLOCK_CONSTRUCTORS} constructors with arguments"),
            );
        }
        Representation::Variant(Rc::new(Variant::new(self.family_name(source.name.as_str()), cases)))
    }

    /// `offset` is the place of the first argument in the block.
    pub(super) fn constructor_declaration(
        &mut self,
        constructor: Untyped::Constructor,
        offset: u32,
        quantified: &mut Vec<Type>,
    ) -> (Symbol, Arguments) {
        match constructor.form {
            ConstructorForm::Of(name, arguments) => {
                let arguments = self.annotations(arguments);
                (name, Arguments::Tuple(self.types.list(&arguments)))
            }
            ConstructorForm::OfRecord(name, fields) => {
                (name, Arguments::Record(Rc::new(self.fields(fields, offset, quantified))))
            }
            ConstructorForm::Rebind(name, _) => {
                self.error(constructor.span, "only a constructor of an extensible type can be another name for one");
                (name, Arguments::Tuple(List::default()))
            }
        }
    }

    fn fields(&mut self, sources: &[Untyped::FieldDeclaration], offset: u32, quantified: &mut Vec<Type>) -> Record {
        let mut fields = Map::default();
        for source in sources {
            let (ty, universal) = self.polymorphic_annotation(source.ty);
            let mutability = Mutability::of(source.mutability == syntax::Mutability::Mutable);
            if fields.insert(source.name, Field { ty, mutability, polymorphic: !universal.is_empty() }).is_some() {
                self.error(source.span, format!("this record has two fields named `{}`", source.name));
            }
            quantified.extend(universal);
        }
        let mutability = Mutability::of(fields.values().any(|field| field.mutability == Mutability::Mutable));
        Record { fields, storage: Storage::Boxed, mutability, offset }
    }

    /// Checks the uses of the group's `constrained` types, which were written before their constraints were known.
    fn check_constraints(&mut self, span: Span, declaration: &Declaration, constrained: &FxHashSet<PathId>) {
        if constrained.is_empty() {
            return;
        }
        for ty in self.types.reachable(declaration.components().into_iter().map(|(ty, _)| ty), 0) {
            if let Shape::Named(path, arguments) = self.types.shape(ty)
                && constrained.contains(&path)
            {
                let parameters = self.types.declaration(path).parameters;
                let [general, used] = [parameters, arguments].map(|list| self.types.make(Shape::Tuple(list)));
                if !self.types.is_more_general(general, used) {
                    let ty = self.show(ty);
                    self.error(span, format!("the type `{ty}` does not meet the constraints on its parameters"));
                }
            }
        }
    }

    /// Whether an abbreviation expands for ever, other than under a polymorphic variant. Those that were found not
    /// to are taken out of `progress`.
    fn is_cyclic(&mut self, path: PathId, progress: &mut FxHashMap<PathId, Progress>) -> bool {
        let Some(state) = progress.get_mut(&path) else { return false };
        if std::mem::replace(state, Progress::Started) == Progress::Started {
            return true;
        }
        let cyclic =
            self.types.declaration(path).manifest.is_some_and(|manifest| self.reaches_cycle(manifest, progress));
        if !cyclic {
            progress.remove(&path);
        }
        cyclic
    }

    fn reaches_cycle(&mut self, ty: Type, progress: &mut FxHashMap<PathId, Progress>) -> bool {
        match self.types.shape(ty) {
            Shape::Arrow(it) => self.reaches_cycle(it.parameter, progress) || self.reaches_cycle(it.result, progress),
            Shape::Tuple(mut parts) => parts.any(|part| self.reaches_cycle(part, progress)),
            Shape::Named(path, _) if self.is_cyclic(path, progress) => true,
            // An abbreviation may drop its argument, or put it under a row.
            Shape::Named(_, mut arguments) => {
                arguments.any(|argument| self.reaches_cycle(argument, progress))
                    && self.types.expand_once(ty).is_none_or(|expansion| self.reaches_cycle(expansion, progress))
            }
            _ => false,
        }
    }

    /// Finds the least variance of each defined type, by iteration from none, and checks what is claimed.
    fn solve_variance(&mut self, group: &[Untyped::TypeDeclaration], paths: &[PathId]) {
        let mut defined = Vec::new();
        for (source, &path) in group.iter().zip(paths).filter(|(source, _)| !source.parameters.is_empty()) {
            let declaration = self.types.declaration(path);
            let closed = matches!(declaration.representation, Representation::Variant(_) | Representation::Record(_));
            if closed || declaration.manifest.is_some() {
                // A private type is only as variant as it claims, so that its phantom parameters cannot be coerced.
                if !declaration.private {
                    self.amend(path, |it| it.variance.fill(Variance::default()));
                }
                defined.push((source, path));
            }
        }
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &(_, path) in &defined {
                let declaration = self.types.declaration(path);
                let inferred = self.types.infer_variance(&declaration);
                let variance: Vec<_> = inferred.iter().zip(&declaration.variance).map(|(a, b)| a.union(*b)).collect();
                if variance != declaration.variance {
                    self.amend(path, |it| it.variance = variance);
                    changed = true;
                }
            }
        }
        for (source, path) in defined {
            let declaration = self.types.declaration(path);
            let mut pairs = source.parameters.iter().zip(&declaration.variance);
            if !declaration.constrained && pairs.any(|(it, actual)| claimed(it).is_some_and(|it| !actual.is_within(it)))
            {
                self.error(source.span, "a parameter of this type does not have the variance that it is marked with");
            }
        }
    }
}

fn claimed(parameter: Untyped::TypeParameter) -> Option<Variance> {
    match parameter.variance {
        syntax::Variance::Unmarked => None,
        syntax::Variance::Covariant => Some(Variance::COVARIANT),
        syntax::Variance::Contravariant => Some(Variance::CONTRAVARIANT),
    }
}
