//! The DSL on a small language of its own.

use nanopass::{
    AnyProgram, Detail, Field, Language, Name, Operands, Pass, Program, Set, Symbol, Terminal, analysis, free_names,
    language, pass,
};

#[derive(Clone, Copy, PartialEq, Terminal)]
#[operands(arity)]
pub enum Op {
    Add,
    Not,
    ShiftLeft(u8),
}

impl Op {
    fn arity(self) -> Operands {
        if self == Op::Add { Operands::AtLeast(1) } else { Operands::Exactly(1) }
    }
}

language! {
    /// Sums and conditions.
    pub Sugared {
        Def = (define Symbol Expr);
        Expr = Name
             | i64
             /// Stops early.
             | (and Expr Expr)
             | (if Expr Expr Expr?)
             | (prim Op Expr...)
             | (let x:Name Expr) Expr[x]
             | (let-rec fs:Function[fs]...) Expr[fs];
        Function = (function ^name:Name (params:Name...) body:Expr[params]);
    }
}

language! {
    pub Plain extends Sugared {
        Expr -= and;
    }
}

pass! {
    /// `and` becomes a conditional.
    ExpandAnd: Sugared -> Plain {
        Expr {
            (and [a] [b]) => (if a b (Some (i64 0))),
        }
    }
}

pass! {
    Fold: Plain -> Plain {
        Expr {
            (prim Add (i64 a) (i64 b)) => (i64 {a + b}),
            (prim (ShiftLeft 0) [e]) | (prim Not (prim Not [e])) => e,
            (prim Add first (i64 0) [more]...) if !more.is_empty() => (prim Add first more...),
        }
    }
}

