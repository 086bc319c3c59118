//! A paged address space. A page gets its frame when first touched, so a huge mapping costs nothing.

use std::collections::BTreeMap;
use std::ops::Range;

/// The size of a page in bytes.
pub const PAGE: u64 = 4096;

/// The number of translations that each cache remembers.
const CACHED: usize = 1 << 14;

/// What a mapping allows. Each level includes the ones before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Protection {
    None,
    Read,
    Write,
}

/// An access that the mappings do not allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault {
    pub address: u64,
}

#[derive(Clone, Copy)]
struct Mapping {
    end: u64,
    protection: Protection,
}

/// A page, and what to add to an address in it to get an index into the frames.
#[derive(Clone, Copy)]
struct Translation {
    page: u64,
    shift: u64,
}

/// A direct-mapped cache of translations whose protection has been checked.
struct Cache(Box<[Translation; CACHED]>);

impl Cache {
    const EMPTY: Translation = Translation { page: u64::MAX, shift: 0 };

    fn new() -> Self {
        Cache(vec![Self::EMPTY; CACHED].try_into().ok().expect("the length is right"))
    }

    /// The slot comes from the first byte and the tag from the last, so an access that straddles two pages misses.
    #[inline(always)]
    fn find(&self, address: u64, length: usize) -> Option<usize> {
        let entry = self.0[(address / PAGE) as usize % CACHED];
        let last = address.wrapping_add(length as u64 - 1);
        (entry.page == last / PAGE).then_some(address.wrapping_add(entry.shift) as usize)
    }

    fn insert(&mut self, page: u64, frame: usize) {
        self.0[page as usize % CACHED] = Translation { page, shift: (frame as u64).wrapping_sub(page * PAGE) };
    }

    fn forget(&mut self, range: &Range<u64>) {
        for page in (range.start / PAGE..range.end / PAGE).take(CACHED) {
            self.0[page as usize % CACHED] = Self::EMPTY;
        }
    }
}

/// An address space. The ranges that its methods take are whole pages.
pub struct Memory {
    /// Disjoint, by starting address.
    mappings: BTreeMap<u64, Mapping>,
    /// For each page that has been touched, where it starts in `frames`.
    resident: BTreeMap<u64, usize>,
    frames: Vec<u8>,
    spare_frames: Vec<usize>,
    readable: Cache,
    writable: Cache,
}

impl Default for Memory {
    fn default() -> Self {
        Memory {
            mappings: BTreeMap::new(),
            resident: BTreeMap::new(),
            frames: Vec::new(),
            spare_frames: Vec::new(),
            readable: Cache::new(),
            writable: Cache::new(),
        }
    }
}

impl Memory {
    #[inline(always)]
    pub fn load<const N: usize>(&mut self, address: u64) -> Result<[u8; N], Fault> {
        match self.readable.find(address, N).and_then(|index| self.frames.get(index..index + N)) {
            Some(bytes) => Ok(std::array::from_fn(|i| bytes[i])),
            None => self.load_slowly(address),
        }
    }

    #[inline(always)]
    pub fn store<const N: usize>(&mut self, address: u64, bytes: [u8; N]) -> Result<(), Fault> {
        match self.writable.find(address, N).and_then(|index| self.frames.get_mut(index..index + N)) {
            Some(place) => place.copy_from_slice(&bytes),
            None => self.store_slowly(address, bytes)?,
        }
        Ok(())
    }

    #[cold]
    fn load_slowly<const N: usize>(&mut self, address: u64) -> Result<[u8; N], Fault> {
        let mut bytes = [0; N];
        self.read(address, &mut bytes).map(|()| bytes)
    }

    #[cold]
    fn store_slowly<const N: usize>(&mut self, address: u64, bytes: [u8; N]) -> Result<(), Fault> {
        self.write(address, &bytes)
    }

    pub fn read(&mut self, address: u64, buffer: &mut [u8]) -> Result<(), Fault> {
        let mut done = 0;
        while done < buffer.len() {
            let source = self.piece(address.wrapping_add(done as u64), buffer.len() - done, Protection::Read)?;
            buffer[done..][..source.len()].copy_from_slice(source);
            done += source.len();
        }
        Ok(())
    }

    pub fn write(&mut self, address: u64, bytes: &[u8]) -> Result<(), Fault> {
        let mut done = 0;
        while done < bytes.len() {
            let place = self.piece(address.wrapping_add(done as u64), bytes.len() - done, Protection::Write)?;
            place.copy_from_slice(&bytes[done..][..place.len()]);
            done += place.len();
        }
        Ok(())
    }

    /// Up to `length` bytes at `address`, as far as the end of the page.
    fn piece(&mut self, address: u64, length: usize, needed: Protection) -> Result<&mut [u8], Fault> {
        let protection = self.protection(address).filter(|allowed| *allowed >= needed).ok_or(Fault { address })?;
        let (page, offset) = (address / PAGE, (address % PAGE) as usize);
        let frame = *self.resident.entry(page).or_insert_with(|| {
            self.spare_frames.pop().unwrap_or_else(|| {
                self.frames.extend([0; PAGE as usize]);
                self.frames.len() - PAGE as usize
            })
        });
        self.readable.insert(page, frame);
        if protection == Protection::Write {
            self.writable.insert(page, frame);
        }
        Ok(&mut self.frames[frame + offset..][..length.min(PAGE as usize - offset)])
    }

