//! Gives the result of every nested instruction a variable.
//!
//! ```text
//! (return (apply addi (apply mullw a b) 1))   =>   (set t mullw a b) (set u addi t 1) (return u)
//! ```
//!
//! No collection comes between such a variable's definition and its use, so it is a plain word whatever it holds.

use minicaml_base::{Context, Rep, Var};
use minicaml_machine::{Class, Description, Machine, Opcode, Selected};
use nanopass::{Span, Symbol, pass};

/// A variable's definition, waiting for the term that follows it.
pub enum Pending<'a> {
    Set(Opcode, &'a [Machine::Operand<'a>]),
    SetIf(Machine::Condition<'a>, Machine::Operand<'a>, Machine::Operand<'a>),
}

pass! {
    /// Gives the result of every nested instruction a variable.
    pub NameResults: Selected -> Machine with Context {
        static stem: Symbol = Symbol::new("t");
        let pending: Vec<(Span, Var, Pending<'a>)>;

        Term {
            term => {
                let outer = self.pending.len();
                let mut term = self.statement(term);
                while self.pending.len() > outer && let Some((span, x, definition)) = self.pending.pop() {
                    self.span = span;
                    term = match definition {
                        Pending::Set(opcode, operands) => #(set x opcode operands... term),
                        Pending::SetIf(condition, yes, no) => #(set-if x condition yes no term),
                    };
                }
                term
            }
        }

        Term as statement -> Term {
            (let x operand rest) => {
                let definition = self.definition(operand, x.rep.into());
                self.pending.push((self.span, x, definition));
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
                let class = class_of(operand);
                let definition = self.definition(operand, class);
                let x = Var::new(self.fresh(self.stem), if class == Class::Float { Rep::Float } else { Rep::Word });
                self.pending.push((self.span, x, definition));
                #(var x)
            }
        }

        Operand as definition(class: Class) -> Pending<'a> {
            (apply opcode [operands]...) => Pending::Set(opcode, operands),
            (choose [condition] [yes] [no]) => Pending::SetIf(condition, yes, no),
            atom => {
                let bank = Description::of(self.cx.options.target).bank(class);
                let opcode = if matches!(atom, input!(var _)) { bank.copy } else { bank.constant };
                Pending::Set(opcode, self.operand_list(&[atom]))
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
