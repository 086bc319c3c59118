//! The functions whose exceptions are likely to be caught nearby.

use minicaml_base::{Atom, Global, Label, Op, Rep, Var, digraph};
use minicaml_ir::Cps;
use nanopass::{Definition, Map, analysis};
use rustc_hash::FxHashSet;

use super::known::Origins;
use super::recursion::Lambda;
use crate::usage::GlobalUsage;

/// How many calls below a handler an exception still counts as nearby.
const NEARBY: usize = 3;

/// How control leaves a function. Other functions are known by their index.
#[derive(Clone, Default)]
pub struct Exits {
    raises: bool,
    /// It returns something other than one value.
    is_unusual: bool,
    tail_calls_unknown: bool,
    tail_calls: Vec<usize>,
    /// The functions whose results it returns, and those whose exceptions it lets through.
    returns: Vec<usize>,
    lets_through: Vec<usize>,
}

analysis! {
    Survey(functions: Map<Global, Lambda<'a>>, origins: Origins<'a>): Cps {
        // The last entry stands for all local functions.
        let exits: Vec<Exits> = vec![Exits::default(); functions.len() + 1];
        let guarded: Vec<usize>;
        // The continuations of this definition that take something other than one value.
        let unusual: FxHashSet<Label>;

        Def {
            (function name _ k h body) => self.term(body, self.functions.get_index_of(&name).unwrap_or_default(), k, h),
            (define _ _ h body) => self.term(body, self.functions.len(), h, h),
            _ => {}
        }
        Function { f => self.term(f.body, self.functions.len(), f.ret, f.handler) }
        Term(own: usize, ret: Label, raise: Label) {
            // A constant with arguments is a `Failure "…"` or the like, and seldom meant to be caught.
            (jump h exception) if h == raise => {
                self.exits[own].raises |=
                    !matches!((exception, self.origins.operation(exception)), (_, Some((Op::Block(0), _))));
            }
            (jump k results...) if k == ret => {
                self.exits[own].is_unusual |= !matches!(results, [one] if one.rep() == Rep::Value)
            }
            (cont k params _ _) => {
                self.note_label(k, params);
                descend!()
            }
            (loop points... _) => {
                points.iter().for_each(|point| self.note_label(point.name, point.params));
                descend!()
            }
            (call f _ k h) | (apply f _ k h) => {
                let callee = if let Atom::Global(f) = f { self.functions.get_index_of(&f) } else { None };
                // Of a function that never returns, only the callers tell what it would.
                if let Some(callee) = callee {
                    self.exits[callee].is_unusual |= self.unusual.contains(&k);
                }
                let exits = &mut self.exits[own];
                exits.returns.extend(callee.filter(|_| k == ret));
                exits.tail_calls.extend(callee.filter(|_| (k, h) == (ret, raise)));
                exits.tail_calls_unknown |= callee.is_none() && (k, h) == (ret, raise);
                if h == raise { exits.lets_through.extend(callee) } else { self.guarded.extend(callee) }
            }
        }

        fn note_label(&mut self, k: Label, params: &[Var]) {
            self.unusual.extend((!matches!(params, [one] if one.rep == Rep::Value)).then_some(k));
        }
    }
}

/// Those that raise, are called near a handler, have only known callers, and can have every result looked at without
/// making a chain of tail calls take space.
pub fn nearby_raisers(program: &[Definition<Cps::Def>]) -> FxHashSet<Global> {
    let named =
        Lambda::globals(program).filter_map(|f| if let Atom::Global(name) = f.name { Some((name, f)) } else { None });
    let mut survey = Survey::new(named.collect(), Origins::of(program));
    for definition in program {
        survey.unusual = FxHashSet::default();
        survey.def(definition.node);
    }
    let Survey { functions, exits, guarded, .. } = survey;

    let (mut nearby, mut level) = (vec![false; exits.len()], guarded);
    for _ in 0..NEARBY {
        level.retain(|&f| !std::mem::replace(&mut nearby[f], true));
        level = level.iter().flat_map(|&f| exits[f].lets_through.iter().copied()).collect();
    }
    let spread = |edges: &[Vec<usize>], mut marks: Vec<bool>| {
        digraph::solve(edges, &mut marks, |mark, other| *mark |= other);
        marks
    };
    let through: Vec<Vec<usize>> =
        exits.iter().map(|f| f.lets_through.iter().copied().filter(|&g| nearby[g]).collect()).collect();
    let raises = spread(&through, exits.iter().map(|f| f.raises).collect());
    let tail_calls: Vec<Vec<usize>> = exits.iter().map(|f| f.tail_calls.clone()).collect();
    let is_open = spread(&tail_calls, exits.iter().map(|f| f.tail_calls_unknown).collect());
    let mut same_results: Vec<Vec<usize>> = exits.iter().map(|f| f.returns.clone()).collect();
    for (caller, f) in exits.iter().enumerate().take(functions.len()) {
        f.returns.iter().for_each(|&callee| same_results[callee].push(caller));
    }
    let is_unusual = spread(&same_results, exits.iter().map(|f| f.is_unusual).collect());

    // Callers come first. One that is left out must look at the result, which ends its tail call. That is safe unless
    // the callee may come back to it, through a function value.
    let (usage, mut chosen, mut looked_at) = (GlobalUsage::of(program), FxHashSet::default(), vec![false; exits.len()]);
    for cycle in digraph::components(&tail_calls).into_iter().rev() {
        let name =
            |f: usize| functions.get_index(f).map(|(&name, _)| name).filter(|name| !usage.escaping.contains(name));
        let can = |&f: &usize| name(f).is_some() && !is_unusual[f] && !(looked_at[f] && is_open[f]);
        if cycle.iter().all(can) && cycle.iter().any(|&f| nearby[f] && raises[f]) {
            chosen.extend(cycle.into_iter().filter_map(name));
        } else {
            cycle.iter().flat_map(|&f| &tail_calls[f]).for_each(|&callee| looked_at[callee] = true);
        }
    }
    chosen
}