    /// What is allowed at an address, if it is mapped.
    pub fn protection(&self, address: u64) -> Option<Protection> {
        let (_, mapping) = self.mappings.range(..=address).next_back()?;
        (address < mapping.end).then_some(mapping.protection)
    }

    /// Maps zeroes in place of whatever was there.
    pub fn map(&mut self, range: Range<u64>, protection: Protection) {
        self.discard(range.clone());
        self.protect(range, protection);
    }

    pub fn unmap(&mut self, range: Range<u64>) {
        self.discard(range.clone());
        self.cut_out(range);
    }

    /// Makes the range one mapping, and keeps its contents.
    pub fn protect(&mut self, range: Range<u64>, protection: Protection) {
        self.cut_out(range.clone());
        if !range.is_empty() {
            self.mappings.insert(range.start, Mapping { end: range.end, protection });
        }
    }

    /// Gives the range's frames back, so that it reads as zeroes again.
    pub fn discard(&mut self, range: Range<u64>) {
        self.forget(&range);
        for (_, frame) in self.resident.extract_if(range.start / PAGE..range.end / PAGE, |_, _| true) {
            self.frames[frame..][..PAGE as usize].fill(0);
            self.spare_frames.push(frame);
        }
    }

    pub fn is_mapped(&self, range: Range<u64>) -> bool {
        let covered: u64 =
            self.overlapping(&range).map(|other| other.end.min(range.end) - other.start.max(range.start)).sum();
        covered == range.end - range.start
    }

    /// The highest start for `length` unmapped bytes inside `area`.
    pub fn find_room(&self, area: Range<u64>, length: u64) -> Option<u64> {
        let mut end = area.end;
        for mapping in self.overlapping(&area) {
            if end.saturating_sub(mapping.end) >= length {
                break;
            }
            end = mapping.start;
        }
        end.checked_sub(length).filter(|start| *start >= area.start)
    }

    /// The mappings that reach into a range, from the top down.
    fn overlapping(&self, range: &Range<u64>) -> impl Iterator<Item = Range<u64>> {
        let below_end = self.mappings.range(..range.end).rev().map(|(start, mapping)| *start..mapping.end);
        below_end.take_while(|mapping| mapping.end > range.start)
    }

    fn cut_out(&mut self, range: Range<u64>) {
        self.forget(&range);
        self.split_at(range.start);
        self.split_at(range.end);
        self.mappings.extract_if(range, |_, _| true).for_each(drop);
    }

    fn split_at(&mut self, address: u64) {
        if let Some((_, lower)) = self.mappings.range_mut(..address).next_back()
            && address < lower.end
        {
            let upper = *lower;
            lower.end = address;
            self.mappings.insert(address, upper);
        }
    }

    fn forget(&mut self, range: &Range<u64>) {
        self.readable.forget(range);
        self.writable.forget(range);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn mapped(range: Range<u64>) -> Memory {
        let mut memory = Memory::default();
        memory.map(range, Protection::Write);
        memory
    }

    #[test]
    fn only_touched_pages_get_frames() {
        let mut memory = mapped(PAGE..1 << 46);
        memory.store(1 << 45, [7]).unwrap();
        assert_eq!(memory.load(1 << 45), Ok([7, 0]));
        assert_eq!(memory.frames.len() as u64, PAGE);
    }

    #[test]
    fn an_access_may_straddle_pages_whose_frames_are_apart() {
        let mut memory = mapped(PAGE..3 * PAGE);
        memory.store(2 * PAGE + 2, [5]).unwrap();
        memory.store(2 * PAGE - 2, [1, 2, 3, 4]).unwrap();
        assert_eq!(memory.load(2 * PAGE - 1), Ok([2, 3, 4, 5]));
        assert_eq!(memory.load::<4>(3 * PAGE - 2), Err(Fault { address: 3 * PAGE }));
        assert_eq!(memory.load::<8>(u64::MAX), Err(Fault { address: u64::MAX }));
    }

    #[test]
    fn protection_applies_to_a_page_already_in_use() {
        let mut memory = mapped(PAGE..4 * PAGE);
        memory.store(2 * PAGE, [9]).unwrap();
        memory.protect(2 * PAGE..3 * PAGE, Protection::Read);
        assert_eq!(memory.store(2 * PAGE, [1]), Err(Fault { address: 2 * PAGE }));
        assert_eq!(memory.load(2 * PAGE), Ok([9]));
        assert_eq!((memory.store(2 * PAGE - 1, [1]), memory.store(3 * PAGE, [1])), (Ok(()), Ok(())));
    }

    #[test]
    fn a_discarded_frame_is_zeroed_and_used_again() {
        let mut memory = mapped(PAGE..3 * PAGE);
        memory.store(PAGE, [9]).unwrap();
        memory.discard(PAGE..2 * PAGE);
        assert_eq!(memory.load(2 * PAGE), Ok([0]));
        assert_eq!(memory.frames.len() as u64, PAGE);
    }

    #[test]
    fn room_is_found_in_the_highest_hole_that_fits() {
        let mut memory = mapped(PAGE..10 * PAGE);
        memory.unmap(2 * PAGE..5 * PAGE);
        memory.unmap(7 * PAGE..8 * PAGE);
        let room = |pages| memory.find_room(PAGE..10 * PAGE, pages * PAGE);
        assert_eq!([room(1), room(2), room(4)], [Some(7 * PAGE), Some(3 * PAGE), None]);
        assert!(memory.is_mapped(5 * PAGE..7 * PAGE) && !memory.is_mapped(5 * PAGE..9 * PAGE));
    }
}
