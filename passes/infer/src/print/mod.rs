//! Prints types in OCaml's notation.

mod items;
mod layout;

use minicaml_syntax::Label;
use nanopass::{Set, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use self::layout::{Breaking, Layout};
use crate::modules::{PathId, Role, Space, Step};
use crate::types::{GENERIC, List, Presence, RowId, Shape, Tag, Type, Types};

/// How many nodes of one type are shown. Shared parts can make a type astronomically long.
const MESSAGE_BUDGET: usize = 200;
const SIGNATURE_BUDGET: usize = 300_000;

/// How tightly a place binds the type that is printed there.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Place {
    Anywhere,
    Result,
    Parameter,
    Argument,
}

pub struct Printer<'t> {
    types: &'t mut Types,
    out: Layout,
    /// Whether this is for a signature, in which variables that are not generic are called weak.
    signature: bool,
    budget: usize,
    names: FxHashMap<Type, String>,
    weak: Set<Type>,
    /// The names that the program chose, and how many others were made up.
    taken: FxHashSet<Symbol>,
    invented: usize,
    /// The rows that need a name, and whether it was printed already.
    aliased: FxHashMap<Type, bool>,
}

impl<'t> Printer<'t> {
    fn new(types: &'t mut Types, signature: bool) -> Printer<'t> {
        let (out, names, weak, taken, aliased) = Default::default();
        Printer { types, out, signature, budget: 0, names, weak, taken, invented: 0, aliased }
    }

    /// Some types for a message, each on one line. A variable has the same name in all of them.
    pub fn types<const N: usize>(types: &mut Types, shown: [Type; N]) -> [String; N] {
        let mut printer = Printer::new(types, false);
        printer.prepare(&shown);
        shown.map(|ty| {
            printer.find_aliases(&[ty]);
            printer.whole_type(ty, Place::Anywhere);
            printer.out.finish(false)
        })
    }

    /// Starts a scope of variable names.
    fn prepare(&mut self, roots: &[Type]) {
        (self.names, self.taken, self.invented) = Default::default();
        for node in self.types.reachable(roots.iter().copied(), 1) {
            let (name, quote) = match self.types.shape(node) {
                // A locally abstract type.
                Shape::Rigid(Some(name)) => (name, ""),
                Shape::Variable(Some(name)) => (name, if name == "_" { "" } else { "'" }),
                _ => continue,
            };
            if name == "_" || self.taken.insert(name) {
                self.names.insert(node, format!("{quote}{}", name.as_str()));
            }
        }
        self.find_aliases(roots);
    }

    /// A row needs a name if it is inside itself, or if it is not exact and occurs twice.
    fn find_aliases(&mut self, roots: &[Type]) {
        self.aliased.clear();
        let mut seen = FxHashMap::default();
        roots.iter().for_each(|&root| self.visit_for_aliases(root, &mut seen));
    }

    /// `seen` tells whether the last visit of a node is over, and how many it has had. Two are enough.
    fn visit_for_aliases(&mut self, ty: Type, seen: &mut FxHashMap<Type, (bool, u8)>) {
        let (ty, shape) = (self.types.resolve(ty), self.types.shape(ty));
        let (over, visits) = seen.get(&ty).copied().unwrap_or((true, 0));
        if let Shape::Row(row) = shape
            && (!over || visits > 0 && !self.types.row(row).is_exact())
        {
            self.aliased.insert(ty, false);
        } else if visits < 2 {
            seen.insert(ty, (false, visits + 1));
            let mut children = Vec::new();
            self.types.each_child(shape, |_, child| children.push(child));
            children.into_iter().for_each(|child| self.visit_for_aliases(child, seen));
            seen.insert(ty, (true, visits + 1));
        }
    }

    fn name(&mut self, ty: Type) -> String {
        if self.signature && self.types.level_of(ty) != GENERIC && self.types.is_flexible(ty) {
            return format!("'_weak{}", self.weak.insert_full(ty).0 + 1);
        }
        while !self.names.contains_key(&ty) {
            let (letter, round) = ((b'a' + (self.invented % 26) as u8) as char, self.invented / 26);
            let name = if round == 0 { letter.to_string() } else { format!("{letter}{round}") };
            self.invented += 1;
            if !self.taken.contains(&Symbol::new(&name)) {
                self.names.insert(ty, format!("'{name}"));
            }
        }
        self.names[&ty].clone()
    }

    fn boxed(&mut self, breaking: Breaking, indent: usize, contents: impl FnOnce(&mut Self)) {
        self.out.open(breaking, indent);
        contents(self);
        self.out.close();
    }

    fn parenthesized(&mut self, needed: bool, contents: impl FnOnce(&mut Self)) {
        self.boxed(Breaking::AsNeeded, usize::from(needed), |it| {
            it.out.text(if needed { "(" } else { "" });
            contents(it);
            it.out.text(if needed { ")" } else { "" });
        });
    }

    fn whole_type(&mut self, ty: Type, place: Place) {
        self.budget = if self.signature { SIGNATURE_BUDGET } else { MESSAGE_BUDGET };
        self.ty(ty, place);
    }

    fn ty(&mut self, ty: Type, place: Place) {
        let ty = self.types.resolve(ty);
        if self.budget == 0 {
            return self.out.text("...");
        }
        self.budget -= 1;
        match self.types.shape(ty) {
            Shape::Variable(_) | Shape::Rigid(_) | Shape::Link(_) => {
                let name = self.name(ty);
                self.out.text(name);
            }
            Shape::Error => self.out.text("_"),
            Shape::Arrow(arrow) => self.parenthesized(place > Place::Result, |it| {
                let mut parameter = arrow.parameter;
                match arrow.label {
                    Label::Positional => {}
                    Label::Named(name) => it.out.text(format!("{name}:")),
                    Label::Optional(name) => {
                        it.out.text(format!("?{name}:"));
                        let contents = it.types.arguments_of(parameter, it.types.predefined.option);
                        parameter = contents.map_or(parameter, |contents| contents.get(0));
                    }
                }
                it.ty(parameter, Place::Parameter);
                it.out.text(" ->");
                it.out.space(0);
                it.ty(arrow.result, Place::Result);
            }),
            Shape::Tuple(parts) => {
                self.parenthesized(place == Place::Argument, |it| it.separated(parts, " *", Place::Argument));
            }
            Shape::Named(path, arguments) => self.boxed(Breaking::AsNeeded, 0, |it| {
                if !arguments.is_empty() {
                    let several = arguments.len() > 1;
                    let place = if several { Place::Anywhere } else { Place::Argument };
                    it.parenthesized(several, |it| it.separated(arguments, ",", place));
                    it.out.space(0);
                }
                it.path(path);
            }),
            Shape::Row(row) => match self.aliased.get_mut(&ty).map(|printed| std::mem::replace(printed, true)) {
                None => self.row(ty, row),
                Some(printed) => {
                    let name = self.name(ty);
                    self.parenthesized(!printed && place > Place::Anywhere, |it| {
                        if !printed {
                            it.row(ty, row);
                            it.out.space(0);
                            it.out.text("as ");
                        }
                        it.out.text(name);
                    });
                }
            },
        }
    }

    fn separated(&mut self, types: List, separator: &str, place: Place) {
        for (index, ty) in types.enumerate() {
            let elided = self.budget == 0;
            if index > 0 {
                self.out.text(separator);
                self.out.space(0);
            }
            self.ty(ty, place);
            if elided {
                break;
            }
        }
    }

    fn row(&mut self, ty: Type, row: RowId) {
        let row = self.types.row(row).clone();
        let weak = self.signature && row.is_flexible() && self.types.level_of(ty) != GENERIC;
        let opening = match (row.is_exact(), row.closed) {
            (true, _) => "[ ",
            (_, true) => "[< ",
            _ => "[> ",
        };
        let name = self.types.row_name(&row);
        if let Some(name) = name.filter(|_| row.is_exact()) {
            return self.path(name);
        }
        self.out.text(format!("{}{opening}", if weak { "_" } else { "" }));
        self.boxed(Breaking::Together, 0, |it| {
            let shown = if name.is_some() { 0 } else { it.budget.max(1) };
            for (index, &tag) in row.tags.iter().enumerate().take(shown) {
                if index > 0 {
                    it.out.space(-2);
                    it.out.text("| ");
                }
                it.tag(tag);
            }
            match name {
                Some(name) => it.path(name),
                None => it.out.text(if row.tags.len() > shown { " | ..." } else { "" }),
            }
            let present = row.tags.iter().filter(|tag| tag.presence == Presence::Present);
            let present: String = present.map(|tag| format!(" `{}", tag.name)).collect();
            if opening == "[< " && !present.is_empty() {
                it.out.space(-2);
                it.out.text(format!(">{present}"));
            }
        });
        self.out.text(" ]");
    }

    fn tag(&mut self, tag: Tag) {
        self.boxed(Breaking::Together, 2, |it| {
            it.out.text(format!("`{}", tag.name));
            if !tag.arguments.is_empty() {
                it.out.text(if tag.constant { " of &" } else { " of" });
                it.out.space(0);
                it.separated(tag.arguments, " &", Place::Anywhere);
            }
        });
    }

    fn path(&mut self, path: PathId) {
        self.out.text(path_text(self.types, path));
    }
}

pub fn path_text(types: &Types, path: PathId) -> String {
    // A hidden item's name ends in a number.
    let stem = |name: Symbol| name.as_str().split('/').next().unwrap_or_default();
    match types.paths.step(path) {
        Step::Root(name, _) => stem(name).to_owned(),
        Step::Member(module, _, name) => {
            let (role, parent) = (types.paths.role(module), types.paths.name(module));
            let unnamed = role == Some(Role::Anonymous) || stem(parent) == "open";
            if unnamed || role == Some(Role::Library) && parent == "Stdlib" {
                return stem(name).to_owned();
            }
            format!("{}.{}", path_text(types, module), stem(name))
        }
        Step::Application(functor, argument) => {
            format!("{}({})", path_text(types, functor), path_text(types, argument))
        }
        Step::Inline(owner, _) => format!("{{ inline record of {} }}", path_text(types, owner)),
    }
}

/// A name as it is written outside an expression: an operator is in parentheses.
fn name_text(space: Space, name: Symbol) -> String {
    let text = name.as_str();
    let keyword = matches!(text, "or" | "mod" | "land" | "lor" | "lxor" | "lsl" | "lsr" | "asr");
    let word = text.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '\'');
    match space {
        Space::Value if keyword || !word => format!("( {text} )"),
        Space::Constructor if text == "::" => "(::)".to_owned(),
        _ => text.to_owned(),
    }
}
