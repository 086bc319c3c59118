//! The names by which a program and the runtime find each other.

use minicaml_base::Global;

/// Every front end defines and exports this function of one argument, which gets the exception that nothing caught.
pub fn uncaught() -> Global {
    Global::new("Runtime.uncaught")
}

/// Runs the definitions in order. The kernel calls it, and the last definition exits.
pub fn main() -> Global {
    Global::new("Runtime.main")
}

/// The static slots for arguments beyond the registers, eight bytes each.
pub fn arguments() -> Global {
    Global::new("Runtime.arguments")
}
