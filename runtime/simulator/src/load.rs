//! Checks an ELF file and maps its segments.

use std::ops::Range;

use minicaml_system::{Memory, PAGE, Protection};
use object::read::elf::{FileHeader, ProgramHeader};
use object::{BigEndian, elf};

use crate::decode::Code;

/// Segments lie above the page of the null pointer and well below the stack.
const ROOM: Range<u64> = PAGE..0xb000_0000;

/// Bounds the work that a small file can ask for, since segments may share its bytes.
const MOST_SEGMENTS: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LoadError {
    #[error("not an ELF file")]
    NotElf,
    #[error("not an executable for 32-bit big-endian PowerPC")]
    WrongMachine,
    #[error("not a static executable")]
    NotStatic,
    #[error("malformed ELF file: {0}")]
    Malformed(&'static str),
}

struct Segment<'a> {
    /// Past `bytes`, the segment holds zeroes.
    addresses: Range<u64>,
    bytes: &'a [u8],
    writable: bool,
    executable: bool,
}

impl Segment<'_> {
    fn pages(&self) -> Range<u64> {
        self.addresses.start / PAGE * PAGE..self.addresses.end.next_multiple_of(PAGE)
    }
}

/// An executable that can be loaded.
pub struct Executable<'a> {
    pub(crate) entry: u32,
    segments: Vec<Segment<'a>>,
    /// The index of the one segment that holds code.
    text: usize,
}

impl<'a> Executable<'a> {
    pub fn parse(file: &'a [u8]) -> Result<Self, LoadError> {
        use LoadError::*;
        if !file.starts_with(&elf::ELFMAG) {
            return Err(NotElf);
        }
        if file.len() < size_of::<elf::FileHeader32<BigEndian>>() {
            return Err(Malformed("the header is cut short"));
        }
        let header = elf::FileHeader32::<BigEndian>::parse(file).map_err(|_| WrongMachine)?;
        if !header.is_big_endian() || header.e_machine(BigEndian) != elf::EM_PPC {
            return Err(WrongMachine);
        }
        let table = header.program_headers(BigEndian, file).map_err(|_| Malformed("bad table of segments"))?;
        let of_type = |wanted| table.iter().filter(move |entry| entry.p_type(BigEndian) == wanted);
        if header.e_type(BigEndian) != elf::ET_EXEC || of_type(elf::PT_INTERP).next().is_some() {
            return Err(NotStatic);
        }
        if table.len() > MOST_SEGMENTS {
            return Err(Malformed("too many segments"));
        }
        let loaded = of_type(elf::PT_LOAD).filter(|entry| entry.p_memsz(BigEndian) > 0);
        let segments = loaded.map(|entry| segment(entry, file)).collect::<Result<Vec<_>, _>>()?;
        if !segments.windows(2).all(|pair| pair[0].addresses.end <= pair[1].addresses.start) {
            return Err(Malformed("segments overlap or are out of order"));
        }
        let entry = header.e_entry(BigEndian);
        let holds_entry = |segment: &Segment| segment.executable && segment.addresses.contains(&entry.into());
        let text = segments.iter().position(holds_entry).ok_or(Malformed("the entry point is outside the code"))?;
        if segments.iter().filter(|segment| segment.executable).count() > 1 {
            return Err(Malformed("more than one segment holds code"));
        }
        if !entry.is_multiple_of(4) || !segments[text].addresses.start.is_multiple_of(4) {
            return Err(Malformed("the code is not aligned"));
        }
        Ok(Executable { entry, segments, text })
    }

    pub(crate) fn map(&self, memory: &mut Memory) {
        for segment in &self.segments {
            memory.protect(segment.pages(), Protection::Write);
            memory.write(segment.addresses.start, segment.bytes).expect("the segment was just mapped");
            if !segment.writable {
                memory.protect(segment.pages(), Protection::Read);
            }
        }
    }

    pub(crate) fn decode(&self) -> Code {
        let text = &self.segments[self.text];
        Code::new(text.addresses.start as u32, text.bytes)
    }
}

fn segment<'a>(entry: &elf::ProgramHeader32<BigEndian>, file: &'a [u8]) -> Result<Segment<'a>, LoadError> {
    use LoadError::Malformed;
    let bytes = entry.data(BigEndian, file).map_err(|_| Malformed("a segment reaches past the end of the file"))?;
    let (start, size) = (u64::from(entry.p_vaddr(BigEndian)), u64::from(entry.p_memsz(BigEndian)));
    if bytes.len() as u64 > size {
        return Err(Malformed("a segment is larger in the file than in memory"));
    }
    if start < ROOM.start || start + size > ROOM.end {
        return Err(Malformed("a segment is outside the address space"));
    }
    if start % PAGE != u64::from(entry.p_offset(BigEndian)) % PAGE && !bytes.is_empty() {
        return Err(Malformed("a segment's address and offset are at different places in a page"));
    }
    let has = |flag| entry.p_flags(BigEndian) & flag == flag;
    Ok(Segment { addresses: start..start + size, bytes, writable: has(elf::PF_W), executable: has(elf::PF_X) })
}
