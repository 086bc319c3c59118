//! Constructors, in expressions and patterns. Where several have one name, the expected type chooses.

use std::rc::Rc;

use minicaml_syntax::Untyped::{self, ExprForm as In, PatternForm};
use minicaml_typed::{Constructor, Mutability};
use nanopass::{Span, Symbol};

use super::Checker;
use super::lookup::{split, written};
use super::pattern::{Matched, Mode};
use super::problem::{Subject, closest, plural};
use super::scope::{Binding, Found};
use crate::draft::Draft::{self, ExprForm as Out, SlotForm};
use crate::modules::{Meaning, PathId, Space, Step};
use crate::types::{Arguments, Concrete, Declaration, List, Representation, Shape, Type, Types, Variant};

/// A constructor, at one of its uses.
struct Chosen<'a> {
    /// The type that it makes. For an extension, the declaration is the constructor's own view of it.
    result: Concrete,
    arguments: Arguments,
    /// The last step of the path of its inline record.
    inline: Step,
    target: Target<'a>,
}

#[derive(Clone, Copy)]
enum Target<'a> {
    Ordinary(Constructor),
    Extension(Draft::Slot<'a>, Mutability),
}

fn resolved(variant: &Variant, number: usize) -> Constructor {
    let (&name, it) = variant.constructors.get_index(number).expect("a constructor of this type");
    let (constants, blocks) = (variant.constants, variant.constructors.len() as u32 - variant.constants);
    let (arity, mutability) = (it.arguments.arity() as u32, it.arguments.mutability());
    Constructor { name, tag: it.tag, arity, mutability, constants, blocks, family: variant.family }
}

/// The path of the type that a constructor makes.
fn owner(types: &mut Types, constructor: Found) -> PathId {
    if let Some(Meaning::Extension(it)) = types.meaning(constructor.path) { it.extended } else { constructor.path }
}

