//! The printer.

use std::fmt::{Display, Write};
use std::marker::PhantomData;

use nanopass::internal::{Mark, MarkKind};
use nanopass::{Span, Symbol, Text};
use rustc_hash::FxHashSet;

use super::{DEPTH_MARK, LIBRARY_MARK, SOURCE_MARK, TOC, datum_directive, names, preamble, section_directive};
use crate::{InstructionSet, Item, Label, Operand, Place, Unit, Value};

/// How much of a program to print.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// The user's units, without source positions.
    User,
    All,
}

const INDENT: &str = "    ";
/// A string is cut into lines of about this many characters.
const STRING_COLUMNS: usize = 80;
const DATA_PER_LINE: usize = 4;

/// The text, and where each unit and the code for each stretch of source stand in it.
pub fn print<O: InstructionSet>(units: &[Unit<O>], extent: Extent) -> (String, Vec<Mark>) {
    let mut printer = Printer::new();
    match extent {
        Extent::User => O::PREAMBLE.iter().for_each(|line| printer.line(line)),
        Extent::All => preamble::<O>().iter().for_each(|line| printer.line(line)),
    }
    for unit in units.iter().filter(|unit| extent == Extent::All || !unit.library) {
        printer.unit(unit, extent);
    }
    (printer.out, printer.marks)
}

/// One instruction, for a message.
pub fn instruction<O: InstructionSet>(opcode: O, operands: &[Operand]) -> String {
    let mut printer = Printer::new();
    printer.instruction(opcode, operands);
    printer.out.split_whitespace().collect::<Vec<_>>().join(" ")
}

pub struct Printer<O> {
    out: String,
    marks: Vec<Mark>,
    /// The labels of this unit that are already printed.
    behind: FxHashSet<Label>,
    opcodes: PhantomData<O>,
}

impl<O: InstructionSet> Printer<O> {
    fn new() -> Printer<O> {
        Printer { out: String::new(), marks: Vec::new(), behind: FxHashSet::default(), opcodes: PhantomData }
    }

    pub fn put(&mut self, text: impl Display) {
        let _ = write!(self.out, "{text}");
    }

    pub fn value(&mut self, value: Value) {
        match value.place {
            None if value.offset.unsigned_abs() >> 32 != 0 => return self.put(format_args!("{:#x}", value.offset)),
            None => return self.put(value.offset),
            Some(Place::Symbol(name)) => names::spell::<O>(name.as_str(), &mut self.out),
            Some(Place::Toc) => self.put(TOC),
            Some(Place::Label(label)) => {
                let direction = if self.behind.contains(&label) { 'b' } else { 'f' };
                self.put(format_args!("{}{direction}", label.0));
            }
        }
        if value.offset != 0 {
            self.put(format_args!("{:+}", value.offset));
        }
    }

    fn line(&mut self, text: impl Display) {
        self.put(format_args!("{INDENT}{text}\n"));
    }

    fn unit(&mut self, unit: &Unit<O>, extent: Extent) {
        self.behind.clear();
        self.put('\n');
        let whole = self.marks.len();
        self.marks.push(Mark { range: self.out.len()..0, kind: MarkKind::Definition });
        self.item(unit, Item::Section(unit.section));
        if unit.alignment > 0 {
            self.item(unit, Item::Align(unit.alignment));
        }
        self.value(unit.name.into());
        if unit.library {
            self.put(format_args!(":  {LIBRARY_MARK}\n"))
        } else {
            self.put(":\n")
        }
        let mut source = None;
        let same_width = |a: &Item<O>, b: &Item<O>| matches!((a, b), (Item::Datum(a, _), Item::Datum(b, _)) if a == b);
        for line in unit.items.chunk_by(same_width).flat_map(|run| run.chunks(DATA_PER_LINE)) {
            let start = self.out.len();
            if extent == Extent::All || !matches!(line[0], Item::Source(_) | Item::Depth(_)) {
                self.items(unit, line);
            }
            match (line[0], source) {
                (Item::Source(span), _) => source = Some(span),
                (Item::Instruction(..), Some(span)) => {
                    self.marks
                        .push(Mark { range: start + INDENT.len()..self.out.len() - 1, kind: MarkKind::Node(span) });
                }
                _ => {}
            }
        }
        self.marks[whole].range.end = self.out.len() - 1;
    }

    /// One item, or several data of one width.
    fn items(&mut self, unit: &Unit<O>, line: &[Item<O>]) {
        self.item(unit, line[0]);
        for item in &line[1..] {
            if let Item::Datum(_, value) = *item {
                self.out.pop();
                self.put(", ");
                self.value(value);
                self.put('\n');
            }
        }
    }

    fn item(&mut self, unit: &Unit<O>, item: Item<O>) {
        match item {
            Item::Label(label) => {
                self.behind.insert(label);
                self.put(format_args!("{}:\n", label.0));
            }
            Item::Instruction(opcode, operands) => self.instruction(opcode, unit.operands(operands)),
            Item::Datum(width, value) => {
                self.put(format_args!("{INDENT}{} ", datum_directive(width)));
                self.value(value);
                self.put('\n');
            }
            Item::Bytes(text) => self.string(text.bytes()),
            Item::Zeros(count) => self.line(format_args!(".zero {count}")),
            Item::Align(power) => self.line(format_args!(".p2align {power}")),
            Item::Section(section) => self.line(section_directive(section)),
            Item::Depth(bytes) => self.line(format_args!("{DEPTH_MARK}{bytes}")),
            Item::Source(Span { file, start, end }) => {
                let file = Text::from(file.map_or("", Symbol::as_str));
                let range = format_args!("{}:{}-{}:{}", start.line, start.column, end.line, end.column);
                self.line(format_args!("{SOURCE_MARK}{file} {range}"));
            }
        }
    }

    fn instruction(&mut self, opcode: O, operands: &[Operand]) {
        let operand_column = self.out.len() + INDENT.len() + 8;
        self.put(format_args!("{INDENT}{opcode}"));
        for (index, operand) in operands.iter().enumerate() {
            if index == 0 {
                let spaces = operand_column.saturating_sub(self.out.len()).max(1);
                self.out.extend(std::iter::repeat_n(' ', spaces));
            } else {
                self.put(", ");
            }
            opcode.print_operand(operand, self);
        }
        self.put('\n');
    }

    fn string(&mut self, bytes: &[u8]) {
        let mut line = String::new();
        for (index, &byte) in bytes.iter().enumerate() {
            match byte {
                b'"' | b'\\' => line.extend(['\\', byte.into()]),
                b'\n' => line.push_str("\\n"),
                b' '..=b'~' => line.push(byte.into()),
                _ => line.push_str(&format!("\\{byte:03o}")),
            }
            if line.len() >= STRING_COLUMNS || index + 1 == bytes.len() {
                self.line(format_args!(".ascii \"{line}\""));
                line.clear();
            }
        }
    }
}
