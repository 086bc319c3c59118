//! Ties the knots of `let rec` on values.
//!
//! ```text
//! let rec l = 1 :: l in e   =>   let l = mutable-block(0, 0) in (let v = 1 :: l in l.0 <- v.0; l.1 <- v.1); e
//! ```
//!
//! Values that do not mention the group come first, with an empty block for each that does. Then come the functions,
//! and last the blocks are filled. Inference has checked that nothing looks into a block before that.

use minicaml_base::{Const, Op, Real, tag};
use minicaml_typed::{Direct, Direct::Expr, Local, Operations};
use nanopass::{Field, Mention, Set, Terminal, pass};

use crate::UNIT;

/// What an expression surely gives.
#[derive(Clone, Copy)]
enum Shape<'a> {
    Block(u8, usize),
    Function(usize),
    Constant(Expr<'a>),
}

/// How to make one member of a group, in three stages.
struct Stages<'a> {
    early: Option<Expr<'a>>,
    /// If there is one, it takes the member's name, and the early value is a cell that it calls through.
    function: Option<Expr<'a>>,
    late: Option<Expr<'a>>,
}

pass! {
    /// Recursive values are allocated first and filled in later.
    pub ExpandRecursion: Operations -> Direct {
        Def -> () {
            (define name [value]) => self.emit(#(define name value)),
            (define-rec equations...) => {
                let group = equations.iter().flat_map(|each| each.name.mention()).collect();
                let [mut first, mut functions, mut last] = [const { Vec::new() }; 3];
                for each in equations {
                    let (name, value) = (each.name, self.expr(each.value));
                    let cell = if matches!(value, output!(lambda _ _)) { name } else { name.part("cell") };
                    let Stages { early, function, late } = self.stages(value, &group, #(global name), #(global cell));
                    first.extend(early.map(|value| #(define {if function.is_some() { cell } else { name }} value)));
                    functions.extend(function.map(|value| #(define name value)));
                    last.extend(late.map(|effect| #(define {name.part("fill")} effect)));
                }
                [first, functions, last].into_iter().flatten().for_each(|definition| self.emit(definition));
            }
        }
        Expr {
            (letrec members... [body]) => {
                let group = members.iter().flat_map(|each| each.name.mention()).collect();
                let (mut functions, mut effects) = (Vec::new(), Vec::new());
                for each in members {
                    let (name, value, cell) = (each.name, self.expr(each.value), Local::from(self.fresh("cell")));
                    let Stages { early, function, late } = self.stages(value, &group, #(local name), #(local cell));
                    if let Some(value) = early {
                        ahead!(let {if function.is_some() { cell } else { name }} value);
                    }
                    if let Some(output!(lambda parameters body)) = function {
                        let outer = std::mem::replace(&mut self.span, value.span);
                        functions.push(#(fun name parameters body));
                        self.span = outer;
                    }
                    effects.extend(late);
                }
                let body = effects.into_iter().rfold(body, |body, effect| #(do effect body));
                if functions.is_empty() { body } else { #(letrec functions... body) }
            }
        }

        fn stages(&mut self, value: Expr<'a>, group: &Set<Mention>, own: Expr<'a>, cell: Expr<'a>) -> Stages<'a> {
            if let output!(lambda _ _) = value {
                return Stages { early: None, function: Some(value), late: None };
            }
            let mut recursive = false;
            value.walk(&mut |_, mention| recursive |= group.contains(&mention));
            let (early, function, late) = match recursive.then(|| shape(value, &mut Vec::new())).flatten() {
                None => (value, None, None),
                Some(Shape::Constant(constant)) => (constant, None, Some(value)),
                Some(Shape::Function(arity)) => {
                    let xs = Vec::from_iter((0..arity).map(|_| Local::from(self.fresh("x"))));
                    let function = #(lambda {&xs} (apply (prim (MutableField 0) cell) {&xs}...));
                    (#(prim (MutableBlock 0) UNIT), Some(function), Some(#(prim (SetField 0) cell value)))
                }
                Some(Shape::Block(tag, size)) => {
                    let (made, flat) = (Local::from(self.fresh("made")), tag == tag::FLOAT_ARRAY);
                    let copy = |i| match flat {
                        true => #(prim (SetFloatField i) own (prim (MutableFloatField i) made)),
                        false => #(prim (SetField i) own (prim (MutableField i) made)),
                    };
                    let copies = (0..size as u32).rfold(#(const {UNIT}), |rest, i| #(do {copy(i)} rest));
                    let blanks = vec![if flat { Const::Float(Real::new(0.0)) } else { UNIT }; size];
                    (#(prim (MutableBlock tag) blanks...), None, Some(#(let made value copies)))
                }
            };
            Stages { early: Some(early), function, late }
        }
    }
}

/// `locals` has the shapes of the variables that are bound on the way to the result.
fn shape<'a>(value: Expr<'a>, locals: &mut Vec<(Local, Shape<'a>)>) -> Option<Shape<'a>> {
    use Direct::ExprForm::*;
    match value.form {
        Prim(Op::Block(tag) | Op::MutableBlock(tag), fields) => Some(Shape::Block(tag, fields.len())),
        Lambda(parameters, _) => Some(Shape::Function(parameters.len())),
        Const(_) | Prim(Op::Box(_) | Op::JoinInt64, _) => Some(Shape::Constant(value)),
        Local(name) => locals.iter().rfind(|each| each.0 == name).map(|each| each.1),
        Let(name, bound, body) => {
            let known = shape(bound, locals);
            locals.extend(known.map(|shape| (name, shape)));
            shape(body, locals)
        }
        Letrec(functions, body) => {
            locals.extend(functions.iter().map(|each| (each.name, Shape::Function(each.params.len()))));
            shape(body, locals)
        }
        Do(_, body) => shape(body, locals),
        // These are what is left of a `let` with a pattern that may fail.
        If(_, one, other) | Catch(_, _, one, other) => shape(one, locals).or_else(|| shape(other, locals)),
        Switch(_, branches) => branches.iter().find_map(|branch| shape(branch, locals)),
        _ => None,
    }
}
