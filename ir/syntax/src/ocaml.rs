//! OCaml before inference. Each IR lacks one kind of sugar that the one before it has.

use nanopass::language;

use crate::Syntax;

language! {
    /// Only the structure is left: no parentheses, and a constructor holds its argument. Several arguments are a tuple.
    pub Ast extends Syntax {
        File = (unit name:Symbol interface:ModuleType? implementation:Module?);
        Expr -= parens | constructor;
        Expr += (construct Path Expr?);
        Pattern -= parens-pattern;
    }
}

language! {
    /// Every label and field has its own expression or pattern.
    pub Unpunned extends Ast {
        Argument -= punned-arg;
        Field -= punned-field;
        Parameter -= punned-param;
        FieldPattern -= punned-field-pattern;
    }
}

language! {
    /// A function has one parameter, and a `let` binds only patterns.
    pub Curried extends Unpunned {
        Expr -= fun;
        Expr += (lambda Label Pattern Expr? Expr)   // the optional expression is the default value
              | (new-type Symbol Expr);             // fun (type a) -> e
        Binding -= function-binding;
    }
}

language! {
    /// Every `let` is the built-in one.
    pub PlainLets extends Curried {
        Expr -= let-operator;
    }
}

language! {
    /// Operators, indexing among them, are applied like any other function or constructor.
    pub Applicative extends PlainLets {
        Expr -= prefix | infix | get-index | set-index;
        Pattern -= cons-pattern;
    }
}

language! {
    /// Lists are made of `::` and `[]`.
    pub Consed extends Applicative {
        Expr -= list;
        Pattern -= list-pattern;
    }
}

language! {
    /// What inference reads. Only `new-type` introduces a locally abstract type.
    pub Untyped extends Consed {
        Type -= locally-abstract;
    }
}
