//! The table of descriptors and the working directory.

use std::cell::{RefCell, RefMut};
use std::collections::VecDeque;
use std::fs::{self, Metadata, OpenOptions};
use std::io::{IsTerminal, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::{Duration, UNIX_EPOCH};

use crate::errno::{Errno, Result};
use crate::{Stream, host};

const O_WRONLY: u64 = 1;
const O_ACCMODE: u64 = 3;
const O_CREAT: u64 = 0o100;
const O_EXCL: u64 = 0o200;
const O_TRUNC: u64 = 0o1000;
const O_APPEND: u64 = 0o2000;

/// What a descriptor refers to.
pub(crate) enum Open<'a> {
    Stream(Stream<'a>),
    /// `unread` is listed when first needed.
    Directory {
        path: PathBuf,
        unread: Option<VecDeque<Vec<u8>>>,
    },
}

pub(crate) struct Status {
    pub mode: u32,
    pub size: u64,
    pub modified: Duration,
}

impl From<Metadata> for Status {
    fn from(metadata: Metadata) -> Status {
        let modified = metadata.modified().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok());
        Status { mode: host::mode(&metadata), size: metadata.len(), modified: modified.unwrap_or_default() }
    }
}

impl Open<'_> {
    pub fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        match self {
            Open::Stream(Stream::File(file)) => Ok(file.read(buffer)?),
            Open::Stream(Stream::Input(input)) => Ok(input.read(buffer)?),
            Open::Stream(Stream::Output(_)) => Err(Errno::BADF),
            Open::Directory { .. } => Err(Errno::ISDIR),
        }
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        let output: &mut dyn Write = match self {
            Open::Stream(Stream::File(file)) => file,
            Open::Stream(Stream::Output(output)) => output,
            _ => return Err(Errno::BADF),
        };
        let written = output.write(bytes)?;
        output.flush()?;
        Ok(written)
    }

    pub fn seek(&mut self, position: SeekFrom) -> Result {
        match self {
            Open::Stream(Stream::File(file)) => Ok(file.seek(position)?),
            _ => Err(Errno::SPIPE),
        }
    }

    pub fn status(&self) -> Result<Status> {
        match self {
            Open::Stream(Stream::File(file)) => Ok(file.metadata()?.into()),
            Open::Stream(_) => Ok(Status { mode: host::MODE_PIPE | 0o600, size: 0, modified: Duration::ZERO }),
            Open::Directory { path, .. } => Ok(fs::metadata(path)?.into()),
        }
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self, Open::Stream(Stream::File(file)) if file.is_terminal())
    }

    /// The names in a directory that have not been read yet.
    pub fn unread_names(&mut self) -> Result<&mut VecDeque<Vec<u8>>> {
        let Open::Directory { path, unread } = self else { return Err(Errno::NOTDIR) };
        if let Some(names) = unread {
            return Ok(names);
        }
        let mut names = VecDeque::from([b".".to_vec(), b"..".to_vec()]);
        for entry in fs::read_dir(path)? {
            names.push_back(entry?.file_name().into_encoded_bytes());
        }
        Ok(unread.insert(names))
    }
}

pub(crate) struct Files<'a> {
    descriptors: Vec<Option<Rc<RefCell<Open<'a>>>>>,
    pub directory: PathBuf,
}

impl<'a> Files<'a> {
    pub fn new(streams: [Stream<'a>; 3], directory: PathBuf) -> Self {
        Files { descriptors: streams.map(|stream| Some(Rc::new(Open::Stream(stream).into()))).into(), directory }
    }

    fn shared(&self, descriptor: u64) -> Result<&Rc<RefCell<Open<'a>>>> {
        self.descriptors.get(descriptor as u32 as usize).and_then(Option::as_ref).ok_or(Errno::BADF)
    }

    pub fn get(&self, descriptor: u64) -> Result<RefMut<'_, Open<'a>>> {
        Ok(self.shared(descriptor)?.borrow_mut())
    }

    pub fn resolve(&self, name: &[u8]) -> Result<PathBuf> {
        if name.is_empty() { Err(Errno::NOENT) } else { Ok(self.directory.join(host::path(name))) }
    }

    /// Opens a file on the lowest free descriptor. The standard streams' names mean this process's, not the host's.
    pub fn open(&mut self, path: PathBuf, flags: u64, mode: u32) -> Result {
        let standard = ["/dev/stdin", "/dev/stdout", "/dev/stderr"].iter().position(|name| path == Path::new(name));
        let open = match standard {
            Some(descriptor) => self.shared(descriptor as u64)?.clone(),
            None => Rc::new(open_on_host(path, flags, mode)?.into()),
        };
        let descriptor = self.descriptors.iter().position(Option::is_none).unwrap_or_else(|| {
            self.descriptors.push(None);
            self.descriptors.len() - 1
        });
        self.descriptors[descriptor] = Some(open);
        Ok(descriptor as u64)
    }

    pub fn close(&mut self, descriptor: u64) -> Result {
        self.descriptors.get_mut(descriptor as u32 as usize).and_then(Option::take).map(|_| 0).ok_or(Errno::BADF)
    }
}

fn open_on_host<'a>(path: PathBuf, flags: u64, mode: u32) -> Result<Open<'a>> {
    let has = |flag| flags & flag != 0;
    let (reads, writes) = (flags & O_ACCMODE != O_WRONLY, has(O_ACCMODE));
    if !writes && !has(O_CREAT) && path.is_dir() {
        return Ok(Open::Directory { path, unread: None });
    }
    let mut options = OpenOptions::new();
    options.write(true).create(has(O_CREAT)).create_new(has(O_CREAT) && has(O_EXCL)).truncate(has(O_TRUNC));
    // Rust refuses some mixtures that Linux allows, so for those the file is created or emptied in a step of its own.
    if !writes || has(O_APPEND) {
        if has(O_TRUNC) || has(O_CREAT) && (has(O_EXCL) || !path.exists()) {
            host::open(&path, &mut options, mode)?;
        }
        options = OpenOptions::new();
        options.append(writes);
    }
    Ok(Open::Stream(Stream::File(host::open(&path, options.read(reads), mode)?)))
}
