//! From units to an executable: encode, size the jumps, place the sections, fill in the addresses.

mod code;
mod dwarf;
mod elf;
mod encode;
mod image;
mod relax;

use std::fmt::{self, Display};

pub use code::{Code, Jump, Patch, Site};
use code::{Filling, Mark, Reference};
use encode::Encoded;
pub use image::{Definition, Image, LoadedSection, Platform};
use nanopass::Symbol;
use relax::{Sizes, relax};

use crate::powerpc::TOC_BIAS;
use crate::{ENTRY, InstructionSet, Place, Section, Unit};

/// Everything lies below this address, so that an address fits in a signed 32-bit field.
const ADDRESS_LIMIT: i64 = 1 << 31;
/// The most that the sections held in the file may add up to.
const FILE_LIMIT: i64 = 1 << 30;

/// Why a program has no executable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinkError {
    /// The index of the unit at fault, its name, and the index of its item.
    pub unit: Option<usize>,
    pub name: Option<Symbol>,
    pub item: Option<usize>,
    pub message: String,
}

impl LinkError {
    fn new<O>(units: &[Unit<O>], unit: usize, item: Option<usize>, message: String) -> LinkError {
        LinkError { unit: Some(unit), name: Some(units[unit].name), item, message }
    }

    fn of_program(message: String) -> LinkError {
        LinkError { unit: None, name: None, item: None, message }
    }
}

impl Display for LinkError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.name {
            Some(name) => write!(out, "in `{}`: {}", name.as_str(), self.message),
            None => out.write_str(&self.message),
        }
    }
}

impl std::error::Error for LinkError {}

pub fn link<O: InstructionSet>(units: &[Unit<O>]) -> Result<Image, LinkError> {
    let encoded = Encoded::new(units)?;
    let sizes = Section::ALL.map(|section| {
        let find_here =
            |target: &Reference| encoded.find(target).filter(|found| found.0 == section).map(|found| found.1);
        relax(&encoded.sections[section as usize].gaps, find_here)
    });
    let mut sections = place_sections(&O::PLATFORM, &encoded, &sizes)?;
    let linker = Linker { units, encoded, sizes, starts: sections.each_ref().map(|loaded| loaded.address.into()) };
    for loaded in sections.iter_mut().filter(|loaded| loaded.section != Section::Bss) {
        loaded.bytes = linker.contents(loaded.section, loaded.size as usize)?;
    }

    let entry = linker.encoded.start_of(ENTRY.into()).filter(|(section, _)| *section == Section::Text);
    let (_, entry) = entry.ok_or_else(|| LinkError::of_program(format!("there is no function `{ENTRY}`")))?;
    let address = |section, mark| linker.address(section, mark) as u32;
    let definitions = units.iter().zip(&linker.encoded.extents).map(|(unit, &(section, start, end))| {
        let (address, end) = (address(section, start), address(section, end));
        Definition { name: unit.name, library: unit.library, section, address, size: end - address }
    });
    Ok(Image {
        platform: O::PLATFORM,
        entry: address(Section::Text, entry),
        sections: sections.into_iter().filter(|loaded| loaded.size > 0 || loaded.section == Section::Data).collect(),
        definitions: definitions.collect(),
        sources: linker.encoded.sources.iter().map(|&(mark, span)| (address(Section::Text, mark), span)).collect(),
        depths: linker.encoded.depths.iter().map(|&(mark, depth)| (address(Section::Text, mark), depth)).collect(),
    })
}

/// Sections follow each other in the file. In memory the writable ones lie a page further on, so that no page has two
/// sets of permissions and the file needs no padding.
fn place_sections(
    platform: &Platform,
    encoded: &Encoded,
    sizes: &[Sizes],
) -> Result<[LoadedSection; Section::COUNT], LinkError> {
    let mut end = i64::from(platform.base + elf::HEADERS_SIZE);
    let mut too_large = false;
    let sections = Section::ALL.map(|section| {
        let code = &encoded.sections[section as usize];
        let alignments = code.gaps.iter().map(|gap| if let Filling::Align(bytes) = gap.filling { bytes } else { 1 });
        let alignment = alignments.max().unwrap_or(1);
        end += if section == Section::Data { platform.page.into() } else { 0 };
        let address = end + (-end).rem_euclid(alignment.into());
        let size = sizes[section as usize].offset(code.mark());
        end = address + size;
        too_large |= end >= if section == Section::Bss { ADDRESS_LIMIT } else { FILE_LIMIT };
        LoadedSection { section, address: address as u32, size: size as u32, alignment, bytes: Vec::new() }
    });
    if too_large { Err(LinkError::of_program("the program is too large".into())) } else { Ok(sections) }
}

struct Linker<'u, O> {
    units: &'u [Unit<O>],
    encoded: Encoded,
    sizes: [Sizes; Section::COUNT],
    starts: [i64; Section::COUNT],
}

impl<O: InstructionSet> Linker<'_, O> {
    fn address(&self, section: Section, mark: Mark) -> i64 {
        self.starts[section as usize] + self.sizes[section as usize].offset(mark)
    }

    fn toc(&self) -> i64 {
        self.starts[Section::Data as usize] + TOC_BIAS
    }

    fn error(&self, reference: &Reference, problem: &str) -> LinkError {
        let place = match reference.place {
            Place::Symbol(name) => format!("`{}`", name.as_str()),
            Place::Label(label) => format!("label {}", label.0),
            Place::Toc => "the table of contents".into(),
        };
        let (unit, item) = (reference.origin.unit as usize, reference.origin.item as usize);
        LinkError::new(self.units, unit, Some(item), format!("{place} is {problem}"))
    }

    fn resolve(&self, reference: &Reference) -> Result<i64, LinkError> {
        match self.encoded.find(reference) {
            Some((section, mark)) => Ok(self.address(section, mark) + reference.offset),
            None if reference.place == Place::Toc => Ok(self.toc() + reference.offset),
            None => Err(self.error(reference, "not defined")),
        }
    }

    /// The bytes of a section, with its gaps and fields filled in.
    fn contents(&self, section: Section, size: usize) -> Result<Vec<u8>, LinkError> {
        let index = section as usize;
        let (code, sizes, start) = (&self.encoded.sections[index], &self.sizes[index], self.starts[index]);
        let mut bytes = Vec::with_capacity(size);
        let mut copied = 0;
        for (index, gap) in code.gaps.iter().enumerate() {
            bytes.extend_from_slice(&code.bytes[copied..gap.after as usize]);
            copied = gap.after as usize;
            let (from, to) = (bytes.len(), bytes.len() + sizes.of_gap(index) as usize);
            bytes.resize(to, 0);
            match &gap.filling {
                Filling::Align(_) if section == Section::Text => O::pad(&mut bytes[from..]),
                Filling::Align(_) | Filling::Zeros(_) => {}
                Filling::Jump(jump, target) => {
                    let distance = i32::try_from(self.resolve(target)? - (start + to as i64));
                    jump.write(&mut bytes[from..], distance.map_err(|_| self.error(target, "out of reach"))?);
                }
            }
        }
        bytes.extend_from_slice(&code.bytes[copied..]);
        for fixup in &code.fixups {
            let offset = sizes.offset(fixup.at);
            let site = Site { target: self.resolve(&fixup.target)?, here: start + offset, toc: self.toc() };
            (fixup.patch)(&mut bytes[offset as usize..], site)
                .ok_or_else(|| self.error(&fixup.target, "out of reach"))?;
        }
        Ok(bytes)
    }
}
