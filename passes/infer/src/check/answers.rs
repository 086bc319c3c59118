//! What the draft needs to know of types: their kinds once a file has ended, and the families of constructors.

use nanopass::{Definition, Span, Symbol};

use super::Checker;
use crate::draft::Draft::{DefForm, SiblingForm};
use crate::draft::{Answer, Pending};
use crate::types::{Declaration, Representation, Shape, Type};

impl Checker<'_, '_> {
    /// Stands for what will be known of a type once the whole file is checked.
    pub(super) fn pending(&mut self, ty: Type) -> Pending {
        self.questions.push(ty);
        Pending(self.questions.len() as u32 - 1)
    }

    /// A name that no other family has.
    pub(super) fn family_name(&mut self, stem: &str) -> Symbol {
        let name = Symbol::new(&format!("{}.{stem}", self.unit.as_str()));
        let count = self.family_names.entry(name).or_default();
        *count += 1;
        if *count == 1 { name } else { Symbol::new(&format!("{}/{count}", name.as_str())) }
    }

    /// Puts the constructors of a variant type in the output, unless they are there.
    pub(super) fn require_family(&mut self, name: Symbol, declaration: &Declaration) {
        if let Representation::Variant(variant) = &declaration.representation
            && self.families.insert(name)
        {
            self.add_family(name, variant.constructors.iter().map(|(&name, it)| (name, it.arguments.arity())));
        }
    }

    fn add_family(&mut self, name: Symbol, siblings: impl Iterator<Item = (Symbol, usize)>) {
        let span = Span::default();
        let siblings =
            self.arena.list(siblings.map(|(name, arity)| self.node(span, SiblingForm { name, arity: arity as u32 })));
        self.definitions.push(Definition {
            node: self.node(span, DefForm::Family(name, siblings)),
            library: true,
            names: 1,
        });
    }

    /// No later file can change the types of this one.
    pub(super) fn answer_questions(&mut self) {
        let mut row_families = rustc_hash::FxHashMap::default();
        for index in self.answers.0.len()..self.questions.len() {
            let ty = self.types.expand(self.questions[index]);
            let answer = match self.types.revealed_head(ty) {
                Shape::Row(_) => *row_families.entry(ty).or_insert_with(|| self.row_answer(ty)),
                _ => Answer { kind: self.types.kind(ty), family: None },
            };
            self.answers.0.push(answer);
        }
    }

    fn row_answer(&mut self, ty: Type) -> Answer {
        let family = match self.types.revealed_head(ty) {
            Shape::Row(row) if self.types.row(row).closed => {
                let tags: Vec<_> =
                    self.types.row(row).tags.iter().map(|tag| (tag.name, usize::from(!tag.constant))).collect();
                Some(self.tag_families.get(&tags).copied().unwrap_or_else(|| {
                    let name = self.family_name(&format!("`{}", tags.first().map_or("", |tag| tag.0.as_str())));
                    self.add_family(name, tags.iter().copied());
                    self.tag_families.insert(tags, name);
                    name
                }))
            }
            _ => None,
        };
        Answer { kind: self.types.kind(ty), family }
    }
}
