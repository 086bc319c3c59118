//! A program: top-level definitions, and the arena that holds them.

use std::any::Any;
use std::borrow::Borrow;

use crate::grammar::Sort;
use crate::print::{Mark, Printer};
use crate::tree::Tree;
use crate::{Arena, Detail, Field, Grammar, Mention, Node, ReadError, Violation, check, read};

/// An IR, as `language!` defines it.
pub trait Language: Sized + 'static {
    /// A node of the first nonterminal.
    type Def<'a>: Field<'a>;

    fn grammar() -> &'static Grammar;

    /// What must hold besides grammar, scope and the numbers of operands.
    fn invariant(_program: &Program<Self>) -> Result<(), Violation> {
        Ok(())
    }
}

/// A top-level node, with what passes carry along for it.
#[derive(Clone, Copy)]
pub struct Definition<D> {
    pub node: D,
    /// Library code is left out of brief dumps.
    pub library: bool,
    /// The supply of names: every local name in it has a number below this.
    pub names: u32,
}

impl<'a, D: Field<'a>> Definition<D> {
    pub fn new(node: D, library: bool) -> Self {
        let mut names = 1;
        node.walk(&mut |_, mention| {
            if let Mention::Local(name) | Mention::Unscoped(name) = mention {
                names = names.max(name.number + 1);
            }
        });
        Definition { node, library, names }
    }
}

/// The definitions of a program whose nodes live for `'a`.
type Definitions<'a, L> = Vec<Definition<<L as Language>::Def<'a>>>;

pub struct Program<L: Language> {
    /// Not truly `'static`: they point into `arena`, and are lent out only while the program is borrowed.
    definitions: Definitions<'static, L>,
    arena: Box<Arena>,
    /// What the arena held when it had no garbage.
    settled: usize,
}

/// A run of rewrites leaves the live nodes scattered among dead ones, and walks then wait for memory. So they are
/// copied to a new arena once the old one has grown by this factor, and is too large for the cache.
const GROWTH: usize = 3;
const SMALL: usize = 1 << 20;

impl<L: Language> Program<L> {
    /// A program in a new arena.
    pub fn build(make: impl for<'a> FnOnce(&'a Arena) -> Definitions<'a, L>) -> Self {
        let mut program = Self::empty().changed(|arena, _| make(arena));
        program.settled = program.arena.used();
        program
    }

    /// Replaces the definitions by others, which may share nodes with them.
    pub fn rewrite(
        self,
        change: impl for<'a> FnOnce(&'a Arena, &'a [Definition<L::Def<'a>>]) -> Definitions<'a, L>,
    ) -> Self {
        let program = self.changed(change);
        if program.arena.used() > SMALL.max(GROWTH * program.settled) { program.compacted() } else { program }
    }

    fn empty() -> Self {
        Program { definitions: Vec::new(), arena: Box::default(), settled: 0 }
    }

    fn compacted(&self) -> Self {
        let arena = Box::<Arena>::default();
        let copy = |each: &Definition<_>| Definition { node: L::Def::renamed(each.node, &arena, &mut |x| x), ..*each };
        let copies: Definitions<'_, L> = self.definitions().iter().map(copy).collect();
        // SAFETY: a renamed copy lies wholly in the new arena, which the new program owns.
        let definitions = unsafe { std::mem::transmute::<Definitions<'_, L>, Definitions<'static, L>>(copies) };
        Program { definitions, settled: arena.used(), arena }
    }

    fn changed(
        mut self,
        change: impl for<'a> FnOnce(&'a Arena, &'a [Definition<L::Def<'a>>]) -> Definitions<'a, L>,
    ) -> Self {
        let changed = change(&self.arena, self.arena.list(self.definitions().iter().copied()));
        // SAFETY: `change` works for any lifetime, so what it returns is static or lies in the arena, which lives as
        // long as the program and never moves or frees a node.
        self.definitions = unsafe { std::mem::transmute::<Definitions<'_, L>, Definitions<'static, L>>(changed) };
        self
    }

    pub fn definitions<'a>(&'a self) -> &'a [Definition<L::Def<'a>>] {
        // SAFETY: this shortens the lifetime of immutable nodes to a borrow of their arena's owner.
        unsafe { std::mem::transmute::<&[Definition<L::Def<'static>>], &[Definition<L::Def<'a>>]>(&self.definitions) }
    }

    /// A copy of a program of any language, if this one has all the forms it uses. The error names one that it lacks.
    pub fn convert(other: &dyn AnyProgram) -> Result<Self, &'static str> {
        let mut outcome = Ok(());
        let program = Self::from_trees(other.trees().map_while(|mut each| {
            outcome = each.node.conform(L::grammar(), &Sort::Nonterminal(0));
            outcome.is_ok().then_some(each)
        }));
        outcome.map(|()| program)
    }

    fn from_trees(trees: impl IntoIterator<Item = impl Borrow<Definition<Tree>>>) -> Self {
        Self::build(|arena| {
            let build = |each: &Definition<Tree>| {
                let built = Definition::new(L::Def::build(&each.node, arena), each.library);
                Definition { names: built.names.max(each.names), ..built }
            };
            trees.into_iter().map(|each| build(each.borrow())).collect()
        })
    }
}

