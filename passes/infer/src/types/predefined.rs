//! The types and exceptions that exist before any library.

use std::rc::Rc;

use minicaml_typed::Kind;
use nanopass::{Map, Symbol};

use super::{Arguments, Declaration, Extension, GENERIC, List, Representation, Shape, Type, Types, Variance, Variant};
use crate::modules::{Meaning, PathId};

#[derive(Default)]
pub struct Predefined {
    pub int: Type,
    pub char: Type,
    pub string: Type,
    pub float: Type,
    pub bool: Type,
    pub unit: Type,
    pub int32: Type,
    pub int64: Type,
    pub nativeint: Type,
    pub exn: PathId,
    pub array: PathId,
    pub option: PathId,
    pub lazy: PathId,
    pub format6: PathId,
    /// The kinds of those that are abstract.
    pub kinds: Map<PathId, Kind>,
    pub types: Vec<PathId>,
    pub exceptions: Map<Symbol, PathId>,
}

impl Predefined {
    pub(super) fn declare(types: &mut Types) -> Predefined {
        let mut it = Predefined::default();
        let mut basic = |name, kind| {
            let path = it.abstract_type(types, name, &[], kind);
            types.named(path, &[])
        };
        let (int, char, float) = (basic("int", Kind::Int), basic("char", Kind::Int), basic("float", Kind::Float));
        let (string, int32) = (basic("string", Kind::String), basic("int32", Kind::Int32));
        let (int64, nativeint) = (basic("int64", Kind::Int64), basic("nativeint", Kind::Nativeint));
        basic("bytes", Kind::String);
        basic("floatarray", Kind::FloatArray);
        basic("extension_constructor", Kind::Value);
        it.array = it.abstract_type(types, "array", &[Variance::INVARIANT], Kind::Array);
        it.lazy = it.abstract_type(types, "lazy_t", &[Variance::COVARIANT], Kind::Value);
        it.format6 = it.abstract_type(types, "format6", &[Variance::INVARIANT; 6], Kind::String);

        let bool = it.variant(types, "bool", 0, |_, _| vec![("false", vec![]), ("true", vec![])]);
        let unit = it.variant(types, "unit", 0, |_, _| vec![("()", vec![])]);
        it.option = it.variant(types, "option", 1, |_, a| vec![("None", vec![]), ("Some", vec![a.get(0)])]);
        it.variant(types, "list", 1, |list, a| vec![("[]", vec![]), ("::", vec![a.get(0), list])]);

        let extensible = Declaration { representation: Representation::Extensible, ..Declaration::default() };
        it.exn = types.define("exn".into(), Meaning::Type(Rc::new(extensible)));
        it.types.push(it.exn);
        let place = types.tuple(&[string, int, int]);
        let constant =
            ["Not_found", "End_of_file", "Division_by_zero", "Out_of_memory", "Stack_overflow", "Sys_blocked_io"];
        it.exceptions(types, &constant, &[]);
        it.exceptions(types, &["Failure", "Invalid_argument", "Sys_error"], &[string]);
        it.exceptions(types, &["Match_failure", "Assert_failure", "Undefined_recursive_module"], &[place]);

        let (bool, unit) = (types.named(bool, &[]), types.named(unit, &[]));
        Predefined { int, char, string, float, bool, unit, int32, int64, nativeint, ..it }
    }

    fn abstract_type(&mut self, types: &mut Types, name: &str, variance: &[Variance], kind: Kind) -> PathId {
        let parameters = types.variables_at(variance.len(), GENERIC);
        let declaration = Declaration { parameters, variance: variance.to_vec(), ..Declaration::default() };
        let path = types.define(name.into(), Meaning::Type(Rc::new(declaration)));
        self.kinds.insert(path, kind);
        self.types.push(path);
        path
    }

    /// `cases` is given the type itself and its parameters.
    fn variant(
        &mut self,
        types: &mut Types,
        name: &str,
        arity: usize,
        cases: impl FnOnce(Type, List) -> Vec<(&'static str, Vec<Type>)>,
    ) -> PathId {
        let (path, parameters) = (types.binder(name.into()), types.variables_at(arity, GENERIC));
        let cases = cases(types.make(Shape::Named(path, parameters)), parameters);
        let cases = cases.iter().map(|(name, arguments)| (Symbol::new(name), Arguments::Tuple(types.list(arguments))));
        let representation = Representation::Variant(Rc::new(Variant::new(name.into(), cases)));
        let variance = vec![Variance::COVARIANT; arity];
        let declaration = Declaration { parameters, variance, representation, ..Declaration::default() };
        types.set_meaning(path, Meaning::Type(Rc::new(declaration)));
        self.types.push(path);
        path
    }

    fn exceptions(&mut self, types: &mut Types, names: &[&str], arguments: &[Type]) {
        let arguments = Arguments::Tuple(types.list(arguments));
        let extension =
            Rc::new(Extension { extended: self.exn, parameters: List::default(), arguments, private: false });
        for &name in names {
            self.exceptions.insert(name.into(), types.define(name.into(), Meaning::Extension(extension.clone())));
        }
    }
}