pass! {
    /// Drops unused bindings, and replaces each number by how many bindings enclose it.
    Attributes: Plain -> Plain {
        synthesized used: Set<Name>;

        Def { (define name [e(0)]) => (define name e) }
        Expr(depth: i64) {
            (i64 _) => (i64 depth),
            (let x e [body(depth + 1) -> used]) => {
                self.used.extend(used.iter().copied());
                if used.contains(&x) { #(let x {self.expr(e, depth)} body) } else { body }
            }
        }
        Name { x => { self.used.insert(x); x } }
    }
}

pass! {
    Duplicate: Plain -> Plain {
        Def { (define name e) => (define name (prim Add e {self.refresh(e)})) }
    }
}

analysis! {
    Count(op: Op): Sugared {
        let found: usize;
        Expr {
            (prim op _...) if op == self.op => {
                self.found += 1;
                descend!()
            }
        }
    }
}

fn read<L: Language>(text: &str) -> Program<L> {
    L::grammar().read(text).unwrap().downcast().unwrap()
}

fn apply<P: Pass<()>>(text: &str) -> String {
    let output = P::run(read(text), &());
    output.check().unwrap();
    output.print(Detail::Brief)
}

fn refusal(text: &str) -> String {
    let error = Plain::Language::grammar().read(text).err().unwrap();
    format!("{}:{}: {}", error.at.line, error.at.column, error.message)
}

#[test]
fn forms_without_a_rule_are_translated() {
    let output = apply::<ExpandAnd>("(define f (prim not (and 1 (if 2 (and 3 4) _))))");
    assert_eq!(output, "(define f (prim not (if 1 (if 2 (if 3 4 0) _) 0)))\n");
}

#[test]
fn patterns_nest_and_guard() {
    let output = apply::<Fold>("(define f (prim add 7 0 (prim shift-left:0 (prim not (prim not (prim add 1 2))))))");
    assert_eq!(output, "(define f (prim add 7 3))\n");
}

#[test]
fn an_unchanged_definition_is_shared() {
    let input = read::<Plain::Language>("(define f (let x.1 1) (prim add x.1 2))");
    let before = std::ptr::from_ref(input.definitions()[0].node).addr();
    assert_eq!(std::ptr::from_ref(Fold::run(input, &()).definitions()[0].node).addr(), before);
}

#[test]
fn attributes_flow_down_and_up() {
    let output = apply::<Attributes>("(define f (let x.1 9) (let y.2 9) (let z.3 9) (prim add y.2 9))");
    assert_eq!(output, "(define f\n  (let y.2 1)\n  (prim add y.2 3))\n");
}

#[test]
fn a_refreshed_copy_has_binders_of_its_own() {
    let output = apply::<Duplicate>("(define f (let x.1 1) x.1)");
    assert_eq!(output, "(define f\n  (prim add\n    { (let x.1 1)\n      x.1 }\n    { (let x.2 1)\n      x.2 }))\n");
}

#[test]
fn an_analysis_visits_everything() {
    let program = read::<Sugared::Language>("(define f (and (prim not (prim not 1)) (prim add (prim not 2))))");
    let mut count = Count::new(Op::Not);
    count.def(program.definitions()[0].node);
    assert_eq!(count.found, 3);
}

#[test]
fn free_variables_follow_from_the_binder_marks() {
    let program =
        read::<Plain::Language>("(define f (let a.1 1) (let-rec (function g.2 (x.3) (prim add g.2 x.3 a.1))) 0)");
    let Plain::DefForm::Define(_, body) = program.definitions()[0].node.form;
    let Plain::ExprForm::Let(a, _, group) = body.form else { panic!("a let") };
    assert_eq!(free_names(group).into_iter().collect::<Vec<_>>(), [a]);
    assert!(!group.same(body));
}

#[test]
fn a_complete_dump_keeps_positions_and_library_marks() {
    let text = "library @\"a b.ml\":1:0-2:5 (define $\"(\" (prim add @1:4-1:5 1 2))\n";
    let program = read::<Plain::Language>(text);
    assert_eq!(program.print(Detail::Complete), text);
    assert_eq!(program.print(Detail::Brief), "");
}

#[test]
fn a_program_converts_to_any_language_with_its_forms() {
    let program = read::<Sugared::Language>("(define f (if 1 2 _))");
    assert_eq!(Program::<Plain::Language>::convert(&program).unwrap().print(Detail::Brief), "(define f (if 1 2 _))\n");
    let program = read::<Sugared::Language>("(define f (and 1 2))");
    assert_eq!(Program::<Plain::Language>::convert(&program).err(), Some("and"));
}

#[test]
fn ill_formed_text_is_refused_with_its_place() {
    assert_eq!(
        refusal("(define f\n  (and 1 2))"),
        "2:3: expected a production of `Expr` in `Plain`: Name, i64, (if …), (prim …), (let …), (let-rec …), \
         found `and`"
    );
    assert_eq!(refusal("(define f (prim sub))"), "1:16: expected `Op` in `(prim Op Expr...)`, found `sub`");
    assert_eq!(refusal("(define f (let x.1 x.1) 0)"), "1:19: `x.1` is not in scope, in a `name`");
    assert_eq!(refusal("(define f (let x.1 1) (let x.1 2) 0)"), "1:22: `x.1` is bound a second time, in a `let`");
    assert_eq!(refusal("(define f (prim not 1 2))"), "1:10: `not` takes 1 operand, not 2, in a `prim`");
    assert_eq!(refusal("(define f (prim add))"), "1:10: `add` takes at least 1 operand, not 0, in a `prim`");
}

/// Each file in `mistakes/` fails to compile with the errors in its `.stderr`. `TRYBUILD=overwrite` rewrites those.
#[test]
fn a_mistake_is_reported_at_its_own_line() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/mistakes/*.rs");
    // The type checker finds these, and its wording changes from release to release.
    let version = std::process::Command::new(env!("CARGO")).arg("--version").output().unwrap().stdout;
    if version.starts_with(concat!("cargo ", env!("CARGO_PKG_RUST_VERSION"), ".").as_bytes()) {
        cases.compile_fail("tests/mistakes/typed/*.rs");
    }
}
