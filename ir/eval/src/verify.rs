//! Compares what one program does at successive boundaries.

use crate::Outcome;

/// All that is observed of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Behaviour {
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    pub outcome: Outcome,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Same,
    /// The run was cut short, and agreed as far as it went.
    Unfinished,
    /// Says how, in a sentence about the program.
    Changed(String),
}

/// Judges runs in the order of the pipeline. The pass before the first changed one is at fault, unless the runs just
/// before it were unfinished.
#[derive(Default)]
pub struct Verifier {
    /// The most complete behaviour so far.
    reference: Option<Behaviour>,
}

impl Verifier {
    pub fn judge(&mut self, after: Behaviour) -> Verdict {
        if let Outcome::Stuck { .. } = after.outcome {
            return Verdict::Changed(format!("the program {}", after.outcome));
        }
        if let Some(change) = self.reference.as_ref().and_then(|before| difference(before, &after)) {
            return Verdict::Changed(change);
        }
        let verdict = if after.outcome.is_cut_short() { Verdict::Unfinished } else { Verdict::Same };
        if verdict == Verdict::Same || self.reference.is_none() {
            self.reference = Some(after);
        }
        verdict
    }
}

fn difference(before: &Behaviour, after: &Behaviour) -> Option<String> {
    let (before_is_cut, after_is_cut) = (before.outcome.is_cut_short(), after.outcome.is_cut_short());
    let stream = |name, old: &[u8], new: &[u8]| {
        let agrees = old == new || before_is_cut && new.starts_with(old) || after_is_cut && old.starts_with(new);
        (!agrees).then(|| {
            let common = old.iter().zip(new).take_while(|(old, new)| old == new).count();
            let number = 1 + old[..common].iter().filter(|byte| **byte == b'\n').count();
            format!("line {number} of {name} is {}, where it was {}", line(new, number), line(old, number))
        })
    };
    let ending = || {
        let differs = !before_is_cut && !after_is_cut && before.outcome != after.outcome;
        differs.then(|| format!("the program {}, where before it {}", after.outcome, before.outcome))
    };
    stream("stdout", &before.stdout, &after.stdout)
        .or_else(|| stream("stderr", &before.stderr, &after.stderr))
        .or_else(ending)
}

fn line(text: &[u8], number: usize) -> String {
    let found = text.split_inclusive(|byte| *byte == b'\n').nth(number - 1);
    found.map_or("missing".to_owned(), |line| format!("\"{}\"", line.escape_ascii()))
}
