//! The reader. It takes what the printer gives, with any spacing and comments.

use nanopass::{Position, ReadError, Span, Symbol, Terminal, Text};
use rustc_hash::FxHashMap;

use super::{Cursor, DEPTH_MARK, LIBRARY_MARK, SOURCE_MARK, datum_directive, preamble, section_directive};
use crate::link::link;
use crate::{InstructionSet, Item, Label, Section, Unit, Width};

/// Reads a whole program, which must link.
pub fn read<O: InstructionSet>(text: &str) -> Result<Vec<Unit<O>>, ReadError> {
    let Reader { units, lines, .. } = read_lines(text)?;
    link(&units).map_err(|error| {
        let line = error.unit.map(|unit| error.item.map_or(lines[unit].name, |item| lines[unit].items[item]));
        line.unwrap_or(Cursor::new(1, "")).error(error.message)
    })?;
    Ok(units)
}

/// Reads part of a program, which may use names that it does not define.
pub fn read_units<O: InstructionSet>(text: &str) -> Result<Vec<Unit<O>>, ReadError> {
    read_lines(text).map(|reader| reader.units)
}

fn read_lines<O: InstructionSet>(text: &str) -> Result<Reader<'_, O>, ReadError> {
    let mut reader = Reader {
        opcodes: O::all().into_iter().map(|opcode| (opcode.to_string(), opcode)).collect(),
        section: Section::Text,
        units: vec![Unit::new("".into(), Section::Text, 0)],
        lines: vec![Lines { name: Cursor::new(1, ""), items: Vec::new() }],
    };
    let preamble = preamble::<O>();
    for (number, line) in (1..).zip(text.lines()) {
        let cursor = Cursor::new(number, line);
        if reader.units.len() > 1 || !preamble.iter().any(|line| line == cursor.rest()) {
            reader.line(cursor)?;
        }
    }
    let mut strays = reader.units.remove(0).items.into_iter().zip(reader.lines.remove(0).items);
    match strays.find(|(item, _)| !matches!(item, Item::Section(_) | Item::Source(_))) {
        Some((_, line)) => Err(line.error("expected a name, as in `main:`, before this line")),
        None => Ok(reader),
    }
}

struct Reader<'t, O> {
    opcodes: FxHashMap<String, O>,
    section: Section,
    /// The first only collects what stands before any name.
    units: Vec<Unit<O>>,
    lines: Vec<Lines<'t>>,
}

/// Where a unit's name and each of its items were read.
struct Lines<'t> {
    name: Cursor<'t>,
    items: Vec<Cursor<'t>>,
}

impl<'t, O: InstructionSet> Reader<'t, O> {
    fn unit(&mut self) -> &mut Unit<O> {
        self.units.last_mut().expect("there is always a unit")
    }

    fn line(&mut self, mut cursor: Cursor<'t>) -> Result<(), ReadError> {
        if let Some(span) = cursor.rest().strip_prefix(SOURCE_MARK).and_then(span) {
            self.unit().push(Item::Source(span));
        } else if let Some(Ok(depth)) = cursor.rest().strip_prefix(DEPTH_MARK).map(str::parse) {
            self.unit().push(Item::Depth(depth));
        }
        self.locate(cursor);
        while !cursor.at_end() {
            let start = cursor;
            let is_label = self.label(&mut cursor);
            if !is_label {
                self.statement(&mut cursor)?;
            }
            self.locate(start);
            if !is_label && !cursor.at_end() {
                return Err(cursor.error("expected the end of the line"));
            }
        }
        Ok(())
    }

    /// Notes where the latest items came from.
    fn locate(&mut self, start: Cursor<'t>) {
        let last = self.units.len() - 1;
        self.lines[last].items.resize(self.units[last].items.len(), start);
    }

    /// Reads `1:` or `name:` if it comes next.
    fn label(&mut self, cursor: &mut Cursor<'t>) -> bool {
        let mut ahead = *cursor;
        if let Some(number) = ahead.word(|word| word.parse().ok()) {
            if !ahead.eat(":") {
                return false;
            }
            self.unit().push(Item::Label(Label(number)));
        } else if let (Ok(name), true) = (ahead.name(), ahead.eat(":")) {
            self.open_unit(name, ahead.rest() == LIBRARY_MARK);
            self.lines.push(Lines { name: *cursor, items: Vec::new() });
        } else {
            return false;
        }
        *cursor = ahead;
        true
    }

    /// The section and alignment just before a name belong to the unit that it opens.
    fn open_unit(&mut self, name: Symbol, library: bool) {
        let mut unit = Unit::new(name, self.section, 0);
        unit.library = library;
        let items = &mut self.unit().items;
        if let Some(Item::Align(power)) = items.pop_if(|item| matches!(item, Item::Align(_))) {
            unit.alignment = power;
        }
        items.pop_if(|item| matches!(item, Item::Section(_)));
        self.units.push(unit);
    }

    fn statement(&mut self, cursor: &mut Cursor<'t>) -> Result<(), ReadError> {
        let item = if !cursor.rest().starts_with('.') {
            return self.instruction(cursor);
        } else if let Some(section) = Section::ALL.into_iter().find(|&section| cursor.eat(section_directive(section))) {
            self.section = section;
            Item::Section(section)
        } else if let Some(width) = Width::ALL.into_iter().find(|&width| cursor.eat(datum_directive(width))) {
            let mut value = cursor.value()?;
            while cursor.eat(",") {
                self.unit().push(Item::Datum(width, std::mem::replace(&mut value, cursor.value()?)));
            }
            Item::Datum(width, value)
        } else if cursor.eat(".ascii") {
            Item::Bytes(Text::new(&cursor.string()?))
        } else if cursor.eat(".zero") {
            Item::Zeros(cursor.natural()?)
        } else if cursor.eat(".p2align") {
            Item::Align(cursor.natural()?)
        } else {
            return Err(cursor.error(format_args!("unknown directive for {}", O::PLATFORM.name)));
        };
        self.unit().push(item);
        Ok(())
    }

    fn instruction(&mut self, cursor: &mut Cursor<'t>) -> Result<(), ReadError> {
        let start = *cursor;
        let mut mnemonic = cursor.word(Some).unwrap_or_default().to_string();
        if !self.opcodes.contains_key(&mnemonic) {
            // The first word may be a prefix, like `rep`.
            mnemonic = format!("{mnemonic} {}", cursor.word(Some).unwrap_or_default());
        }
        let unknown =
            || start.error(format_args!("expected a label, a directive or an instruction of {}", O::PLATFORM.name));
        let opcode = *self.opcodes.get(&mnemonic).ok_or_else(unknown)?;
        let mut operands = Vec::new();
        while !cursor.at_end() {
            if !operands.is_empty() {
                cursor.expect(",")?;
            }
            operands.push(opcode.read_operand(cursor)?);
        }
        self.unit().instruction(opcode, &operands);
        Ok(())
    }
}

/// Reads `"file" 1:0-2:5`.
fn span(text: &str) -> Option<Span> {
    let position = |text: &str| {
        let (line, column) = text.split_once(':')?;
        Some(Position { line: line.parse().ok()?, column: column.parse().ok()? })
    };
    let (file, range) = text.rsplit_once(' ')?;
    let (start, end) = range.split_once('-')?;
    let file = std::str::from_utf8(Text::read(file)?.bytes()).ok()?;
    Some(Span { file: (!file.is_empty()).then(|| file.into()), start: position(start)?, end: position(end)? })
}
