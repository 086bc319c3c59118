//! `let`, where types are generalised.

use minicaml_syntax::Untyped::{ExprForm as In, PatternForm, TypeForm};
use minicaml_syntax::{Label, Recursion, Untyped};
use nanopass::{Set, Span, Symbol, analysis};

use super::Checker;
use super::pattern::{Bound, Mode};
use crate::draft::Draft::{self, BindingForm, ExprForm as Out};
use crate::types::{Shape, Type, Types};

/// The left side of a binding.
struct LeftSide<'a> {
    pattern: Draft::Pattern<'a>,
    ty: Type,
    /// For `let f : 'a. t`, the name, and the nodes of `ty` that are quantified.
    explicit: Option<(Symbol, Vec<Type>)>,
}

/// The variable that a pattern is, annotations aside.
fn sole_variable(pattern: Untyped::Pattern) -> Option<Symbol> {
    match pattern.form {
        PatternForm::Variable(name) => Some(name),
        PatternForm::TypedPattern(inner, _) => sole_variable(inner),
        _ => None,
    }
}

analysis! {
    Constructors: Untyped {
        let found: bool;
        Pattern { (construct-pattern _ _) => self.found = true }
    }
}

fn has_constructor(pattern: Untyped::Pattern) -> bool {
    let mut search = Constructors::new();
    search.pattern(pattern);
    search.found
}

