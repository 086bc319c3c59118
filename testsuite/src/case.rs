//! A test case: a source or a folder of them, and the files beside it that share its name.

use std::path::{Path, PathBuf};

use minicaml::{Compilation, Settings, Source};
use minicaml_base::Target;

use crate::{Checked, Fault};

/// What the name of a case's program may end in. A folder has no extension.
const PROGRAMS: [&str; 6] = ["mcml", "ml", "mll", "mly", "ir", ""];

pub struct Case {
    /// The path without an extension.
    pub stem: PathBuf,
    /// Named as if the compiler ran in the case's own folder, so that messages do not depend on where that is.
    pub sources: Vec<Source>,
}

impl Case {
    /// The case that this file is part of.
    pub fn beside(file: &Path) -> Checked<Case> {
        let stem = file.with_extension("");
        let program = PROGRAMS.iter().map(|extension| stem.with_extension(extension)).find(|path| path.exists());
        let program = program.ok_or_else(|| Fault(format!("there is no program beside {}", file.display())))?;
        let mut sources = Source::read_all(&[program], &mut std::io::empty())?;
        for source in &mut sources {
            let path = Path::new(source.path.as_str());
            let short = path.strip_prefix(stem.parent().unwrap_or(&stem)).unwrap_or(path);
            source.path = short.to_string_lossy().replace('\\', "/").as_str().into();
        }
        Ok(Case { stem, sources })
    }

    pub fn path(&self, extension: &str) -> PathBuf {
        self.stem.with_extension(extension)
    }

    /// The contents of `NAME.EXTENSION`, or nothing.
    pub fn text(&self, extension: &str) -> String {
        std::fs::read_to_string(self.path(extension)).unwrap_or_default()
    }

    /// The contents of `NAME.TARGET.EXTENSION`, or else of `NAME.EXTENSION`.
    pub fn bytes(&self, target: Target, extension: &str) -> Option<Vec<u8>> {
        std::fs::read(self.path(&format!("{target}.{extension}"))).or_else(|_| std::fs::read(self.path(extension))).ok()
    }

    /// With the flags in `NAME.flags`, then `flags`, and checks between passes.
    pub fn compilation(&self, flags: &str) -> Checked<Compilation> {
        let settings = Settings::from_flags(&format!("{} {flags}", self.text("flags")))?;
        let mut compilation = match self.sources[..] {
            [dump] if self.path("ir").exists() => {
                Compilation::resume(dump, &dump.boundary().unwrap_or_else(|| "scan".to_owned()), &settings)?
            }
            _ => Compilation::new(self.sources.clone(), &settings)?,
        };
        compilation.check_each = true;
        Ok(compilation)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The programs in a folder and below that have no file with this extension beside them.
    fn orphans(folder: &Path, extension: &str) -> Vec<PathBuf> {
        let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
        let is_program = |path: &Path| path.extension().is_some_and(|it| PROGRAMS.iter().any(|known| it == *known));
        let search = |path: PathBuf| {
            if path.is_dir() { orphans(&path, extension) } else { Vec::from_iter(is_program(&path).then_some(path)) }
        };
        paths.filter(|path| !path.with_extension(extension).exists()).flat_map(search).collect()
    }

    /// A case is found by what it expects, so a program without that would never be tried.
    #[test]
    fn every_program_has_its_expectation() {
        for (folder, extension) in
            [("run", "stdout"), ("examples", "stdout"), ("errors", "stderr"), ("signatures", "signature")]
        {
            let orphans = orphans(Path::new(folder), extension);
            assert!(orphans.is_empty(), "these have no .{extension} file: {orphans:?}");
        }
    }
}
