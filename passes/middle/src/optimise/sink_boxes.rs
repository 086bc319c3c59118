//! Boxes a number only on the paths that need the box.
//!
//! ```text
//! (let b box:float f) (if … (jump ^k b)) (jump ^again f)   =>   (if … (let b box:float f) (jump ^k b)) (jump ^again f)
//! ```
//!
//! A box has no identity, so each path may make its own. None sinks into a loop or a function, which would make many.

use minicaml_base::{Atom, Boxed, Var};
use minicaml_ir::Cps;
use nanopass::pass;

/// Whether a box has been made on the present path.
#[derive(Clone, Copy)]
pub enum State {
    Owed(Boxed, Atom),
    Made(Var),
}

pass! {
    /// Boxes a number only on the paths that need the box.
    pub SinkBoxes: Cps -> Cps {
        let boxes: nanopass::Map<Var, State>;
        // Those made on this path, and what they were before.
        let made: Vec<(Var, State)>;

        Term {
            (let x (Box boxed) number rest) if self.boxes.len() < 64 => {
                self.boxes.insert(x, State::Owed(boxed, number));
                let rest = self.term(rest);
                self.boxes.pop();
                rest
            }
            whole => {
                let outer = self.made.len();
                if matches!(whole, input!(loop _... _) | input!(letrec _... _)) {
                    self.atom_list(self.arena.list(self.boxes.keys().map(|&x| x.into())));
                }
                let term = descend!();
                self.boxes.extend(self.made.drain(outer..));
                term
            }
        }
        Atom {
            Atom::Var(x) => match self.boxes.get(&x).copied() {
                None => x.into(),
                Some(State::Made(copy)) => copy.into(),
                Some(owed @ State::Owed(boxed, number)) => {
                    let copy = Var::from(self.fresh(x.name.stem));
                    ahead!(let copy (Box boxed) number);
                    self.boxes.insert(x, State::Made(copy));
                    self.made.push((x, owed));
                    copy.into()
                }
            },
        }
    }
}
