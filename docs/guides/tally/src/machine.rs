//! The stack machine.

use nanopass::{Map, Program};

use crate::ir::Stack::InstructionForm::{Jump, JumpIfZero, Label, Load, Operate, Push, Store, Write};
use crate::ir::Stack::{CodeForm, Language};

/// Gives the numbers that the program prints.
pub fn run(program: &Program<Language>) -> Vec<i64> {
    let CodeForm::Code(code) = program.definitions()[0].node.form;
    let label = |at: usize| if let Label(label) = code[at].form { Some((label, at)) } else { None };
    let labels: Map<u32, usize> = (0..code.len()).filter_map(label).collect();
    let (mut stack, mut variables, mut printed, mut at) = (Vec::new(), Map::default(), Vec::new(), 0);
    while let Some(instruction) = code.get(at) {
        at += 1;
        let mut pop = || stack.pop().expect("generated code pushes before it pops");
        match instruction.form {
            Push(n) => stack.push(n),
            Load(x) => stack.push(variables[&x]),
            Store(x) => _ = variables.insert(x, pop()),
            Operate(op) => {
                let (b, a) = (pop(), pop());
                stack.push(op.apply(a, b));
            }
            Write => printed.push(pop()),
            Jump(label) => at = labels[&label],
            JumpIfZero(label) if pop() == 0 => at = labels[&label],
            JumpIfZero(_) | Label(_) => {}
        }
    }
    printed
}
