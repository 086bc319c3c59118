//! Drops the library's definitions that the program does not reach.
//!
//! ```text
//! module S = Set.Make (Int)  let s = S.empty   =>   let S.empty = ...  let s = S.empty
//! ```
//!
//! None of them has an effect. One that a later pass will call is reached through the code that needs it.

use minicaml_base::{Context, Global, Layout};
use minicaml_typed::{Flat, Kind};
use nanopass::{Definition, Map, Set, analysis, pass};

use crate::library;

pass! {
    /// Library definitions that the program does not reach go.
    pub DropUnusedLibrary: Flat -> Flat with Context {
        static reached: Set<Global> = reached(program, cx.layout);

        Def -> Option<Flat::Def<'a>> {
            (define name _) if self.library && !self.reached.contains(&name) => None,
            (define-rec equations...) if self.library => {
                let kept = Vec::from_iter(equations.iter().copied().filter(|each| self.reached.contains(&each.name)));
                (!kept.is_empty()).then(|| #(define-rec kept...))
            }
            whole => Some(whole),
        }
    }
}

fn reached(program: &[Definition<Flat::Def>], layout: Layout) -> Set<Global> {
    let (mut needs, mut values) = (Needs::new(layout), Map::default());
    needs.found.extend(library::roots());
    for definition in program {
        match definition.node.form {
            _ if !definition.library => needs.def(definition.node),
            Flat::DefForm::Define(name, value) => _ = values.insert(name, value),
            Flat::DefForm::DefineRec(equations) => values.extend(equations.iter().map(|each| (each.name, each.value))),
            Flat::DefForm::Family(..) => {}
        }
    }
    let mut next = 0;
    while let Some(name) = needs.found.get_index(next) {
        values.get(name).into_iter().for_each(|value| needs.expr(value));
        next += 1;
    }
    needs.found
}

analysis! {
    Needs(layout: Layout): Flat {
        let found: Set<Global>;

        Global { name => _ = self.found.insert(name) }
        Expr {
            (primitive name kinds...) => self.primitive(name, kinds),
            (array (Array | Unknown) [_]...) => _ = self.found.insert(Global::new(library::FLATTEN)),
        }
        Pattern {
            (forced [_]) => self.primitive("%lazy_force", &[Kind::Value]),
            (boxed-literal Int64 _) => self.primitive("%equal", &[Kind::Int64]),
        }

        fn primitive(&mut self, name: &str, kinds: &[Kind]) {
            self.found.extend(crate::externals::stand_in(name, kinds, &self.layout));
        }
    }
}
