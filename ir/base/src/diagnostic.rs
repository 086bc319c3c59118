//! What the compiler has to say about a program.

use nanopass::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub span: Span,
    /// The first line stands beside the position; any others follow the source line.
    pub message: String,
    /// What to try, such as "did you mean `length`?".
    pub hints: Vec<String>,
    /// Other places that take part.
    pub related: Vec<(Span, String)>,
}

impl Diagnostic {
    pub fn error(span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Error, span, message: message.into(), hints: Vec::new(), related: Vec::new() }
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(span, message) }
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Diagnostic {
        self.hints.push(hint.into());
        self
    }

    pub fn related(mut self, span: Span, message: impl Into<String>) -> Diagnostic {
        self.related.push((span, message.into()));
        self
    }

    /// Suggests the candidate nearest to a wrong name, if one is near.
    pub fn suggesting<'c>(self, wrong: &str, candidates: impl IntoIterator<Item = &'c str>) -> Diagnostic {
        match nearest(wrong, candidates) {
            Some(name) => self.hint(format!("did you mean `{name}`?")),
            None => self,
        }
    }
}

/// Comparing two names takes the product of their lengths.
const LONGEST_SUGGESTION: usize = 100;

/// The candidate that `wrong` is most likely a slip for. Ties go by the alphabet, whatever the candidates' order.
pub fn nearest<'c>(wrong: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    let allowed = wrong.len().div_ceil(3).min(3);
    let plausible =
        |name: &&str| *name != wrong && name.len() <= LONGEST_SUGGESTION && name.len().abs_diff(wrong.len()) <= allowed;
    let distances = candidates.into_iter().filter(plausible).map(|name| (strsim::osa_distance(wrong, name), name));
    distances.filter(|&(distance, _)| distance <= allowed && distance < wrong.len()).min().map(|(_, name)| name)
}