impl<'a> Checker<'a, '_> {
    /// A constructor of `unit`, `bool` or an option, by its number.
    pub(super) fn basic_constructor(
        &mut self,
        span: Span,
        ty: Type,
        number: usize,
        arguments: &[Draft::Expr<'a>],
    ) -> Draft::Expr<'a> {
        match self.types.concrete(ty).map(|it| it.declaration.representation.clone()) {
            Some(Representation::Variant(variant)) => {
                self.node(span, Out::Construct(resolved(&variant, number), self.arena.list(arguments.iter().copied())))
            }
            _ => self.failed(span, ty),
        }
    }

    pub(super) fn slot(&self, span: Span, extension: Found) -> Draft::Slot<'a> {
        let predefined = || SlotForm::Predefined(self.types.paths.name(extension.path));
        self.node(span, extension.home.map_or_else(predefined, SlotForm::Declared))
    }

    /// Finds a constructor, and unifies the type that it makes with `expected`.
    fn choose(&mut self, span: Span, subject: Subject, path: Untyped::Path, expected: Type) -> Option<Chosen<'a>> {
        let (qualifier, name) = split(path);
        let module = self.qualifier(qualifier)?;
        let known = self.types.concrete(expected);
        if let Some(known) = &known
            && let Representation::Variant(variant) = &known.declaration.representation
            && let (None, Some(number)) = (module, variant.constructors.get_index_of(&name))
        {
            return self.chosen(span, Found { number, ..Found::at(known.path) }, Some(known.arguments));
        }
        if self.has_failed(expected) {
            return None;
        }

        let key = (Space::Constructor, name);
        let of_known = known.as_ref().and_then(|known| {
            let wanted = self.types.original(known.path);
            self.find(module, key, &mut |types, found| {
                let owner = owner(types, found);
                types.original(owner) == wanted
            })
        });
        let Some(Binding::Item(found)) = of_known.or_else(|| self.find(module, key, &mut |_, _| true)) else {
            self.unbound_constructor(path.span, module, name, known);
            return None;
        };
        let chosen = self.chosen(span, found, None)?;
        let ty = self.types.make(Shape::Named(chosen.result.path, chosen.result.arguments));
        self.expect(span, subject, ty, expected).then_some(chosen)
    }

    fn unbound_constructor(&mut self, span: Span, module: Option<Found>, name: Symbol, known: Option<Concrete>) {
        let before = self.problems.len();
        self.unbound(span, module, (Space::Constructor, name));
        if let (Some(problem), Some(known)) = (self.problems.get_mut(before), known)
            && let Representation::Variant(variant) = &known.declaration.representation
        {
            let hint = closest(name.as_str(), variant.constructors.keys().map(|name| name.as_str()));
            problem.hint = hint.or(problem.hint.take());
        }
    }

    fn chosen(&mut self, span: Span, found: Found, known: Option<List>) -> Option<Chosen<'a>> {
        let (path, declaration, arguments, target) = match self.types.meaning(found.path)? {
            Meaning::Extension(it) => {
                let declaration = Rc::new(Declaration { private: it.private, ..Declaration::opaque(it.parameters) });
                let target = Target::Extension(self.slot(span, found), it.arguments.mutability());
                (it.extended, declaration, it.arguments.clone(), target)
            }
            Meaning::Type(declaration) => {
                let Representation::Variant(variant) = declaration.representation.clone() else { return None };
                let arguments = variant.constructors[found.number].arguments.clone();
                (found.path, declaration, arguments, Target::Ordinary(resolved(&variant, found.number)))
            }
            _ => return None,
        };
        let result = Concrete {
            path,
            arguments: known.unwrap_or_else(|| self.types.fresh_arguments(&declaration)),
            declaration,
        };
        Some(Chosen { result, arguments, inline: Step::Inline(found.path, found.number), target })
    }

    /// The types of the arguments as the source writes them: an inline record is one.
    fn argument_types(&mut self, chosen: &Chosen, parameters: List) -> List {
        match chosen.arguments {
            Arguments::Tuple(types) if parameters.is_empty() && self.is_ground(types) => types,
            Arguments::Tuple(types) => self.types.apply_list(&chosen.result.declaration, parameters, types),
            Arguments::Record(_) => {
                let path = self.types.paths.extend(chosen.inline);
                let record = self.types.make(Shape::Named(path, parameters));
                self.types.list(&[record])
            }
        }
    }

    fn is_ground(&mut self, mut types: List) -> bool {
        types.all(|ty| self.types.level_of(ty) != crate::types::GENERIC)
    }

    fn check_arity(&mut self, span: Span, name: Untyped::Path, arity: usize, given: usize) -> bool {
        if arity != given {
            let (name, takes) = (written(name), plural(arity, "argument"));
            let given = if given == 0 { "none".to_owned() } else { given.to_string() };
            self.error(span, format!("the constructor `{name}` takes {takes}, but is given {given}"));
        }
        arity == given
    }

    pub(super) fn construct(
        &mut self,
        span: Span,
        name: Untyped::Path,
        argument: Option<Untyped::Expr>,
        expected: Type,
    ) -> Draft::Expr<'a> {
        let Some(chosen) = self.choose(span, Subject::Expression, name, expected) else {
            argument.inspect(|argument| _ = self.check(argument, Type::ERROR));
            return self.failed(span, expected);
        };
        if chosen.result.declaration.private {
            self.error(span, format!("the constructor `{}` is private, so it can only be matched", written(name)));
        }
        let types = self.argument_types(&chosen, chosen.result.arguments);
        let given = match argument.map(|argument| argument.form) {
            Some(In::Tuple(parts)) if types.len() > 1 => parts,
            _ => argument.as_slice(),
        };
        if !self.check_arity(span, name, types.len(), given.len()) {
            given.iter().for_each(|argument| _ = self.check(argument, Type::ERROR));
            return self.failed(span, expected);
        }
        let build = |arguments| match chosen.target {
            Target::Ordinary(constructor) => Out::Construct(constructor, arguments),
            Target::Extension(slot, mutability) => Out::Extend(slot, mutability, arguments),
        };
        if let Arguments::Record(_) = chosen.arguments {
            return self.inline_record(span, given[0], types.get(0), build);
        }
        let arguments = self.arena.list(given.iter().zip(types).map(|(argument, ty)| self.argument(argument, ty)));
        self.node(span, build(arguments))
    }

    pub(super) fn constructed(
        &mut self,
        span: Span,
        (name, argument): (Untyped::Path, Option<Untyped::Pattern>),
        expected: Type,
        mode: Mode,
    ) -> Matched<'a> {
        let chosen = self.choose(span, Subject::Pattern, name, expected);
        let types = chosen.as_ref().map(|it| self.argument_types(it, it.result.arguments)).unwrap_or_default();
        let wildcards;
        let given = match argument.map(|argument| (argument, argument.form)) {
            Some((_, PatternForm::TuplePattern(parts))) if types.len() > 1 => parts,
            Some((any, PatternForm::Any)) if types.len() != 1 => {
                wildcards = vec![any; types.len()];
                &wildcards
            }
            _ => argument.as_slice(),
        };
        let Some(chosen) = chosen.filter(|_| self.check_arity(span, name, types.len(), given.len())) else {
            self.subpatterns(given, std::iter::empty(), mode);
            return self.failed_pattern(span, expected);
        };
        let (arguments, aliases) = self.subpatterns(given, types, mode);
        let build = |arguments| match chosen.target {
            Target::Ordinary(constructor) => Draft::PatternForm::Constructed(constructor, arguments),
            Target::Extension(slot, mutability) => Draft::PatternForm::Extended(slot, mutability, arguments),
        };
        if let Target::Ordinary(constructor) = chosen.target {
            self.require_family(constructor.family, &chosen.result.declaration);
        }
        if let Arguments::Record(record) = &chosen.arguments {
            return (self.inline_record_pattern(span, arguments[0], record, &build), expected);
        }
        let general = mode.aliased && !chosen.result.arguments.is_empty() && !chosen.result.declaration.private;
        let alias = if general { self.constructed_alias(&chosen, &aliases) } else { None };
        (self.node(span, build(arguments)), alias.unwrap_or(expected))
    }

    /// The most general type that the constructor can make from arguments of these types.
    fn constructed_alias(&mut self, chosen: &Chosen, arguments: &[Type]) -> Option<Type> {
        let parameters = self.types.fresh_arguments(&chosen.result.declaration);
        let mut pairs = self.argument_types(chosen, parameters).zip(arguments);
        pairs.try_for_each(|(general, &actual)| self.types.unify(general, actual)).ok()?;
        Some(self.types.make(Shape::Named(chosen.result.path, parameters)))
    }
}
