//! What inference leaves: a program that needs no types to be compiled.

use minicaml_base::{Boxed, Const};
use nanopass::{Symbol, Text, language};

use crate::{Constructor, Field, Ident, Kind, Mutability, Path, Storage};

language! {
    /// The program is well typed, and whatever depended on types is spelt out: there are no type declarations,
    /// signatures, annotations, labels or `open`s any more.
    ///
    /// Values, modules and extension constructors are three name spaces, each with plain lexical scope. A name that
    /// came through an `open` or an `include` is written in full, as a member of a module. A structure exports
    /// everything that it binds, and a later item hides an earlier one of the same name. Signatures leave no trace,
    /// because only the members that they show are ever asked for or included.
    pub Typed {
        Def =
            /// A source file. Later units see it as a module. Its name in messages is `Ident::name`.
            (unit Ident Item...)
            /// All the constructors of a variant type, or all the tags of a closed polymorphic variant, in order. It
            /// comes before the first unit that has a pattern of that type. Its name is unique in the program.
            | (family Symbol Sibling...);
        Sibling = (sibling name:Symbol arity:u32);

        Item =
            /// `let … and …`. An expression by itself is bound to `(any)`, and an `external` is bound to a `primitive`.
            (define Binding...)
            /// `let rec … and …`. Every pattern is a `bind`, and the right sides were checked to be allowed.
            | (define-rec Binding...)
            | (define-module Ident Module)
            /// An exception, or a constructor of an extensible type.
            | (define-extension Ident Extension)
            /// Exports these members of a module from the enclosing structure. It brings no name into scope.
            | (include Path (values:Symbol...) (extensions:Symbol...) (modules:Symbol...));
        Binding = (binding pattern:Pattern value:Expr);

        Module =
            (named Path)
            | (structure Item...)
            /// A generative functor has a parameter too, and is given an empty structure.
            | (functor Ident Module)
            | (instantiate functor:Module argument:Module);

        Extension =
            /// A constructor that differs from all others, each time that this is evaluated.
            (fresh)
            | (rebind Slot);
        /// Which exception or extension constructor.
        Slot =
            (declared Path)
            /// `Not_found`, `Failure`, `Invalid_argument`, `Match_failure`, `Assert_failure`, `Division_by_zero`,
            /// `End_of_file`, `Sys_error`, `Sys_blocked_io`, `Out_of_memory`, `Stack_overflow` or
            /// `Undefined_recursive_module`.
            | (predefined Symbol);

        Expr =
            /// An `int`, a float or a string. A character is its code.
            Const
            | (boxed Boxed i64)
            /// A string literal of a format type. It is well formed.
            | (format Text)
            | (variable Symbol)
            | (member Path Symbol)
            /// A `member` of a library module whose first parameter may have any type, such as `min` or
            /// `Hashtbl.hash`, where that parameter is known to be of this kind.
            | (instance Path Symbol Kind)
            /// An `external`, with the kinds that its parameters and result have here. There is a kind per parameter,
            /// so their number is the arity. It may be applied to any number of arguments, or to none.
            | (primitive Text (parameters:Kind...) result:Kind)

            | (function Case...)
            /// `fun ?(pattern = default) -> body`: the argument is an option. Without a default it is a `function`.
            /// The default waits for as many arguments as the source has parameters `following` it.
            | (optional Pattern default:Expr following:u32 body:Expr)
            /// The arguments are in the order of the parameters, with `None` and `Some` filled in for optional ones.
            | (apply Expr Expr...)
            /// An application that skips parameters: a function of the `omitted` ones, in order. The last is `given`.
            | (partial Expr Argument...)

            | (let (Binding...)) Expr
            | (letrec (Binding...)) Expr
            | (let-module Ident Module) Expr
            | (let-extension Ident Extension) Expr
            | (sequence Expr) Expr
            | (if test:Expr yes:Expr no:Expr)
            /// Only these cases may hold `exception` patterns: at the top, or under `either`s there.
            | (match Expr Case...)
            | (try Expr Case...)
            | (while test:Expr body:Expr)
            | (for Symbol first:Expr last:Expr upward:bool body:Expr)
            | (assert Expr)
            | (lazy Expr)

            | (tuple Expr...)
            /// As many arguments as the arity. `()`, `true`, `[]` and `::` are constructors like any other. The fields
            /// of an inline record are its constructor's arguments, so that record is the constructed value itself.
            | (construct Constructor Expr...)
            /// The same for an exception or extension constructor.
            | (extend Slot Mutability Expr...)
            /// A polymorphic variant.
            | (variant Symbol Expr?)
            /// Every field, in the order of the declaration. `{ r with … }` is a `let` and `get`s.
            | (record Storage Mutability Expr...)
            | (get Expr Field)
            /// The kind is that of the new value.
            | (set Expr Field Kind Expr)
            /// The kind is that of the array, as it is in the pattern `elements`.
            | (array Kind Expr...);
        Argument = (given Expr) | (omitted);
        /// A refutation case, `pattern -> .`, has `assert false` as its body.
        Case = (case pattern:Pattern guard:Expr? body:Expr);

        Pattern =
            (any)
            | (bind Symbol)
            | (alias Pattern Symbol)
            /// An `int`, a float or a string.
            | (literal Const)
            | (boxed-literal Boxed i64)
            /// The characters from the first to the last, which is no smaller. One character is such a range too.
            | (characters first:u8 last:u8)
            /// Both sides bind the same variables.
            | (either Pattern Pattern)
            | (components Pattern...)
            /// As many patterns as the arity.
            | (constructed Constructor Pattern...)
            | (extended Slot Mutability Pattern...)
            /// A polymorphic variant. It has a family if its type is closed.
            | (tagged tag:Symbol family:Symbol? Pattern?)
            /// The fields that the source mentions, at least one, in the order of the declaration.
            | (fields FieldPattern...)
            | (elements Kind Pattern...)
            | (forced Pattern)
            | (exception Pattern);
        FieldPattern = (field-pattern field:Field pattern:Pattern);
    }
}