impl<'a> Checker<'a, '_> {
    pub(super) fn let_in(
        &mut self,
        recursion: Recursion,
        bindings: &[Untyped::Binding],
        body: Untyped::Expr,
        expected: Type,
    ) -> Out<'a> {
        // As in a `match`, the type of the value then helps to choose the constructor.
        if let (Recursion::Nonrec, [only]) = (recursion, bindings)
            && has_constructor(only.pattern)
        {
            let (value, ty) = self.subject(only.value);
            let case = self.cases(&[(only.span, only.pattern, None, body)], ty, expected, Mode::default())[0];
            let binding = self.node(only.span, BindingForm { pattern: case.pattern, value });
            return Out::Let(self.arena.list([binding]), case.body);
        }
        let mark = self.scope.mark();
        let (bindings, _) = self.bindings(recursion, bindings);
        let body = self.check(body, expected);
        self.scope.restore(mark);
        if recursion == Recursion::Rec { Out::Letrec(bindings, body) } else { Out::Let(bindings, body) }
    }

    /// Checks the bindings of a `let`, and brings its variables into scope.
    #[inline(never)]
    pub(super) fn bindings(
        &mut self,
        recursion: Recursion,
        bindings: &[Untyped::Binding],
    ) -> (&'a [Draft::Binding<'a>], Vec<Bound>) {
        let (recursive, problems) = (recursion == Recursion::Rec, self.problems.len());
        self.types.enter();
        let lefts: Vec<_> = bindings.iter().map(|binding| self.left_side(binding, recursive)).collect();
        let mut variables = std::mem::take(&mut self.bound);
        self.close_rows_apart(lefts.iter().map(|left| left.pattern));

        let mark = self.scope.mark();
        if recursive {
            self.bind_variables(&Vec::from_iter(variables.values().copied()));
        }
        let values: Vec<_> = bindings.iter().zip(&lefts).map(|(it, left)| self.value(it, left, recursive)).collect();
        self.scope.restore(mark);
        self.types.leave();

        for ((binding, left), &(_, expansive)) in bindings.iter().zip(&lefts).zip(&values) {
            if let Some((name, quantified)) = &left.explicit {
                let general =
                    self.end_polymorphic(binding.value.span, [left.ty, variables[name].ty], quantified, expansive);
                variables[name].ty = if general { left.ty } else { Type::ERROR };
            } else if expansive {
                self.types.restrict(left.ty);
            }
        }
        let variables: Vec<_> = variables.into_values().collect();
        variables.iter().for_each(|bound| self.types.generalize(bound.ty));
        self.bind_variables(&variables);

        let parts = bindings.iter().zip(lefts).zip(values);
        let draft = parts
            .map(|((it, LeftSide { pattern, .. }), (value, _))| self.node(it.span, BindingForm { pattern, value }));
        let draft = self.arena.list(draft);
        if recursive && self.problems.len() == problems {
            self.check_recursion(draft);
        }
        (draft, variables)
    }

    fn left_side(&mut self, binding: Untyped::Binding, recursive: bool) -> LeftSide<'a> {
        let pattern = binding.pattern;
        if let PatternForm::TypedPattern(inner, annotation) = pattern.form
            && let (PatternForm::Variable(name), TypeForm::Poly(..)) = (inner.form, annotation.form)
        {
            self.types.enter();
            let (ty, universal) = self.polymorphic_annotation(annotation);
            self.types.leave();
            let scheme = self.types.quantify(ty, &universal);
            let pattern = self.pattern(inner, scheme, Mode::default()).0;
            return LeftSide { pattern, ty, explicit: Some((name, self.start_polymorphic(universal))) };
        }
        let ty = self.types.variable();
        let draft = self.pattern(pattern, ty, Mode::default()).0;
        if recursive && sole_variable(pattern).is_none() {
            self.error(pattern.span, "`let rec` can define only variables");
        } else if recursive {
            self.quietly(|it| {
                let outline = it.outline(binding.value);
                it.types.unify(ty, outline).is_ok()
            });
        }
        LeftSide { pattern: draft, ty, explicit: None }
    }

    /// The right side of a binding, and whether it is expansive.
    fn value(&mut self, binding: Untyped::Binding, left: &LeftSide, recursive: bool) -> (Draft::Expr<'a>, bool) {
        let (effects, defining) = (self.effects, self.defining.len());
        if !recursive && matches!(binding.value.form, In::Lambda(..) | In::Function(_)) {
            self.defining.extend(sole_variable(binding.pattern));
        }
        let depth = u32::from(left.explicit.is_some());
        self.types.level += depth;
        let value = match binding.pattern.form {
            PatternForm::TypedPattern(..) => self.argument(binding.value, left.ty),
            _ => self.check(binding.value, left.ty),
        };
        self.types.level -= depth;
        self.defining.truncate(defining);
        (value, self.effects != effects)
    }

    /// Starts to check an expression against a type in which the flexible ones among `nodes` are quantified.
    pub(super) fn start_polymorphic(&mut self, nodes: impl IntoIterator<Item = Type>) -> Vec<Type> {
        let nodes = self.types.rigidify(nodes);
        // A variable shows afterwards whether it was refined, but a row would not.
        let variables: Vec<_> =
            nodes.iter().copied().filter(|&it| matches!(self.types.shape(it), Shape::Rigid(_))).collect();
        self.types.relax(&variables);
        nodes
    }

    /// Makes sure that the `quantified` nodes of `ty` are still distinct, and can be generalised.
    pub(super) fn end_polymorphic(
        &mut self,
        span: Span,
        [ty, scheme]: [Type; 2],
        quantified: &[Type],
        expansive: bool,
    ) -> bool {
        let is_row = |types: &mut Types, node| matches!(types.shape(node), Shape::Row(row) if types.row(row).rigid);
        let mut free = |node| is_row(&mut self.types, node) || matches!(self.types.shape(node), Shape::Variable(_));
        let unrefined = quantified.iter().all(|&node| free(node));
        let nodes: Set<_> = quantified.iter().map(|&node| self.types.resolve(node)).collect();
        self.types.relax(quantified);
        if expansive {
            self.types.restrict(ty);
        }
        // The scheme has copies of them, so if it reaches one of them, another of its variables was bound to that.
        let leaked = self.types.reachable([scheme], 1).iter().any(|node| nodes.contains(node));
        let general = !leaked && nodes.iter().all(|&node| self.types.level_of(node) > self.types.level);
        if unrefined && general && nodes.len() == quantified.len() {
            return true;
        }
        if !nodes.contains(&Type::ERROR) {
            let (ty, scheme) = (self.show(ty), self.show(scheme));
            if unrefined && nodes.len() == quantified.len() {
                let why = "its type's variables are shared with the context, or come from the result of a call";
                self.error(span, format!("this expression is not polymorphic, as `{scheme}` must be"))
                    .notes
                    .push(why.into());
            } else {
                self.error(span, format!("this expression has type `{ty}`, which is less general than `{scheme}`"));
            }
        }
        false
    }

    /// What the syntax alone says of a type. Recursive calls need it, above all for its labels.
    fn outline(&mut self, expr: Untyped::Expr) -> Type {
        match expr.form {
            In::Let(_, _, last) | In::Sequence(_, last) | In::If(_, last, _) | In::Try(last, _) => self.outline(last),
            In::Match(_, [first, ..]) => self.outline(first.body),
            In::Lambda(label, _, _, body) => {
                let result = self.outline(body);
                self.fresh_arrow(label, Some(result))
            }
            In::Function([first, ..]) => {
                let result = self.outline(first.body);
                self.fresh_arrow(Label::Positional, Some(result))
            }
            In::Tuple(parts) => {
                let parts: Vec<_> = parts.iter().map(|part| self.outline(part)).collect();
                self.types.tuple(&parts)
            }
            In::Typed(_, annotation) | In::Coerce(_, _, annotation) => self.annotation(annotation),
            _ => self.types.variable(),
        }
    }
}
