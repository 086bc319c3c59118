//! Puts each module after those that it refers to, with its interface and implementation together.
//!
//! ```text
//! main.ml  queue.ml  queue.mli   =>   (unit Queue (sig ...) (struct ...))  (unit Main _ (struct ...))
//! ```
//!
//! The search is depth first, so files that are already in a valid order stay in it. The library comes first: a
//! program's own `List` then hides the library's from the program, but not from the library.
//!
//! A file needs only the interfaces of those that it names. So where modules refer to each other, an interface goes
//! ahead by itself: `(unit A (sig ...) _)  (unit B _ (struct ...))  (unit A _ (struct ...))`.

mod dependencies;
mod references;
mod scope;

use minicaml_base::Context;
use minicaml_syntax::Untyped::{self, File, FileForm};
use nanopass::{Arena, Definition, Map, Pass, Program, Set, Span, Symbol};

use references::References;

pub struct OrderModules;

impl Pass<Context> for OrderModules {
    type In = Untyped::Language;
    type Out = Untyped::Language;
    const PURPOSE: &'static str = "Each module follows those that it refers to.";

    fn run(program: Program<Self::In>, cx: &Context) -> Program<Self::Out> {
        program.rewrite(|arena, files| {
            let units = pair(cx, arena, files);
            let mut keys: Vec<Key> = units.keys().copied().collect();
            // `Stdlib` is open without being named.
            keys.sort_by_key(|&(name, library)| (!library, !(library && name == "Stdlib")));
            let references = &references::find(cx, &units, &keys);
            let (started, declared, defined, output) = Default::default();
            let mut order = Order { arena, units: &units, references, started, declared, defined, output };
            keys.into_iter().for_each(|key| order.visit(key));
            order.output
        })
    }
}

/// A module's name, and whether it is the library's.
type Key = (Symbol, bool);

type Units<'a> = Map<Key, Definition<File<'a>>>;

fn pair<'a>(cx: &Context, arena: &'a Arena, files: &[Definition<File<'a>>]) -> Units<'a> {
    let mut units = Units::default();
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

struct Order<'s, 'a> {
    arena: &'a Arena,
    units: &'s Units<'a>,
    references: &'s Map<Key, References>,
    started: Set<Key>,
    /// The modules whose types are in the output, and those that are there whole.
    declared: Set<Key>,
    defined: Set<Key>,
    output: Vec<Definition<File<'a>>>,
}

impl<'a> Order<'_, 'a> {
    fn visit(&mut self, key: Key) {
        if self.started.insert(key) {
            self.references[&key].all().for_each(|other| self.visit(other));
            self.define(key);
        }
    }

    fn define(&mut self, key: Key) {
        if !self.defined.insert(key) {
            return;
        }
        self.references[&key].all().for_each(|other| self.declare(other));
        let FileForm { interface, implementation, .. } = self.units[&key].node.form;
        let interface = if self.declared.insert(key) { interface } else { None };
        self.push(key, FileForm { name: key.0, interface, implementation });
    }

    /// Puts out as little as gives the module a type.
    fn declare(&mut self, key: Key) {
        let unit = self.units[&key].node.form;
        if unit.interface.is_none() || unit.implementation.is_none() {
            self.define(key);
        } else if self.declared.insert(key) {
            self.references[&key].interface.iter().for_each(|&other| self.declare(other));
            self.push(key, FileForm { implementation: None, ..unit });
        }
    }

    fn push(&mut self, key: Key, form: FileForm<'a>) {
        let unit = self.units[&key];
        self.output.push(Definition { node: self.arena.node(unit.node.span, form), ..unit });
    }
}
