//! What each name stands for at one point of the program.

use minicaml_base::{Const, Context, Diagnostic, Global, Op, Test, Var};
use minicaml_mini_ir::{Ast, Builtin};
use nanopass::{Definition, Map, Span, Symbol, Terminal, Text};

#[derive(Clone, Copy)]
pub enum Meaning {
    Local(Var),
    Global(Global),
    Builtin(Builtin),
    /// With its number of operands.
    Primitive(Primitive, usize),
}

/// What an `external` of the library names, in the words of a dump.
#[derive(Clone, Copy)]
pub enum Primitive {
    Op(Op),
    Test(Test),
    Const(Const),
}

/// A search for a near name reads the whole scope, so only so many errors get one.
const SUGGESTIONS: usize = 50;

/// Operators that a program may define, but that OCaml alone has built in.
const OCAML_OPERATORS: [&str; 20] = [
    ":=", "!", "@", "+.", "-.", "*.", "/.", "~-.", "**", "==", "!=", "|>", "@@", "land", "lor", "lxor", "lsl", "lsr",
    "asr", "ref",
];

#[derive(Default)]
pub struct Scope {
    /// For each name, the variables that have it, innermost last.
    locals: Map<Symbol, Vec<Var>>,
    /// The top-level definitions of this file so far, and where they stand.
    top_level: Map<Symbol, (Global, Span)>,
    builtins: Map<Symbol, Builtin>,
    /// What any file of the library can name: `Module.x`, and without a prefix what `Prim` defines.
    library: Map<Symbol, Meaning>,
    /// The file of the library that is being read.
    module: Option<Symbol>,
    /// How many definitions have asked for each name.
    taken: Map<Symbol, u32>,
    /// The names whose right sides are being read.
    pub being_defined: Vec<Symbol>,
    suggested: usize,
}

impl Scope {
    pub fn new(program: &[Definition<Ast::Def>], cx: &Context) -> Scope {
        let builtins = Builtin::all().map(|builtin| (builtin.name().into(), builtin)).collect();
        let mut scope = Scope { builtins, ..Scope::default() };
        for Definition { node, .. } in program.iter().filter(|definition| definition.library) {
            match node.form {
                Ast::DefForm::Module(name) => scope.module = Some(name),
                Ast::DefForm::Definition(_, bindings) => {
                    for binding in bindings {
                        scope.offer(binding.name, Meaning::Global(Global(scope.qualified(binding.name))));
                    }
                }
                Ast::DefForm::External(name, arity, text) => match primitive(text) {
                    Some(primitive) => scope.offer(name, Meaning::Primitive(primitive, arity)),
                    None => cx.error(node.span, format!("there is no primitive {text}")),
                },
                Ast::DefForm::Start => {}
            }
        }
        Scope { module: None, ..scope }
    }

    fn offer(&mut self, name: Symbol, meaning: Meaning) {
        let is_prelude = self.module.is_some_and(|module| module == "Prim");
        self.library.insert(if is_prelude { name } else { self.qualified(name) }, meaning);
    }

    /// A last underscore goes, so that the library can define a name that is a keyword.
    fn qualified(&self, name: Symbol) -> Symbol {
        self.module.map_or(name, |module| Symbol::new(&format!("{module}.{}", name.as_str().trim_end_matches('_'))))
    }

    pub fn enter_module(&mut self, name: Symbol) {
        self.module = Some(name);
        self.top_level.clear();
    }

    /// Names for top-level definitions: the second `x` is `x#2`, and one in the library's `show.mcml` is `Show.x`.
    pub fn globals(&mut self, bindings: &[Ast::Binding], library: bool) -> Vec<Global> {
        if !library && self.module.take().is_some() {
            self.top_level.clear();
        }
        let mut global = |name| {
            let name = self.qualified(name);
            let count = *self.taken.entry(name).and_modify(|count| *count += 1).or_insert(1);
            if count == 1 { Global(name) } else { Global::new(&format!("{}#{count}", name.as_str())) }
        };
        bindings.iter().map(|binding| global(binding.name)).collect()
    }

    pub fn define(&mut self, bindings: &[Ast::Binding], globals: &[Global]) {
        let entries = bindings.iter().zip(globals).map(|(binding, &global)| (binding.name, (global, binding.span)));
        self.top_level.extend(entries);
    }

    pub fn enter(&mut self, variables: &[Var]) {
        variables.iter().for_each(|&variable| self.locals.entry(variable.name.stem).or_default().push(variable));
    }

    pub fn leave(&mut self, variables: &[Var]) {
        for variable in variables {
            self.locals[&variable.name.stem].pop();
        }
    }

    pub fn find(&self, name: Symbol, library: bool) -> Option<Meaning> {
        if let Some(&variable) = self.locals.get(&name).and_then(|variables| variables.last()) {
            Some(Meaning::Local(variable))
        } else if let Some(&(global, _)) = self.top_level.get(&name) {
            Some(Meaning::Global(global))
        } else if library {
            self.library.get(&name).copied()
        } else {
            self.builtins.get(&name).copied().map(Meaning::Builtin)
        }
    }

    pub fn main(&self) -> Option<(Global, Span)> {
        self.top_level.get(&Symbol::new("main")).copied()
    }

    pub fn unbound(&mut self, name: Symbol, span: Span, library: bool) -> Diagnostic {
        let error = Diagnostic::error(span, format!("unbound name `{}`", name.as_str()));
        self.suggested += 1;
        if OCAML_OPERATORS.contains(&name.as_str()) {
            error.hint("OCaml, in a `.ml` file, has it")
        } else if self.suggested > SUGGESTIONS {
            error
        } else if self.being_defined.contains(&name) {
            error.hint("a function that calls itself is defined with `let rec`")
        } else {
            let known = self.locals.keys().chain(self.top_level.keys()).chain(self.builtins.keys());
            let visible = known.chain(self.library.keys()).filter(|&&other| self.find(other, library).is_some());
            error.suggesting(name.as_str(), visible.map(|other| other.as_str()))
        }
    }
}

fn primitive(text: Text) -> Option<Primitive> {
    let word = std::str::from_utf8(text.bytes()).ok()?;
    let test = || Test::read(word).map(Primitive::Test);
    Op::read(word).map(Primitive::Op).or_else(test).or_else(|| Const::read(word).map(Primitive::Const))
}
