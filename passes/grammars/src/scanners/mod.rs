//! The scanner generator's passes, in the order in which they run.

mod build_automata;
mod expand_abbreviations;
mod expand_sets;
pub mod letters;
mod locate_bindings;
mod read_scanners;
mod shape;
mod write_scanners;

use minicaml_base::Context;
use nanopass::Step;

pub fn steps() -> Vec<Step<Context>> {
    vec![
        Step::new::<read_scanners::ReadScanners>("read-scanners"),
        Step::new::<expand_abbreviations::ExpandAbbreviations>("expand-abbreviations"),
        Step::new::<expand_sets::ExpandSets>("expand-sets"),
        Step::new::<locate_bindings::LocateBindings>("locate-bindings"),
        Step::new::<build_automata::BuildAutomata>("build-automata"),
        Step::new::<write_scanners::WriteScanners>("write-scanners"),
    ]
}
