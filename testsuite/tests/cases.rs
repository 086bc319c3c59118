//! Every case in the folders below is a test. `docs/testing.md` describes their files.

use std::path::Path;

use datatest_stable::{Result, harness};
use minicaml_base::Target;
use minicaml_testsuite::{Case, Checked, errors, golden, passes, run, signatures};

fn check(file: &Path, test: impl FnOnce(&Case) -> Checked + Send) -> Result<()> {
    Ok(nanopass::with_large_stack(|| test(&Case::beside(file)?))?)
}

fn powerpc(file: &Path) -> Result<()> {
    check(file, |case| run::on(case, Target::PowerPc))
}

fn x86_64(file: &Path) -> Result<()> {
    check(file, |case| run::on(case, Target::X86_64))
}

fn boundaries(file: &Path) -> Result<()> {
    check(file, run::at_every_boundary)
}

fn example(file: &Path) -> Result<()> {
    check(file, |case| Target::ALL.into_iter().try_for_each(|target| run::on(case, target)))
}

fn error(file: &Path) -> Result<()> {
    check(file, errors::check)
}

fn signature(file: &Path) -> Result<()> {
    check(file, signatures::check)
}

fn golden(file: &Path) -> Result<()> {
    check(file, golden::check)
}

fn pass(file: &Path) -> Result<()> {
    check(file, passes::check)
}

/// `NAME.stdout`, but not `NAME.powerpc.stdout`.
const OUTPUT: &str = r"^[^.]+\.stdout$";

harness! {
    { test = powerpc, root = "run", pattern = OUTPUT },
    { test = x86_64, root = "run", pattern = OUTPUT },
    { test = boundaries, root = "run", pattern = OUTPUT },
    { test = example, root = "examples", pattern = OUTPUT },
    { test = error, root = "errors", pattern = r"\.stderr$" },
    { test = signature, root = "signatures", pattern = r"\.signature$" },
    { test = golden, root = "golden", pattern = r"^[^/]+\.(mcml|ml|mll|mly)$" },
    { test = pass, root = "passes", pattern = r"^[^.]+\.ir$" },
}
