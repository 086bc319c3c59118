//! The words for names and constants, and the static data that they call for.

use minicaml_base::{Atom, Const, Global, Layout};
use minicaml_ir::{Address, Framed, runtime};
use nanopass::{Definition, Map, Set, Symbol, Text};
use rustc_hash::FxHashMap;

/// What the name of a definition stands for.
#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    /// Its address: it is code or storage.
    Address,
    /// A descriptor of it.
    Object,
    /// The value in it.
    Cell,
}

pub struct Names {
    layout: Layout,
    meanings: FxHashMap<Global, Meaning>,
    /// A string is named after the first definition that uses it.
    strings: Map<Text, Global>,
    owner: Global,
    strings_before_owner: usize,
    externs: Set<Global>,
    argument_slots: u32,
}

impl Names {
    pub fn of(program: &[Definition<Framed::Def>], layout: Layout) -> Names {
        let meaning = |definition: &Definition<Framed::Def>| match definition.node.form {
            Framed::DefForm::Function(name, ..) | Framed::DefForm::Storage(name, _) => Some((name, Meaning::Address)),
            Framed::DefForm::Data(name, ..) => Some((name, Meaning::Object)),
            Framed::DefForm::Cell(name) => Some((name, Meaning::Cell)),
            Framed::DefForm::Export(_) => None,
        };
        let (meanings, owner) = (program.iter().filter_map(meaning).collect(), runtime::main());
        let (strings, externs) = Default::default();
        Names { layout, meanings, strings, owner, strings_before_owner: 0, externs, argument_slots: 0 }
    }

    pub fn enter(&mut self, definition: Global) {
        (self.owner, self.strings_before_owner) = (definition, self.strings.len());
    }

    pub fn is_cell(&self, name: Global) -> bool {
        self.meanings[&name] == Meaning::Cell
    }

    /// A cell is an object of one field.
    pub fn cell(&self, of: Global) -> Address {
        Address { of, offset: self.layout.word_bytes as i32 }
    }

    pub fn external(&mut self, name: Symbol) -> Address {
        self.externs.insert(Global(name));
        Global(name).into()
    }

    pub fn argument(&mut self, slot: u32) -> Address {
        self.argument_slots = self.argument_slots.max(slot + 1);
        Address { of: runtime::arguments(), offset: 8 * slot as i32 }
    }

    /// The word for a constant that is no float: a number, or else an address.
    pub fn word(&mut self, constant: Atom) -> Result<i64, Address> {
        let offset = self.layout.pointer_tag as i32;
        Err(match constant {
            Atom::Global(name) if self.meanings[&name] == Meaning::Address => name.into(),
            Atom::Global(of) => Address { of, offset },
            Atom::Const(Const::Address(name)) => self.external(name),
            Atom::Const(Const::String(text) | Const::Site(text)) => {
                let number = self.strings.len() - self.strings_before_owner + 1;
                let of = *self.strings.entry(text).or_insert_with(|| self.owner.part(format_args!("string#{number}")));
                Address { of, offset }
            }
            Atom::Const(constant) => return Ok(self.layout.immediate(constant).expect("a float is no word")),
            Atom::Var(x) => panic!("`{x}` is no constant"),
        })
    }

    pub fn strings(&self) -> Vec<(Global, Text)> {
        self.strings.iter().map(|(&text, &name)| (name, text)).collect()
    }

    /// The name and size of the slots for arguments, if any are used.
    pub fn argument_area(&self) -> Option<(Global, u32)> {
        (self.argument_slots > 0).then(|| (runtime::arguments(), 8 * self.argument_slots))
    }

    pub fn externs(&self) -> Vec<Global> {
        self.externs.iter().copied().filter(|name| !self.meanings.contains_key(name)).collect()
    }
}
