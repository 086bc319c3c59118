//! Pattern matching.

mod compile_matches;
mod expand_questions;
mod expand_selects;
mod expand_string_selects;
mod inline_exits;
mod merge_lambdas;
mod represent_patterns;

pub use compile_matches::CompileMatches;
pub use expand_questions::ExpandQuestions;
pub use expand_selects::ExpandSelects;
pub use expand_string_selects::ExpandStringSelects;
pub use inline_exits::InlineExits;
pub use merge_lambdas::MergeLambdas;
pub use represent_patterns::RepresentPatterns;
