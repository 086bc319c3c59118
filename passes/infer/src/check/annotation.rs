//! Translates the types that a program writes.

use minicaml_syntax::Label;
use minicaml_syntax::Untyped::{self, RowFieldForm, TypeForm};
use nanopass::{Map, Span, Symbol};

use super::Checker;
use super::lookup::written;
use super::problem::{Subject, plural};
use crate::modules::{Role, Space};
use crate::types::{Level, Presence, Shape, Tag, Type};

/// The variables such as `'a` that are in scope.
#[derive(Default)]
pub struct TypeVariables {
    pub named: Map<Symbol, Type>,
    /// The level at which a new name starts to exist.
    pub level: Level,
    /// Whether a new name is an error, as it is in a type declaration.
    pub closed: bool,
}

impl Checker<'_, '_> {
    /// Runs `check` in a scope of its own for type variables, which a `let` at the current level can generalise.
    pub(super) fn with_type_variables<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let inner = TypeVariables { level: self.types.level + 1, ..TypeVariables::default() };
        let outer = std::mem::replace(&mut self.type_variables, inner);
        let result = check(self);
        self.type_variables = outer;
        result
    }

    /// The type of a `val` or an `external`, in which every variable is quantified.
    pub(super) fn scheme(&mut self, annotation: Untyped::Type) -> Type {
        self.with_type_variables(|it| {
            it.types.enter();
            let (ty, _) = it.polymorphic_annotation(annotation);
            it.types.leave();
            it.types.generalize(ty);
            ty
        })
    }

    /// A type that may start with `'a 'b.`, and the nodes that those names stand for.
    pub(super) fn polymorphic_annotation(&mut self, annotation: Untyped::Type) -> (Type, Vec<Type>) {
        let TypeForm::Poly(names, body) = annotation.form else { return (self.annotation(annotation), Vec::new()) };
        let variables: Vec<_> =
            names.iter().map(|&name| self.types.variable_at(Some(name), self.types.level)).collect();
        let named = &mut self.type_variables.named;
        let hidden: Vec<_> = names.iter().zip(&variables).map(|(&name, &ty)| (name, named.insert(name, ty))).collect();
        let ty = self.annotation(body);
        for (name, outer) in hidden.into_iter().rev() {
            match outer {
                Some(outer) => self.type_variables.named.insert(name, outer),
                None => self.type_variables.named.swap_remove(&name),
            };
        }
        let mut universal: Vec<_> = variables.into_iter().map(|variable| self.types.resolve(variable)).collect();
        if !universal.iter().all(|&node| self.types.is_flexible(node) || self.has_failed(node)) {
            self.error(annotation.span, "a quantified variable is made equal to a type that is no variable");
        }
        universal.retain(|&node| self.types.is_flexible(node));
        (ty, universal)
    }

    pub(super) fn annotation(&mut self, annotation: Untyped::Type) -> Type {
        let span = annotation.span;
        match annotation.form {
            TypeForm::AnyType => self.types.variable(),
            TypeForm::TypeVar(name) if self.type_variables.closed && !self.type_variables.named.contains_key(&name) => {
                let hint = format!("make it a parameter, as in `type '{name} t = …`");
                self.error(span, format!("unbound type variable `'{name}`")).hint = Some(hint);
                self.type_variables.named.insert(name, Type::ERROR);
                Type::ERROR
            }
            TypeForm::TypeVar(name) => self.type_variable(name),
            TypeForm::Arrow(label, parameter, result) => {
                let mut parameter = self.annotation(parameter);
                if let Label::Optional(_) = label {
                    parameter = self.option(parameter);
                }
                let result = self.annotation(result);
                self.types.arrow(label, parameter, result)
            }
            TypeForm::Product(parts) => {
                let parts = self.annotations(parts);
                self.types.tuple(&parts)
            }
            TypeForm::Named(path, arguments) => self.named_type(span, path, arguments),
            TypeForm::AliasType(body, name) => {
                let variable = self.type_variable(name);
                let ty = self.annotation(body);
                if self.expect(span, Subject::Type, ty, variable) { ty } else { Type::ERROR }
            }
            TypeForm::Poly(..) => {
                self.error(span, "a quantified type is allowed only for a field, a `val`, or a variable of a `let`");
                Type::ERROR
            }
            TypeForm::ExactRow(fields) => self.row(span, fields, true, None),
            TypeForm::OpenRow(fields) => self.row(span, fields, false, None),
            TypeForm::ClosedRow(fields, present) => self.row(span, fields, true, Some(present)),
        }
    }

    pub(super) fn annotations(&mut self, annotations: &[Untyped::Type]) -> Vec<Type> {
        annotations.iter().map(|annotation| self.annotation(annotation)).collect()
    }

    pub(super) fn option(&mut self, contents: Type) -> Type {
        self.types.named(self.types.predefined.option, &[contents])
    }

    fn type_variable(&mut self, name: Symbol) -> Type {
        let TypeVariables { named, level, .. } = &mut self.type_variables;
        *named.entry(name).or_insert_with(|| self.types.variable_at(Some(name), *level))
    }

    fn named_type(&mut self, span: Span, path: Untyped::Path, written_arguments: &[Untyped::Type]) -> Type {
        let found = self.lookup_item(Space::Type, path);
        let mut arguments = self.annotations(written_arguments);
        let Some(found) = found else { return Type::ERROR };
        let declaration = self.types.declaration(found.path);
        let arity = declaration.parameters.len();
        if arity > 1 && matches!(written_arguments, [only] if matches!(only.form, TypeForm::AnyType)) {
            arguments = self.types.variables(arity).collect();
        }
        if arguments.len() != arity {
            let (name, takes) = (written(path), plural(arity, "argument"));
            self.error(span, format!("the type `{name}` takes {takes}, but is given {}", arguments.len()));
            return Type::ERROR;
        }
        if declaration.constrained {
            for (&argument, demand) in arguments.iter().zip(self.types.fresh_arguments(&declaration)) {
                self.expect(span, Subject::Type, argument, demand);
            }
        }
        let arguments = self.types.list(&arguments);
        match (self.types.paths.role(found.path), declaration.public_manifest()) {
            (Some(Role::Macro), Some(manifest)) => self.types.apply(&declaration, arguments, manifest),
            _ => self.types.make(Shape::Named(found.path, arguments)),
        }
    }

    /// `present` is the lower bound of `` [< … > …] ``. Without it every tag is present.
    fn row(&mut self, span: Span, fields: &[Untyped::RowField], closed: bool, present: Option<&[Symbol]>) -> Type {
        let mut tags = Map::<Symbol, Tag>::default();
        for field in fields {
            let Some(new) = self.row_field(field) else { return Type::ERROR };
            for tag in new {
                let Some(old) = tags.insert(tag.name, tag) else { continue };
                let mut pairs = old.arguments.zip(tag.arguments);
                if old.constant != tag.constant || !pairs.all(|(a, b)| self.types.unify(a, b).is_ok()) {
                    self.error(field.span, format!("the tag `{} is here twice, with different arguments", tag.name));
                }
            }
        }
        if let Some(present) = present {
            tags.values_mut().for_each(|tag| tag.presence = Presence::Allowed);
            for name in present {
                match tags.get_mut(name) {
                    Some(tag) => tag.presence = Presence::Present,
                    None => {
                        _ = self.error(span, format!("the tag `{name} is required, but is not among those allowed"))
                    }
                }
            }
        }
        let conjunctive = |tag: &&Tag| tag.arguments.len() + usize::from(tag.constant) > 1;
        if let Some(tag) = tags.values().filter(conjunctive).find(|tag| tag.presence == Presence::Present) {
            self.error(span, format!("the tag `{} is present, so its type cannot have a `&`", tag.name));
            return Type::ERROR;
        }
        let row = self.types.make_row(tags.into_values().collect(), closed);
        if let [only] = fields
            && let RowFieldForm::Inherit(origin) = only.form
            && self.types.is_flexible(row)
        {
            let origin = self.quietly(|it| it.annotation(origin));
            self.types.set_origin(row, origin);
        }
        row
    }

    fn row_field(&mut self, field: Untyped::RowField) -> Option<Vec<Tag>> {
        match field.form {
            RowFieldForm::Tag(name, constant, arguments) => {
                let arguments = self.annotations(arguments);
                Some(vec![Tag { name, presence: Presence::Present, constant, arguments: self.types.list(&arguments) }])
            }
            RowFieldForm::Inherit(annotation) => {
                let ty = self.annotation(annotation);
                self.tags_of(field.span, ty)
            }
        }
    }

    /// The tags of a type that must be an exact polymorphic variant.
    pub(super) fn tags_of(&mut self, span: Span, ty: Type) -> Option<Vec<Tag>> {
        match self.types.head(ty) {
            Shape::Row(row) if self.types.row(row).is_exact() => return Some(self.types.row(row).tags.clone()),
            Shape::Error => {}
            _ => {
                let ty = self.show(ty);
                self.error(span, format!("the type `{ty}` is not a polymorphic variant whose tags are all known"));
            }
        }
        None
    }
}
