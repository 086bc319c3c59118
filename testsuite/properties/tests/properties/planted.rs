//! Wrong passes, planted in the pipeline. Each must be named.

use minicaml::{Compilation, Settings};
use minicaml_base::{Context, Target, Var};
use minicaml_ir::{Core, Cps, Words};
use minicaml_machine::{Blocks, Description};
use minicaml_properties::{Finding, Property, agrees, compilation, search};
use nanopass::{Pass, Step, pass, with_large_stack};

const PROGRAM: &str = "
    let rec difference a b = if a < 0 then difference 0 b + 1 else (let c = a - b in let d = c * 2 in c + d)
    let main () = print_string \"result: \"; difference 9 2";

pass! {
    /// Subtracts the wrong way round.
    SwapOperands: Cps -> Cps {
        Term { (let x op @ (Int minicaml_base::Arith::Sub) a b [next]) if !self.library => (let x op b a next) }
    }
}

pass! {
    /// Takes the first part of a sequence to be pure.
    DropEffect: Core -> Core {
        Expr { (do _ [next]) if !self.library => next }
    }
}

pass! {
    /// Takes a variable for the one that was bound last.
    Capture: Core -> Core {
        let last: Option<Var>;
        Expr {
            (let x [value] body) if !self.library => {
                let outer = self.last.replace(x);
                let body = self.expr(body);
                self.last = outer;
                #(let x value body)
            }
        }
        Var { x if x.name.stem == "c" => self.last.unwrap_or(x) }
    }
}

pass! {
    /// Lets a variable escape its scope.
    DropBinding: Words -> Words {
        Term { (call (_) callee arguments handler next) if !self.library => (call () callee arguments handler next) }
    }
}

pass! {
    /// Overwrites the first argument just before a tail call.
    Clobber: Blocks -> Blocks with Context {
        Term {
            (tail-call _) if !self.library => {
                let register = Description::of(self.cx.options.target).words.arguments[0];
                #(move register (i64 0) {descend!()})
            }
        }
    }
}

/// Puts the pass at the first place where it fits.
fn plant<P: Pass<Context>>(compilation: &Compilation) -> Compilation {
    let (mut compilation, step) = (compilation.clone(), Step::new::<P>("planted"));
    let pipeline = &mut compilation.pipeline;
    let before = pipeline.steps.iter().position(|before| before.output == step.input).expect("some pass gives that IR");
    pipeline.steps.insert(before + 1, step);
    compilation
}

fn is_named<P: Pass<Context>>(symptom: &str) {
    for target in Target::ALL {
        let settings = Settings { target: Some(target), level: Some(0), ..Settings::default() };
        let finding = with_large_stack(|| agrees(&plant::<P>(&compilation(PROGRAM, &settings)), None));
        assert!(matches!(&finding, Finding::Fails { pass: "planted", how } if how.contains(symptom)), "{finding:?}");
    }
}

#[test]
fn swapped_operands() {
    is_named::<SwapOperands>(r#"is "result: -21\n", where it was "result: 21\n""#);
}

#[test]
fn a_dropped_effect() {
    is_named::<DropEffect>(r#"is "21\n", where it was "result: 21\n""#);
}

#[test]
fn a_captured_variable() {
    is_named::<Capture>(r#"where it was "result: 21\n""#);
}

#[test]
fn a_variable_out_of_scope() {
    is_named::<DropBinding>("is not in scope");
}

#[test]
fn a_clobbered_register() {
    is_named::<Clobber>(r#"is "result: -6\n", where it was "result: 21\n""#);
}

#[test]
fn a_random_program_finds_a_fault_and_shrinks() {
    let folder = super::folder().join("planted");
    std::fs::create_dir_all(&folder).unwrap();
    let property: Property = |compilation, stop_after| agrees(&plant::<DropEffect>(compilation), stop_after);
    let report = with_large_stack(|| search(0..24, &folder, property)).unwrap_err();
    let (finding, program) = report.split_once(".mcml:\n").unwrap();
    assert!(finding.contains("planted") && program.contains("; ") && program.len() < 200, "{report}");
}
