//! Error cases: a program gets exactly the errors and warnings in its `.stderr` file.

use minicaml::Failure;

use crate::expect::recorded;
use crate::{Case, Checked, Fault};

pub fn check(case: &Case) -> Checked {
    // The range of integers depends on the target, which must not depend on the machine.
    let has_target = case.path("ir").exists() || case.text("flags").contains("--target");
    let said = match case.compilation(if has_target { "" } else { "--target=powerpc" }) {
        Ok(compilation) => match compilation.run(Some(compilation.last_check()?), |_| Ok(())) {
            Ok(compiled) => compiled.warnings.to_string(),
            Err(Failure::Refused(report)) => report.to_string(),
            Err(other) => return Err(other.into()),
        },
        Err(Fault(refusal)) => refusal,
    };
    if said.is_empty() {
        return Err(Fault("the program is accepted without a word".to_owned()));
    }
    recorded(&case.path("stderr"), &said)
}
