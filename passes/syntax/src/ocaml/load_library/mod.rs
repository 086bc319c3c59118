//! Adds the part of the standard library that the program can reach.
//!
//! ```text
//! let n = List.length l   =>   let n = List.length l;   list.ml: let length = ...;   list.mli: val length : ...
//! ```
//!
//! Only what is reached is even scanned, so compile time does not grow with the library.

mod definitions;
mod mentions;
mod outline;
mod reach;
mod roots;
mod start;

use minicaml_base::Context;
use minicaml_syntax::Syntax;
use nanopass::{Set, pass};

use definitions::Phrase;
use mentions::{Extent, Want};
use reach::Unit;

pass! {
    /// The library modules that the program reaches join it, without the definitions that it does not.
    pub LoadLibrary: Syntax -> Syntax with Context {
        static units: Vec<Unit<'a>> = start::reached(program, cx, arena);

        File { own => own }
        finish {
            for unit in std::mem::take(&mut self.units) {
                for file in unit.files {
                    let pruned = self.pruned(file.joined(self.arena), &unit.wanted);
                    self.emit_library(pruned);
                }
            }
        }

        File as pruned(wanted: &Set<Want>) -> File {
            (implementation name items...) if name == "Printf" => {
                let kept = self.items(items, wanted);
                #(implementation name {kept.into_iter().map(|item| self.hollowed(item, wanted))}...)
            }
            (implementation name items...) => (implementation name {self.items(items, wanted)}...),
            (interface name members...) => (interface name {self.members(members, wanted)}...),
        }
        Module(wanted: &Set<Want>) {
            (struct items...) => (struct {self.items(items, wanted)}...),
        }
        ModuleType(wanted: &Set<Want>) {
            (sig members...) => (sig {self.members(members, wanted)}...),
        }
        Item(wanted: &Set<Want>) {
            whole @ (values _ _...) | whole @ (eval _) => whole,
        }
        Specification(wanted: &Set<Want>) {}
        Declaration(wanted: &Set<Want>) {}
        FunctorParameter(wanted: &Set<Want>) {}
        Refinement(wanted: &Set<Want>) {}

        fn items(&mut self, items: &[Syntax::Item<'a>], wanted: &Set<Want>) -> Vec<Syntax::Item<'a>> {
            items.iter().filter(|item| stays(Phrase::Item(item), wanted)).map(|item| self.item(item, wanted)).collect()
        }

        /// A function that only gets literal formats is never called. Were it, the `external` would be refused.
        fn hollowed(&self, item: Syntax::Item<'a>, wanted: &Set<Want>) -> Syntax::Item<'a> {
            match Phrase::Item(item).names().as_deref() {
                Some(&[name]) if !wanted.contains(&Want::from(name)) => {
                    #(declare (external name (arrow Positional (type-var "a") (type-var "b")) "%compiled_format"))
                }
                _ => item,
            }
        }

        fn members(&mut self, all: &[Syntax::Specification<'a>], wanted: &Set<Want>) -> Vec<Syntax::Specification<'a>> {
            let kept = all.iter().filter(|member| stays(Phrase::Specification(member), wanted));
            kept.map(|member| self.specification(member, wanted)).collect()
        }
    }
}

fn stays(phrase: Phrase, wanted: &Set<Want>) -> bool {
    let is_wanted =
        |name| [Extent::Plain, Extent::Literal].iter().any(|&extent| wanted.contains(&Want { name, extent }));
    phrase.names().is_none_or(|names| names.into_iter().any(is_wanted))
}
