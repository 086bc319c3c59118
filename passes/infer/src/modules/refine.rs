//! `with` constraints.

use std::rc::Rc;

use nanopass::Symbol;

use super::{Meaning, Mismatch, ModuleType, PathId, Reason, Space, Substitution};
use crate::types::{Declaration, Types};

pub struct Refinement {
    /// The submodules that lead to the item, and then its own name.
    pub names: Vec<Symbol>,
    /// What the item becomes. A module is given as an alias.
    pub meaning: Meaning,
    /// Whether it is `:=`, which removes the item.
    pub destructive: bool,
}

pub enum Unrefinable {
    NotASignature,
    Missing(Space, Symbol),
    Mismatch(Box<Mismatch>),
}

impl Types {
    pub fn refine(&mut self, module: &ModuleType, refinement: &Refinement) -> Result<ModuleType, Unrefinable> {
        let mut places = Vec::new();
        let old = match self.expand_module(module) {
            ModuleType::Signature(signature) => signature,
            ModuleType::Error => return Ok(ModuleType::Error),
            _ => return Err(Unrefinable::NotASignature),
        };
        let refined = self.replace_item(module, &refinement.names, &refinement.meaning, &mut places)?;

        // The new item must say at least what the old one did.
        let example = self.path_for(&refined);
        let key = (Self::space_of(&refinement.names, &refinement.meaning), refinement.names[0]);
        self.match_items(example, &old, |item| item.key() == key).map_err(Unrefinable::Mismatch)?;
        if let (Meaning::Type(_), [.., last]) = (&refinement.meaning, &refinement.names[..]) {
            let modules = &refinement.names[..refinement.names.len() - 1];
            let parent = modules.iter().fold(example, |path, &name| self.paths.member(path, (Space::Module, name)));
            let path = self.paths.member(parent, (Space::Type, *last));
            let declaration = self.declaration(path);
            let unlike = |remark| Box::new(Mismatch { within: Vec::new(), reason: Reason::Unlike(remark) });
            self.check_repetition(&declaration).map_err(|remark| Unrefinable::Mismatch(unlike(remark)))?;
        }
        if !refinement.destructive {
            return Ok(refined);
        }

        let mut substitution = Substitution::default();
        for place in places {
            match &refinement.meaning {
                Meaning::Module(ModuleType::Alias(target)) => substitution.replace_path(place, *target),
                definition => substitution.replace_by_definition(place, definition.clone()),
            }
        }
        Ok(substitution.module_type(self, &Self::without(&refined, &refinement.names, refinement.meaning.space())))
    }

    fn space_of(names: &[Symbol], meaning: &Meaning) -> Space {
        if names.len() == 1 { meaning.space() } else { Space::Module }
    }

    /// A copy with the item changed. `places` gets the paths by which the copy refers to that item.
    fn replace_item(
        &mut self,
        module: &ModuleType,
        names: &[Symbol],
        meaning: &Meaning,
        places: &mut Vec<PathId>,
    ) -> Result<ModuleType, Unrefinable> {
        let ModuleType::Signature(signature) = self.expand_module(module) else {
            return Err(Unrefinable::NotASignature);
        };
        let mut signature = self.open_signature(&signature);
        let space = Self::space_of(names, meaning);
        let position = signature.position(space, names[0]).ok_or(Unrefinable::Missing(space, names[0]))?;
        let item = &mut signature.items[position];
        item.meaning = match (&item.meaning, meaning) {
            (Meaning::Module(inner), _) if names.len() > 1 => {
                Meaning::Module(self.replace_item(inner, &names[1..], meaning, places)?)
            }
            (Meaning::Type(old), Meaning::Type(new)) => Meaning::Type(self.with_equation(old, new)),
            (Meaning::Module(ModuleType::Alias(_)), _) => meaning.clone(),
            (_, Meaning::Module(ModuleType::Alias(target))) => Meaning::Module(self.strengthened(*target, false)),
            _ => meaning.clone(),
        };
        let mut place = item.binder.expect("types and modules have binders");
        for depth in 1..names.len() {
            place = self.paths.member(place, (Self::space_of(&names[depth..], meaning), names[depth]));
        }
        places.push(place);
        Ok(ModuleType::Signature(Rc::new(signature)))
    }

    /// The constructors or fields of `old` stay, with the equation of `new`.
    fn with_equation(&mut self, old: &Declaration, new: &Rc<Declaration>) -> Rc<Declaration> {
        match new.manifest {
            Some(manifest) if !old.is_abstract() && old.parameters.len() == new.parameters.len() => {
                let manifest = Some(self.apply_generic(new, old.parameters, manifest));
                Rc::new(Declaration { manifest, ..old.clone() })
            }
            _ => new.clone(),
        }
    }

    /// Removes an item from a result of `replace_item`, in which the way to it is spelt out.
    fn without(module: &ModuleType, names: &[Symbol], space: Space) -> ModuleType {
        let ModuleType::Signature(signature) = module else { return module.clone() };
        let mut items = signature.items.clone();
        match (names, signature.position(if names.len() == 1 { space } else { Space::Module }, names[0])) {
            ([_], Some(position)) => drop(items.remove(position)),
            (_, Some(position)) => {
                if let Meaning::Module(inner) = &mut items[position].meaning {
                    *inner = Self::without(inner, &names[1..], space);
                }
            }
            (_, None) => {}
        }
        ModuleType::of_items(items)
    }
}
