//! Lists what a phrase refers to, going by names alone.

use minicaml_syntax::format::{self, Piece, Sink};
use minicaml_syntax::{Label, Literal, Syntax};
use nanopass::{Symbol, Text, analysis};

use super::definitions::Phrase;
use crate::ocaml::expand_operators::built_in_index;

#[derive(Clone, Copy)]
pub enum Mention<'a> {
    /// A name at the start of a path, which may be a module of the library.
    Module(Symbol),
    /// Such a module's members may now be reached by other paths: it is opened, included, renamed or applied.
    Exposed(Symbol),
    /// `module type of` such a module.
    Described(Symbol),
    /// A value, module or module type, and the start of its path.
    Name(Option<Symbol>, Want),
    /// A module, and a value of it that a compiled format calls.
    Called(&'static str, &'static str),
    /// The name of the primitive behind an `external`.
    Primitive(Text),
    /// A member of a signature that modules elsewhere may have to match.
    Required(Symbol),
    /// A definition that matters only if its name is reached, and how to look into it then.
    Dormant(Symbol, Phrase<'a>, Mode),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Want {
    pub name: Symbol,
    pub extent: Extent,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Extent {
    /// It is applied to a literal format. If it is `Printf`'s, that is compiled, and only its type is wanted.
    Literal,
    Plain,
    /// A module type is wanted with all its members, and not only those that are named.
    Whole,
}

impl From<Symbol> for Want {
    fn from(name: Symbol) -> Want {
        Want { name, extent: Extent::Plain }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Mode {
    /// Nothing is left dormant.
    pub whole: bool,
    /// Specifications are requirements, not descriptions of this very module.
    pub requiring: bool,
}

impl Mode {
    pub const EVERYTHING: Mode = Mode { whole: true, requiring: true };

    fn want(self, name: Symbol) -> Want {
        Want { name, extent: if self.whole { Extent::Whole } else { Extent::Plain } }
    }
}

analysis! {
    pub Mentions(mode: Mode): Syntax {
        let found: Vec<Mention<'a>>;

        File {
            (implementation _ items...) => items.iter().for_each(|item| self.offer(Phrase::Item(item))),
            (interface _ members...) => members.iter().for_each(|each| self.offer(Phrase::Specification(each))),
        }
        Path {
            (dot module _) => _ = self.head(module),
        }
        Path as head -> Symbol {
            (dot (symbol outer) name) if outer == "Stdlib" => self.outermost(name),
            (symbol name) => self.outermost(name),
            (dot outer name) => self.member(outer, name.into()),
            (applied functor argument) => (self.expose(functor), self.expose(argument)).0,
        }
        Path as value {
            (symbol name) if let Some((module, name)) = built_in_index(name) => {
                let module = self.outermost(module.into());
                self.found.push(Mention::Name(Some(module), Symbol::new(name).into()));
            }
            (dot module name) => _ = self.member(module, name.into()),
            path => self.local(path.last()),
        }
        Expr {
            (apply (var path) arguments...) if let Some(calls) = compiled(path.last(), arguments) => {
                let head = if let input!(dot module _) = path { Some(self.head(module)) } else { None };
                self.found.push(Mention::Name(head, Want { name: path.last(), extent: Extent::Literal }));
                self.found.extend(calls.into_iter().map(|(module, name)| Mention::Called(module, name)));
                self.argument_list(arguments)
            }
            (var name) => self.value(name),
            (prefix name [_]) => self.value(name),
            (infix [_] name [_]) => self.value(name),
            (get-index [_] name [_]) => self.value(name),
            (set-index [_] name [_] [_]) => self.value(name),
            (let-module _ module body) | (let-open module body) => {
                self.in_mode(Mode::EVERYTHING, |this| this.module(module));
                self.expr(body)
            }
        }
        OperatorBinding { (operator-binding name [_]) => self.value(name) }
        Argument { (punned-arg label) => self.local(label.variable()) }
        Field { (punned-field name @ [_]) => self.local(name.last()) }
        Pattern { (open-pattern module [_]) => _ = self.expose(module) }
        Module {
            (module-path path) => _ = self.expose(path),
            (struct items...) => items.iter().for_each(|item| self.offer(Phrase::Item(item))),
        }
        ModuleType {
            (module-type-path (dot module name)) => {
                let head = self.member(module, self.mode.want(name));
                self.found.push(Mention::Exposed(head));
            }
            (module-type-path path) => {
                self.found.push(Mention::Name(None, self.mode.want(path.last())));
            }
            (module-type-of (module-path path)) => {
                let head = self.expose(path);
                self.found.push(Mention::Described(head));
            }
            (sig members...) => members.iter().for_each(|each| self.offer(Phrase::Specification(each))),
        }
        FunctorParameter {
            (takes _ signature) => self.in_mode(Mode::EVERYTHING, |this| this.module_type(signature)),
        }
        Declaration {
            (external _ [_] names...) => self.found.extend(names.iter().copied().map(Mention::Primitive)),
            (module-type _ (Some signature)) => {
                self.in_mode(Mode { requiring: true, ..self.mode }, |this| this.module_type(signature))
            }
        }
        Specification {
            (module-alias _ path) | (local-module _ path) => _ = self.expose(path),
        }
        Refinement {
            (with-module member path) | (replace-module member path) => _ = (self.head(member), self.expose(path)),
            (with-module-type member [_]) | (replace-module-type member [_]) => _ = self.head(member),
        }

        fn offer(&mut self, phrase: Phrase<'a>) {
            match phrase.names().filter(|_| !self.mode.whole) {
                Some(names) => self.found.extend(names.iter().map(|&name| Mention::Dormant(name, phrase, self.mode))),
                None => self.look_into(phrase),
            }
        }

        pub fn look_into(&mut self, phrase: Phrase<'a>) {
            if self.mode.requiring && matches!(phrase, Phrase::Specification(_)) {
                self.found.extend(phrase.names().into_iter().flatten().map(Mention::Required));
            }
            match phrase {
                Phrase::Item(item) => self.item(item),
                Phrase::Specification(specification) => self.specification(specification),
            }
        }

        fn in_mode(&mut self, mode: Mode, visit: impl FnOnce(&mut Self)) {
            let outer = std::mem::replace(&mut self.mode, mode);
            visit(self);
            self.mode = outer;
        }

        fn local(&mut self, name: Symbol) {
            self.found.push(Mention::Name(None, name.into()));
        }

        fn outermost(&mut self, name: Symbol) -> Symbol {
            self.local(name);
            self.found.push(Mention::Module(name));
            name
        }

        fn member(&mut self, module: Syntax::Path<'a>, want: Want) -> Symbol {
            let head = self.head(module);
            self.found.push(Mention::Name(Some(head), want));
            head
        }

        fn expose(&mut self, module: Syntax::Path<'a>) -> Symbol {
            let head = self.head(module);
            self.found.push(Mention::Exposed(head));
            head
        }
    }
}

/// If this application is one that `compile-formats` takes, the functions that are particular to its code.
fn compiled(function: Symbol, arguments: &[Syntax::Argument]) -> Option<Vec<(&'static str, &'static str)>> {
    let sink = Sink::of(function.as_str())?;
    let mut values = arguments.iter().map_while(|argument| match argument.form {
        Syntax::ArgumentForm::Arg(Label::Positional, value) => Some(value.form),
        _ => None,
    });
    let Syntax::ExprForm::Literal(Literal::String(text)) = values.nth(sink.position())? else { return None };
    let converters = format::parse(text.bytes())?.into_iter().filter_map(|piece| match piece {
        Piece::Conversion(conversion) => conversion.function(),
        _ => None,
    });
    Some(converters.chain((sink == Sink::Buffer).then_some(("Buffer", "add_string"))).collect())
}
