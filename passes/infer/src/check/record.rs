//! Records. The expected type chooses among fields of one name, or else the other fields that are mentioned do.
//!
//! An inline record has a type of its own, which no program can name. At run time it is its constructor's block.

use std::rc::Rc;

use minicaml_syntax::Untyped::{self, ExprForm as In};
use minicaml_typed::Mutability;
use nanopass::{Span, Symbol};

use super::Checker;
use super::expression::Inferred;
use super::lookup::split;
use super::pattern::{Matched, Mode};
use super::problem::{Subject, closest};
use super::scope::{Binding, Found};
use crate::draft::Draft::{self, BindingForm, ExprForm as Out, FieldPatternForm, PatternForm};
use crate::modules::{PathId, Space, Step};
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

impl<'a> Checker<'a, '_> {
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

    /// An expression that may be a variable for an inline record.
    fn record_operand(&mut self, expr: Untyped::Expr) -> Inferred<'a> {
        if let In::Var(path) = expr.form { self.variable(expr.span, path) } else { self.infer(expr) }
    }

    /// A record that is read from, its type's arguments, and the type with the field.
    fn accessed(&mut self, record: Untyped::Expr, field: Untyped::Path) -> (Draft::Expr<'a>, Option<(Chosen, List)>) {
        let (draft, ty) = self.record_operand(record);
        let Some(chosen) = self.choose_record(field.span, &[field], ty, false) else {
            self.types.poison(ty);
            return (draft, None);
        };
        let arguments = self.record_arguments(record.span, None, &chosen, ty);
        (draft, Some((chosen, arguments)))
    }

    pub(super) fn get_field(&mut self, span: Span, record: Untyped::Expr, field: Untyped::Path) -> Inferred<'a> {
        let (record, Some((chosen, arguments))) = self.accessed(record, field) else {
            return (self.failed(span, Type::ERROR), Type::ERROR);
        };
        let number = chosen.numbers[0];
        (self.node(span, Out::Get(record, chosen.record.resolved(number))), self.field_type(&chosen, arguments, number))
    }

    pub(super) fn set_field(
        &mut self,
        span: Span,
        (record, field): (Untyped::Expr, Untyped::Path),
        value: Untyped::Expr,
        expected: Type,
    ) -> Out<'a> {
        let (record, Some((chosen, arguments))) = self.accessed(record, field) else {
            self.check(value, Type::ERROR);
            return self.failed(span, Type::ERROR).form;
        };
        let field = chosen.record.resolved(chosen.numbers[0]);
        let (value, ty) = self.field_value(&chosen, arguments, chosen.numbers[0], value);
        if field.mutability == Mutability::Immutable {
            let hint = format!("declare it as `mutable {}`", field.name);
            self.error(span, format!("the field `{}` is not mutable", field.name)).hint = Some(hint);
        } else if chosen.declaration.private {
            self.error(span, format!("the field `{}` belongs to a private type, so it cannot be assigned", field.name));
        }
        let kind = self.pending(ty);
        self.effect(span, Out::Set(record, field, kind, value), expected)
    }

    fn field_value(&mut self, chosen: &Chosen, arguments: List, number: usize, value: Untyped::Expr) -> Inferred<'a> {
        if !chosen.record.fields[number].polymorphic {
            let ty = self.field_type(chosen, arguments, number);
            return (self.argument(value, ty), ty);
        }
        // The value restriction looks at a call's own type, so `Obj.magic f` or `failwith s` suits any field.
        let call = matches!(value.form, In::Apply(..)).then(|| self.subject(value));
        let (first, effects) = (self.types.next_node(), self.effects);
        self.types.enter();
        let ty = self.field_type(chosen, arguments, number);
        let quantified = self.start_polymorphic(self.types.since(first));
        let draft = match call {
            Some(call) => self.inferred_argument(value.span, call, ty),
            None => self.argument(value, ty),
        };
        self.types.leave();
        self.end_polymorphic(value.span, [ty, chosen.record.fields[number].ty], &quantified, self.effects != effects);
        (draft, ty)
    }

    pub(super) fn record(
        &mut self,
        span: Span,
        base: Option<Untyped::Expr>,
        fields: &[Untyped::Field],
        expected: Type,
    ) -> Draft::Expr<'a> {
        self.record_as(span, (base, fields), expected, None)
    }

    /// `build` makes a constructor's block from the fields, if the record is inline.
    fn record_as(
        &mut self,
        span: Span,
        (base, fields): (Option<Untyped::Expr>, &[Untyped::Field]),
        expected: Type,
        build: Option<&dyn Fn(&'a [Draft::Expr<'a>]) -> Out<'a>>,
    ) -> Draft::Expr<'a> {
        let base = base.map(|base| if build.is_some() { self.record_operand(base) } else { self.infer(base) });
        let known = base.filter(|_| self.types.concrete(expected).is_none()).map_or(expected, |(_, ty)| ty);
        let names: Vec<_> = fields.iter().map(|field| field.name).collect();
        let Some(chosen) = self.choose_record(span, &names, known, base.is_none()) else {
            fields.iter().for_each(|field| _ = self.check(field.value, Type::ERROR));
            return self.failed(span, expected);
        };
        if chosen.declaration.private {
            self.error(span, "this record's type is private, so its values cannot be built here");
        }
        let arguments = self.record_arguments(span, Some(Subject::Expression), &chosen, expected);
        let mut given = vec![None; chosen.record.fields.len()];
        chosen.numbers.iter().zip(fields).for_each(|(&number, field)| given[number] = Some(field.value));
        let check = |(number, value): (usize, Option<_>)| Some(self.field_value(&chosen, arguments, number, value?).0);
        let values: Vec<_> = given.into_iter().enumerate().map(check).collect();
        self.effects += u32::from(chosen.record.mutability == Mutability::Mutable);

        let kept: Vec<_> = (0..values.len()).filter(|&number| values[number].is_none()).collect();
        match base {
            Some((base, ty)) => self.keep_fields(base.span, &chosen, &kept, ty, arguments),
            None if kept.is_empty() => {}
            None => {
                let names: Vec<_> = kept.iter().map(|&it| format!("`{}`", chosen.record.resolved(it).name)).collect();
                let plural = if names.len() > 1 { "s" } else { "" };
                self.error(span, format!("this record lacks the field{plural} {}", names.join(", ")));
            }
        }
        // A keyword, so that it captures nothing.
        let name = || Symbol::new("with");
        let copy =
            |number| self.node(span, Out::Get(self.node(span, Out::Variable(name())), chosen.record.resolved(number)));
        let values =
            self.arena.list(values.into_iter().enumerate().map(|(number, it)| it.unwrap_or_else(|| copy(number))));
        let plain = || Out::Record(chosen.record.storage, chosen.record.mutability, values);
        let record = self.node(span, build.map_or_else(plain, |build| build(values)));
        let Some((value, ty)) = base else { return record };
        let pattern = PatternForm::Bind(name(), self.pending(ty));
        let binding = self.node(span, BindingForm { pattern: self.node(span, pattern), value });
        self.node(span, Out::Let(self.arena.list([binding]), record))
    }

    /// In `{ base with … }`, the two records' types may differ in all but the fields that are kept.
    fn keep_fields(&mut self, span: Span, chosen: &Chosen, kept: &[usize], base: Type, arguments: List) {
        let old_arguments = self.record_arguments(span, None, chosen, base);
        for &number in kept.iter().filter(|_| !arguments.is_empty()) {
            let (old, new) =
                (self.field_type(chosen, old_arguments, number), self.field_type(chosen, arguments, number));
            if let Err(clash) = self.types.unify(old, new) {
                let name = chosen.record.resolved(number).name;
                return self.clash(span, clash, [old, new], |old, new| {
                    format!("the field `{name}` of this record has type `{old}`, but `{new}` is expected")
                });
            }
        }
    }

    /// The argument of a constructor that has an inline record of type `ty`.
    pub(super) fn inline_record(
        &mut self,
        span: Span,
        argument: Untyped::Expr,
        ty: Type,
        build: impl Fn(&'a [Draft::Expr<'a>]) -> Out<'a>,
    ) -> Draft::Expr<'a> {
        match argument.form {
            In::Record(base, fields) => self.record_as(span, (base, fields), ty, Some(&build)),
            In::Var(path) => {
                let (variable, found) = self.variable(argument.span, path);
                self.expect(argument.span, Subject::Expression, found, ty);
                variable
            }
            _ => {
                self.error(
                    span,
                    "this constructor has an inline record, so its argument must be a record or a variable",
                );
                self.failed(span, ty)
            }
        }
    }

    /// A variable for an inline record cannot be used as a value of its own.
    pub(super) fn refuse_inline_record(&mut self, span: Span, ty: Type) -> Type {
        if !matches!(self.types.shape(ty), Shape::Named(path, _) if matches!(self.types.paths.step(path), Step::Inline(..)))
        {
            return ty;
        }
        let hint = "use its fields, or put its constructor before it".to_owned();
        self.error(span, "this variable is an inline record, which cannot leave its constructor").hint = Some(hint);
        Type::ERROR
    }

    pub(super) fn record_pattern(
        &mut self,
        span: Span,
        fields: &[Untyped::FieldPattern],
        expected: Type,
        mode: Mode,
    ) -> Matched<'a> {
        let names: Vec<_> = fields.iter().map(|field| field.name).collect();
        let Some(chosen) = self.choose_record(span, &names, expected, false) else {
            fields.iter().for_each(|field| _ = self.pattern(field.pattern, Type::ERROR, mode.inside()));
            return self.failed_pattern(span, expected);
        };
        let arguments = self.record_arguments(span, Some(Subject::Pattern), &chosen, expected);
        let mut ordered: Vec<_> = chosen.numbers.iter().copied().zip(fields).collect();
        ordered.sort_by_key(|&(number, _)| number);
        let mut aliases = Vec::new();
        // The variables of a polymorphic field stay at the level of the pattern, and so are generalised with it.
        let drafts = self.arena.list(ordered.into_iter().map(|(number, source)| {
            let ty = self.field_type(&chosen, arguments, number);
            let (pattern, alias) = self.pattern(source.pattern, ty, mode.inside());
            aliases.extend(mode.aliased.then_some((number, alias)));
            self.node(source.span, FieldPatternForm { field: chosen.record.resolved(number), pattern })
        }));
        let general = mode.aliased && !arguments.is_empty() && !chosen.declaration.private;
        let alias = if general { self.record_alias(&chosen, arguments, &aliases) } else { None };
        (self.node(span, PatternForm::Fields(drafts)), alias.unwrap_or(expected))
    }

    /// The most general type of a record whose immutable fields, as far as they are mentioned, have these types.
    fn record_alias(&mut self, chosen: &Chosen, actual: List, aliases: &[(usize, Type)]) -> Option<Type> {
        let general = self.types.fresh_arguments(&chosen.declaration);
        for (number, field) in chosen.record.fields.values().enumerate() {
            let ty = match aliases.binary_search_by_key(&number, |&(number, _)| number) {
                Ok(at) if field.mutability == Mutability::Immutable && !field.polymorphic => aliases[at].1,
                _ => self.field_type(chosen, actual, number),
            };
            let wanted = self.field_type(chosen, general, number);
            self.types.unify(wanted, ty).ok()?;
        }
        Some(self.types.make(Shape::Named(chosen.path, general)))
    }

    /// Moves a constructor into the pattern for its inline record: `C ({ x } as r)` is `C (x, _) as r`.
    pub(super) fn inline_record_pattern(
        &self,
        span: Span,
        pattern: Draft::Pattern<'a>,
        record: &Record,
        build: &dyn Fn(&'a [Draft::Pattern<'a>]) -> PatternForm<'a>,
    ) -> Draft::Pattern<'a> {
        let inside = |pattern| self.inline_record_pattern(span, pattern, record, build);
        let any = self.node(span, PatternForm::Any);
        let form = match pattern.form {
            PatternForm::Bind(name, kind) => PatternForm::Alias(inside(any), name, kind),
            PatternForm::Alias(inner, name, kind) => PatternForm::Alias(inside(inner), name, kind),
            PatternForm::Either(left, right) => PatternForm::Either(inside(left), inside(right)),
            form => {
                let mut arguments = vec![any; record.fields.len()];
                if let PatternForm::Fields(fields) = form {
                    fields.iter().for_each(|it| arguments[(it.field.index - record.offset) as usize] = it.pattern);
                }
                build(self.arena.list(arguments))
            }
        };
        self.node(span, form)
    }
}
