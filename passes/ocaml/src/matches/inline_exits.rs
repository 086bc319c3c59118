//! Puts code that has a label, and one exit to it, in the place of that exit.
//!
//! ```text
//! catch (if c then exit k x else a) with k y -> b   =>   if c then (let y = x in b) else a
//! ```

use minicaml_typed::{Local, Switches};
use nanopass::{Map, analysis, pass};

pass! {
    /// A label with only one exit goes.
    pub InlineExits: Switches -> Switches {
        let exits: Map<Local, usize> = Exits::of(definition);
        let waiting: Map<Local, (&'a [Local], Switches::Expr<'a>)>;

        Expr {
            (catch label parameters body handler) if self.exits.get(&label).is_none_or(|&count| count <= 1) => {
                self.waiting.insert(label, (parameters, handler));
                self.expr(body)
            }
            (exit label [arguments]...) if let Some(&(parameters, handler)) = self.waiting.get(&label) => {
                for (&parameter, &argument) in parameters.iter().zip(arguments).rev() {
                    if !matches!(argument, output!(local same) if same == parameter) {
                        ahead!(let parameter argument);
                    }
                }
                self.expr(handler)
            }
        }
    }
}

analysis! {
    /// Counts the exits to each label. One from inside a `try` counts as many, because no code may move in there.
    Exits: Switches {
        let counts: Map<Local, usize>;
        let depths: Map<Local, usize>;
        let tries: usize;

        Expr {
            (catch label _ _ _) => { self.depths.insert(label, self.tries); descend!() }
            (exit label [_]...) => {
                let crosses = self.depths.get(&label) != Some(&self.tries);
                *self.counts.entry(label).or_default() += 1 + usize::from(crosses)
            }
            (try body _ [_]) => { self.tries += 1; self.expr(body); self.tries -= 1 }
        }

        fn of(definition: Switches::Def<'a>) -> Map<Local, usize> {
            let mut exits = Self::new();
            exits.def(definition);
            exits.counts
        }
    }
}
