//! Calls on descriptors and paths.

use std::fs;
use std::io::SeekFrom;
use std::path::PathBuf;

use super::done;
use crate::abi::StatusLayout;
use crate::errno::{Errno, Result};
use crate::files::Status;
use crate::{Process, host};

const PATH_MAX: u64 = 4096;
const AT_FDCWD: i32 = -100;
const AT_EMPTY_PATH: u64 = 0x1000;

/// A longer read or write is cut short, which bounds the host's buffer.
const LONGEST_TRANSFER: u64 = 1 << 24;

const STATX: StatusLayout = StatusLayout { length: 256, mode: (28, 2), size: 40, modified: (112, 8) };
/// `STATX_TYPE`, `STATX_MODE`, `STATX_MTIME` and `STATX_SIZE`.
const STATX_FILLED: u64 = 0x243;

/// In a directory entry, the offsets of its own length and of the name.
const ENTRY_LENGTH: u64 = 16;
const ENTRY_NAME: usize = 19;

impl Process<'_> {
    fn name(&mut self, address: u64) -> Result<Vec<u8>> {
        let mut name = Vec::new();
        for offset in 0..PATH_MAX {
            match self.memory.load(address + offset)? {
                [0] => return Ok(name),
                [byte] => name.push(byte),
            }
        }
        Err(Errno::NAMETOOLONG)
    }

    pub(super) fn path(&mut self, address: u64) -> Result<PathBuf> {
        let name = self.name(address)?;
        self.files.resolve(&name)
    }

    fn directory(&mut self, address: u64) -> Result<PathBuf> {
        let path = self.path(address)?;
        if fs::metadata(&path)?.is_dir() { Ok(path) } else { Err(Errno::NOTDIR) }
    }

    pub(super) fn open(&mut self, name: u64, flags: u64, mode: u64) -> Result {
        let path = if flags & self.abi.o_directory != 0 { self.directory(name)? } else { self.path(name)? };
        self.files.open(path, flags, mode as u32)
    }

    pub(super) fn read(&mut self, descriptor: u64, address: u64, length: u64) -> Result {
        let mut buffer = vec![0; length.min(LONGEST_TRANSFER) as usize];
        let count = self.files.get(descriptor)?.read(&mut buffer)?;
        self.memory.write(address, &buffer[..count])?;
        Ok(count as u64)
    }

    pub(super) fn write(&mut self, descriptor: u64, address: u64, length: u64) -> Result {
        let mut open = self.files.get(descriptor)?;
        let mut buffer = vec![0; length.min(LONGEST_TRANSFER) as usize];
        self.memory.read(address, &mut buffer)?;
        Ok(open.write(&buffer)? as u64)
    }

    fn seek(&mut self, descriptor: u64, offset: i64, origin: u64) -> Result {
        self.files.get(descriptor)?.seek(match origin {
            0 if offset >= 0 => SeekFrom::Start(offset as u64),
            1 => SeekFrom::Current(offset),
            2 => SeekFrom::End(offset),
            _ => return Err(Errno::INVAL),
        })
    }

    pub(super) fn lseek(&mut self, descriptor: u64, offset: u64, origin: u64) -> Result {
        let position = self.seek(descriptor, self.abi.signed(offset), origin)?;
        if self.abi.signed(position) == position as i64 { Ok(position) } else { Err(Errno::OVERFLOW) }
    }

    pub(super) fn llseek(&mut self, descriptor: u64, offset: u64, result: u64, origin: u64) -> Result {
        let position = self.seek(descriptor, offset as i64, origin)?;
        done(self.store(result, 8, position))
    }

    /// Only `TCGETS` is known, and only its success means anything: the descriptor is a terminal.
    pub(super) fn ioctl(&mut self, descriptor: u64, request: u64, result: u64) -> Result {
        if !self.files.get(descriptor)?.is_terminal() || request != self.abi.tcgets {
            return Err(Errno::NOTTY);
        }
        done(self.memory.write(result, &vec![0; self.abi.termios_length]))
    }

    /// An entry's type is `DT_UNKNOWN`, and its inode number is merely not zero.
    pub(super) fn getdents64(&mut self, descriptor: u64, buffer: u64, room: u64) -> Result {
        let length_of = |name: &[u8]| (ENTRY_NAME + name.len() + 1).next_multiple_of(8);
        let mut used = 0;
        loop {
            let fits = |name: &mut Vec<u8>| used + length_of(name) as u64 <= room;
            let Some(name) = self.files.get(descriptor)?.unread_names()?.pop_front_if(fits) else { break };
            let mut entry = vec![0; length_of(&name)];
            entry[ENTRY_NAME..][..name.len()].copy_from_slice(&name);
            self.memory.write(buffer + used, &entry)?;
            self.store(buffer + used, 8, 1)?;
            self.store(buffer + used + ENTRY_LENGTH, 2, entry.len() as u64)?;
            used += entry.len() as u64;
        }
        if used > 0 || self.files.get(descriptor)?.unread_names()?.is_empty() { Ok(used) } else { Err(Errno::INVAL) }
    }

    fn store_status(&mut self, address: u64, layout: &StatusLayout, status: Status) -> Result {
        self.memory.write(address, &vec![0; layout.length])?;
        self.store(address + layout.mode.0, layout.mode.1, status.mode.into())?;
        self.store(address + layout.size, 8, status.size)?;
        done(self.store(address + layout.modified.0, layout.modified.1, status.modified.as_secs()))
    }

    pub(super) fn stat(&mut self, name: u64, result: u64) -> Result {
        let status = fs::metadata(self.path(name)?)?.into();
        self.store_status(result, &self.abi.status, status)
    }

    pub(super) fn fstat(&mut self, descriptor: u64, result: u64) -> Result {
        let status = self.files.get(descriptor)?.status()?;
        self.store_status(result, &self.abi.status, status)
    }

    /// Takes a descriptor alone or a path alone, but no path relative to a descriptor.
    pub(super) fn statx(&mut self, descriptor: u64, name: u64, flags: u64, result: u64) -> Result {
        let name = self.name(name)?;
        let status = if name.is_empty() && flags & AT_EMPTY_PATH != 0 {
            self.files.get(descriptor)?.status()?
        } else if descriptor as i32 == AT_FDCWD || name.starts_with(b"/") {
            fs::metadata(self.files.resolve(&name)?)?.into()
        } else {
            return Err(Errno::NOSYS);
        };
        self.store_status(result, &STATX, status)?;
        done(self.store(result, 4, STATX_FILLED))
    }

    /// Judges as for the file's owner.
    pub(super) fn access(&mut self, name: u64, wanted: u64) -> Result {
        let allowed = u64::from(host::mode(&fs::metadata(self.path(name)?)?) >> 6 & 7);
        if wanted & !allowed == 0 { Ok(0) } else { Err(Errno::ACCES) }
    }

    pub(super) fn chdir(&mut self, name: u64) -> Result {
        self.files.directory = self.directory(name)?.canonicalize()?;
        Ok(0)
    }

    pub(super) fn getcwd(&mut self, buffer: u64, room: u64) -> Result {
        let mut name = self.files.directory.canonicalize()?.into_os_string().into_encoded_bytes();
        name.push(0);
        if name.len() as u64 > room {
            return Err(Errno::RANGE);
        }
        self.memory.write(buffer, &name)?;
        Ok(name.len() as u64)
    }
}
