//! Keeps only the structure of the concrete syntax tree, and refuses what is OCaml but not Mini-Caml.
//!
//! ```text
//! let f x = (x + 1)   =>   (definition nonrec (binding f (fun (x) (app + x 1))))
//! ```
//!
//! What is refused leaves `()` behind, and still binds its names, so that one mistake gives one error.

mod literal;
mod refusal;

use minicaml_base::Context;
use minicaml_mini_ir::Ast;
use minicaml_syntax::Syntax;
use nanopass::{Span, Symbol, pass};

use refusal::{Refusal, refuse, variables};

/// The name of a parameter `_` or `()`, which no program can spell.
const UNUSED: &str = "<unused>";

pass! {
    /// The concrete syntax tree becomes an abstract one.
    pub ToAst: Syntax -> Ast with Context {
        static program_file: Option<Span>;

        File -> () {
            (implementation name items...) => {
                if self.library { self.emit(#(module name)) } else { self.program_file = Some(self.span) }
                self.item_list(items)
            }
            _ => refuse(self.cx, self.span, Refusal::new("interfaces")),
        }
        finish {
            if let Some(file) = self.program_file {
                self.span = file;
                self.emit(#(start));
            }
        }
        Item -> () {
            (values recursion [bindings]...) => self.emit(#(definition recursion {bindings.concat()}...)),
            (declare (external name ty primitive)) if self.library => self.emit(#(external name {arity(ty)} primitive)),
            other => refuse(self.cx, self.span, refusal::item(other)),
        }
        Binding -> Vec<Ast::Binding<'a>> {
            (binding name [value]) => self.bind(name, value),
            (function-binding name (parameters...) [body]) => {
                let function = #(fun ({self.parameter_list(parameters).concat()}...) body);
                self.bind(name, function)
            }
        }
        Parameter -> Vec<Symbol> {
            (param Positional [names] _) => names,
            (param _ pattern _) => self.refused(Refusal::new("labels"), variables(pattern)),
            (punned-param label) => self.refused(Refusal::new("labels"), label.name().into_iter().collect()),
            (type-param _) => self.refused(Refusal::new("types"), Vec::new()),
        }
        Pattern -> Vec<Symbol> {
            (variable name) => vec![name],
            (any) => vec![UNUSED.into()],
            (construct-pattern (symbol name) None) if name == "()" => vec![UNUSED.into()],
            other => self.refused(refusal::pattern(other), variables(other)),
        }
        Argument -> Expr {
            (arg Positional [value]) => value,
            _ => self.refused(Refusal::new("labels"), #(const Unit)),
        }
        Path -> Expr {
            (symbol name) if name == "raise" => {
                self.cx.error(self.span, "`raise` needs an operand; as a function it is `fun e -> raise e`");
                #(const Unit)
            }
            (symbol name) => (symbol name),
            (dot (symbol module) name) if self.library => {
                #(symbol {Symbol::new(&format!("{module}.{}", name.as_str()))})
            }
            _ => self.refused(Refusal::new("modules"), #(const Unit)),
        }
        Expr {
            (literal value) => (const {literal::constant(self.cx, self.span, value)}),
            (constructor (symbol name)) if let Some(constant) = literal::named(name) => (const constant),
            (var [name]) => name,
            (parens [inner]) => inner,
            (list [elements]...) => (list elements...),
            (apply (var (symbol name)) [operands]...) if name == "raise" => {
                self.app(#(raise {operands[0]}), &operands[1..])
            }
            (apply [function] [arguments]...) => self.app(function, arguments),
            (prefix [operator] [operand]) => (app operator operand),
            (infix [a] (symbol operator) [b]) if operator == "&&" || operator == "&" => (and a b),
            (infix [a] (symbol operator) [b]) if operator == "||" || operator == "or" => (or a b),
            (infix [a] [operator] [b]) => (app operator a b),
            (fun ([parameters]...) [body]) => (fun ({parameters.concat()}...) body),
            (function (case [parameter] None [body])) => (fun (parameter...) body),
            (let recursion [bindings]... [body]) => (let recursion {bindings.concat()}... body),
            (sequence [first] [rest]) => (do first rest),
            (if [test] [yes] [no]) => (if test yes {no.unwrap_or(#(const Unit))}),
            (try [body] (case [caught] None [handler])) => match caught[..] {
                [name] => #(try body name handler),
                _ => #(try body {UNUSED} (fun (caught...) handler)),
            },
            other => self.refused(refusal::expression(other), #(const Unit)),
        }

        fn bind(&mut self, pattern: Syntax::Pattern<'i>, value: Ast::Expr<'a>) -> Vec<Ast::Binding<'a>> {
            match pattern {
                input!(variable name) if name != "raise" => vec![#(binding name value)],
                _ => {
                    refuse(self.cx, pattern.span, refusal::binder(pattern));
                    let stand_in = #(fun ({UNUSED}) value);
                    let names = variables(pattern).into_iter().chain([UNUSED.into()]);
                    let values = std::iter::once(stand_in).chain(std::iter::repeat(#(fun ({UNUSED}) (const Unit))));
                    names.zip(values).map(|(name, value)| #(binding name value)).collect()
                }
            }
        }

        /// `(f a) b` is `f a b`.
        fn app(&mut self, function: Ast::Expr<'a>, arguments: &[Ast::Expr<'a>]) -> Ast::Expr<'a> {
            match function {
                _ if arguments.is_empty() => function,
                output!(app inner first...) if first.len() < crate::MAX_ARITY => #(app inner first... arguments...),
                _ => #(app function arguments...),
            }
        }

        fn refused<T>(&self, refusal: Refusal, instead: T) -> T {
            refuse(self.cx, self.span, refusal);
            instead
        }
    }
}

/// The number of arrows in the type of a primitive.
fn arity(ty: Syntax::Type) -> usize {
    if let Syntax::TypeForm::Arrow(_, _, result) = ty.form { 1 + arity(result) } else { 0 }
}
