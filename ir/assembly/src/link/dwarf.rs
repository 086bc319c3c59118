//! DWARF line and frame tables, by which a debugger finds source lines and walks the stack.

use gimli::write::{
    Address, AttributeValue, CallFrameInstruction, CommonInformationEntry, DwarfUnit, EndianVec, FrameDescriptionEntry,
    FrameTable, LineProgram, LineString, Sections,
};
use gimli::{Encoding, Format, LineEncoding, Register, RunTimeEndian};

use crate::{Image, Section};

/// A stretch of code: its address and its size.
type Extent = (u32, u32);

impl Image {
    /// The name and the contents of each section.
    pub(super) fn dwarf(&self) -> gimli::write::Result<Vec<(&'static str, Vec<u8>)>> {
        let encoding =
            Encoding { address_size: self.platform.address.bytes() as u8, format: Format::Dwarf32, version: 4 };
        let endian = if self.platform.big_endian { RunTimeEndian::Big } else { RunTimeEndian::Little };
        let mut sections = Sections::new(EndianVec::new(endian));
        self.compilation_unit(encoding).write(&mut sections)?;
        self.frames(Encoding { version: 1, ..encoding }).write_debug_frame(&mut sections.debug_frame)?;
        let mut written = Vec::new();
        sections.for_each(|id, section| {
            written.extend((!section.slice().is_empty()).then(|| (id.name(), section.slice().to_vec())));
            Ok(())
        })?;
        Ok(written)
    }

    fn functions(&self) -> impl Iterator<Item = Extent> {
        let functions = self.definitions.iter().filter(|definition| definition.section == Section::Text);
        functions.map(|function| (function.address, function.size))
    }

    /// One unit covers the program. Files are named as they were given to the compiler.
    fn compilation_unit(&self, encoding: Encoding) -> DwarfUnit {
        let string = |text: &str| LineString::String(text.replace('\0', "").into());
        let mut lines = LineProgram::new(encoding, LineEncoding::default(), string("."), None, string("program"), None);
        for function in self.functions() {
            let mut last = None;
            for (offset, span) in within(&self.sources, function) {
                let Some(file) = span.file.filter(|file| !file.as_str().trim_matches('\0').is_empty()) else {
                    continue;
                };
                if last.is_none() {
                    lines.begin_sequence(Some(Address::Constant(function.0.into())));
                }
                if last.replace((file, span.start.line)) != Some((file, span.start.line)) {
                    let file = lines.add_file(string(file.as_str()), lines.default_directory(), None);
                    let row = lines.row();
                    (row.address_offset, row.file, row.line) = (offset.into(), file, span.start.line.into());
                    lines.generate_row();
                }
            }
            if last.is_some() {
                lines.end_sequence(function.1.into());
            }
        }

        let mut dwarf = DwarfUnit::new(encoding);
        dwarf.unit.line_program = lines;
        let code = self.sections.iter().find(|loaded| loaded.section == Section::Text);
        let (start, size) = code.map_or((0, 0), |code| (code.address, code.size));
        let root = dwarf.unit.get_mut(dwarf.unit.root());
        root.set(gimli::DW_AT_name, AttributeValue::String("program".into()));
        root.set(gimli::DW_AT_producer, AttributeValue::String("minicaml".into()));
        root.set(gimli::DW_AT_low_pc, AttributeValue::Address(Address::Constant(start.into())));
        root.set(gimli::DW_AT_high_pc, AttributeValue::Udata(size.into()));
        dwarf
    }

    /// A function that says nothing of the stack's depth has no caller, and ends a backtrace.
    fn frames(&self, encoding: Encoding) -> FrameTable {
        let [stack_pointer, return_address] = self.platform.dwarf_registers.map(Register);
        let word = self.platform.address.bytes() as i8;
        let mut common = CommonInformationEntry::new(encoding, 1, -word, return_address);
        common.add_instruction(CallFrameInstruction::Cfa(stack_pointer, 0));
        let mut table = FrameTable::default();
        let common = table.add_cie(common);
        let ends = self.functions().skip(1).map(|(next, _)| Some(next)).chain([None]);
        for ((address, size), end) in self.functions().zip(ends) {
            // The padding is covered too, since a debugger looks just before a return address.
            let size = end.map_or(size, |end| end - address);
            let mut entry = FrameDescriptionEntry::new(Address::Constant(address.into()), size);
            let mut saved = None;
            for (offset, depth) in within(&self.depths, (address, size)) {
                entry
                    .add_instruction(offset, CallFrameInstruction::CfaOffset(i32::try_from(depth).unwrap_or(i32::MAX)));
                if saved.replace(depth > 0) != Some(depth > 0) {
                    let rule = match depth {
                        0 => CallFrameInstruction::SameValue(return_address),
                        _ => CallFrameInstruction::Offset(return_address, -i32::from(word)),
                    };
                    entry.add_instruction(offset, rule);
                }
            }
            if saved.is_none() {
                entry.add_instruction(0, CallFrameInstruction::Undefined(return_address));
            }
            table.add_fde(common, entry);
        }
        table
    }
}

/// The rows of a sorted table that lie in an extent, by their offsets in it.
fn within<T: Copy>(table: &[(u32, T)], (start, size): Extent) -> impl Iterator<Item = (u32, T)> {
    let rows = &table[table.partition_point(|row| row.0 < start)..];
    rows.iter().map(move |&(address, fact)| (address - start, fact)).take_while(move |row| row.0 < size)
}
