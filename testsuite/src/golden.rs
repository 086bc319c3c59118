//! Golden cases: a program's dump at every boundary is the one in its folder.
//!
//! `NAME/PASS.ir` is for PowerPC. `NAME/x86-64/PASS.ir` starts at the first boundary that differs.

use std::path::{Path, PathBuf};

use minicaml_base::Target;
use nanopass::{Detail, Map};

use crate::expect::{blessing, recorded};
use crate::{Case, Checked, Fault};

fn dumps(case: &Case, target: Target) -> Checked<Map<&'static str, String>> {
    let mut dumps = Map::default();
    case.compilation(&format!("--target={target}"))?.run(None, |boundary| {
        dumps.insert(boundary.step.name, boundary.program.print(Detail::Brief));
        Ok(())
    })?;
    Ok(dumps)
}

pub fn check(case: &Case) -> Checked {
    let (powerpc, x86_64) = (dumps(case, Target::PowerPc)?, dumps(case, Target::X86_64)?);
    let file = |folder: &Path, pass: &str| folder.join(format!("{pass}.ir"));
    let second = case.stem.join(Target::X86_64.to_string());
    let differing = x86_64.iter().skip_while(|&(pass, text)| powerpc.get(pass) == Some(text));
    let mut files: Map<PathBuf, &String> = powerpc.iter().map(|(pass, text)| (file(&case.stem, pass), text)).collect();
    files.extend(differing.map(|(pass, text)| (file(&second, pass), text)));
    // In the pipeline's order, so that a failure shows the first boundary that differs.
    files.iter().try_for_each(|(file, text)| recorded(file, text))?;

    for entry in [&case.stem, &second].into_iter().filter_map(|folder| folder.read_dir().ok()).flatten() {
        let path = entry?.path();
        if path != second && !files.contains_key(&path) {
            if !blessing() {
                return Err(Fault(format!("{} is stale. BLESS=1 removes it.", path.display())));
            }
            std::fs::remove_file(path)?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use minicaml_base::{Continuations, CpsStyle, Lang, Options};
    use minicaml_pipeline::Pipeline;
    use nanopass::Set;

    use super::*;

    fn entries() -> Vec<PathBuf> {
        Path::new("golden").read_dir().unwrap().map(|entry| entry.unwrap().path()).collect()
    }

    fn is_program(path: &Path) -> bool {
        path.extension().is_some_and(|extension| extension != "flags")
    }

    /// The passes that change a case. An optional one must change the user's code, since that is what golden files
    /// show.
    fn active_passes(case: &Case, target: Target) -> Vec<&'static str> {
        let compilation = case.compilation(&format!("--target={target}")).unwrap();
        let (mut active, mut before) = (Vec::new(), [String::new(), String::new()]);
        let compiled = compilation.run(None, |boundary| {
            let after = [Detail::Complete, Detail::Brief].map(|detail| boundary.program.print(detail));
            let extent = usize::from(boundary.step.optional);
            active.extend((before[extent] != after[extent]).then_some(boundary.step.name));
            before = after;
            Ok(())
        });
        compiled.unwrap();
        active
    }

    /// `shrink` for the row `shrink-2`.
    fn unnumbered(row: &str) -> &str {
        row.trim_end_matches(|last: char| last.is_ascii_digit() || last == '-')
    }

    #[test]
    fn every_pass_changes_some_golden_case() {
        let mut idle = Set::default();
        for (lang, target) in [Lang::Mini, Lang::Ocaml].into_iter().flat_map(|lang| Target::ALL.map(|it| (lang, it))) {
            let plain = Options::new(lang, target);
            let textbook = Options { continuations: Continuations::Heap, cps: CpsStyle::Naive, ..plain.clone() };
            idle.extend(
                [plain, textbook]
                    .iter()
                    .flat_map(|options| Pipeline::new(options).with_generators().steps)
                    .map(|step| step.name),
            );
        }
        nanopass::with_large_stack(|| {
            for program in entries().iter().filter(|path| is_program(path)) {
                let active = Target::ALL.map(|target| active_passes(&Case::beside(program).unwrap(), target)).concat();
                idle.retain(|pass| !active.iter().any(|row| unnumbered(row) == unnumbered(pass)));
            }
        });
        // What only a very large program calls for is recorded by a pass case. A check changes nothing, and has error
        // cases.
        for entry in Path::new("passes").read_dir().unwrap() {
            let text = std::fs::read_to_string(entry.unwrap().path()).unwrap();
            let run = text.lines().find_map(|line| line.strip_prefix("; run:")).unwrap_or_default();
            idle.retain(|pass| !run.split_whitespace().any(|name| name == *pass) && *pass != "check-matches");
        }
        assert!(idle.is_empty(), "these passes change no program in golden/: {idle:?}");
    }

    #[test]
    fn every_golden_folder_has_its_program() {
        let entries = entries();
        for folder in entries.iter().filter(|path| path.is_dir()) {
            let has_program = entries.iter().any(|path| is_program(path) && path.with_extension("") == *folder);
            assert!(has_program, "{} is stale", folder.display());
        }
    }
}
