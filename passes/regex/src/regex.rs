//! Regular expressions and their derivatives.
//!
//! ```text
//! the derivative of  ab* | ac | d  by  a   =>   b* | c
//! ```
//!
//! An expression has finitely many derivatives only if alternatives are kept as a set, so the constructors normalise.
//! Equal expressions are stored once, which makes comparing two states cheap.

use rustc_hash::FxHashMap;

use crate::{Class, Letter, Set};

/// The most work that one store does. Few states are no bound on it: those of `a? a? a? ...` are each very large.
pub const STEP_LIMIT: usize = 50_000_000;

/// An expression in a [`Regexes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Regex(usize);

impl Regex {
    /// Matches no input at all.
    pub const NOTHING: Regex = Regex(0);
    /// Matches the empty string.
    pub const EMPTY: Regex = Regex(1);
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Form {
    Empty,
    Class(Class),
    Sequence(Regex, Regex),
    /// Sorted and flat.
    Choice(Vec<Regex>),
    Repeat(Regex),
}

/// The store in which expressions are built.
pub struct Regexes {
    /// Each form, with whether it matches the empty string.
    forms: Set<(Form, bool)>,
    derivatives: FxHashMap<(Regex, Letter), Regex>,
    /// How many derivatives have been asked for, and how many alternatives put into choices.
    steps: usize,
}

impl Default for Regexes {
    fn default() -> Regexes {
        let forms = Set::from_iter([(Form::Choice(Vec::new()), false), (Form::Empty, true)]);
        Regexes { forms, derivatives: FxHashMap::default(), steps: 0 }
    }
}

impl Regexes {
    fn store(&mut self, form: Form, nullable: bool) -> Regex {
        Regex(self.forms.insert_full((form, nullable)).0)
    }

    fn form(&self, regex: Regex) -> &Form {
        &self.forms[regex.0].0
    }

    /// Whether the expression matches the empty string.
    pub fn is_nullable(&self, regex: Regex) -> bool {
        self.forms[regex.0].1
    }

    /// One letter of the class.
    pub fn class(&mut self, class: Class) -> Regex {
        if class.is_empty() { Regex::NOTHING } else { self.store(Form::Class(class), false) }
    }

    pub fn string(&mut self, bytes: &[u8]) -> Regex {
        bytes.iter().rfold(Regex::EMPTY, |rest, &byte| {
            let first = self.class(Class::of(byte));
            self.sequence(first, rest)
        })
    }

    pub fn sequence(&mut self, first: Regex, second: Regex) -> Regex {
        match (first, second) {
            (Regex::NOTHING, _) | (_, Regex::NOTHING) => Regex::NOTHING,
            (Regex::EMPTY, only) | (only, Regex::EMPTY) => only,
            _ => self.store(Form::Sequence(first, second), self.is_nullable(first) && self.is_nullable(second)),
        }
    }

    pub fn choice(&mut self, alternatives: impl IntoIterator<Item = Regex>) -> Regex {
        if self.is_exhausted() {
            return Regex::NOTHING;
        }
        let mut flat = Vec::new();
        for alternative in alternatives {
            match self.form(alternative) {
                Form::Choice(inner) => flat.extend(inner),
                _ => flat.push(alternative),
            }
        }
        self.steps += flat.len();
        flat.sort_unstable();
        flat.dedup();
        if let [only] = flat[..] {
            return only;
        }
        let nullable = flat.iter().any(|&alternative| self.is_nullable(alternative));
        self.store(Form::Choice(flat), nullable)
    }

    /// `r*`
    pub fn repeat(&mut self, regex: Regex) -> Regex {
        match (regex, self.form(regex)) {
            (Regex::NOTHING | Regex::EMPTY, _) => Regex::EMPTY,
            (_, Form::Repeat(_)) => regex,
            _ => self.store(Form::Repeat(regex), true),
        }
    }

    /// `r+`
    pub fn at_least_once(&mut self, regex: Regex) -> Regex {
        let rest = self.repeat(regex);
        self.sequence(regex, rest)
    }

    /// `r?`
    pub fn optional(&mut self, regex: Regex) -> Regex {
        self.choice([regex, Regex::EMPTY])
    }

    /// Whether the work has passed [`STEP_LIMIT`]. From then on, every choice and derivative matches nothing.
    pub(crate) fn is_exhausted(&self) -> bool {
        self.steps > STEP_LIMIT
    }

    /// What `regex` still has to match once `letter` has been read.
    pub fn derivative(&mut self, regex: Regex, letter: Letter) -> Regex {
        self.steps += 1;
        if self.is_exhausted() {
            return Regex::NOTHING;
        }
        if let Some(&known) = self.derivatives.get(&(regex, letter)) {
            return known;
        }
        let derivative = match self.form(regex).clone() {
            Form::Class(class) if class.contains(letter) => Regex::EMPTY,
            Form::Class(_) | Form::Empty => Regex::NOTHING,
            Form::Sequence(first, second) => {
                let begun = self.derivative_then(first, letter, second);
                let skipped = if self.is_nullable(first) { self.derivative(second, letter) } else { Regex::NOTHING };
                self.choice([begun, skipped])
            }
            Form::Choice(choices) => {
                let derivatives: Vec<_> = choices.into_iter().map(|choice| self.derivative(choice, letter)).collect();
                self.choice(derivatives)
            }
            Form::Repeat(body) => self.derivative_then(body, letter, regex),
        };
        self.derivatives.insert((regex, letter), derivative);
        derivative
    }

    /// The derivative of `first`, followed by `rest`. Distributing `rest` over a choice, as Antimirov does, keeps a
    /// derivative a set of few distinct terms.
    fn derivative_then(&mut self, first: Regex, letter: Letter, rest: Regex) -> Regex {
        let derivative = self.derivative(first, letter);
        let Form::Choice(choices) = self.form(derivative).clone() else { return self.sequence(derivative, rest) };
        let sequences: Vec<_> = choices.into_iter().map(|choice| self.sequence(choice, rest)).collect();
        self.choice(sequences)
    }

    /// Divides the alphabet into groups of letters that no expression tells apart, and so have the same derivatives.
    pub(crate) fn letter_groups(&self) -> Vec<Class> {
        Class::partition(self.forms.iter().filter_map(|(form, _)| match form {
            Form::Class(class) => Some(*class),
            _ => None,
        }))
    }
}
