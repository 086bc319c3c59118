//! Prints signatures and their items.

use minicaml_typed::Mutability;
use nanopass::Symbol;

use super::layout::Breaking::{AsNeeded, Together};
use super::{Place, Printer, name_text, path_text};
use crate::modules::{Item, Meaning, ModuleType, Opening, Signature, Space, Value};
use crate::types::{Arguments, Declaration, Extension, List, Record, Representation, Shape, Type, Types, Variance};

impl Printer<'_> {
    /// The items of a file, each on lines of its own.
    pub fn interface(types: &mut Types, signature: &Signature) -> String {
        let mut printer = Printer::new(types, true);
        let line = |group| {
            printer.group(group);
            printer.out.finish(true) + "\n"
        };
        groups(signature).map(line).collect()
    }

    /// One item for a message.
    pub fn item(types: &mut Types, item: &Item) -> String {
        let mut printer = Printer::new(types, true);
        printer.group(&[Item { opening: Opening::Plain, ..item.clone() }]);
        printer.out.finish(false)
    }

    /// An item, or the constructors of one `+=`.
    fn group(&mut self, group: &[Item]) {
        let item = &group[0];
        let name = name_text(item.meaning.space(), item.name);
        let breaking = if let Meaning::Type(_) | Meaning::Extension(_) = item.meaning { Together } else { AsNeeded };
        self.boxed(breaking, 2, |it| match &item.meaning {
            Meaning::Value(value) => it.value(&name, value),
            Meaning::Type(declaration) => it.declaration(item.opening, &name, declaration),
            Meaning::Extension(first) => it.extensions(first, group),
            Meaning::Module(ModuleType::Alias(path)) => {
                it.out.text(format!("module {name} ="));
                it.out.space(0);
                it.path(*path);
            }
            Meaning::Module(module) => it.introduce(format!("module {name} :"), module),
            Meaning::ModuleType(Some(module)) => it.introduce(format!("module type {name} ="), module),
            Meaning::ModuleType(None) => it.out.text(format!("module type {name}")),
        });
    }

    fn introduce(&mut self, opening: String, module: &ModuleType) {
        self.out.text(opening);
        self.out.space(0);
        self.module_type(module);
    }

    fn value(&mut self, name: &str, value: &Value) {
        self.prepare(&[value.scheme]);
        self.out.text(format!("{} {name} :", if value.primitive.is_some() { "external" } else { "val" }));
        self.out.space(0);
        self.whole_type(value.scheme, Place::Anywhere);
        if let Some(primitive) = value.primitive {
            self.out.space(0);
            self.out.text(format!("= {}", primitive.name));
        }
    }

    fn declaration(&mut self, opening: Opening, name: &str, declaration: &Declaration) {
        let components = declaration.components().into_iter().map(|(ty, _)| ty);
        self.prepare(&Vec::from_iter(declaration.parameters.chain(components)));
        self.out.text(match opening {
            Opening::Plain => "type ",
            Opening::Nonrec => "type nonrec ",
            Opening::Joined => "and ",
        });
        let opaque = declaration.is_abstract() && declaration.public_manifest().is_none();
        let constraints = self.parameters(declaration.parameters, if opaque { &declaration.variance } else { &[] });
        self.out.text(name);
        let private = if declaration.private { " private" } else { "" };
        if let Some(manifest) = declaration.manifest {
            self.out.text(format!(" ={}", if declaration.is_abstract() { private } else { "" }));
            self.out.space(0);
            self.whole_type(manifest, Place::Anywhere);
        }
        if !declaration.is_abstract() {
            self.out.text(format!(" ={private}"));
        }
        match &declaration.representation {
            Representation::Abstract => {}
            Representation::Extensible => self.out.text(" .."),
            Representation::Record(record) => {
                self.out.text(" ");
                self.record(record, declaration.parameters);
            }
            Representation::Variant(variant) if variant.constructors.is_empty() => self.out.text(" |"),
            Representation::Variant(variant) => {
                for (index, (&name, constructor)) in variant.constructors.iter().enumerate() {
                    self.alternative(index);
                    self.constructor(name, &constructor.arguments, declaration.parameters);
                }
            }
        }
        for (name, ty) in constraints {
            self.out.space(0);
            self.out.text(format!("constraint {name} = "));
            self.aliased.remove(&ty);
            self.whole_type(ty, Place::Anywhere);
        }
    }

    /// Gives the parameters that are no variables, with the names that they got.
    fn parameters(&mut self, parameters: List, variance: &[Variance]) -> Vec<(String, Type)> {
        let (mut written, mut constraints) = (Vec::new(), Vec::new());
        for (index, parameter) in parameters.enumerate() {
            let parameter = self.types.resolve(parameter);
            let name = self.name(parameter);
            written.push(match variance.get(index).copied() {
                Some(Variance::COVARIANT) => format!("+{name}"),
                Some(Variance::CONTRAVARIANT) => format!("-{name}"),
                _ => name.clone(),
            });
            if !matches!(self.types.shape(parameter), Shape::Variable(_)) {
                self.aliased.entry(parameter).and_modify(|printed| *printed = true);
                constraints.push((name, parameter));
            }
        }
        match &written[..] {
            [] => {}
            [one] => self.out.text(format!("{one} ")),
            several => self.out.text(format!("({}) ", several.join(", "))),
        }
        constraints
    }

    fn alternative(&mut self, index: usize) {
        self.out.space(if index == 0 { 2 } else { 0 });
        self.out.text(if index == 0 { "" } else { "| " });
    }

    fn constructor(&mut self, name: Symbol, arguments: &Arguments, parameters: List) {
        self.boxed(AsNeeded, 2, |it| {
            it.out.text(name_text(Space::Constructor, name));
            if arguments.arity() > 0 {
                it.out.text(" of");
                it.out.space(0);
            }
            it.budget = super::SIGNATURE_BUDGET;
            match arguments {
                Arguments::Tuple(types) => it.separated(*types, " *", Place::Argument),
                Arguments::Record(record) => it.record(record, parameters),
            }
        });
    }

    fn record(&mut self, record: &Record, parameters: List) {
        self.out.text("{");
        for (name, field) in &record.fields {
            let mutable = if field.mutability == Mutability::Mutable { "mutable " } else { "" };
            self.out.space(0);
            self.boxed(AsNeeded, 2, |it| {
                it.out.text(format!("{mutable}{name} :"));
                it.out.space(0);
                if field.polymorphic {
                    let outer = it.types.free_variables(parameters);
                    let mut own = it.types.free_variables([field.ty]);
                    own.retain(|variable| !outer.contains(variable));
                    own.sort();
                    let names: Vec<_> = own.into_iter().map(|variable| it.name(variable)).collect();
                    it.out.text(names.join(" ") + ". ");
                }
                it.whole_type(field.ty, Place::Anywhere);
            });
            self.out.text(";");
        }
        self.out.space(-2);
        self.out.text("}");
    }

    fn extensions(&mut self, first: &Extension, group: &[Item]) {
        let all = group.iter().filter_map(|item| match &item.meaning {
            Meaning::Extension(extension) => Some((item.name, extension)),
            _ => None,
        });
        let components = all.clone().flat_map(|(_, it)| it.arguments.components()).map(|(ty, _)| ty);
        self.prepare(&Vec::from_iter(first.parameters.chain(components)));
        if first.extended == self.types.predefined.exn && group.len() == 1 {
            self.out.text("exception ");
            return self.constructor(group[0].name, &first.arguments, first.parameters);
        }
        self.out.text("type ");
        self.parameters(first.parameters, &[]);
        let private = if first.private { " private" } else { "" };
        self.out.text(format!("{} +={private}", path_text(self.types, first.extended)));
        for (index, (name, extension)) in all.enumerate() {
            self.alternative(index);
            self.constructor(name, &extension.arguments, extension.parameters);
        }
    }

    fn module_type(&mut self, module: &ModuleType) {
        match module {
            ModuleType::Named(path) => self.path(*path),
            ModuleType::Alias(path) => self.out.text(format!("(module {})", path_text(self.types, *path))),
            ModuleType::Error => self.out.text("_"),
            ModuleType::Signature(signature) => self.boxed(Together, 2, |it| {
                it.out.text("sig");
                for group in groups(signature) {
                    it.out.space(0);
                    it.group(group);
                }
                it.out.space(-2);
                it.out.text("end");
            }),
            ModuleType::Functor(_) => self.boxed(AsNeeded, 2, |it| it.functor(module)),
        }
    }

    fn functor(&mut self, mut module: &ModuleType) {
        let mut in_parameters = false;
        while let ModuleType::Functor(functor) = module {
            let parameter = functor.parameter.as_ref().map(|(binder, wanted)| (self.types.paths.name(*binder), wanted));
            let anonymous = parameter.is_some_and(|(name, _)| name == "_");
            if in_parameters && anonymous {
                self.arrow();
            } else if !anonymous {
                self.out.text(if in_parameters { "" } else { "functor" });
                self.out.space(0);
            }
            in_parameters = !anonymous;
            match parameter {
                None => self.out.text("()"),
                Some((_, wanted)) if anonymous => {
                    self.parenthesized(matches!(wanted, ModuleType::Functor(_)), |it| it.module_type(wanted));
                    self.arrow();
                }
                Some((name, wanted)) => {
                    self.out.text(format!("({name} : "));
                    self.module_type(wanted);
                    self.out.text(")");
                }
            }
            module = &functor.result;
        }
        if in_parameters {
            self.arrow();
        }
        self.module_type(module);
    }

    fn arrow(&mut self) {
        self.out.space(0);
        self.out.text("->");
        self.out.space(0);
    }
}

/// The visible items, singly, but for the constructors that one `+=` added.
fn groups(signature: &Signature) -> impl Iterator<Item = &[Item]> {
    let is_extension = |item: &Item| matches!(item.meaning, Meaning::Extension(_));
    let groups =
        signature.items.chunk_by(move |a, b| is_extension(a) && is_extension(b) && b.opening == Opening::Joined);
    groups.filter(|group| !group[0].hidden)
}
