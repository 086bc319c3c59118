//! Moves a word that is used once to where it is used.
//!
//! ```text
//! (let a (load word p)) (let b (word add a 4)) (return b)   =>   (return (word add (load word p) 4))
//! ```
//!
//! `simplify` and `select` match trees, and this grows them. A word waits only along straight code, and a load does not
//! wait past a store.

use minicaml_base::Var;
use minicaml_ir::Words;
use nanopass::{Map, pass};
use rustc_hash::FxHashMap;

use crate::census::Census;

const LARGEST_TREE: usize = 16;
const MOST_WAITING: usize = 16;

#[derive(Clone, Copy, Default)]
pub struct Tree {
    size: usize,
    loads: bool,
}

pass! {
    /// Moves a word that is used once to where it is used.
    pub Nest: Words -> Words {
        let census: Census = Census::of(definition);
        let waiting: Map<Var, (Words::Word<'a>, Tree)>;
        let copies: FxHashMap<Var, Words::Word<'a>>;
        synthesized tree: Tree;

        Term {
            (let x [word -> tree] rest) => {
                match self.census.uses(x.name) {
                    0 => {}
                    _ if matches!(word, output!(var _) | output!(i64 _)) => drop(self.copies.insert(x, word)),
                    1 if tree.size < LARGEST_TREE => drop(self.waiting.insert(x, (word, tree))),
                    _ => ahead!(let x word),
                }
                let crowded = self.waiting.len() > MOST_WAITING;
                self.release(|_| crowded);
                self.term(rest)
            }
            (store width [address] [word] rest) => (store width address word {self.after_store(rest)}),
            (store-value [address] [word] rest) => (store-value address word {self.after_store(rest)}),
            (set-heap-pointer [word] rest) => (set-heap-pointer word {self.after_store(rest)}),
            // The slots for arguments are no roots, so they are emptied before a collection.
            (allocate _ _ _) => {
                self.release(|tree| tree.loads);
                descend!()
            }
            (if [test] [exit] [rest]) if is_exit(exit) => (if test exit rest),
            (if [test] yes no) => {
                self.release(|_| true);
                #(if test {self.term(yes)} {self.term(no)})
            }
            (switch [index] branches...) => {
                self.release(|_| true);
                #(switch index {self.term_list(branches)}...)
            }
            (call results [f] [args] handler rest) => {
                self.release(|_| true);
                #(call results f args {handler.map(|handler| self.handler(handler))} {self.term(rest)})
            }
            (label _ _ _ _) | (loop _... _) => {
                self.release(|_| true);
                descend!()
            }
        }
        Word {
            (var x) if self.copies.contains_key(&x) => self.copies[&x],
            (var x) if self.waiting.contains_key(&x) => {
                let (word, tree) = self.waiting.shift_remove(&x).expect("it waits");
                self.tree = Tree { size: self.tree.size + tree.size, loads: self.tree.loads || tree.loads };
                word
            }
            word => {
                self.tree.size += 1;
                self.tree.loads |= matches!(word, input!(load _ _) | input!(heap-pointer));
                descend!()
            }
        }

        /// Computes here those that must wait no longer.
        fn release(&mut self, must: impl Fn(Tree) -> bool) {
            for (x, (word, _)) in self.waiting.extract_if(.., |_, (_, tree)| must(*tree)).collect::<Vec<_>>() {
                ahead!(let x word);
            }
        }

        fn after_store(&mut self, rest: Words::Term<'a>) -> Words::Term<'a> {
            self.release(|tree| tree.loads);
            self.term(rest)
        }
    }
}

/// Whether a term only leaves, so that nothing need be released in it.
fn is_exit(term: Words::Term) -> bool {
    use Words::TermForm::*;
    matches!(term.form, Fail(..) | Raise(_) | Return(_) | Jump(..) | TailCall(..) | Unreachable)
}
