//! Writes an image as a static ELF executable with symbols.

use object::write::elf::{FileHeader, ProgramHeader, SectionHeader, Sym, Writer};
use object::{Endianness, elf};

use crate::{Image, LoadedSection, Section, Width};

/// Room for the file header and three program headers: code, data and stack.
pub const HEADERS_SIZE: u32 = 256;

/// The name and the contents of a section that is not loaded.
type Extra = (&'static str, Vec<u8>);

impl Image {
    /// The executable file.
    pub fn elf(&self) -> Vec<u8> {
        self.elf_with(&[])
    }

    /// The same, with DWARF's tables of lines and frames.
    pub fn elf_with_debug_tables(&self) -> Vec<u8> {
        self.elf_with(&self.dwarf().expect("a linked image is within the limits of DWARF"))
    }

    fn elf_with(&self, extras: &[Extra]) -> Vec<u8> {
        let mut file = Vec::new();
        self.write(&mut file, extras).expect("a linked image is within the limits of ELF");
        file
    }

    fn write(&self, file: &mut Vec<u8>, extras: &[Extra]) -> object::write::Result<()> {
        let endianness = if self.platform.big_endian { Endianness::Big } else { Endianness::Little };
        let mut writer = Writer::new(endianness, self.platform.address == Width::W64, file);
        let segments = self.segments();
        let stored = || self.sections.iter().filter(|loaded| loaded.section != Section::Bss);

        writer.reserve_file_header();
        writer.reserve_program_headers(segments.len() as u32);
        stored().for_each(|loaded| writer.reserve_until(self.file_offset(loaded) + u64::from(loaded.size)));
        let mut indices = [None; Section::COUNT];
        let mut section_names = Vec::new();
        for loaded in &self.sections {
            indices[loaded.section as usize] = Some(writer.reserve_section_index());
            section_names.push(writer.add_section_name(loaded.section.name().as_bytes()));
        }
        let mut extra_places = Vec::new();
        for (name, bytes) in extras {
            writer.reserve_section_index();
            extra_places.push((writer.add_section_name(name.as_bytes()), writer.reserve(bytes.len() as u64, 1)));
        }
        writer.reserve_null_symbol_index();
        let mut symbols = Vec::new();
        // The names of the library's many small objects would take more room than the objects do.
        for definition in self.definitions.iter().filter(|each| each.section == Section::Text || !each.library) {
            if let Some(section) = indices[definition.section as usize] {
                writer.reserve_symbol_index(Some(section));
                symbols.push((definition, section, writer.add_string(definition.name.as_str().as_bytes())));
            }
        }
        writer.reserve_symtab_section_index();
        writer.reserve_strtab_section_index();
        writer.reserve_shstrtab_section_index();
        writer.reserve_symtab();
        writer.reserve_strtab()?;
        writer.reserve_shstrtab()?;
        writer.reserve_section_headers();

        writer.write_file_header(&FileHeader {
            os_abi: elf::ELFOSABI_NONE,
            abi_version: 0,
            e_type: elf::ET_EXEC,
            e_machine: self.platform.machine,
            e_entry: self.entry.into(),
            e_flags: Default::default(),
        })?;
        writer.write_align_program_headers();
        segments.iter().for_each(|segment| writer.write_program_header(segment));
        for loaded in stored() {
            writer.pad_until(self.file_offset(loaded));
            writer.write(&loaded.bytes);
        }
        extras.iter().for_each(|(_, bytes)| writer.write(bytes));
        writer.write_null_symbol();
        for (definition, section, name) in symbols {
            let kind = if definition.section == Section::Text { elf::STT_FUNC } else { elf::STT_OBJECT };
            writer.write_symbol(&Sym {
                section: Some(section.0),
                st_name: writer.string_offset(Some(name)),
                st_info: elf::SymbolInfo::new(elf::STB_GLOBAL, kind),
                st_other: Default::default(),
                st_shndx: Default::default(),
                st_value: definition.address.into(),
                st_size: definition.size.into(),
            });
        }
        writer.write_strtab();
        writer.write_shstrtab();
        writer.write_null_section_header();
        for (loaded, name) in self.sections.iter().zip(section_names) {
            writer.write_section_header(&self.section_header(loaded, writer.section_name_offset(Some(name))));
        }
        for ((_, bytes), (name, sh_offset)) in extras.iter().zip(extra_places) {
            let (sh_name, sh_size) = (writer.section_name_offset(Some(name)), bytes.len() as u64);
            let header = SectionHeader { sh_name, sh_offset, sh_size, ..Default::default() };
            writer.write_section_header(&SectionHeader { sh_type: elf::SHT_PROGBITS, sh_addralign: 1, ..header });
        }
        writer.write_symtab_section_header(1);
        writer.write_strtab_section_header();
        writer.write_shstrtab_section_header();
        Ok(())
    }

    fn file_offset(&self, loaded: &LoadedSection) -> u64 {
        let skipped = if loaded.section.is_writable() { self.platform.page } else { 0 };
        (loaded.address - self.platform.base - skipped).into()
    }

    /// The headers, code and constants are one segment, and the data another. The third keeps the stack from being run.
    fn segments(&self) -> [ProgramHeader; 3] {
        let end = |wanted: fn(Section) -> bool| {
            let ends =
                self.sections.iter().filter(|loaded| wanted(loaded.section)).map(|last| last.address + last.size);
            u64::from(ends.max().unwrap_or(self.platform.base))
        };
        let segment = |p_type, p_flags, p_offset, p_vaddr, p_filesz, p_memsz| {
            let p_align = if p_type == elf::PT_LOAD { self.platform.page.into() } else { 16 };
            ProgramHeader { p_type, p_flags, p_offset, p_vaddr, p_paddr: p_vaddr, p_filesz, p_memsz, p_align }
        };
        let base = u64::from(self.platform.base);
        let code_size = end(|section| !section.is_writable()) - base;
        let data = self.sections.iter().find(|loaded| loaded.section == Section::Data).expect("there is always data");
        let (offset, address, writable) = (self.file_offset(data), u64::from(data.address), elf::PF_R | elf::PF_W);
        [
            segment(elf::PT_LOAD, elf::PF_R | elf::PF_X, 0, base, code_size, code_size),
            segment(elf::PT_LOAD, writable, offset, address, data.size.into(), end(Section::is_writable) - address),
            segment(elf::PT_GNU_STACK, writable, 0, 0, 0, 0),
        ]
    }

    fn section_header(&self, loaded: &LoadedSection, sh_name: u32) -> SectionHeader {
        SectionHeader {
            sh_name,
            sh_type: if loaded.section == Section::Bss { elf::SHT_NOBITS } else { elf::SHT_PROGBITS },
            sh_flags: match loaded.section {
                Section::Text => elf::SHF_ALLOC | elf::SHF_EXECINSTR,
                Section::ReadOnly | Section::Frames | Section::Depths => elf::SHF_ALLOC,
                Section::Data | Section::Bss => elf::SHF_ALLOC | elf::SHF_WRITE,
            },
            sh_addr: loaded.address.into(),
            sh_offset: self.file_offset(loaded),
            sh_size: loaded.size.into(),
            sh_link: 0,
            sh_info: 0,
            sh_addralign: loaded.alignment.into(),
            sh_entsize: 0,
        }
    }
}
