//! Pass cases: a dump written by hand goes through just the passes that its `; run:` line names.

use minicaml::Failure;
use nanopass::Detail;

use crate::expect::recorded;
use crate::{Case, Checked, Fault};

pub fn check(case: &Case) -> Checked {
    let text = case.text("ir");
    let names = text.lines().find_map(|line| line.strip_prefix("; run:"));
    let names = names.ok_or_else(|| Fault("there is no line `; run: PASS...`".to_owned()))?;
    let mut compilation = case.compilation("")?;
    let all = compilation.pipeline.clone();
    compilation.pipeline.steps.truncate(compilation.range(None)?.start);
    for name in names.split_whitespace() {
        compilation.pipeline.steps.push(all.steps[all.position(name).map_err(Failure::from)?]);
    }
    recorded(&case.path("expected.ir"), &compilation.run(None, |_| Ok(()))?.program.print(Detail::Brief))
}
