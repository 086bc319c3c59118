//! Linux's error numbers, which the targets share.

use std::io::{self, ErrorKind};

use crate::Fault;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Errno(pub i32);

pub(crate) type Result<T = u64> = std::result::Result<T, Errno>;

impl Errno {
    pub const NOENT: Errno = Errno(2);
    pub const INTR: Errno = Errno(4);
    pub const IO: Errno = Errno(5);
    pub const BADF: Errno = Errno(9);
    pub const AGAIN: Errno = Errno(11);
    pub const NOMEM: Errno = Errno(12);
    pub const ACCES: Errno = Errno(13);
    pub const FAULT: Errno = Errno(14);
    pub const EXIST: Errno = Errno(17);
    pub const XDEV: Errno = Errno(18);
    pub const NODEV: Errno = Errno(19);
    pub const NOTDIR: Errno = Errno(20);
    pub const ISDIR: Errno = Errno(21);
    pub const INVAL: Errno = Errno(22);
    pub const NOTTY: Errno = Errno(25);
    pub const NOSPC: Errno = Errno(28);
    pub const SPIPE: Errno = Errno(29);
    pub const ROFS: Errno = Errno(30);
    pub const PIPE: Errno = Errno(32);
    pub const RANGE: Errno = Errno(34);
    pub const NAMETOOLONG: Errno = Errno(36);
    pub const NOSYS: Errno = Errno(38);
    pub const NOTEMPTY: Errno = Errno(39);
    pub const OVERFLOW: Errno = Errno(75);
}

impl From<Fault> for Errno {
    fn from(_: Fault) -> Errno {
        Errno::FAULT
    }
}

impl From<io::Error> for Errno {
    fn from(error: io::Error) -> Errno {
        if let Some(number) = error.raw_os_error().filter(|_| cfg!(target_os = "linux")) {
            return Errno(number);
        }
        match error.kind() {
            ErrorKind::NotFound => Errno::NOENT,
            ErrorKind::Interrupted => Errno::INTR,
            ErrorKind::WouldBlock => Errno::AGAIN,
            ErrorKind::PermissionDenied => Errno::ACCES,
            ErrorKind::AlreadyExists => Errno::EXIST,
            ErrorKind::CrossesDevices => Errno::XDEV,
            ErrorKind::NotADirectory => Errno::NOTDIR,
            ErrorKind::IsADirectory => Errno::ISDIR,
            ErrorKind::InvalidInput => Errno::INVAL,
            ErrorKind::StorageFull => Errno::NOSPC,
            ErrorKind::NotSeekable => Errno::SPIPE,
            ErrorKind::ReadOnlyFilesystem => Errno::ROFS,
            ErrorKind::BrokenPipe => Errno::PIPE,
            ErrorKind::InvalidFilename => Errno::NAMETOOLONG,
            ErrorKind::DirectoryNotEmpty => Errno::NOTEMPTY,
            _ => Errno::IO,
        }
    }
}
