//! Rewrites arithmetic by equality saturation, with the rules in `rules.txt`.
//!
//! ```text
//! (word sar (word shl (load byte p) 1) 1)   =>   (load byte p)
//! (word mul x 8)                            =>   (word shl x 3)
//! ```
//!
//! Whatever is not arithmetic is a numbered leaf, so trees of the same shape are searched only once.

mod algebra;
mod rules;

use egg::{Id, Language, RecExpr};
use minicaml_base::{Arith, Context, Rep, Var, Width};
use minicaml_ir::Words;
use nanopass::{Span, pass};
use rustc_hash::FxHashMap;

use algebra::Term;

/// A tree of arithmetic, and what its leaves stand for.
#[derive(Default)]
pub struct Shape<'a> {
    term: RecExpr<Term>,
    leaves: Vec<Words::Word<'a>>,
    /// Where each node of the term came from.
    spans: Vec<Span>,
}

impl Shape<'_> {
    fn add(&mut self, node: Term, span: Span) -> Id {
        self.spans.push(span);
        self.term.add(node)
    }
}

/// One instruction, on operands that no rule can do anything with.
fn is_plain(op: Arith, a: Words::Word, b: Words::Word) -> bool {
    use Words::WordForm::{I64, Word};
    match (a.form, b.form) {
        (Word(..) | I64(_), _) | (_, Word(..) | I64(0)) => false,
        (_, I64(_)) => !matches!(op, Arith::Mul | Arith::Div | Arith::Rem),
        _ => true,
    }
}

pass! {
    /// Rewrites arithmetic by equality saturation.
    pub Simplify: Words -> Words with Context {
        static searched: FxHashMap<RecExpr<Term>, Option<RecExpr<Term>>>;

        Word {
            (word Add (address place) (i64 offset)) if offset.abs() < 1 << 20 => {
                #(address {minicaml_ir::Address { offset: place.offset + offset as i32, ..place }})
            }
            whole @ (word op a b) if !is_plain(op, a, b) => {
                let mut shape = Shape::default();
                self.add(whole, &mut shape);
                self.simplest(shape)[0]
            }
        }
        Condition {
            (compare compare @ (Eq | Ne) a @ (word _ _ _) b @ (i64 _)) => {
                let mut shape = Shape::default();
                let operands = [a, b].map(|operand| self.add(operand, &mut shape));
                shape.add(Term::Equal(operands), self.span);
                let sides = self.simplest(shape);
                #(compare compare {sides[0]} {sides[1]})
            }
        }

        Word as add(shape: &mut Shape<'a>) -> Id {
            (i64 number) => shape.add(Term::Number(number), self.span),
            (word op a b) if shape.term.len() < 64 => {
                let operands = [a, b].map(|operand| self.add(operand, shape));
                shape.add(Term::Arith(op, operands), self.span)
            }
            leaf => {
                let width = if matches!(leaf, input!(load {Width::Byte} _)) { 8 } else { 64 };
                shape.leaves.push(self.word(leaf));
                shape.add(Term::Leaf(shape.leaves.len() as u8 - 1, width), self.span)
            }
        }

        /// The words of the cheapest equal tree: one, or the two sides of an equation. What it uses twice is named.
        fn simplest(&mut self, Shape { term, leaves, spans }: Shape<'a>) -> Vec<Words::Word<'a>> {
            let target = self.cx.options.target;
            let best = self.searched.entry(term.clone()).or_insert_with(|| rules::cheaper(&term, target));
            // A new tree stands for the whole of the old one's source.
            let spans = best.as_ref().map_or(spans, |best| vec![self.span; best.len()]);
            let (best, mut words) = (best.clone().unwrap_or(term), Vec::<Words::Word<'a>>::new());
            for (id, node) in best.items() {
                let operands: Vec<_> = node.children().iter().map(|&operand| words[usize::from(operand)]).collect();
                let build = |form| self.arena.node(spans[usize::from(id)], form);
                let word = match *node {
                    Term::Number(number) => build(Words::WordForm::I64(number)),
                    Term::Leaf(index, _) => leaves[usize::from(index)],
                    Term::Arith(op, _) => build(Words::WordForm::Word(op, operands[0], operands[1])),
                    Term::Equal(_) => return operands,
                    Term::Ask(..) => unreachable!("a question costs more than any term"),
                };
                let uses = best.iter().flat_map(Term::children).filter(|&&operand| operand == id).count();
                let shared = uses > 1 && !matches!(word, output!(i64 _) | output!(var _));
                words.push(if shared { self.named(word) } else { word });
            }
            words.split_off(words.len() - 1)
        }

        fn named(&mut self, word: Words::Word<'a>) -> Words::Word<'a> {
            let x = Var::new(self.fresh("t"), Rep::Word);
            ahead!(let x word);
            #(var x)
        }
    }
}
