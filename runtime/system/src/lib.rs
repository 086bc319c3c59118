//! A Linux process without a processor: paged memory, files, signals and the system calls over them.
//!
//! Whatever executes the program (the simulator, an interpreter) owns a [`Process`] and hands it each system call.
//! All that differs between targets is data, in an [`Abi`]. The host needs only Rust's standard library.

mod abi;
mod calls;
mod environment;
mod errno;
mod files;
mod host;
mod memory;
mod process;
mod signals;

pub use abi::{Abi, Call};
pub use environment::{Environment, Stream};
pub use memory::{Fault, Memory, PAGE, Protection};
pub use process::{Ending, Process};
pub use signals::{Delivery, Signal};
