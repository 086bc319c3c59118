//! Puts each module after those that it refers to, with its interface and implementation together.
//!
//! ```text
//! main.ml  queue.ml  queue.mli   =>   (unit Queue (sig ...) (struct ...))  (unit Main _ (struct ...))
//! ```
//!
//! The search is depth first, so files that are already in a valid order stay in it. The library comes first: a
//! program's own `List` then hides the library's from the program, but not from the library.

mod dependencies;
mod scope;

use minicaml_base::{Context, Diagnostic};
use minicaml_syntax::Untyped::{self, File, FileForm};
use nanopass::{Arena, Definition, Map, Pass, Program, Span, Symbol};

use dependencies::Dependencies;
use scope::Shape;

pub struct OrderModules;

impl Pass<Context> for OrderModules {
    type In = Untyped::Language;
    type Out = Untyped::Language;
    const PURPOSE: &'static str = "Each module follows those that it refers to.";

    fn run(program: Program<Self::In>, cx: &Context) -> Program<Self::Out> {
        program.rewrite(|arena, files| {
            let units = pair(cx, arena, files);
            let mut search = Search { cx, units: &units, shapes: Map::default(), path: Map::default() };
            let mut keys: Vec<Key> = units.keys().copied().collect();
            // `Stdlib` is open without being named.
            keys.sort_by_key(|&(name, library)| (!library, !(library && name == "Stdlib")));
            keys.into_iter().for_each(|key| _ = search.visit(key));
            search.shapes.keys().map(|key| units[key]).collect()
        })
    }
}

/// A module's name, and whether it is the library's.
type Key = (Symbol, bool);

fn pair<'a>(cx: &Context, arena: &'a Arena, files: &[Definition<File<'a>>]) -> Map<Key, Definition<File<'a>>> {
    let mut units = Map::<Key, Definition<File>>::default();
    for file in files {
        let (FileForm { name, interface, implementation }, span) = (file.node.form, file.node.span);
        let Some(Definition { node: other, .. }) = units.get_mut(&(name, file.library)) else {
            units.insert((name, file.library), *file);
            continue;
        };
        if interface.and(other.interface).is_some() || implementation.and(other.implementation).is_some() {
            let message = format!("two files define the module `{name}`: {} and {}", path(other.span), path(span));
            cx.error(Span { end: span.start, ..span }, message);
        }
        let span = if implementation.is_some() { span } else { other.span };
        let (interface, implementation) = (interface.or(other.interface), implementation.or(other.implementation));
        *other = arena.node(span, FileForm { name, interface, implementation });
    }
    units
}

fn path(span: Span) -> &'static str {
    span.file.map_or("", Symbol::as_str)
}

struct Search<'s, 'a> {
    cx: &'s Context,
    units: &'s Map<Key, Definition<File<'a>>>,
    /// The finished modules, in order.
    shapes: Map<Key, Shape>,
    /// The unfinished ones, each with its reference to the next.
    path: Map<Key, Span>,
}

impl Search<'_, '_> {
    fn visit(&mut self, key: Key) -> Shape {
        if let Some(shape) = self.shapes.get(&key) {
            return shape.clone();
        }
        let unit = self.units[&key].node;
        let mut seen = Map::default();
        let mut file = |name, at| seen.entry(name).or_insert_with(|| self.follow(key, name, at)).clone();
        let shape = Dependencies::new(&mut file).file(unit);
        self.shapes.insert(key, shape.clone());
        shape
    }

    /// A name that is no file's is left for inference to report.
    fn follow(&mut self, from: Key, name: Symbol, at: Span) -> Shape {
        let candidates = [(name, from.1), (name, true)];
        let Some(to) = candidates.into_iter().find(|to| *to != from && self.units.contains_key(to)) else {
            return Shape::default();
        };
        self.path.insert(from, at);
        let shape = match self.path.get_index_of(&to) {
            Some(first) => self.report_cycle(first, at),
            None => self.visit(to),
        };
        self.path.pop();
        shape
    }

    fn report_cycle(&self, first: usize, at: Span) -> Shape {
        let references = &self.path[first..];
        let files: Vec<_> = references.values().chain(references.values().take(1)).map(|&span| path(span)).collect();
        let error = Diagnostic::error(at, format!("these files depend on each other: {}", files.join(" -> ")));
        let others = references.values().filter(|&&span| span != at);
        self.cx.report(others.fold(error, |error, &span| error.related(span, "this is part of the cycle")));
        Shape::default()
    }
}
