//! Record patterns.

use minicaml_syntax::Untyped::{self};
use minicaml_typed::Mutability;
use nanopass::Span;

use crate::check::Checker;
use crate::check::pattern::{Matched, Mode};
use crate::check::problem::Subject;
use crate::draft::Draft::{self, FieldPatternForm, PatternForm};
use crate::types::{List, Record, Shape, Type};

use super::Chosen;

impl<'a> Checker<'a, '_> {
    pub(in crate::check) fn record_pattern(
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
    pub(in crate::check) fn inline_record_pattern(
        &self,
        span: Span,
        pattern: Draft::Pattern<'a>,
        record: &Record,
        build: &dyn Fn(&'a [Draft::Pattern<'a>]) -> PatternForm<'a>,
    ) -> Draft::Pattern<'a> {
        let inside = |pattern| self.inline_record_pattern(span, pattern, record, build);
        let any = self.node(span, PatternForm::Any);
        let form = match pattern.form {
            PatternForm::Bind(name) => PatternForm::Alias(inside(any), name),
            PatternForm::Alias(inner, name) => PatternForm::Alias(inside(inner), name),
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
