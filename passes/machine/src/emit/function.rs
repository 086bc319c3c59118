//! Emits one function: its blocks, then the slow paths of its allocations and stores, then its tables.

use minicaml_assembly::{Item, Label, Section, Value};
use minicaml_base::{Context, Width};
use minicaml_machine::Blocks::{self, Block};
use minicaml_machine::{Description, Frame, Heat, Location, Register};
use nanopass::{Map, Span, Symbol};

use super::descriptors::{self, Descriptor};
use super::operands::Operands;
use super::{Arg, Emitter, Mode, Output, Test};

/// A larger frame is touched at such intervals, so that it cannot step over the guard below the stack.
const PROBE_INTERVAL: i64 = 256 * 1024;

pub fn emit<E: Emitter>(out: &mut Output<E>, cx: &Context, frame_words: u32, blocks: &[Block]) {
    let mut function = Function {
        labels: blocks.iter().map(|block| (block.name, out.new_label())).collect(),
        out,
        cx,
        machine: Description::of(E::TARGET),
        frame_bytes: i64::from(frame_words) * E::TARGET.word_bytes(),
        framed: false,
        next: None,
        span: Span::default(),
        slow_paths: Vec::new(),
        tables: Vec::new(),
        descriptors: Vec::new(),
    };
    for (index, block) in blocks.iter().enumerate() {
        function.next = blocks.get(index + 1).map(|next| function.labels[&next.name]);
        function.block(block, index == 0);
    }
    std::mem::take(&mut function.slow_paths).into_iter().for_each(|path| function.slow_path(path));
    function.tables();
}

struct Function<'a, 'o, 's, E> {
    out: &'o mut Output<'s, E>,
    cx: &'o Context,
    machine: &'static Description,
    labels: Map<minicaml_base::Label, Label>,
    frame_bytes: i64,
    framed: bool,
    /// The block that follows the current one.
    next: Option<Label>,
    span: Span,
    slow_paths: Vec<SlowPath<'a>>,
    tables: Vec<(Label, Vec<Label>)>,
    descriptors: Vec<Descriptor<'a>>,
}

struct SlowPath<'a> {
    start: Label,
    back: Label,
    framed: bool,
    span: Span,
    work: Work<'a>,
}

enum Work<'a> {
    /// Gives back so many bytes, and collects with these roots.
    Collect(i64, &'a [Location]),
    Remember(Mode),
}

impl<'a, E: Emitter> Function<'a, '_, '_, E> {
    fn block(&mut self, block: Block<'a>, first: bool) {
        if block.heat == Heat::Loop && !first && E::LOOP_ALIGNMENT > 0 {
            self.out.item(Item::Align(E::LOOP_ALIGNMENT));
        }
        self.out.place(self.labels[&block.name]);
        self.set_framed(block.frame == Frame::Framed);
        let mut term = Some(block.body);
        while let Some(current) = term {
            self.span = current.span;
            self.out.source(current.span);
            term = self.term(current);
        }
    }

    fn set_framed(&mut self, framed: bool) {
        self.framed = framed;
        self.out.depth(self.depth());
    }

    fn depth(&self) -> i64 {
        if self.framed { self.frame_bytes } else { Output::<E>::least_depth() }
    }

