//! What may happen during a turn of each loop.
//!
//! What follows a loop often stands inside its body, so only the paths that lead back to the head count.

use minicaml_base::{Effect, Element, Label, Op};
use minicaml_ir::Cps;
use nanopass::analysis;
use rustc_hash::{FxHashMap, FxHashSet};

use super::memory::Region;

#[derive(Clone, Copy, Default)]
pub struct Changes {
    /// A bit for each region.
    regions: u8,
    /// Whether a pointer may be stored.
    pub pointers: bool,
    pub calls: bool,
}

impl Changes {
    const CALL: Changes = Changes { regions: u8::MAX, pointers: true, calls: true };

    fn by(op: Op) -> Changes {
        let regions = Region::written_by(op).iter().map(|&region| 1 << region as u8).sum();
        match op {
            Op::SetField(_) | Op::Set(Element::Value) => Changes { regions, pointers: true, calls: false },
            Op::SetIntField(_) | Op::SetFloatField(_) | Op::Set(_) => Changes { regions, ..Changes::default() },
            _ => Changes::CALL,
        }
    }

    fn and(self, other: Changes) -> Changes {
        let (pointers, calls) = (self.pointers || other.pointers, self.calls || other.calls);
        Changes { regions: self.regions | other.regions, pointers, calls }
    }

    pub fn reach(self, region: Region) -> bool {
        self.regions & 1 << region as u8 != 0
    }
}

/// The heads that a term may lead back to, and what may change on the way.
#[derive(Clone, Default)]
pub struct Ways(Vec<(Label, Changes)>);

impl Ways {
    fn after(mut self, changes: Changes) -> Ways {
        self.0.iter_mut().for_each(|(_, later)| *later = later.and(changes));
        self
    }

    fn or(mut self, other: Ways) -> Ways {
        for (head, changes) in other.0 {
            match self.0.iter_mut().find(|(known, _)| *known == head) {
                Some((_, known)) => *known = known.and(changes),
                None => self.0.push((head, changes)),
            }
        }
        self
    }
}

/// Nothing is said of a loop inside so many others.
const DEEPEST: usize = 16;

analysis! {
    Survey: Cps {
        let turns: Turns;
        let onward: FxHashMap<Label, Ways>;
        let depth: usize;

        Def {
            (define _ _ _ body) | (function _ _ _ _ body) => drop(self.term(body)),
            _ => {}
        }
        Function { f => drop(self.term(f.body)) }
        Term -> Ways {
            (let _ op _... [ways]) => if op.effect() == Effect::Writes { ways.after(Changes::by(op)) } else { ways },
            (letrec [_]... [ways]) => ways,
            (cont k _ scope [ways]) => {
                self.onward.insert(k, ways);
                self.term(scope)
            }
            (loop points... scope) => {
                self.points(points);
                self.term(scope)
            }
            (jump k _...) => self.from(k),
            (call _ _ k h) | (apply _ _ k h) => self.from(k).or(self.from(h)).after(Changes::CALL),
            (fail _ _ h) => self.from(h).after(Changes::CALL),
            (if _ _ yes no) => self.branch(yes).or(self.branch(no)),
            (switch _ [branches]...) => branches.into_iter().fold(Ways::default(), Ways::or),
            (unreachable) => Ways::default(),
        }

        /// The loop is gone round any number of times on the way to an outer head.
        fn points(&mut self, points: &[Cps::Cont<'a>]) {
            let head = points[0].name;
            let followed = self.depth < DEEPEST;
            let back = Ways(if followed { vec![(head, Changes::default())] } else { Vec::new() });
            self.onward.extend(points.iter().map(|point| (point.name, back.clone())));
            self.depth += usize::from(followed);
            let mut ways = points.iter().fold(Ways::default(), |ways, point| ways.or(self.term(point.body)));
            self.depth -= usize::from(followed);
            let turn = ways.0.extract_if(.., |(to, _)| *to == head).next().map(|(_, turn)| turn);
            self.turns.changes.extend(turn.map(|turn| (head, turn)));
            let outward = ways.after(turn.unwrap_or(Changes::CALL));
            self.onward.extend(points.iter().map(|point| (point.name, outward.clone())));
        }

        fn from(&self, k: Label) -> Ways {
            self.onward.get(&k).cloned().unwrap_or_default()
        }

        fn branch(&mut self, term: Cps::Term<'a>) -> Ways {
            let ways = self.term(term);
            self.turns.returning.extend(ways.0.iter().map(|&(head, _)| (std::ptr::from_ref(term).cast(), head)));
            ways
        }
    }
}

#[derive(Default)]
pub struct Turns {
    changes: FxHashMap<Label, Changes>,
    /// Each branch, by its address, with each head that it may lead to.
    returning: FxHashSet<(*const (), Label)>,
}

impl Turns {
    pub fn of(definition: Cps::Def) -> Self {
        let mut survey = Survey::new();
        survey.def(definition);
        survey.turns
    }

    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// What a turn may change, if that is known.
    pub fn changes(&self, head: Label) -> Option<Changes> {
        self.changes.get(&head).copied()
    }

    /// Whether a branch of an `if` in the loop's own body may lead back to its head.
    pub fn returns(&self, branch: Cps::Term, head: Label) -> bool {
        self.returning.contains(&(std::ptr::from_ref(branch).cast(), head))
    }
}
