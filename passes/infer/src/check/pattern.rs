//! Patterns.

use minicaml_base::Const;
use minicaml_syntax::Literal;
use minicaml_syntax::Untyped::{self, PatternForm as In};
use nanopass::{Span, Symbol};

use super::Checker;
use super::problem::Subject;
use crate::draft::Draft::{self, PatternForm as Out};
use crate::modules::Space;
use crate::types::{Presence, Shape, Tag, Type};

#[derive(Clone, Copy)]
pub struct Bound {
    pub name: Symbol,
    pub ty: Type,
    pub span: Span,
}

#[derive(Clone, Copy, Default)]
pub struct Mode {
    /// Whether `exception p` may stand here.
    pub exceptions: bool,
    /// Whether it is under an `as`.
    pub aliased: bool,
}

/// A pattern, and the type that `as` would give it, if it is under one. That is the most general type of the values
/// which it matches: in `None as x`, `x` may be any option.
pub type Matched<'a> = (Draft::Pattern<'a>, Type);

impl Mode {
    pub fn inside(self) -> Mode {
        Mode { exceptions: false, ..self }
    }
}

impl<'a> Checker<'a, '_> {
    /// Adds the variables to `self.bound`.
    pub(super) fn pattern(&mut self, pattern: Untyped::Pattern, expected: Type, mode: Mode) -> Matched<'a> {
        let span = pattern.span;
        let form = match pattern.form {
            In::Any => Out::Any,
            In::Variable(name) => {
                self.add_variable(Bound { name, ty: expected, span });
                Out::Bind(name)
            }
            In::Alias(inner, name) => {
                let (inner, ty) = self.pattern(inner, expected, Mode { exceptions: false, aliased: true });
                self.add_variable(Bound { name, ty, span });
                return (self.node(span, Out::Alias(inner, name)), ty);
            }
            In::Constant(literal) => self.range(span, literal, None, expected),
            In::Range(first, last) => self.range(span, first, Some(last), expected),
            In::ConstructPattern(name, argument) => return self.constructed(span, (name, argument), expected, mode),
            In::VariantPattern(tag, argument) => return self.tagged(span, (tag, argument), expected, mode),
            In::VariantsOf(name) => return self.all_tags(span, name, expected),
            In::RecordPattern(_, fields) => return self.record_pattern(span, fields, expected, mode),
            In::TuplePattern(parts) => {
                let types = self.components(span, Subject::Pattern, parts.len(), expected);
                let (parts, aliases) = self.subpatterns(parts, types, mode);
                let alias = if mode.aliased { self.types.tuple(&aliases) } else { expected };
                return (self.node(span, Out::Components(parts)), alias);
            }
            In::ArrayPattern(elements) => {
                let element = self.contents(span, Subject::Pattern, self.types.predefined.array, expected);
                Out::Elements(self.pending(expected), self.subpatterns(elements, std::iter::repeat(element), mode).0)
            }
            In::LazyPattern(inner) => {
                let contents = self.contents(span, Subject::Pattern, self.types.predefined.lazy, expected);
                Out::Forced(self.pattern(inner, contents, Mode::default()).0)
            }
            In::Or(left, right) => return self.alternatives(span, (left, right), expected, mode),
            In::TypedPattern(inner, annotation) => {
                let ty = self.annotation(annotation);
                self.expect(span, Subject::Pattern, ty, expected);
                return (self.pattern(inner, ty, mode).0, ty);
            }
            In::ExceptionPattern(inner) => {
                if !mode.exceptions {
                    self.error(span, "an `exception` pattern is allowed only at the top of a case of `match`");
                }
                let exn = self.types.named(self.types.predefined.exn, &[]);
                Out::Exception(self.pattern(inner, exn, Mode::default()).0)
            }
            In::OpenPattern(module, inner) => {
                return self.scoped(|it| {
                    it.open_path(module);
                    it.pattern(inner, expected, mode)
                });
            }
        };
        (self.node(span, form), expected)
    }

    /// The patterns, and under an `as` their types for it.
    pub(super) fn subpatterns(
        &mut self,
        patterns: &[Untyped::Pattern],
        mut types: impl Iterator<Item = Type>,
        mode: Mode,
    ) -> (&'a [Draft::Pattern<'a>], Vec<Type>) {
        let mut aliases = Vec::new();
        let drafts = self.arena.list(patterns.iter().map(|pattern| {
            let (draft, alias) = self.pattern(pattern, types.next().unwrap_or(Type::ERROR), mode.inside());
            aliases.extend(mode.aliased.then_some(alias));
            draft
        }));
        (drafts, aliases)
    }

    pub(super) fn failed_pattern(&mut self, span: Span, expected: Type) -> Matched<'a> {
        self.failed(span, expected);
        (self.node(span, Out::Any), Type::ERROR)
    }

    fn add_variable(&mut self, bound: Bound) {
        if self.bound.insert(bound.name, bound).is_some() {
            self.error(bound.span, format!("the variable `{}` is bound twice here", bound.name.as_str()));
        }
    }

    pub(super) fn take_variables(&mut self) -> Vec<Bound> {
        self.variables_since(0)
    }

    /// Removes the variables from this one on.
    fn variables_since(&mut self, first: usize) -> Vec<Bound> {
        let mut taken: Vec<_> = (first..self.bound.len()).filter_map(|_| Some(self.bound.pop()?.1)).collect();
        taken.reverse();
        taken
    }

    fn range(&mut self, span: Span, first: Literal, last: Option<Literal>, expected: Type) -> Out<'a> {
        let value = self.literal(span, Subject::Pattern, first, expected);
        match (first, last) {
            (Literal::Char(only), None) => Out::Characters(only, only),
            (Literal::Char(first), Some(Literal::Char(last))) => Out::Characters(first.min(last), first.max(last)),
            (_, None) => match value {
                (Const::Int(number), Some(boxed)) => Out::BoxedLiteral(boxed, number),
                (value, _) => Out::Literal(value),
            },
            (_, Some(_)) => {
                self.error(span, "only characters can make a range");
                Out::Any
            }
        }
    }

    fn alternatives(
        &mut self,
        span: Span,
        (left, right): (Untyped::Pattern, Untyped::Pattern),
        expected: Type,
        mode: Mode,
    ) -> Matched<'a> {
        let first = self.bound.len();
        let (left, left_alias) = self.pattern(left, expected, mode);
        let on_left = self.variables_since(first);
        let (right, right_alias) = self.pattern(right, expected, mode);
        let on_right = self.bound.len() - first;

        let mut lonely = Vec::new();
        for bound in &on_left {
            let Some(other) = self.bound.insert(bound.name, *bound) else {
                lonely.push(bound.name);
                continue;
            };
            if let Err(clash) = self.types.unify(bound.ty, other.ty) {
                let name = bound.name.as_str();
                self.clash(span, clash, [bound.ty, other.ty], |left, right| {
                    format!(
                        "the variable `{name}` has type `{left}` on the left of this `|`, and `{right}` on the right"
                    )
                });
            }
        }
        if lonely.is_empty() && on_right > on_left.len() {
            let only_right = |name: &&Symbol| on_left.iter().all(|bound| bound.name != **name);
            lonely.extend(self.bound.keys().skip(first).find(only_right));
        }
        if let Some(name) = lonely.first() {
            self.error(span, format!("the variable `{}` must be bound on both sides of this `|`", name.as_str()));
        }
        let general = mode.aliased && self.types.unify(left_alias, right_alias).is_ok();
        (self.node(span, Out::Either(left, right)), if general { left_alias } else { expected })
    }

    fn tagged(
        &mut self,
        span: Span,
        (tag, argument): (Symbol, Option<Untyped::Pattern>),
        expected: Type,
        mode: Mode,
    ) -> Matched<'a> {
        let contents = argument.map(|_| self.types.variable());
        let matched = self.types.make_tag(tag, Presence::Matched, contents);
        // Two matches may disagree about a tag, as long as nothing builds it: `` [< `A of int & string ] ``.
        if let Shape::Row(row) = self.types.head(expected)
            && self.types.expand(expected) < self.match_start
        {
            self.set_aside.extend(self.types.set_aside(row, tag).map(|old| (span, expected, old)));
        }
        let row = self.match_tags(span, vec![matched], expected);
        let (argument, alias) = argument.zip(contents).map(|(it, ty)| self.pattern(it, ty, mode.inside())).unzip();
        let draft = self.node(span, Out::Tagged(tag, row, argument));
        if !mode.aliased {
            return (draft, expected);
        }
        let present = self.types.make_tag(tag, Presence::Present, alias);
        (draft, self.types.make_row(vec![present], false))
    }

    /// `#t` is the alternatives of all the tags of `t`.
    fn all_tags(&mut self, span: Span, name: Untyped::Path, expected: Type) -> Matched<'a> {
        let ty = self.lookup_item(Space::Type, name).map_or(Type::ERROR, |found| {
            let declaration = self.types.declaration(found.path);
            let arguments = self.types.fresh_arguments(&declaration);
            self.types.make(Shape::Named(found.path, arguments))
        });
        let tags = self.tags_of(span, ty).unwrap_or_default();
        let matched = tags.iter().map(|&tag| Tag { presence: Presence::Matched, ..tag }).collect();
        let (row, any) = (self.match_tags(span, matched, expected), self.node(span, Out::Any));
        let each = tags.iter().map(|tag| self.node(span, Out::Tagged(tag.name, row, (!tag.constant).then_some(any))));
        let Some(all) = each.reduce(|left, right| self.node(span, Out::Either(left, right))) else {
            return self.failed_pattern(span, expected);
        };
        let alias = self.types.make_row(tags, false);
        [alias, self.questions[row.0 as usize]].into_iter().for_each(|row| self.types.set_origin(row, ty));
        (all, alias)
    }

    /// Says that `expected` is a row with these tags. A row that is closed already, but not exact, may lack some: that
    /// case is then merely unused.
    fn match_tags(&mut self, span: Span, mut tags: Vec<Tag>, expected: Type) -> crate::draft::Pending {
        if let Shape::Row(row) = self.types.head(expected)
            && let row = self.types.row(row)
            && row.closed
            && row.is_flexible()
        {
            tags.retain(|tag| row.tag(tag.name).is_some());
        }
        let ty = self.types.make_row(tags, false);
        self.expect(span, Subject::Pattern, ty, expected);
        self.matched_rows.push(ty);
        self.pending(ty)
    }
}
