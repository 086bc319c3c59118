//! The concrete syntax tree, which serves Mini-Caml, the kernel language and OCaml.

use nanopass::{Symbol, Text, language};

use crate::{Direction, Label, Literal, Mutability, Openness, Privacy, Recursion, Variance};

language! {
    /// Each file as it was written, under the name of the module that it defines.
    pub Syntax {
        File = (implementation Symbol Item...) | (interface Symbol Specification...);

        // A name with its position. `true`, `false`, `()`, `[]` and `::` are names of constructors.
        Path = Symbol                                           // x
             | (dot Path Symbol)                                // M.x
             | (applied Path Path);                             // F(X)

        Expr = Literal                                          // a sign before a number is part of it
             | (var Path)
             | (constructor Path)                               // `Some x` is still an application
             | (variant Symbol Expr?)                           // `A e
             | (parens Expr)                                    // (e)   begin e end
             | (tuple Expr...)
             | (list Expr...)
             | (array Expr...)
             | (record Expr? Field...)                          // { e with x = 1 }
             | (get-field Expr Path)
             | (set-field Expr Path Expr)
             | (get-index Expr Path Expr)                       // the path is `.()`, `.[]`, `M.( .%{} )`, ...
             | (set-index Expr Path Expr Expr)                  // the path is `.()<-`, ...
             | (apply Expr Argument...)
             | (prefix Path Expr)                               // the path of unary minus is `~-`
             | (infix Expr Path Expr)                           // also `::`, `:=`, `&&` and `or`
             | (fun (Parameter...) Expr)
             | (function Case...)
             | (let Recursion Binding...) Expr
             | (let-operator OperatorBinding...) Expr           // let* x = a and* y = b in e
             | (let-module Symbol Module) Expr
             | (let-exception Constructor) Expr
             | (let-open Module) Expr                           // also M.(e)
             | (sequence Expr) Expr
             | (if Expr Expr Expr?)
             | (match Expr Case...)
             | (try Expr Case...)
             | (while Expr Expr)
             | (for Pattern Expr Direction Expr Expr)           // the pattern is a variable or `_`
             | (assert Expr)
             | (lazy Expr)
             | (typed Expr Type)                                // also the result type of a function
             | (coerce Expr Type? Type)                         // (e : t :> u)
             | (unreachable);                                   // | p -> .
        Argument = (arg label:Label value:Expr) | (punned-arg Label);
        Field = (field name:Path value:Expr) | (punned-field Path);
        Parameter = (param Label Pattern Expr?)                 // ?x:(p = default)
                  | (punned-param Label)
                  | (type-param Symbol);                        // (type a)
        Binding = (binding pattern:Pattern value:Expr)          // `let x : t = e` has a typed pattern
                | (function-binding Pattern (Parameter...) Expr);
        OperatorBinding = (operator-binding operator:Path binding:Binding);
        Case = (case pattern:Pattern guard:Expr? body:Expr);

        Pattern = (any)
                | (variable Symbol)
                | (constant Literal)
                | (range Literal Literal)
                | (construct-pattern Path Pattern?)
                | (variant-pattern Symbol Pattern?)
                | (variants-of Path)                            // #t
                | (parens-pattern Pattern)
                | (tuple-pattern Pattern...)
                | (list-pattern Pattern...)
                | (cons-pattern Pattern Pattern)
                | (array-pattern Pattern...)
                | (record-pattern Openness FieldPattern...)     // open if it ends in `; _`
                | (or Pattern Pattern)
                | (alias Pattern Symbol)
                | (typed-pattern Pattern Type)
                | (lazy-pattern Pattern)
                | (exception-pattern Pattern)
                | (open-pattern Path Pattern);                  // M.(p)
        FieldPattern = (field-pattern name:Path pattern:Pattern) | (punned-field-pattern Path);

        Type = (any-type)
             | (type-var Symbol)                                // without its quote
             | (arrow Label Type Type)
             | (product Type...)
             | (named Path Type...)                             // (a, b) M.t
             | (alias-type Type Symbol)                         // t as 'a
             | (poly (Symbol...) Type)                          // 'a 'b. t, of a `let`, a field or a `val`
             | (locally-abstract (Symbol...) Type)              // type a b. t, of a `let`
             | (exact-row RowField...)                          // [ `A | `B ]
             | (open-row RowField...)                           // [> `A | `B ]
             | (closed-row (RowField...) Symbol...);            // [< `A | `B > `A ]
        RowField = (tag Symbol bool Type...)                    // `A of t & u; true if it may have no argument
                 | (inherit Type);

        // type ('a, 'b) name = manifest = private representation constraint ...
        TypeDeclaration = (type name:Symbol (parameters:TypeParameter...) privacy:Privacy manifest:Type?
                                representation:Representation constraints:Constraint...);
        TypeParameter = (type-parameter variance:Variance name:Symbol?);
        Representation = (abstract) | (constructors Constructor...) | (fields FieldDeclaration...) | (extensible);
        Constraint = (constraint left:Type right:Type);
        Constructor = (of Symbol Type...)                       // A of t * u
                    | (of-record Symbol FieldDeclaration...)    // A of { x : t }
                    | (rebind Symbol Path);                     // A = M.B, for an exception or extension
        FieldDeclaration = (field-of name:Symbol mutability:Mutability ty:Type);

        // What reads the same in a structure and in a signature.
        Declaration = (external Symbol Type Text...)
                    | (types Recursion TypeDeclaration...)
                    | (extend Path (TypeParameter...) Privacy Constructor...)
                    | (exception Constructor)
                    | (module-type Symbol ModuleType?)
                    | (open Module);                            // in a signature, a path

        // An anonymous module or functor parameter is named `_`.
        Module = (module-path Path)
               | (struct Item...)
               | (functor FunctorParameter Module)
               | (apply-functor Module Module?)                 // F (X)   F ()
               | (ascribe Module ModuleType);
        FunctorParameter = (takes Symbol ModuleType) | (generative);
        Item = (values Recursion Binding...)
             | (eval Expr)
             | (module Symbol Module)
             | (include Module)
             | (declare Declaration);

        ModuleType = (module-type-path Path)
                   | (sig Specification...)
                   | (functor-type FunctorParameter ModuleType)
                   | (with ModuleType Refinement...)
                   | (module-type-of Module);
        Refinement = (with-type Path TypeDeclaration)           // the declaration has the path's last name
                   | (with-module Path Path)
                   | (with-module-type Path ModuleType)
                   | (replace-type Path TypeDeclaration)        // the same three with `:=`
                   | (replace-module Path Path)
                   | (replace-module-type Path ModuleType);
        Specification = (val Symbol Type)
                      | (module-spec Symbol ModuleType)
                      | (module-alias Symbol Path)
                      | (include-spec ModuleType)
                      | (local-types TypeDeclaration...)        // type t := u
                      | (local-module Symbol Path)              // module M := N
                      | (local-module-type Symbol ModuleType)   // module type S := T
                      | (specify Declaration);
    }
}
