//! Calls that change the address space. Only anonymous memory can be mapped.

use std::ops::Range;

use crate::errno::{Errno, Result};
use crate::{PAGE, Process, Protection};

const PROT_WRITE: u64 = 2;
const MAP_FIXED: u64 = 0x10;
const MAP_ANONYMOUS: u64 = 0x20;
const MAP_FIXED_NOREPLACE: u64 = 0x10_0000;
const MADV_DONTNEED: u64 = 4;

/// Lower addresses stay unmapped, so that a null pointer faults.
const LOWEST: u64 = 0x1_0000;

fn protection(bits: u64) -> Protection {
    match bits {
        0 => Protection::None,
        _ if bits & PROT_WRITE != 0 => Protection::Write,
        _ => Protection::Read,
    }
}

impl Process<'_> {
    fn pages(&self, start: u64, length: u64) -> Result<Range<u64>> {
        if !start.is_multiple_of(PAGE) {
            return Err(Errno::INVAL);
        }
        let end = start.checked_add(length).filter(|end| *end <= self.abi.top).ok_or(Errno::NOMEM)?;
        Ok(start..end.next_multiple_of(PAGE))
    }

    fn mapped_pages(&self, start: u64, length: u64) -> Result<Range<u64>> {
        Some(self.pages(start, length)?).filter(|pages| self.memory.is_mapped(pages.clone())).ok_or(Errno::NOMEM)
    }

    pub(super) fn mmap(&mut self, wanted: u64, length: u64, bits: u64, flags: u64) -> Result {
        if length == 0 {
            return Err(Errno::INVAL);
        }
        if flags & MAP_ANONYMOUS == 0 {
            return Err(Errno::NODEV);
        }
        let length = self.pages(0, length)?.end;
        let start = if flags & MAP_FIXED_NOREPLACE != 0 {
            self.memory.find_room(self.pages(wanted, length)?, length).ok_or(Errno::EXIST)?
        } else if flags & MAP_FIXED != 0 {
            self.pages(wanted, length)?.start
        } else {
            let hinted = self.pages(wanted, length).ok().filter(|_| wanted >= LOWEST);
            let mut areas = hinted.into_iter().chain(std::iter::once(LOWEST..self.abi.top));
            areas.find_map(|area| self.memory.find_room(area, length)).ok_or(Errno::NOMEM)?
        };
        self.memory.map(start..start + length, protection(bits));
        Ok(start)
    }

    pub(super) fn munmap(&mut self, start: u64, length: u64) -> Result {
        let pages = self.pages(start, length).ok().filter(|pages| !pages.is_empty()).ok_or(Errno::INVAL)?;
        self.memory.unmap(pages);
        Ok(0)
    }

    pub(super) fn mprotect(&mut self, start: u64, length: u64, bits: u64) -> Result {
        self.memory.protect(self.mapped_pages(start, length)?, protection(bits));
        Ok(0)
    }

    pub(super) fn madvise(&mut self, start: u64, length: u64, advice: u64) -> Result {
        let pages = self.mapped_pages(start, length)?;
        if advice == MADV_DONTNEED {
            self.memory.discard(pages);
        }
        Ok(0)
    }
}
