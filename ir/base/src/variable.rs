//! The sorts of names, and operands made of them.

use std::fmt::{self, Display};

use nanopass::{Mention, Name, Operands, Symbol, Terminal};

use crate::Const;

/// What a variable holds, which decides its register class and whether the collector sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rep {
    /// A descriptor: a tagged immediate or a pointer to an object.
    Value,
    /// An untagged machine word.
    Word,
    /// An unboxed double.
    Float,
}

/// A local variable: `x.3`, or `x.3:w` for a word and `x.3:f` for a float.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Var {
    pub name: Name,
    pub rep: Rep,
}

/// A continuation, or the label that one becomes: `^k.3`. It is no value.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Label(pub Name);

/// The name of a top-level definition. One made from part of `main` is called `main/loop`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Global(pub Symbol);

/// An operand that takes no computation.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Atom {
    Var(Var),
    Global(Global),
    Const(Const),
}

impl Var {
    pub fn new(name: Name, rep: Rep) -> Var {
        Var { name, rep }
    }
}

impl std::hash::Hash for Var {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

impl Global {
    pub fn new(name: &str) -> Global {
        Global(Symbol::new(name))
    }

    pub fn as_str(self) -> &'static str {
        self.0.as_str()
    }

    /// The name of something made from this definition.
    pub fn part(self, part: impl Display) -> Global {
        Global::new(&format!("{}/{part}", self.as_str()))
    }

    /// The name of the definition that a local function or constant of this one becomes.
    pub fn lifted(self, local: Name) -> Global {
        self.part(format_args!("{}#{}", local.stem.as_str(), local.number))
    }
}

impl Atom {
    pub fn int(number: i64) -> Atom {
        Atom::Const(Const::Int(number))
    }

    pub fn var(self) -> Option<Var> {
        if let Atom::Var(var) = self { Some(var) } else { None }
    }

    pub fn rep(self) -> Rep {
        match self {
            Atom::Var(var) => var.rep,
            Atom::Global(_) => Rep::Value,
            Atom::Const(constant) => constant.rep(),
        }
    }
}

impl From<Name> for Var {
    fn from(name: Name) -> Var {
        Var { name, rep: Rep::Value }
    }
}

impl From<Name> for Label {
    fn from(name: Name) -> Label {
        Label(name)
    }
}

impl From<Var> for Atom {
    fn from(var: Var) -> Atom {
        Atom::Var(var)
    }
}

impl From<Global> for Atom {
    fn from(global: Global) -> Atom {
        Atom::Global(global)
    }
}

impl From<Const> for Atom {
    fn from(constant: Const) -> Atom {
        Atom::Const(constant)
    }
}

impl Display for Var {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let suffix = match self.rep {
            Rep::Value => "",
            Rep::Word => ":w",
            Rep::Float => ":f",
        };
        write!(out, "{}{suffix}", self.name)
    }
}

impl Terminal for Var {
    fn read(word: &str) -> Option<Var> {
        let reps = [(":w", Rep::Word), (":f", Rep::Float), ("", Rep::Value)];
        reps.into_iter().find_map(|(suffix, rep)| Some(Var { name: Name::read(word.strip_suffix(suffix)?)?, rep }))
    }

    fn mention(self) -> Option<Mention> {
        self.name.mention()
    }

    fn rename(self, rename: &mut impl FnMut(Name) -> Name) -> Var {
        Var { name: rename(self.name), ..self }
    }
}

impl Display for Label {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "^{}", self.0)
    }
}

impl Terminal for Label {
    fn read(word: &str) -> Option<Label> {
        Name::read(word.strip_prefix('^')?).map(Label)
    }

    fn mention(self) -> Option<Mention> {
        self.0.mention()
    }

    fn rename(self, rename: &mut impl FnMut(Name) -> Name) -> Label {
        Label(rename(self.0))
    }

    fn operands(self) -> Operands {
        Operands::Alike
    }
}

impl Display for Global {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl Terminal for Global {
    fn read(word: &str) -> Option<Global> {
        Symbol::read(word).map(Global)
    }

    fn mention(self) -> Option<Mention> {
        Some(Mention::Global(self.0))
    }
}

impl Display for Atom {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Atom::Var(var) => var.fmt(out),
            Atom::Global(global) => global.fmt(out),
            Atom::Const(constant) => constant.fmt(out),
        }
    }
}

impl Terminal for Atom {
    fn read(word: &str) -> Option<Atom> {
        let global = || Global::read(word).map(Atom::Global);
        Const::read(word).map(Atom::Const).or_else(|| Var::read(word).map(Atom::Var)).or_else(global)
    }

    fn mention(self) -> Option<Mention> {
        match self {
            Atom::Var(var) => var.mention(),
            Atom::Global(global) => global.mention(),
            Atom::Const(_) => None,
        }
    }

    fn rename(self, rename: &mut impl FnMut(Name) -> Name) -> Atom {
        self.var().map_or(self, |var| Atom::Var(var.rename(rename)))
    }
}

nanopass::debug_as_display!(Var, Label, Global, Atom);
