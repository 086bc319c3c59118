//! Declarations of exceptions, and of the constructors of other extensible types.

use std::rc::Rc;

use minicaml_syntax::Privacy;
use minicaml_syntax::Untyped::{self, ConstructorForm};
use minicaml_typed::Ident;

use super::Checker;
use super::lookup::written;
use super::problem::plural;
use super::scope::Found;
use super::structure::Body;
use crate::draft::Draft::{self, ExtensionForm, ItemForm};
use crate::modules::{Item, Meaning, Opening, PathId, Space};
use crate::types::{Arguments, Extension, List, Representation, Type, Variance};

/// What the constructors of one declaration have in common.
#[derive(Clone, Copy)]
pub struct Extended<'i> {
    path: PathId,
    parameters: &'i [Untyped::TypeParameter<'i>],
    private: bool,
}

impl<'a> Checker<'a, '_> {
    pub(super) fn exceptions(&self) -> Extended<'static> {
        Extended { path: self.types.predefined.exn, parameters: &[], private: false }
    }

    /// The left side of a `+=`.
    pub(super) fn extended<'i>(
        &mut self,
        name: Untyped::Path,
        parameters: &'i [Untyped::TypeParameter<'i>],
        privacy: Privacy,
    ) -> Option<Extended<'i>> {
        let path = self.lookup_item(Space::Type, name)?.path;
        let declaration = self.types.declaration(path);
        let problem = match declaration.parameters.len() {
            _ if !matches!(declaration.representation, Representation::Extensible) => "is not extensible".to_owned(),
            _ if declaration.private => "is private, so it cannot be extended".to_owned(),
            arity if arity != parameters.len() => format!("takes {}", plural(arity, "parameter")),
            _ => return Some(Extended { path, parameters, private: privacy == Privacy::Private }),
        };
        self.error(name.span, format!("the type `{}` {problem}", written(name)));
        None
    }

    pub(super) fn extension_items(&mut self, of: Extended, constructors: &[Untyped::Constructor], body: &mut Body<'a>) {
        for (index, constructor) in constructors.iter().enumerate() {
            let (item, ident, definition) = self.declare_extension(of, constructor);
            self.add_item(body, Item { opening: if index > 0 { Opening::Joined } else { Opening::Plain }, ..item });
            body.output.push(self.node(constructor.span, ItemForm::DefineExtension(ident, definition)));
        }
    }

    /// Checks one constructor, and brings it into scope.
    pub(super) fn declare_extension(
        &mut self,
        of: Extended,
        constructor: Untyped::Constructor,
    ) -> (Item, Ident, Draft::Extension<'a>) {
        let span = constructor.span;
        let (name, extension, definition) = match constructor.form {
            ConstructorForm::Rebind(name, original) => {
                let (extension, definition) = self.rebound(of, original).unwrap_or_else(|| {
                    let arguments = Arguments::Tuple(self.types.list(&[Type::ERROR]));
                    let unknown =
                        Extension { extended: of.path, parameters: List::default(), arguments, private: false };
                    (unknown, ExtensionForm::Fresh)
                });
                (name, extension, definition)
            }
            _ => self.with_type_variables(|it| {
                it.types.enter();
                let (parameters, mut quantified) = (it.type_parameters(of.parameters), Vec::new());
                it.type_variables.closed = true;
                let (name, arguments) = it.constructor_declaration(constructor, 1, &mut quantified);
                it.types.leave();
                let parts = arguments.components().into_iter().map(|(ty, _)| ty).collect();
                it.close_declaration(span, None, parameters, quantified, parts);
                let variance = it.types.variance_in(parameters, arguments.components());
                if !Variance::all_within(&variance, &it.types.declaration(of.path).variance) {
                    it.error(span, "this constructor does not keep to the variance that its type is marked with");
                }
                // Like a reference, a new constructor must not be used at two types.
                it.effects += 1;
                (
                    name,
                    Extension { extended: of.path, parameters, arguments, private: of.private },
                    ExtensionForm::Fresh,
                )
            }),
        };
        let meaning = Meaning::Extension(Rc::new(extension));
        let (path, ident) = (self.types.define(name, meaning.clone()), self.fresh_ident((Space::Constructor, name)));
        self.bind_item(name, &meaning, Found { home: Some(ident.into()), ..Found::at(path) });
        (Item::new(name, None, meaning, span), ident, self.node(span, definition))
    }

    fn rebound(&mut self, of: Extended, original: Untyped::Path) -> Option<(Extension, ExtensionForm<'a>)> {
        let found = self.lookup_item(Space::Constructor, original)?;
        match self.types.meaning(found.path) {
            Some(Meaning::Extension(it)) if self.types.original(it.extended) == self.types.original(of.path) => {
                if it.private && !of.private {
                    self.error(original.span, format!("the constructor `{}` is private", written(original)));
                }
                let extension = Extension { extended: of.path, private: of.private, ..(*it).clone() };
                Some((extension, ExtensionForm::Rebind(self.slot(original.span, found))))
            }
            _ => {
                self.error(original.span, format!("the constructor `{}` belongs to another type", written(original)));
                None
            }
        }
    }
}
