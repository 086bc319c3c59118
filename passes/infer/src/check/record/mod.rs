//! Records. The expected type chooses among fields of one name, or else the other fields that are mentioned do.
//!
//! An inline record has a type of its own, which no program can name. At run time it is its constructor's block.

mod expression;
mod pattern;

use std::rc::Rc;

use minicaml_syntax::Untyped::{self};
use nanopass::{Span, Symbol};

use super::Checker;
use super::lookup::split;
use super::problem::{Subject, closest};
use super::scope::{Binding, Found};
use crate::modules::{PathId, Space};
use crate::types::{Concrete, Declaration, List, Record, Representation, Shape, Type, Types};

/// A record type, at one of its uses.
struct Chosen {
    path: PathId,
    declaration: Rc<Declaration>,
    record: Rc<Record>,
    /// The number of each field that is mentioned.
    numbers: Vec<usize>,
}

fn record_of(types: &mut Types, path: PathId) -> Option<Rc<Record>> {
    if let Representation::Record(record) = &types.declaration(path).representation {
        Some(record.clone())
    } else {
        None
    }
}

impl Checker<'_, '_> {
    /// The record type that has these fields. `complete` says that they should be all of its fields.
    fn choose_record(&mut self, span: Span, fields: &[Untyped::Path], known: Type, complete: bool) -> Option<Chosen> {
        let names: Vec<Symbol> = fields.iter().map(|field| split(field).1).collect();
        // One qualified field qualifies the others.
        let qualified = fields.iter().position(|field| split(field).0.is_some()).unwrap_or(0);
        let module = self.qualifier(split(fields[qualified]).0)?;
        let key = (Space::Field, names[qualified]);
        let concrete =
            self.types.concrete(known).filter(|it| matches!(it.declaration.representation, Representation::Record(_)));
        let path = match concrete {
            Some(Concrete { path, .. }) => path,
            None if self.has_failed(known) => return None,
            None => {
                // A type that has them all is among those with the rarest name.
                let keys = names.iter().filter(|_| names.len() > 1).map(|&name| (Space::Field, name));
                let rarest = keys.min_by_key(|&key| self.count_parts(module, key)).unwrap_or(key);
                let mut find = |key, fits: &dyn Fn(&Record) -> bool| {
                    self.find(module, key, &mut |types, it: Found| {
                        record_of(types, it.path).is_some_and(|it| fits(&it))
                    })
                };
                let has_all = |record: &Record| names.iter().all(|name| record.fields.contains_key(name));
                let exact =
                    complete.then(|| find(rarest, &|it| it.fields.len() == names.len() && has_all(it))).flatten();
                match exact.or_else(|| find(rarest, &has_all)).or_else(|| find(key, &|_| true)) {
                    Some(Binding::Item(found)) => found.path,
                    _ => {
                        self.unbound(fields[qualified].span, module, key);
                        return None;
                    }
                }
            }
        };
        let record = record_of(&mut self.types, path)?;
        let mut numbers = Vec::with_capacity(names.len());
        for (field, name) in fields.iter().zip(&names) {
            let Some(number) = record.fields.get_index_of(name) else {
                let message =
                    format!("the type `{}` has no field `{name}`", crate::print::path_text(&self.types, path));
                self.error(field.span, message).hint =
                    closest(name.as_str(), record.fields.keys().map(|it| it.as_str()));
                return None;
            };
            numbers.push(number);
        }
        let mut sorted = numbers.clone();
        sorted.sort_unstable();
        if let Some(twice) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
            self.error(span, format!("the field `{}` is here twice", record.resolved(twice[0]).name));
            return None;
        }
        Some(Chosen { path, declaration: self.types.declaration(path), record, numbers })
    }

    /// Makes `ty` an instance of the record type, and gives its arguments. It is the type that `made` is expected to
    /// have, or else the one that an operand was found to have.
    fn record_arguments(&mut self, span: Span, made: Option<Subject>, chosen: &Chosen, ty: Type) -> List {
        if let Some(known) = self.types.concrete(ty).filter(|known| known.path == chosen.path) {
            return known.arguments;
        }
        let arguments = self.types.fresh_arguments(&chosen.declaration);
        let record = self.types.make(Shape::Named(chosen.path, arguments));
        match made {
            Some(subject) => self.expect(span, subject, record, ty),
            None => self.expect(span, Subject::Expression, ty, record),
        };
        arguments
    }

    fn field_type(&mut self, chosen: &Chosen, arguments: List, number: usize) -> Type {
        self.types.apply(&chosen.declaration, arguments, chosen.record.fields[number].ty)
    }
}
