//! The few things that a Unix host does exactly and another host approximates.

pub(crate) use implementation::*;

pub(crate) const MODE_PIPE: u32 = 0o010000;

#[cfg(unix)]
mod implementation {
    use std::ffi::OsStr;
    use std::fs::{DirBuilder, File, Metadata, OpenOptions};
    use std::io;
    use std::os::fd::AsFd;
    use std::os::unix::ffi::OsStrExt;
    use std::os::unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt};
    use std::path::{Path, PathBuf};

    pub fn path(bytes: &[u8]) -> PathBuf {
        OsStr::from_bytes(bytes).into()
    }

    pub fn duplicate(stream: impl AsFd) -> Option<File> {
        stream.as_fd().try_clone_to_owned().ok().map(File::from)
    }

    pub fn mode(metadata: &Metadata) -> u32 {
        metadata.mode()
    }

    pub fn open(path: &Path, options: &mut OpenOptions, mode: u32) -> io::Result<File> {
        options.mode(mode).open(path)
    }

    pub fn make_directory(path: &Path, mode: u32) -> io::Result<()> {
        DirBuilder::new().mode(mode).create(path)
    }
}

#[cfg(not(unix))]
mod implementation {
    use std::fs::{File, Metadata, OpenOptions};
    use std::io;
    use std::path::{Path, PathBuf};

    pub fn path(bytes: &[u8]) -> PathBuf {
        String::from_utf8_lossy(bytes).into_owned().into()
    }

    pub fn duplicate<S>(_stream: S) -> Option<File> {
        None
    }

    pub fn mode(metadata: &Metadata) -> u32 {
        let kind = if metadata.is_dir() { 0o040555 } else { 0o100444 };
        kind | if metadata.permissions().readonly() { 0 } else { 0o200 }
    }

    pub fn open(path: &Path, options: &mut OpenOptions, _mode: u32) -> io::Result<File> {
        options.open(path)
    }

    pub fn make_directory(path: &Path, _mode: u32) -> io::Result<()> {
        std::fs::create_dir(path)
    }
}
