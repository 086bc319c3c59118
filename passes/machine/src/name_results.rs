//! Gives the result of every nested instruction a variable.
//!
//! ```text
//! (return (apply addi (apply mullw a b) 1))   =>   (set t mullw a b) (set u addi t 1) (return u)
//! ```
//!
//! No collection comes between such a variable's definition and its use, so it is a plain word whatever it holds.

use minicaml_base::{Context, Rep, Var};
use minicaml_machine::{Class, Description, Machine, Selected};
use nanopass::{Symbol, pass};

pass! {
    /// Gives the result of every nested instruction a variable.
    pub NameResults: Selected -> Machine with Context {
        static stem: Symbol = Symbol::new("t");

        Term {
            (let x operand rest) => {
                self.define(operand, x);
                self.term(rest)
            }
            // A counter is stepped last, when its old value is dead and its register free.
            (jump label arguments...) => {
                let is_step = |operand| matches!(operand, input!(apply _ (var _) (i64 _)));
                let early: Vec<_> = arguments.iter().map(|&a| (!is_step(a)).then(|| self.operand(a))).collect();
                let all = early.into_iter().zip(arguments).map(|(early, &a)| early.unwrap_or_else(|| self.operand(a)));
                let arguments: Vec<_> = all.collect();
                #(jump label arguments...)
            }
        }

        Operand {
            operand @ (apply _ _...) | operand @ (choose _ _ _) => {
                let rep = if class_of(operand) == Class::Float { Rep::Float } else { Rep::Word };
                let x = Var::new(self.fresh(self.stem), rep);
                self.define(operand, x);
                #(var x)
            }
        }

        Operand as define(x: Var) -> () {
            (apply opcode [operands]...) => ahead!(set x opcode operands...),
            (choose [condition] [yes] [no]) => ahead!(set-if x condition yes no),
            atom => {
                let bank = Description::of(self.cx.options.target).bank(x.rep.into());
                let opcode = if matches!(atom, input!(var _)) { bank.copy } else { bank.constant };
                ahead!(set x opcode {self.operand(atom)})
            }
        }
    }
}

fn class_of(operand: Selected::Operand) -> Class {
    use Selected::OperandForm::*;
    match operand.form {
        Var(x) => x.rep.into(),
        Real(_) => Class::Float,
        Apply(opcode, _) => opcode.meaning().result().unwrap_or(Class::Word),
        Choose(_, yes, _) => class_of(yes),
        _ => Class::Word,
    }
}
