//! Follows mentions from the program into the library, parsing each definition when it is first wanted.
//!
//! Scopes are ignored, which can only keep too much: a name that is wanted in a module keeps every definition of it
//! there, at any depth, and is also wanted in each module that this one exposes.

use minicaml_base::{Context, nearest};
use nanopass::{Arena, Map, Set, Symbol};

use super::definitions::Phrase;
use super::mentions::{Extent, Mention, Mentions, Mode, Want};
use super::outline::Outline;
use crate::module_name;

/// An index of [`Reach::units`].
type UnitId = usize;

/// All the program's own files count as one unit.
pub const PROGRAM: UnitId = 0;

/// A module of the library, or the program.
#[derive(Default)]
pub struct Unit<'a> {
    pub files: Vec<Outline<'a>>,
    pub wanted: Set<Want>,
    definitions: Map<Symbol, Vec<(Phrase<'a>, Mode)>>,
    /// The members of its signatures, which its clients' modules may have to supply.
    required: Set<Symbol>,
    exposed: Set<UnitId>,
    clients: Vec<UnitId>,
}

pub struct Reach<'c, 'a> {
    cx: &'c Context,
    arena: &'a Arena,
    /// The paths and bytes of each module's files.
    sources: Map<Symbol, Vec<(&'static str, &'static [u8])>>,
    pub units: Map<Option<Symbol>, Unit<'a>>,
}

impl<'c, 'a> Reach<'c, 'a> {
    pub fn new(cx: &'c Context, arena: &'a Arena) -> Self {
        let mut sources = Map::<_, Vec<_>>::default();
        for &(path, text) in cx.library.iter().filter(|(path, _)| path.starts_with("ocaml/")) {
            sources.entry(module_name(path)).or_default().push((path, text));
        }
        let mut reach = Reach { cx, arena, sources, units: Map::from_iter([(None, Unit::default())]) };
        reach.follow(PROGRAM, Mention::Exposed("Stdlib".into()));
        reach
    }

    /// The library's module of this name, if it has one.
    pub fn load(&mut self, name: Symbol) -> Option<UnitId> {
        let Some(sources) = self.sources.swap_remove(&name) else { return self.units.get_index_of(&Some(name)) };
        let files = sources.into_iter().map(|(path, text)| Outline::new(name, path, text)).collect();
        let unit = self.units.insert_full(Some(name), Unit { files, ..Unit::default() }).0;
        // The `Rt_` modules lie below `Stdlib`.
        if !name.as_str().starts_with("Rt_") {
            self.follow(unit, Mention::Exposed("Stdlib".into()));
        }
        self.read(unit, "");
        Some(unit)
    }

    /// Parses a unit's top-level definitions of `name`.
    fn read(&mut self, unit: UnitId, name: &str) {
        let mut mentions = Mentions::new(Mode::default());
        self.units[unit].files.iter_mut().for_each(|file| mentions.file_list(&file.read(name, self.cx, self.arena)));
        mentions.found.into_iter().for_each(|mention| self.follow(unit, mention));
    }

    pub fn follow(&mut self, unit: UnitId, mention: Mention<'a>) {
        match mention {
            Mention::Module(name) => _ = self.load(name),
            Mention::Exposed(name) => self.load(name).into_iter().for_each(|other| self.expose(unit, other)),
            Mention::Described(name) => {
                let Some(other) = self.load(name) else { return };
                self.defined_in(other).into_iter().for_each(|name| self.require(other, name));
            }
            Mention::Name(head, want) => {
                // The head may also be a module of this unit's own.
                let other = head.and_then(|head| self.load(head));
                other.into_iter().chain([unit]).for_each(|unit| self.want(unit, want));
            }
            Mention::Called(module, name) => {
                self.load(module.into()).into_iter().for_each(|other| self.want(other, Symbol::new(name).into()));
            }
            Mention::Primitive(_) => {}
            Mention::Required(name) => self.require(unit, name),
            Mention::Dormant(name, phrase, mode) => {
                self.units[unit].definitions.entry(name).or_default().push((phrase, mode));
                for extent in [Extent::Literal, Extent::Plain, Extent::Whole] {
                    if self.units[unit].wanted.contains(&Want { name, extent }) {
                        self.wake(unit, phrase, mode, extent);
                    }
                }
            }
        }
    }

    pub fn want(&mut self, unit: UnitId, want: Want) {
        if want.extent == Extent::Whole {
            self.want(unit, want.name.into());
        }
        if !self.units[unit].wanted.insert(want) {
            return;
        }
        for (phrase, mode) in self.units[unit].definitions.get(&want.name).cloned().unwrap_or_default() {
            self.wake(unit, phrase, mode, want.extent);
        }
        self.read(unit, want.name.as_str());
        for index in 0..self.units[unit].exposed.len() {
            self.want(self.units[unit].exposed[index], want);
        }
    }

    fn wake(&mut self, unit: UnitId, phrase: Phrase<'a>, mode: Mode, extent: Extent) {
        if let (Phrase::Item(_), Extent::Literal) = (phrase, extent)
            && self.units.get_index_of(&Some("Printf".into())) == Some(unit)
        {
            return;
        }
        let mut mentions = Mentions::new(Mode { whole: extent == Extent::Whole, ..mode });
        mentions.look_into(phrase);
        mentions.found.into_iter().for_each(|mention| self.follow(unit, mention));
    }

    fn require(&mut self, unit: UnitId, name: Symbol) {
        if self.units[unit].required.insert(name) {
            self.want(unit, name.into());
            self.units[unit].clients.clone().into_iter().for_each(|client| self.require(client, name));
        }
    }

    fn expose(&mut self, unit: UnitId, other: UnitId) {
        if self.units[unit].exposed.insert(other) {
            self.units[other].clients.push(unit);
            self.units[unit].wanted.clone().into_iter().for_each(|want| self.want(other, want));
            self.units[other].required.clone().into_iter().for_each(|name| self.require(unit, name));
        }
    }

    /// The names that a unit defines.
    pub fn own_names(&self, unit: UnitId) -> Vec<Symbol> {
        let Unit { files, definitions, .. } = &self.units[unit];
        definitions.keys().copied().chain(files.iter().flat_map(Outline::unread_names)).collect()
    }

    /// The names that a unit defines, or that those it exposes do.
    fn defined_in(&self, unit: UnitId) -> Set<Symbol> {
        let (mut units, mut names) = (Set::from_iter([unit]), Set::default());
        let stdlib = self.units.get_index_of(&Some("Stdlib".into()));
        for index in 0.. {
            let Some(&next) = units.get_index(index) else { break };
            names.extend(self.own_names(next));
            units.extend(self.units[next].exposed.iter().filter(|&&other| unit == PROGRAM || Some(other) != stdlib));
        }
        names
    }

    /// Keeps what each name that is not defined may be a slip for, so that inference can suggest it.
    pub fn want_corrections(&mut self, unit: UnitId, names: impl Iterator<Item = Symbol>) {
        let defined = self.defined_in(unit);
        for wrong in names.filter(|name| !defined.contains(name)) {
            if let Some(right) = nearest(wrong.as_str(), defined.iter().map(|name| name.as_str())) {
                self.want(unit, Symbol::new(right).into());
            }
        }
    }
}