    /// Emits a term's first form, and gives the rest.
    fn term(&mut self, term: Blocks::Term<'a>) -> Option<Blocks::Term<'a>> {
        use Blocks::TermForm::*;
        let read = Operands { cx: self.cx, span: term.span };
        match term.form {
            Set(to, opcode, operands, _) => E::set(self.out, read.register(to), opcode, &read.args(operands)),
            SetIf(to, test, yes, no, _) => self.set_if(read.register(to), read.test(test), read.arg(yes), read.arg(no)),
            Do(opcode, operands, _) => E::perform(self.out, opcode, &read.args(operands)),
            Move(to, from, _) => {
                if let Location::Slot(..) = to {
                    self.out.may_overflow();
                }
                E::copy(self.out, read.location(to), read.arg(from));
            }
            Enter(_) => self.enter(),
            Leave(_) => {
                E::leave(self.out, self.frame_bytes);
                self.set_framed(false);
            }
            StoreValue(address, value, _) => self.store_value(read.mode(address), read.arg(value)),
            Allocate(to, bytes, roots, _) => self.allocate(read.register(to), bytes.into(), roots),
            Call(callee, roots, handler, _) => {
                self.call(read.arg(callee), self.depth(), roots, handler.map(|handler| self.labels[&handler]));
            }
            TailCall(callee) => E::jump(self.out, read.arg(callee)),
            Return => E::ret(self.out),
            Raise => E::jump(self.out, stub("Stub.raise").into()),
            Jump(label) => self.go_to(self.labels[&label]),
            Branch(test, yes, no) => self.branch(read.test(test), self.labels[&yes], self.labels[&no]),
            Switch(index, labels) => self.switch(read.operand_register(index), labels),
            Unreachable => E::trap(self.out),
        }
        match term.form {
            Set(.., rest) | SetIf(.., rest) | Do(.., rest) | Move(.., rest) | Enter(rest) | Leave(rest) => Some(rest),
            StoreValue(.., rest) | Allocate(.., rest) | Call(.., rest) => Some(rest),
            _ => None,
        }
    }

    fn enter(&mut self) {
        for distance in (1..=self.frame_bytes / PROBE_INTERVAL).map(|count| count * PROBE_INTERVAL) {
            self.out.may_overflow();
            E::probe(self.out, Mode::based(self.machine.stack_pointer, -distance));
        }
        E::enter(self.out, self.frame_bytes);
        self.set_framed(true);
    }

    /// Without a link register, a call pushes its return address.
    fn before_call(&mut self) {
        if !self.machine.has_link_register {
            self.out.may_overflow();
        }
    }

    fn call(&mut self, callee: Arg, frame_bytes: i64, roots: &'a [Location], handler: Option<Label>) {
        self.before_call();
        E::call(self.out, callee);
        self.descriptors.push(Descriptor { return_address: self.out.here(), frame_bytes, handler, roots });
    }

    fn jump(&mut self, label: Label) {
        E::jump(self.out, Value::from(label).into());
    }

    /// Ends a block.
    fn go_to(&mut self, label: Label) {
        if self.next != Some(label) {
            self.jump(label);
        }
    }

    fn branch(&mut self, test: Test, yes: Label, no: Label) {
        let (test, yes, no) = if self.next == Some(yes) { (test.negated(), no, yes) } else { (test, yes, no) };
        E::branch(self.out, test, yes);
        self.go_to(no);
    }

    fn set_if(&mut self, to: Register, test: Test, yes: Arg, no: Arg) {
        let (test, yes, no) = if yes == to.into() { (test.negated(), no, yes) } else { (test, yes, no) };
        if E::set_if(self.out, to, test, yes, no) {
            return;
        }
        let (otherwise, end) = (self.out.new_label(), self.out.new_label());
        if no == to.into() || !test.left.reads(to) && !test.right.reads(to) {
            E::copy(self.out, to.into(), no);
            E::branch(self.out, test.negated(), end);
            E::copy(self.out, to.into(), yes);
        } else {
            E::branch(self.out, test.negated(), otherwise);
            E::copy(self.out, to.into(), yes);
            self.jump(end);
            self.out.place(otherwise);
            E::copy(self.out, to.into(), no);
        }
        self.out.place(end);
    }

    fn switch(&mut self, index: Register, labels: &[minicaml_base::Label]) {
        let labels: Vec<Label> = labels.iter().map(|label| self.labels[label]).collect();
        if labels.len() > E::MOST_COMPARED_BRANCHES {
            let table = self.out.new_label();
            E::jump_through(self.out, table, index);
            return self.tables.push((table, labels));
        }
        // One comparison tells two branches from those above them.
        let mut rest = &labels[..];
        loop {
            let first = (labels.len() - rest.len()) as i64;
            rest = match *rest {
                [] => return E::trap(self.out),
                [last] => return self.go_to(last),
                [one, other] => {
                    let (number, taken, left) = if self.next == Some(one) { (1, other, one) } else { (0, one, other) };
                    E::branch_on_order(self.out, index, first + number, None, taken);
                    return self.go_to(left);
                }
                [less, equal, ..] => {
                    E::branch_on_order(self.out, index, first + 1, Some(less), equal);
                    &rest[2..]
                }
            };
        }
    }

    fn allocate(&mut self, to: Register, bytes: i64, roots: &'a [Location]) {
        let (heap, retry) = (self.machine.heap_pointer, self.out.here());
        let slow = self.defer(retry, Work::Collect(bytes, roots));
        E::add(self.out, heap, heap, -bytes);
        E::branch_if_nursery_full(self.out, slow);
        E::add(self.out, to, heap, self.cx.layout.pointer_tag);
    }

    /// The store comes last, since the stub looks at what it replaces.
    fn store_value(&mut self, address: Mode, value: Arg) {
        if let Arg::Register(value) = value {
            let back = self.out.new_label();
            let slow = self.defer(back, Work::Remember(address));
            E::branch_if_young(self.out, value, slow);
            self.out.place(back);
        }
        E::copy(self.out, Arg::Load(Width::Word, address), value);
    }

    /// The label of a slow path that does `work` and goes `back`.
    fn defer(&mut self, back: Label, work: Work<'a>) -> Label {
        let start = self.out.new_label();
        self.slow_paths.push(SlowPath { start, back, framed: self.framed, span: self.span, work });
        start
    }

    fn slow_path(&mut self, SlowPath { start, back, framed, span, work }: SlowPath<'a>) {
        self.out.place(start);
        self.out.source(span);
        self.set_framed(framed);
        match work {
            Work::Remember(address) => {
                self.before_call();
                E::remember(self.out, address, stub("Stub.remember"), framed);
            }
            Work::Collect(bytes, roots) => {
                E::add(self.out, self.machine.heap_pointer, self.machine.heap_pointer, bytes);
                // The collector finds the caller by a return address on the stack, so there is always a frame.
                let frame_bytes = if framed { self.frame_bytes } else { E::TARGET.word_bytes() };
                if !framed {
                    E::enter(self.out, frame_bytes);
                    self.out.depth(frame_bytes);
                }
                self.call(stub("Stub.collect").into(), frame_bytes, roots, None);
                if !framed {
                    E::leave(self.out, frame_bytes);
                    self.set_framed(false);
                }
            }
        }
        self.jump(back);
    }

    fn tables(self) {
        if !self.tables.is_empty() {
            self.out.item(Item::Section(Section::ReadOnly));
            self.out.item(Item::Align(E::PLATFORM.address as u8));
        }
        for (table, labels) in self.tables {
            self.out.place(table);
            labels.into_iter().for_each(|label| self.out.item(Item::Datum(E::PLATFORM.address, label.into())));
        }
        descriptors::emit(self.out, &self.descriptors);
    }
}

fn stub(name: &str) -> Value {
    Symbol::new(name).into()
}
