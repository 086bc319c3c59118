//! Finds an integer among ranges by binary search, with jump tables where they are dense.
//!
//! ```text
//! select x: 1 -> a | 2 -> b | 3 -> c | 4 -> d | _ -> e   =>   if x - 1 >=u 4 then e else switch (x - 1) a b c d
//! ```

use minicaml_base::{Arith, Compare, Const, Context};
use minicaml_typed::IntegerSelects::ArmForm as Arm;
use minicaml_typed::{IntegerSelects, Local, Switches};
use nanopass::pass;

pass! {
    /// A selection among integers becomes comparisons and jump tables.
    pub ExpandSelects: IntegerSelects -> Switches with Context {
        Expr {
            (select [value] size otherwise arms...) => {
                let most = i64::MAX >> (64 - self.cx.layout.int_bits());
                let bounds = size.map_or((-most - 1, most), |size| (0, i64::from(size) - 1));
                let arms = cover(arms.iter().map(|arm| arm.form).collect(), bounds, otherwise);
                if arms.len() <= 1 || matches!(value, output!(local _)) {
                    return self.search(value, &arms);
                }
                let key = self.fresh("key");
                #(let key value {self.search(#(local key), &arms)})
            }
        }

        /// The value is known to be in one of the arms.
        fn search(&self, x: Switches::Expr<'a>, arms: &[Arm]) -> Switches::Expr<'a> {
            let branch = |compare, left, right, yes, no| #(if (test (Int compare) left (const (Int right))) yes no);
            let exit = |arm: &Arm| #(exit arm.target);
            let single = |one: &Arm, other| branch(Compare::Eq, x, one.first, exit(one), exit(other));
            match arms {
                [] => #(unreachable),
                [only] => exit(only),
                [one, other] | [other, one] if one.first == one.last => single(one, other),
                [low, one, high] if low.target == high.target && one.first == one.last => single(one, low),
                _ if is_dense(arms) => {
                    let ends = arms[1..].iter().map(|next| next.first - 1).chain([arms[arms.len() - 1].last]);
                    let table = arms.iter().zip(ends).flat_map(|(arm, end)| (arm.first..=end).map(move |_| exit(arm)));
                    #(switch {self.offset(x, arms[0].first)} table...)
                }
                [low, inner @ .., high] if low.target == high.target && is_window(inner) => {
                    let offset = self.offset(x, inner[0].first);
                    branch(Compare::NotBelow, offset, width(inner) as i64, exit(low), self.search(x, inner))
                }
                _ => {
                    let (below, above) = arms.split_at(arms.len() / 2);
                    branch(Compare::Lt, x, above[0].first, self.search(x, below), self.search(x, above))
                }
            }
        }

        fn offset(&self, x: Switches::Expr<'a>, base: i64) -> Switches::Expr<'a> {
            if base == 0 { x } else { #(prim (Int Arith::Sub) x {Const::Int(base)}) }
        }
    }
}

/// The arms in order, with the gaps filled and neighbours that go to one label joined.
fn cover(mut arms: Vec<Arm>, (least, most): (i64, i64), otherwise: Option<Local>) -> Vec<Arm> {
    arms.sort_by_key(|arm| arm.first);
    let gap = |first, last| otherwise.filter(|_| first <= last).map(|target| Arm { first, last, target });
    let (mut all, mut next) = (Vec::new(), least);
    for arm in arms {
        all.extend(gap(next, arm.first - 1).into_iter().chain([arm]));
        next = arm.last + 1;
    }
    all.extend(gap(next, most));
    let join = |run: &[Arm]| Arm { last: run[run.len() - 1].last, ..run[0] };
    all.chunk_by(|a, b| a.target == b.target).map(join).collect()
}

fn width(arms: &[Arm]) -> i128 {
    i128::from(arms[arms.len() - 1].last) - i128::from(arms[0].first) + 1
}

/// Whether a table is worth its indirect jump and its space.
fn is_dense(arms: &[Arm]) -> bool {
    arms.len() >= 4 && width(arms) <= (8 * arms.len() as i128).max(if arms.len() >= 8 { 256 } else { 0 })
}

/// Whether one unsigned comparison should test for all of them.
fn is_window(arms: &[Arm]) -> bool {
    (arms.len() == 1 || is_dense(arms)) && width(arms) < 1 << 24
}
