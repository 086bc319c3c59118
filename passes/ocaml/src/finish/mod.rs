//! The last steps to `Core`.

mod add_entries;
mod define_functions;
mod expand_recursion;
mod order_operands;
mod uniquify;

pub use add_entries::AddEntries;
pub use define_functions::DefineFunctions;
pub use expand_recursion::ExpandRecursion;
pub use order_operands::OrderOperands;
pub use uniquify::Uniquify;
