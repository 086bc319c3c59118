//! Building a record, and reading or assigning a field.

use minicaml_syntax::Untyped::{self, ExprForm as In};
use minicaml_typed::Mutability;
use nanopass::{Span, Symbol};

use crate::check::Checker;
use crate::check::expression::Inferred;
use crate::check::problem::Subject;
use crate::draft::Draft::{self, BindingForm, ExprForm as Out, PatternForm};
use crate::modules::Step;
use crate::types::{List, Shape, Type};

use super::Chosen;

impl<'a> Checker<'a, '_> {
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

    pub(in crate::check) fn get_field(
        &mut self,
        span: Span,
        record: Untyped::Expr,
        field: Untyped::Path,
    ) -> Inferred<'a> {
        let (record, Some((chosen, arguments))) = self.accessed(record, field) else {
            return (self.failed(span, Type::ERROR), Type::ERROR);
        };
        let number = chosen.numbers[0];
        (self.node(span, Out::Get(record, chosen.record.resolved(number))), self.field_type(&chosen, arguments, number))
    }

    pub(in crate::check) fn set_field(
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

    pub(in crate::check) fn record(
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
        let is_mutable = |&number: &usize| chosen.record.fields[number].mutability == Mutability::Mutable;
        self.effects += u32::from(chosen.numbers.iter().any(is_mutable));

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
        let Some((value, _)) = base else { return record };
        let binding = self.node(span, BindingForm { pattern: self.node(span, PatternForm::Bind(name())), value });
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
    pub(in crate::check) fn inline_record(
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
    pub(in crate::check) fn refuse_inline_record(&mut self, span: Span, ty: Type) -> Type {
        let Shape::Named(path, _) = self.types.shape(ty) else { return ty };
        if !matches!(self.types.paths.step(path), Step::Inline(..)) {
            return ty;
        }
        let hint = "use its fields, or put its constructor before it".to_owned();
        self.error(span, "this variable is an inline record, which cannot leave its constructor").hint = Some(hint);
        Type::ERROR
    }
}
