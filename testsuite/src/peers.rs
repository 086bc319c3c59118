//! Other people's tools, which CI compares ours with.

use std::io::Write;
use std::process::Command;

use minicaml::{Compilation, Runner};
use minicaml_base::Target;
use nanopass::{AnyProgram, Detail};

use crate::expect::is_set;
use crate::{Checked, Fault};

pub(crate) fn are_required() -> bool {
    is_set("MINICAML_REQUIRE_PEERS")
}

/// The ways to run a target's executables. There is none for x86-64 on another kind of machine, which is said once.
pub(crate) fn runners(target: Target) -> Checked<Vec<Runner>> {
    static NOTICE: std::sync::Once = std::sync::Once::new();
    match target {
        Target::PowerPc if are_required() => {
            let qemu = Runner::qemu(target).ok_or_else(|| Fault("qemu-ppc is missing".to_owned()))?;
            Ok(vec![Runner::Simulator, qemu])
        }
        Target::PowerPc => Ok(vec![Runner::Simulator]),
        Target::X86_64 => match Runner::best(target) {
            Some(runner) => Ok(vec![runner]),
            None if are_required() => Err(Fault("this machine cannot run x86-64 Linux programs".to_owned())),
            None => {
                // Not `eprintln!`, which a passing test would swallow.
                let notice =
                    "note: the x86_64 tests need x86-64 Linux to run their programs, and here only compile them";
                NOTICE.call_once(|| drop(writeln!(std::io::stderr(), "{notice}")));
                Ok(Vec::new())
            }
        },
    }
}

/// Checks that GNU `as` and `ld` make our bytes of the last dump.
pub(crate) fn assemble_alike(compilation: &Compilation, assembly: &dyn AnyProgram) -> Checked {
    let (folder, image) = (tempfile::tempdir()?, compilation.link(assembly)?);
    std::fs::write(folder.path().join("a.s"), compilation.dump(assembly, "emit", Detail::Complete))?;
    std::fs::write(folder.path().join("a.ld"), image.linker_script())?;
    let machine = compilation.options.target.to_string().replace('-', "_");
    for (tool, arguments) in [("as", &["a.s", "-o", "a.o"][..]), ("ld", &["-T", "a.ld", "a.o", "-o", "a"])] {
        let tool = format!("{machine}-linux-gnu-{tool}");
        let output = Command::new(&tool).args(arguments).current_dir(&folder).output();
        let output = output.map_err(|error| Fault::from(error).during(&tool))?;
        if !output.status.success() || !output.stderr.is_empty() {
            return Err(Fault(format!("{:.2000}", String::from_utf8_lossy(&output.stderr))).during(tool));
        }
    }
    image.compare(&std::fs::read(folder.path().join("a"))?).map_err(|how| Fault(how).during("against GNU as"))
}
