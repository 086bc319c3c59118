//! Writes files whole or not at all, and never over a source.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::sources::kind_of;
use crate::{Failure, Source};

#[derive(Clone, Copy)]
pub(crate) enum Mode {
    Text = 0o666,
    Executable = 0o777,
}

/// The first source's name without its extension, in the current folder; or `a.out` where that will not do.
pub(crate) fn default_name(first: &Path) -> PathBuf {
    let stem = first.extension().and(first.file_stem()).map(PathBuf::from);
    stem.filter(|stem| !stem.is_dir() && kind_of(stem).is_none()).unwrap_or_else(|| "a.out".into())
}

/// Refuses a destination that is one of the inputs, or is named like a source.
pub(crate) fn spare_sources(destination: &Path, sources: &[Source]) -> Result<(), Failure> {
    let Ok(real) = destination.canonicalize() else {
        let misnamed = Failure::usage(format!("{} is a name for a source file", destination.display()));
        return if kind_of(destination).is_some() { Err(misnamed.hint("give -o another")) } else { Ok(()) };
    };
    let named_so = kind_of(destination).or(kind_of(&real)).is_some();
    if real.is_file() && (named_so || sources.iter().any(|source| source.is_at(&real))) {
        return Err(Failure::usage(format!("refusing to overwrite the source file {}", destination.display())));
    }
    Ok(())
}

pub(crate) fn write(destination: &Path, bytes: &[u8], mode: Mode) -> Result<(), Failure> {
    replace(destination, bytes, mode).map_err(|error| Failure::io("write", destination, error))
}

fn replace(destination: &Path, bytes: &[u8], mode: Mode) -> io::Result<()> {
    // A device or a pipe is written to, not replaced.
    if destination.metadata().is_ok_and(|existing| !existing.is_file()) {
        return std::fs::write(destination, bytes);
    }
    let destination = destination.canonicalize().unwrap_or_else(|_| destination.to_owned());
    let folder = destination.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Past a limit on the size of files, the write then fails, and the temporary file is removed.
    // SAFETY: ignoring a signal installs no code.
    #[cfg(target_os = "linux")]
    let _ = unsafe { libc::signal(libc::SIGXFSZ, libc::SIG_IGN) };
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(mode as u32));
    let mut file = builder.prefix(".minicaml").tempfile_in(folder)?;
    file.as_file_mut().write_all(bytes)?;
    file.persist(&destination)?;
    Ok(())
}