pub fn read_program<L: Language>(text: &str) -> Result<Box<dyn AnyProgram>, ReadError> {
    let trees = read::definitions(L::grammar(), text).collect::<Result<Vec<_>, _>>()?;
    check::well_formed(trees.iter().map(|each| &each.node))
        .map_err(|(at, fault)| ReadError { at, message: fault.message })?;
    let program = Program::<L>::from_trees(&trees);
    L::invariant(&program)
        .map_err(|fault| ReadError { at: read::locate(&trees, fault.span), message: fault.message })?;
    Ok(Box::new(program))
}

/// Reads what a well-formed program printed, without the time that checking it again would take.
pub fn read_trusted<L: Language>(text: &str) -> Program<L> {
    Program::from_trees(read::definitions(L::grammar(), text).map(|each| each.expect("a printed program reads back")))
}

/// A program of some language, as a pipeline hands it from step to step.
pub trait AnyProgram: Any {
    fn grammar(&self) -> &'static Grammar;

    /// Checks that binders are unique, uses are in scope, operators have their operands, and the invariant holds.
    fn check(&self) -> Result<(), Violation>;

    fn print(&self, detail: Detail) -> String {
        self.print_marked(detail, false).0
    }

    /// The text and, if `marked`, where its nodes and variables stand in it.
    #[doc(hidden)]
    fn print_marked(&self, detail: Detail, marked: bool) -> (String, Vec<Mark>) {
        let mut printer = Printer::new(detail, marked);
        for definition in self.trees().filter(|definition| detail == Detail::Complete || !definition.library) {
            printer.definition(&definition);
        }
        printer.finish()
    }

    /// Each definition in the generic view.
    #[doc(hidden)]
    fn trees(&self) -> Box<dyn Iterator<Item = Definition<Tree>> + '_> {
        Box::new(std::iter::empty())
    }
}

impl<L: Language> AnyProgram for Program<L> {
    fn grammar(&self) -> &'static Grammar {
        L::grammar()
    }

    fn check(&self) -> Result<(), Violation> {
        check::well_formed(self.trees().map(|each| each.node)).map_err(|(_, fault)| fault)?;
        L::invariant(self)
    }

    fn trees(&self) -> Box<dyn Iterator<Item = Definition<Tree>> + '_> {
        let reflect = |&Definition { node, library, names }| Definition { node: Field::reflect(node), library, names };
        Box::new(self.definitions().iter().map(reflect))
    }
}

impl dyn AnyProgram {
    pub fn downcast_ref<P: AnyProgram>(&self) -> Option<&P> {
        (self as &dyn Any).downcast_ref()
    }

    pub fn downcast<P: AnyProgram>(self: Box<Self>) -> Option<P> {
        (self as Box<dyn Any>).downcast().ok().map(|program| *program)
    }
}

/// What the top-level section of a pass may give: a definition, perhaps one, or none.
pub trait Emitted<D> {
    fn emitted(self) -> Option<D>;
}

impl<'a, F> Emitted<&'a Node<F>> for &'a Node<F> {
    fn emitted(self) -> Option<Self> {
        Some(self)
    }
}

impl<D> Emitted<D> for Option<D> {
    fn emitted(self) -> Self {
        self
    }
}

impl<D> Emitted<D> for () {
    fn emitted(self) -> Option<D> {
        None
    }
}
