//! What every field of a production can do: terminals, nodes, lists and options.

use crate::tree::{Branch, Tree};
use crate::{Arena, Mention, Name, Node, Role, Set, Span, Terminal};

/// Anything that a production can hold.
pub trait Field<'a>: Copy {
    /// Reports every binder and use below, in the order in which they print.
    fn walk(self, visit: &mut impl FnMut(Role, Mention)) {
        self.walk_as(Role::Use, visit);
    }

    /// A copy with every local variable renamed, binders and uses alike. It shares no node or list with this.
    fn renamed(self, arena: &'a Arena, rename: &mut impl FnMut(Name) -> Name) -> Self;

    /// Whether the two are one node or list, or equal terminals.
    fn same(self, other: Self) -> bool;

    #[doc(hidden)]
    fn walk_as(self, role: Role, visit: &mut impl FnMut(Role, Mention));
    #[doc(hidden)]
    fn reflect(self) -> Tree;
    /// The tree must have this field's shape.
    #[doc(hidden)]
    fn build(tree: &Tree, arena: &'a Arena) -> Self;
}

/// The generated half of [`Field`], for the forms of one nonterminal.
pub trait Form<'a>: Copy + 'a {
    fn walk_fields(&self, visit: &mut impl FnMut(Role, Mention));
    fn rename_fields(&self, arena: &'a Arena, rename: &mut impl FnMut(Name) -> Name) -> Self;
    fn reflect_fields(&self, span: Span) -> Branch;
    fn build_fields(production: usize, fields: &[Tree], arena: &'a Arena) -> Self;
}

/// The local variables that a term uses and does not bind, in order of first use.
pub fn free_names<'a>(term: impl Field<'a>) -> Set<Name> {
    let (mut used, mut bound) = (Set::default(), rustc_hash::FxHashSet::default());
    term.walk(&mut |role, mention| match (role, mention) {
        (Role::Binder, Mention::Local(name)) => drop(bound.insert(name)),
        (Role::Use, Mention::Local(name)) if !bound.contains(&name) => drop(used.insert(name)),
        _ => {}
    });
    used.retain(|name| !bound.contains(name));
    used
}

/// A copy of a term whose binders have new names from `supply`.
pub fn refresh<'a, T: Field<'a>>(term: T, arena: &'a Arena, supply: &mut u32) -> T {
    let mut numbers = rustc_hash::FxHashMap::default();
    term.walk(&mut |role, mention| {
        if let (Role::Binder, Mention::Local(name)) = (role, mention) {
            numbers.insert(name, *supply);
            *supply += 1;
        }
    });
    term.renamed(arena, &mut |name| numbers.get(&name).map_or(name, |&number| Name { number, ..name }))
}

impl<'a, T: Terminal> Field<'a> for T {
    fn renamed(self, _: &'a Arena, rename: &mut impl FnMut(Name) -> Name) -> T {
        self.rename(rename)
    }

    fn same(self, other: T) -> bool {
        self == other
    }

    fn walk_as(self, role: Role, visit: &mut impl FnMut(Role, Mention)) {
        if let Some(mention) = self.mention() {
            visit(role, mention);
        }
    }

    fn reflect(self) -> Tree {
        Tree::Leaf(Box::new(self))
    }

    fn build(tree: &Tree, _: &'a Arena) -> T {
        *tree.leaf().downcast_ref().expect("a leaf of the field's terminal")
    }
}

impl<'a, F: Form<'a>> Field<'a> for &'a Node<F> {
    fn renamed(self, arena: &'a Arena, rename: &mut impl FnMut(Name) -> Name) -> Self {
        arena.node(self.span, self.form.rename_fields(arena, rename))
    }

    fn same(self, other: Self) -> bool {
        std::ptr::eq(self, other)
    }

    fn walk_as(self, _: Role, visit: &mut impl FnMut(Role, Mention)) {
        self.form.walk_fields(visit);
    }

    fn reflect(self) -> Tree {
        Tree::Branch(Box::new(self.form.reflect_fields(self.span)))
    }

    fn build(tree: &Tree, arena: &'a Arena) -> Self {
        let Tree::Branch(branch) = tree else { unreachable!("a nonterminal's field holds a branch") };
        arena.node(branch.span, F::build_fields(branch.production.index, &branch.fields, arena))
    }
}

impl<'a, T: Field<'a>> Field<'a> for &'a [T] {
    fn renamed(self, arena: &'a Arena, rename: &mut impl FnMut(Name) -> Name) -> Self {
        arena.list(self.iter().map(|item| item.renamed(arena, rename)))
    }

    fn same(self, other: Self) -> bool {
        std::ptr::eq(self, other)
    }

    fn walk_as(self, role: Role, visit: &mut impl FnMut(Role, Mention)) {
        self.iter().for_each(|item| item.walk_as(role, visit));
    }

    fn reflect(self) -> Tree {
        Tree::List(self.iter().map(|item| item.reflect()).collect())
    }

    fn build(tree: &Tree, arena: &'a Arena) -> Self {
        arena.list(tree.items().iter().map(|item| T::build(item, arena)))
    }
}

/// In the generic view an option is a list of at most one item.
impl<'a, T: Field<'a>> Field<'a> for Option<T> {
    fn renamed(self, arena: &'a Arena, rename: &mut impl FnMut(Name) -> Name) -> Self {
        self.map(|item| item.renamed(arena, rename))
    }

    fn same(self, other: Self) -> bool {
        self.zip(other).map_or(self.is_none() && other.is_none(), |(one, other)| one.same(other))
    }

    fn walk_as(self, role: Role, visit: &mut impl FnMut(Role, Mention)) {
        self.into_iter().for_each(|item| item.walk_as(role, visit));
    }

    fn reflect(self) -> Tree {
        Tree::List(self.into_iter().map(Field::reflect).collect())
    }

    fn build(tree: &Tree, arena: &'a Arena) -> Self {
        tree.items().first().map(|item| T::build(item, arena))
    }
}

/// What a template accepts for a nonterminal: a node, or a terminal that is a production by itself.
#[diagnostic::on_unimplemented(
    message = "this field of the template needs a node of the output language, not `{Self}`",
    note = "a pattern translates a field that is written in brackets, as in `[x]`"
)]
pub trait IntoNode<'a, F> {
    fn into_node(self, arena: &'a Arena, span: Span) -> &'a Node<F>;
}

impl<'a, F> IntoNode<'a, F> for &'a Node<F> {
    fn into_node(self, _: &'a Arena, _: Span) -> &'a Node<F> {
        self
    }
}

/// Lets a template splice iterators over items and over references to items alike.
pub trait Item: Copy {
    fn nanopass_item(&self) -> Self {
        *self
    }
}

impl<T: Terminal> Item for T {}
impl<F> Item for &Node<F> {}
