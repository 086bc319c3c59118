//! What is known of a value from the way it was made.

use minicaml_base::{Atom, Const, Conversion, Element, Global, Kind, Lang, Layout, Op, Var, tag};
use minicaml_ir::Cps;
use nanopass::Definition;
use rustc_hash::FxHashMap;

/// What every value that a variable may hold has in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Int,
    Bool,
    Char,
    /// Mini-Caml's unit or empty list.
    Special,
    String,
    Function(u32),
    /// What this operation builds from so many operands.
    Object(Op, u32),
}

impl Shape {
    pub fn of_constant(constant: Const) -> Option<Shape> {
        Some(match constant {
            Const::Int(_) => Shape::Int,
            Const::Bool(_) => Shape::Bool,
            Const::Char(_) => Shape::Char,
            Const::Unit | Const::Nil => Shape::Special,
            Const::String(_) | Const::Site(_) => Shape::String,
            Const::Word(_) | Const::Float(_) | Const::Address(_) => return None,
        })
    }

    pub fn of_result(op: Op, operands: usize) -> Option<Shape> {
        Some(match op {
            Op::Int(_) | Op::Length(_) | Op::Tag | Op::MutableTag | Op::Get(Element::Byte | Element::Int) => Shape::Int,
            Op::Convert(Conversion::WordToInt | Conversion::CharToInt) => Shape::Int,
            Op::Convert(Conversion::IntToChar) => Shape::Char,
            Op::Block(_) | Op::MutableBlock(_) | Op::Box(_) => Shape::Object(op, operands as u32),
            _ => return None,
        })
    }

    pub fn is_pointer(self) -> bool {
        matches!(self, Shape::String | Shape::Function(_) | Shape::Object(..))
    }

    /// Whether a value of this shape is of a kind.
    pub fn is(self, kind: Kind) -> bool {
        match (kind, self) {
            (Kind::Int, Shape::Int) | (Kind::Bool, Shape::Bool) | (Kind::Char, Shape::Char) => true,
            (Kind::String, Shape::String) | (Kind::Function, Shape::Function(_)) => true,
            (Kind::Arity(wanted), Shape::Function(arity)) => wanted == arity,
            (Kind::Pair, Shape::Object(op, _)) => op == Op::Block(0),
            (Kind::FloatArray, Shape::Object(Op::Block(tag) | Op::MutableBlock(tag), _)) => tag == tag::FLOAT_ARRAY,
            _ => false,
        }
    }

    /// Its tag, unless that can change.
    pub fn tag(self, layout: &Layout) -> Option<u8> {
        match self {
            Shape::Object(Op::Block(tag) | Op::MutableBlock(tag), _) if tag != tag::LAZY => Some(tag),
            Shape::Object(Op::Box(boxed), _) => Some(layout.boxed(boxed).0),
            Shape::String if layout.lang == Lang::Ocaml => Some(layout.string_tag),
            _ => None,
        }
    }
}

/// Where a value comes from.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    Function(u32),
    Operation(Op, &'a [Atom]),
}

/// The origins of a program's static definitions, and of the local variables met so far in one definition.
#[derive(Default)]
pub struct Origins<'a> {
    globals: FxHashMap<Global, Origin<'a>>,
    pub locals: FxHashMap<Var, Origin<'a>>,
}

impl<'a> Origins<'a> {
    pub fn of(program: &[Definition<Cps::Def<'a>>]) -> Self {
        let origin = |definition: &Definition<Cps::Def<'a>>| match definition.node.form {
            Cps::DefForm::Function(name, params, ..) => Some((name, Origin::Function(params.len() as u32))),
            Cps::DefForm::Data(name, op, operands) => Some((name, Origin::Operation(op, operands))),
            _ => None,
        };
        Origins { globals: program.iter().filter_map(origin).collect(), locals: FxHashMap::default() }
    }

    /// A new table, as clearing one costs as much as it ever held.
    pub fn forget_locals(&mut self) {
        self.locals = FxHashMap::default();
    }

    pub fn note_functions(&mut self, group: &[Cps::Function]) {
        self.locals.extend(group.iter().map(|f| (f.name, Origin::Function(f.params.len() as u32))));
    }

    pub fn get(&self, atom: Atom) -> Option<Origin<'a>> {
        match atom {
            Atom::Var(x) => self.locals.get(&x).copied(),
            Atom::Global(name) => self.globals.get(&name).copied(),
            Atom::Const(_) => None,
        }
    }

    pub fn operation(&self, atom: Atom) -> Option<(Op, &'a [Atom])> {
        if let Origin::Operation(op, operands) = self.get(atom)? { Some((op, operands)) } else { None }
    }

    pub fn shape(&self, atom: Atom) -> Option<Shape> {
        match (atom, self.get(atom)) {
            (Atom::Const(constant), _) => Shape::of_constant(constant),
            (_, Some(Origin::Function(arity))) => Some(Shape::Function(arity)),
            (_, Some(Origin::Operation(op, operands))) => Shape::of_result(op, operands.len()),
            (_, None) => None,
        }
    }

    /// Whether it is the same in every run, and so can stand in static data.
    pub fn is_static(&self, atom: Atom) -> bool {
        match atom {
            Atom::Var(_) => false,
            Atom::Global(name) => self.globals.contains_key(&name),
            Atom::Const(_) => true,
        }
    }
}
