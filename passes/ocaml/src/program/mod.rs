//! From modules to the list of definitions that the program needs.

mod compile_formats;
mod drop_unused_library;
mod drop_unused_locals;
mod flatten_modules;
mod fold_target;

pub use compile_formats::CompileFormats;
pub use drop_unused_library::DropUnusedLibrary;
pub use drop_unused_locals::DropUnusedLocals;
pub use flatten_modules::FlattenModules;
pub use fold_target::FoldTarget;
