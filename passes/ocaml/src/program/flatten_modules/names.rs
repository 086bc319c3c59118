//! The names of definitions, and those that exceptions show.

use minicaml_base::{Context, Global};
use minicaml_typed::Ident;
use nanopass::{Map, Symbol};

/// Which module is being evaluated.
#[derive(Clone, Copy)]
pub struct Site {
    /// What its definitions' names start with, such as `Map.`.
    pub prefix: Symbol,
    /// What OCaml qualifies its exceptions with, such as `Main.Make(X)`.
    pub title: Option<Symbol>,
}

impl Site {
    pub fn nowhere() -> Site {
        Site { prefix: "".into(), title: None }
    }

    /// The last unit is the program proper, and its definitions go by their own names.
    pub fn of_unit(unit: Ident, library: bool, last: bool) -> Site {
        let title = match unit.name().as_str() {
            "Rt_lazy" if library => "CamlinternalLazy".into(),
            name if library && name != "Stdlib" => joined(&["Stdlib.", name]),
            name => name.into(),
        };
        Site { prefix: if last { "".into() } else { joined(&[unit.name().as_str(), "."]) }, title: Some(title) }
    }

    pub fn inside(self, module: Ident) -> Site {
        let name = module.name().as_str();
        if is_anonymous(module) {
            return Site { title: self.title.filter(|_| name == "open"), ..self };
        }
        let title = self.title.map(|outer| joined(&[outer.as_str(), ".", name]));
        Site { prefix: joined(&[self.prefix.as_str(), name, "."]), title }
    }

    pub fn of_argument(self) -> Site {
        Site { prefix: joined(&[self.prefix.as_str(), "argument."]), title: None }
    }

    pub fn functor_title(self, parameter: Ident) -> Option<Symbol> {
        let title = self.title.filter(|_| !is_anonymous(parameter))?;
        Some(joined(&[title.as_str(), "(", parameter.name().as_str(), ")"]))
    }

    pub fn qualified(self, name: Symbol) -> Symbol {
        joined(&[self.prefix.as_str(), name.as_str()])
    }

    pub fn exception_name(self, name: Symbol) -> Symbol {
        self.title.map_or(name, |title| joined(&[title.as_str(), ".", name.as_str()]))
    }
}

fn is_anonymous(module: Ident) -> bool {
    !module.name().as_str().starts_with(|first: char| first.is_uppercase())
}

fn joined(parts: &[&str]) -> Symbol {
    Symbol::new(&parts.concat())
}

/// Gives out each name once. The second definition of `x` is `x#2`.
pub struct Globals {
    taken: Map<Symbol, u32>,
    /// The source of each module of the kernel, by its name in lower case.
    kernel: Vec<(&'static str, &'static [u8])>,
}

impl Globals {
    pub fn new(cx: &Context) -> Globals {
        let module =
            |&(path, text): &(&'static str, _)| Some((path.strip_prefix("kernel/")?.strip_suffix(".mcml")?, text));
        Globals { taken: Map::default(), kernel: cx.library.iter().filter_map(module).collect() }
    }

    pub fn fresh(&mut self, name: Symbol) -> Global {
        let reserved = self.is_reserved(name.as_str());
        let count = self.taken.entry(name).or_insert(reserved.into());
        *count += 1;
        if *count == 1 { Global(name) } else { Global::new(&format!("{}#{count}", name.as_str())) }
    }

    /// Whether the runtime may have a definition of this name.
    fn is_reserved(&self, name: &str) -> bool {
        let Some((module, member)) = name.split_once('.') else { return name == "_start" };
        let mentions = |text: &[u8]| text.windows(member.len().max(1)).any(|word| word == member.as_bytes());
        matches!(module, "Runtime" | "Stub" | "Frames" | "Roots")
            || name == "Heap.nursery"
            || self.kernel.iter().any(|(own, text)| own.eq_ignore_ascii_case(module) && mentions(text))
    }
}
