//! Finds a string among constants by its length and then its bytes.
//!
//! ```text
//! select s: "if" -> a | "in" -> b   =>   select length s: 2 -> select s.[0]: 'i' -> select s.[1]: 'f' -> a | 'n' -> b
//! ```
//!
//! When one long candidate is left, it is compared as a whole.

use minicaml_base::Element;
use minicaml_typed::{IntegerSelects, IntegerSelects::Expr, Local, Selects, Selects::StringArm};
use nanopass::{Map, pass};

/// So many bytes are cheaper to look at than a call.
const FEW: usize = 3;

pass! {
    /// A selection among strings becomes selections among integers.
    pub ExpandStringSelects: Selects -> IntegerSelects {
        Expr {
            (select-string [s] otherwise arms...) => self.by(s, None, arms, otherwise),
        }

        /// Selects by the byte at an index, or without one by the length.
        fn by(&mut self, s: Expr<'a>, index: Option<usize>, arms: &[StringArm<'i>], otherwise: Local) -> Expr<'a> {
            let mut groups = Map::<i64, (Local, Vec<_>)>::default();
            for &arm in arms {
                let key = index.map_or(arm.text.bytes().len() as i64, |index| arm.text.bytes()[index].into());
                groups.entry(key).or_insert_with(|| (self.fresh("string").into(), Vec::new())).1.push(arm);
            }
            let arms = Vec::from_iter(groups.iter().map(|(&key, &(label, _))| #(arm key key label)));
            let (key, size) = match index {
                None => (#(prim (Length Element::Byte) s), None),
                Some(index) => (#(prim (Get Element::Byte) s (const (Int {index as i64}))), Some(256)),
            };
            let select = #(select key size (Some otherwise) arms...);
            let next = index.map_or(0, |index| index + 1);
            groups.into_values().fold(select, |select, (label, arms)| {
                let (text, target) = (arms[0].text, arms[0].target);
                let rest = match text.bytes().len() - next {
                    0 => #(exit target),
                    left if left > FEW && arms.len() == 1 => {
                        #(if (external "%equal" (String String) s (const (String text))) (exit target) (exit otherwise))
                    }
                    _ => self.by(s, Some(next), &arms, otherwise),
                };
                #(catch label () select rest)
            })
        }
    }
}
