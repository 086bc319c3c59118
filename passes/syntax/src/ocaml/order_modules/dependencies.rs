//! Finds the references from one file to others.
//!
//! ```text
//! module A = struct module B = ... end   open A   let x = B.y + C.z   =>   C
//! ```
//!
//! A module's name means a file only if nothing closer binds it, and `open` may bind it from yet another file. So each
//! module gets a shape, and a file is searched as soon as it is named.

use minicaml_syntax::Untyped;
use nanopass::{Span, Symbol, analysis};

use super::scope::Member::{Module, ModuleType};
use super::scope::{Scope, Shape};

analysis! {
    /// Calls `file` for each name that is not bound here, to learn its shape.
    pub Dependencies(file: &'a mut dyn FnMut(Symbol, Span) -> Shape): Untyped {
        let scope: Scope;

        Path {
            (dot module _) => _ = self.module_at(module),
        }
        Path as module_at -> Shape {
            (symbol name) => self.scope.get(Module(name)).unwrap_or_else(|| (self.file)(name, self.span)),
            (dot outer name) => self.module_at(outer).get(Module(name)),
            (applied functor argument) => (self.module_at(functor), self.module_at(argument)).0,
        }
        Expr {
            (let-module name [shape] body) => self.within(|this| {
                this.scope.bind(Module(name), shape, false);
                this.expr(body)
            }),
            (let-open [shape] body) => self.within(|this| {
                this.scope.bind_all(shape, false);
                this.expr(body)
            }),
        }
        Pattern {
            (open-pattern module pattern) => self.within(|this| {
                let shape = this.module_at(module);
                this.scope.bind_all(shape, false);
                this.pattern(pattern)
            }),
        }
        Module -> Shape {
            (module-path path) => self.module_at(path),
            (struct items...) => self.members(|this| this.item_list(items)),
            (functor parameter body) => self.within(|this| (this.functor_parameter(parameter), this.module(body)).1),
            (apply-functor [shape] [_]) => shape,
            (ascribe [_] [shape]) => shape,
        }
        ModuleType -> Shape {
            (module-type-path (dot module name)) => self.module_at(module).get(ModuleType(name)),
            (module-type-path path) => self.scope.get(ModuleType(path.last())).unwrap_or_default(),
            (sig specifications...) => self.members(|this| this.specification_list(specifications)),
            (functor-type parameter result) => {
                self.within(|this| (this.functor_parameter(parameter), this.module_type(result)).1)
            }
            (with [shape] [_]...) => shape,
            (module-type-of [shape]) => shape,
        }
        FunctorParameter {
            (takes name [shape]) => self.scope.bind(Module(name), shape, false),
        }
        Refinement {
            (with-module _ path) | (replace-module _ path) => _ = self.module_at(path),
            (with-type _ [_]) | (replace-type _ [_]) => {}
            (with-module-type _ [_]) | (replace-module-type _ [_]) => {}
        }
        Item {
            (module name [shape]) => self.scope.bind(Module(name), shape, true),
            (include [shape]) => self.scope.bind_all(shape, true),
        }
        Specification {
            (module-spec name [shape]) => self.scope.bind(Module(name), shape, true),
            (module-alias name path) => self.alias(name, path, true),
            (local-module name path) => self.alias(name, path, false),
            (local-module-type name [shape]) => self.scope.bind(ModuleType(name), shape, false),
            (include-spec [shape]) => self.scope.bind_all(shape, true),
        }
        Declaration {
            (module-type name [shape]) => self.scope.bind(ModuleType(name), shape.unwrap_or_default(), true),
            (open [shape]) => self.scope.bind_all(shape, false),
        }

        fn alias(&mut self, name: Symbol, path: Untyped::Path<'a>, exported: bool) {
            let shape = self.module_at(path);
            self.scope.bind(Module(name), shape, exported);
        }

        fn within<T>(&mut self, visit: impl FnOnce(&mut Self) -> T) -> T {
            let mark = self.scope.mark();
            (visit(self), self.scope.leave(mark)).0
        }

        fn members(&mut self, visit: impl FnOnce(&mut Self)) -> Shape {
            let mark = self.scope.mark();
            visit(self);
            self.scope.leave(mark)
        }
    }
}
