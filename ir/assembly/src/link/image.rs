//! A linked program, and how to compare it with what another linker made.

use nanopass::{Span, Symbol};
use object::{Object, ObjectSection};

use crate::{Section, Width};

/// What an executable says about its machine.
#[derive(Clone, Copy, Debug)]
pub struct Platform {
    pub name: &'static str,
    pub machine: object::elf::Machine,
    pub address: Width,
    pub big_endian: bool,
    /// The address of the start of the file.
    pub base: u32,
    /// The largest page that Linux uses on this machine.
    pub page: u32,
    /// What DWARF calls the stack pointer and the return address.
    pub dwarf_registers: [u16; 2],
}

/// A program as it lies in memory. [`Image::elf`] makes a file of it.
#[derive(Clone, Debug)]
pub struct Image {
    pub platform: Platform,
    pub entry: u32,
    /// In order of address. Empty ones are left out, except for [`Section::Data`].
    pub sections: Vec<LoadedSection>,
    /// One for each unit.
    pub definitions: Vec<Definition>,
    /// The addresses at which code from each stretch of source starts, in order.
    pub sources: Vec<(u32, Span)>,
    /// Likewise for each [`Item::Depth`](crate::Item::Depth).
    pub depths: Vec<(u32, u32)>,
}

#[derive(Clone, Debug)]
pub struct LoadedSection {
    pub section: Section,
    pub address: u32,
    pub size: u32,
    pub alignment: u32,
    /// Empty for [`Section::Bss`].
    pub bytes: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Definition {
    pub name: Symbol,
    pub library: bool,
    pub section: Section,
    pub address: u32,
    pub size: u32,
}

impl Image {
    /// A script for `ld -T` that puts every section where this image has it.
    pub fn linker_script(&self) -> String {
        let (mut code, mut data) = (String::new(), String::new());
        for loaded in &self.sections {
            let (name, writable) = (loaded.section.name(), loaded.section.is_writable());
            let (lines, segment) = if writable { (&mut data, "data") } else { (&mut code, "code") };
            *lines += &format!("  {name} {:#x} : {{ *({name}) }} :{segment}\n", loaded.address);
        }
        format!("PHDRS {{ code PT_LOAD; data PT_LOAD; }}\nSECTIONS {{\n{code}{data}}}\n")
    }

    /// Checks that `elf`, linked by [`Image::linker_script`], has this image's bytes. An error says where not.
    pub fn compare(&self, elf: &[u8]) -> Result<(), String> {
        let file = object::File::parse(elf).map_err(|error| error.to_string())?;
        for ours in self.sections.iter().filter(|loaded| loaded.size > 0) {
            let name = ours.section.name();
            let theirs = file.section_by_name(name).ok_or_else(|| format!("the other file has no {name}"))?;
            let bytes = theirs.data().map_err(|error| error.to_string())?;
            if let Some(index) = ours.bytes.iter().zip(bytes).position(|(ours, theirs)| ours != theirs) {
                let excerpt = |bytes: &[u8]| format!("{:02x?}", &bytes[index..bytes.len().min(index + 8)]);
                let place = self.describe(ours.address + index as u32);
                return Err(format!(
                    "at {place} we have {}, and the other file {}",
                    excerpt(&ours.bytes),
                    excerpt(bytes)
                ));
            }
            let (our_extent, extent) = ((ours.address.into(), ours.size.into()), (theirs.address(), theirs.size()));
            if our_extent != extent {
                return Err(format!("our {name} has address and size {our_extent:x?}, and the other {extent:x?}"));
            }
        }
        if file.entry() == u64::from(self.entry) { Ok(()) } else { Err("the entry points differ".into()) }
    }

    fn describe(&self, address: u32) -> String {
        let before = self.definitions.iter().filter(|definition| definition.address <= address);
        match before.max_by_key(|definition| definition.address) {
            Some(unit) => format!("{address:#x} ({}+{})", unit.name.as_str(), address - unit.address),
            None => format!("{address:#x}"),
        }
    }
}
