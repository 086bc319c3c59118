//! The procedural macros behind `nanopass`.
