//! The file of rules, and the search for the cheapest term that they make equal to a given one.

use std::sync::LazyLock;

use egg::{CostFunction, EGraph, ENodeOrVar, Extractor, Id, Language, Pattern, PatternAst, RecExpr, Searcher, Subst};
use minicaml_base::{Arith, Target};

use super::algebra::{Bits, Facts, Term};

/// The limits are in rounds and nodes, never in time, so that the output does not depend on the machine's load.
const MOST_ROUNDS: usize = 4;
const MOST_NODES: usize = 300;

pub struct Rule {
    pub left: Pattern<Term>,
    pub right: PatternAst<Term>,
    pub conditions: Vec<PatternAst<Term>>,
}

pub static RULES: LazyLock<Vec<Rule>> = LazyLock::new(|| {
    let lines = include_str!("rules.txt").lines().filter(|line| !line.is_empty() && !line.starts_with(';'));
    lines.map(|line| parse(line).unwrap_or_else(|| panic!("the rule `{line}` is malformed"))).collect()
});

fn parse(line: &str) -> Option<Rule> {
    let (left, rest) = line.split_once("=>")?;
    let (right, mut rest) = rest.split_once(" if ").unwrap_or((rest, ""));
    let mut conditions = Vec::new();
    while !rest.is_empty() {
        let mut depth = 0;
        let end = rest.find(|char| {
            depth += i32::from(char == '(') - i32::from(char == ')');
            char == ')' && depth == 0
        })?;
        conditions.push(rest[..=end].parse().ok()?);
        rest = &rest[end + 1..];
    }
    Some(Rule { left: left.parse().ok()?, right: right.parse().ok()?, conditions })
}

/// The facts of a pattern, given those of its variables.
pub fn facts(pattern: &PatternAst<Term>, bits: Bits, of: &impl Fn(egg::Var) -> Facts) -> Facts {
    fn at(id: Id, pattern: &PatternAst<Term>, bits: Bits, of: &dyn Fn(egg::Var) -> Facts) -> Facts {
        match &pattern[id] {
            ENodeOrVar::Var(variable) => of(*variable),
            ENodeOrVar::ENode(term) => bits.facts(term, |operand| at(operand, pattern, bits, of)),
        }
    }
    at(pattern.root(), pattern, bits, of)
}

impl Rule {
    pub fn holds(&self, bits: Bits, of: &impl Fn(egg::Var) -> Facts) -> bool {
        self.conditions.iter().all(|condition| facts(condition, bits, of).value.is_some_and(|answer| answer != 0))
    }
}

/// Roughly, cycles. A constant that no instruction can hold must be loaded.
struct Cost(Target);

impl CostFunction<Term> for Cost {
    type Cost = u32;

    fn cost<C: FnMut(Id) -> u32>(&mut self, term: &Term, mut of: C) -> u32 {
        let immediate_bits = match self.0 {
            Target::PowerPc => 16,
            Target::X86_64 => 32,
        };
        let own = match *term {
            Term::Number(number) if Arith::wrap(number, immediate_bits) == number => 1,
            Term::Number(_) => 6,
            Term::Leaf(..) => 2,
            Term::Arith(Arith::Mul | Arith::MulHigh, _) => 24,
            Term::Arith(Arith::Div | Arith::Rem, _) => 400,
            Term::Arith(..) | Term::Equal(_) => 8,
            Term::Ask(..) => 1 << 20,
        };
        term.fold(own, |sum: u32, operand| sum.saturating_add(of(operand)))
    }
}

/// The cheapest equal term, if there is one cheaper than this.
pub fn cheaper(term: &RecExpr<Term>, target: Target) -> Option<RecExpr<Term>> {
    // egg reads a clock for its log, and the real one spends up to 200 ms calibrating itself. This one stands still.
    quanta::with_clock(&quanta::Clock::mock().0, || search(term, target))
}

fn search(term: &RecExpr<Term>, target: Target) -> Option<RecExpr<Term>> {
    let bits = Bits(target.word_bytes() as u32 * 8);
    let mut graph = EGraph::new(bits);
    let root = graph.add_expr(term);
    graph.rebuild();
    for _ in 0..MOST_ROUNDS {
        let mut found: Vec<(&Rule, Id, Subst)> = Vec::new();
        for rule in RULES.iter() {
            for matches in rule.left.search(&graph) {
                let valid = |subst: &Subst| rule.holds(bits, &|variable| graph[subst[variable]].data);
                found.extend(matches.substs.into_iter().filter(valid).map(|subst| (rule, matches.eclass, subst)));
            }
        }
        let mut changed = false;
        for (rule, class, subst) in found {
            let right = graph.add_instantiation(&rule.right, &subst);
            changed |= graph.union(class, right);
        }
        graph.rebuild();
        if !changed || graph.total_size() > MOST_NODES {
            break;
        }
    }
    let (cost, best) = Extractor::new(&graph, Cost(target)).find_best(root);
    (cost < Cost(target).cost_rec(term)).then_some(best)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The value of a pattern by wrapping arithmetic, unless it is undefined.
    fn value(id: Id, pattern: &PatternAst<Term>, bits: Bits, of: &dyn Fn(egg::Var) -> i64) -> Option<i64> {
        let operand = |id| value(id, pattern, bits, of);
        match &pattern[id] {
            ENodeOrVar::Var(variable) => Some(of(*variable)),
            ENodeOrVar::ENode(Term::Arith(op, [a, b])) => op.apply(operand(*a)?, operand(*b)?, bits.0),
            ENodeOrVar::ENode(Term::Equal([a, b])) => Some((operand(*a)? == operand(*b)?).into()),
            ENodeOrVar::ENode(term) => bits.facts(term, |id| bits.exactly(operand(id).unwrap_or(0))).value,
        }
    }

    #[test]
    fn every_rule_holds_at_each_word_size() {
        for bits in [Bits(32), Bits(64)] {
            let (top, mut seed) = (bits.0 - 1, 1u64);
            let mut pick = || {
                seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
                let (small, power) = ((seed >> 40) as i64 % 5 - 2, 1i64 << ((seed >> 20) as u32 % bits.0));
                let choices = [small, (seed >> 30) as i64 % i64::from(top), power, power.wrapping_add(small)];
                let choices =
                    [&choices[..], &[power.wrapping_neg(), seed as i64 >> (seed >> 12 & 63), small + 4]].concat();
                Arith::wrap(choices[(seed >> 50) as usize % choices.len()], bits.0)
            };
            for rule in RULES.iter() {
                let (variables, mut tried) = (rule.left.vars(), 0);
                for _ in 0..20_000 {
                    let values: Vec<i64> = variables.iter().map(|_| pick()).collect();
                    let of = |variable| values[variables.iter().position(|&each| each == variable).unwrap()];
                    let left = value(rule.left.ast.root(), &rule.left.ast, bits, &of);
                    if left.is_some() && rule.holds(bits, &|variable| bits.exactly(of(variable))) {
                        let right = value(rule.right.root(), &rule.right, bits, &of);
                        assert_eq!(left, right, "{:?} at {} bits with {values:?}", rule.left.ast, bits.0);
                        tried += 1;
                    }
                }
                assert!(tried > 20, "{:?} was hardly tried", rule.left.ast);
            }
        }
    }
}
