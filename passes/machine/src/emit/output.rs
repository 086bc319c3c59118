//! The function that is being written.

use minicaml_assembly::{Item, Label, Operand, Place, Section, Unit, Value};
use minicaml_machine::Description;
use nanopass::{Span, Symbol};

use super::{Emitter, Statics};

pub struct Output<'s, E> {
    pub statics: &'s mut Statics<E>,
    unit: Unit<E>,
    /// For each label, whether anything refers to it.
    used: Vec<bool>,
    source: Span,
    depth: Option<u32>,
    /// The depth of the stack wherever it may overflow, if the program handles that.
    depths: Vec<(Label, u32)>,
}

impl<'s, E: Emitter> Output<'s, E> {
    pub fn function(name: Symbol, library: bool, statics: &'s mut Statics<E>) -> Self {
        let mut unit = Unit::new(name, Section::Text, E::FUNCTION_ALIGNMENT);
        unit.library = library;
        Output { statics, unit, used: vec![false], source: Span::default(), depth: None, depths: Vec::new() }
    }

    /// The depth of the stack in a function that has no frame.
    pub fn least_depth() -> i64 {
        if Description::of(E::TARGET).has_link_register { 0 } else { E::TARGET.word_bytes() }
    }

    pub fn new_label(&mut self) -> Label {
        self.used.push(false);
        Label(self.used.len() as u32 - 1)
    }

    pub fn place(&mut self, label: Label) {
        self.item(Item::Label(label));
    }

    /// A new label for what comes next.
    pub fn here(&mut self) -> Label {
        let label = self.new_label();
        self.place(label);
        label
    }

    pub fn item(&mut self, item: Item<E>) {
        if let Item::Datum(_, value) = item {
            self.note(value.place);
        }
        self.unit.push(item);
    }

    pub fn op(&mut self, opcode: E, operands: &[Operand]) {
        operands.iter().for_each(|operand| self.note(operand.place()));
        self.unit.instruction(opcode, operands);
    }

    fn note(&mut self, place: Option<Place>) {
        if let Some(Place::Label(label)) = place {
            self.used[label.0 as usize] = true;
        }
    }

    pub fn source(&mut self, span: Span) {
        if span != self.source && span.file.is_some() {
            self.source = span;
            self.unit.items.pop_if(|item| matches!(item, Item::Source(_)));
            self.item(Item::Source(span));
        }
    }

    /// Says how many bytes lie between the stack pointer and the caller's frame from here on.
    pub fn depth(&mut self, bytes: i64) {
        let bytes = bytes as u32;
        if self.depth.replace(bytes) != Some(bytes) {
            self.item(Item::Depth(bytes));
        }
    }

    /// Says that what comes next may be the first to touch a part of the stack, and so overflow it.
    pub fn may_overflow(&mut self) {
        let recorded = self.depths.last().map(|&(_, bytes)| bytes);
        if let Some(bytes) = self.depth.filter(|_| self.statics.wants_depths && self.depth != recorded) {
            let label = self.here();
            self.depths.push((label, bytes));
        }
    }

    /// Appends 32-bit words.
    pub fn words(&mut self, words: impl IntoIterator<Item = Value>) {
        words.into_iter().for_each(|word| self.item(Item::Datum(minicaml_assembly::Width::W32, word)));
    }

    pub fn finish(mut self) -> Unit<E> {
        if !self.depths.is_empty() {
            self.item(Item::Section(Section::Depths));
            let depths = std::mem::take(&mut self.depths);
            self.words(depths.into_iter().flat_map(|(label, bytes)| [label.into(), i64::from(bytes).into()]));
        }
        // The labels that are used remain, numbered in order.
        let (mut numbers, mut count) = (vec![Label(0); self.used.len()], 0);
        self.unit.items.retain(|item| {
            let Item::Label(Label(old)) = *item else { return true };
            count += u32::from(self.used[old as usize]);
            numbers[old as usize] = Label(count);
            self.used[old as usize]
        });
        self.unit.relabel(|Label(old)| numbers[old as usize]);
        E::finish(&mut self.unit);
        self.unit
    }
}
