//! Turns values into descriptors, as the layout says.
//!
//! ```text
//! (let z int:mul x y)   =>   (let z (word mul x (word sar y 2)))
//! (let h field:0 p)     =>   (let h (load word (word add p 2)))
//! ```
//!
//! Each operation is translated alone. Tags that cancel between two of them are left for `simplify`.

mod descriptors;
mod names;
mod objects;

use minicaml_base::{Arith, Atom, Boxed, Compare, Const, Context, Element, Kind, Label, Op, Rep, Var, Width, tag};
use minicaml_ir::{Address, Framed, Section, Words};
use nanopass::pass;

use descriptors::{Descriptors, SPECIAL_BITS, width_of};
use names::Names;
use objects::{ARITY, CAPTURED, CODE, Object};

/// Larger objects are made by the kernel, as they may not fit in the nursery.
const LARGEST_INLINE: i64 = 1024;

pass! {
    /// Turns values into descriptors, as the layout says.
    pub Tag: Framed -> Words with Context {
        static names: Names = Names::of(program, cx.layout);

        Def {
            (function name params body) => {
                self.names.enter(name);
                #(function name params {self.term(body)})
            }
            (data name op fields...) => {
                self.names.enter(name);
                let layout = self.cx.layout;
                let object = Object::built_by(op, fields, &layout).expect("static data is an object");
                let scanned = matches!(op, Op::MutableBlock(_));
                let fields: Vec<_> = object.fields.iter().map(|&field| self.datum(field)).collect();
                #(data name {if scanned { Section::Roots } else { Section::Constant }}
                    {layout.header(object.tag, object.bytes(&layout))} fields...)
            }
            (cell name) => {
                let layout = self.cx.layout;
                #(data name Roots {layout.header(layout.environment_tag, layout.word_bytes)} {0i64})
            }
            (storage name bytes) => (data name Raw (zeros bytes)),
        }

        Term {
            (let x op args... rest) => {
                match Object::built_by(op, args, &self.cx.layout) {
                    Some(object) => self.allocate(x, &object),
                    None => {
                        let args = self.atom_list(args);
                        self.operation(x, op, args);
                    }
                }
                self.term(rest)
            }
            (initialize cell [value] [rest]) => (store-value {self.names.cell(cell)} value rest),
            (if (Int compare) ([a] [b]) [yes] [no]) | (if (Word compare) ([a] [b]) [yes] [no]) => (if (compare compare a b) yes no),
            (if (Float compare) ([a] [b]) [yes] [no]) => (if (compare-floats compare a b) yes no),
            (if (NotFloat compare) ([a] [b]) [yes] [no]) => (if (not-floats compare a b) yes no),
            (if (IsNot kind) ([x]) [yes] [no]) => self.unless(kind, x, yes, no),
            (if (Is kind) ([x]) [yes] [no]) => match self.marks(kind, x)[..] {
                [(word, mark)] => #(if (compare Eq word mark) yes no),
                _ => self.unless(kind, x, no, yes),
            },
            (if test _ _ _) => panic!("`{test}` has the wrong number of operands"),
            (switch [index] [branches]...) => (switch {self.d().untagged(index)} branches...),
            (call results [f] [args] _ [handler] [rest]) => (call results f args handler rest),
            (fail f [args]...) => (fail {Address::from(f)} args...),
        }

        Atom -> Word {
            Atom::Var(x) => (var x),
            Atom::Global(name) if self.names.is_cell(name) => (load Word {self.names.cell(name)}),
            Atom::Const(Const::Float(number)) => (real number),
            constant => match self.names.word(constant) {
                Ok(number) => #(i64 number),
                Err(address) => #(address address),
            },
        }

        finish {
            for (name, text) in self.names.strings() {
                let header = self.cx.layout.header(self.cx.layout.string_tag, text.bytes().len() as i64);
                self.emit(#(data name Constant header text));
            }
            if let Some((name, bytes)) = self.names.argument_area() {
                self.emit(#(data name Raw (zeros bytes)));
            }
            self.names.externs().into_iter().for_each(|name| self.emit(#(extern name)));
        }

        fn d(&self) -> Descriptors<'a> {
            Descriptors { layout: self.cx.layout, arena: self.arena, span: self.span }
        }

        fn datum(&mut self, constant: Atom) -> Words::Datum<'a> {
            self.arena.node(self.span, match constant {
                Atom::Const(Const::Float(number)) => Words::DatumForm::Real(number),
                _ => self.names.word(constant).map_or_else(Words::DatumForm::Address, Words::DatumForm::I64),
            })
        }

        fn allocate(&mut self, x: Var, object: &Object) {
            let (d, layout) = (self.d(), self.cx.layout);
            let (bytes, count) = (object.bytes(&layout), Atom::int(object.fields.len() as i64));
            let large = bytes > LARGEST_INLINE;
            if !large {
                ahead!(allocate x {(bytes + layout.word_bytes) as u32});
                ahead!(store Word {d.header_address(#(var x))} {layout.header(object.tag, bytes)});
            } else if object.tag == tag::FLOAT_ARRAY {
                let args = self.atom_list(&[count]);
                self.operation(x, Op::kernel("Heap.new_floats"), args);
            } else {
                let args = self.atom_list(&[Atom::int(object.tag.into()), count]);
                self.operation(x, Op::kernel("Heap.new_block"), args);
            }
            for (offset, field) in object.offsets(&layout) {
                let (address, word) = (d.contents(#(var x), offset), self.atom(field));
                match field {
                    _ if !large || field.rep() == Rep::Float => ahead!(store {width_of(&field)} address word),
                    Atom::Const(Const::Int(0)) => {}
                    _ => ahead!(store-value address word),
                }
            }
        }

        fn operation(&mut self, x: Var, op: Op, args: &[Words::Word<'a>]) {
            let (d, layout) = (self.d(), self.cx.layout);
            let float_field = |object, index: u32| d.contents(object, 8 * i64::from(index));
            let result = match (op, args) {
                (Op::Int(op), &[a, b]) => d.int(op, a, b),
                (Op::Word(op), &[a, b]) => #(word op a b),
                (Op::Float(op), _) => #(float op args...),
                (Op::Convert(conversion), &[a]) => d.convert(conversion, a),
                (Op::Opaque | Op::Cast, &[a]) => a,
                (Op::Unbox(Boxed::Float), &[a]) => #(load Float {d.contents(a, 0)}),
                (Op::Unbox(_), &[a]) => #(load Word {d.contents(a, 0)}),
                (Op::HighWord, &[a]) => #(load Word {d.contents(a, d.halves()[0])}),
                (Op::LowWord, &[a]) => #(load Word {d.contents(a, d.halves()[1])}),
                (Op::Field(index) | Op::MutableField(index), &[a]) => #(load Word {d.field(a, index)}),
                (Op::FloatField(index) | Op::MutableFloatField(index), &[a]) => #(load Float {float_field(a, index)}),
                (Op::Code, &[f]) => #(load Word {d.field(f, CODE)}),
                (Op::Arity, &[f]) => #(load Word {d.field(f, ARITY)}),
                (Op::Captured(index), &[f]) => #(load Word {d.field(f, CAPTURED + index)}),
                (Op::Length(element), &[a]) => d.length(element, a),
                (Op::Get(Element::Byte), &[a, i]) => d.tagged(#(load Byte {d.element(Element::Byte, a, i)})),
                (Op::Get(element), &[a, i]) => #(load {width(element)} {d.element(element, a, i)}),
                (Op::Tag, &[a]) => d.tagged(d.tag(a)),
                (Op::MutableTag, &[a]) => d.tagged(d.any_tag(a)),
                (Op::TakeArgument(slot) | Op::TakeWordArgument(slot), []) => #(load Word {self.names.argument(slot)}),
                (Op::TakeFloatArgument(slot), []) => #(load Float {self.names.argument(slot)}),
                (Op::Load(width), &[address]) => #(load width address),
                (Op::HeapPointer, []) => #(heap-pointer),

                (Op::SetField(index), &[a, value]) => return self.store_value(d.field(a, index), value),
                (Op::SetCaptured(index), &[f, value]) => return self.store_value(d.field(f, CAPTURED + index), value),
                (Op::Set(Element::Value), &[a, i, value]) => return self.store_value(d.element(Element::Value, a, i), value),
                (Op::SetIntField(index), &[a, value]) => return ahead!(store Word {d.field(a, index)} value),
                (Op::SetFloatField(index), &[a, value]) => return ahead!(store Float {float_field(a, index)} value),
                (Op::Set(element), &[a, i, value]) => {
                    let value = if element == Element::Byte { d.untagged(value) } else { value };
                    return ahead!(store {width(element)} {d.element(element, a, i)} value);
                }
                (Op::SetTag, &[a, tag]) => {
                    let others = d.with(Arith::And, d.header(a), !(layout.tag_mask << layout.tag_shift));
                    let tag = d.with(Arith::Shl, tag, layout.tag_shift - layout.int_shift);
                    return ahead!(store Word {d.header_address(a)} (word Or others tag));
                }
                (Op::PutArgument(slot), &[value]) => {
                    let is_float = matches!(value, output!(real _) | output!(var {Var { rep: Rep::Float, .. }}));
                    return ahead!(store {if is_float { Width::Float } else { Width::Word }} {self.names.argument(slot)} value);
                }
                (Op::Store(width), &[address, value]) => return ahead!(store width address value),
                (Op::SetHeapPointer, &[address]) => return ahead!(set-heap-pointer address),
                (Op::Rebox(boxed), &[a]) => {
                    ahead!(allocate x {8 + layout.word_bytes as u32});
                    ahead!(store Word {d.header_address(#(var x))} {layout.header(layout.boxed(boxed).0, 8)});
                    for offset in (0..8).step_by(layout.word_bytes as usize) {
                        ahead!(store Word {d.contents(#(var x), offset)} (load Word {d.contents(a, offset)}));
                    }
                    return;
                }
                (Op::Kernel(name), _) => return ahead!(call (x) {self.names.external(name)} args None),
                _ => panic!("`{op}` has the wrong number of operands"),
            };
            ahead!(let x result);
        }

        /// A constant is never young, and so needs no barrier.
        fn store_value(&mut self, address: Words::Word<'a>, value: Words::Word<'a>) {
            match value {
                output!(i64 _) | output!(address _) => ahead!(store Word address value),
                _ => ahead!(store-value address value),
            }
        }

        /// Words that equal these numbers just if `x` is of the kind. Each is computed only if those before it do.
        fn marks(&self, kind: Kind, x: Words::Word<'a>) -> Vec<(Words::Word<'a>, i64)> {
            let (d, layout) = (self.d(), self.cx.layout);
            let object = |tag| vec![(d.with(Arith::And, x, layout.pointer_tag), layout.pointer_tag), d.has_tag(x, tag)];
            match kind {
                Kind::Int => vec![(d.with(Arith::And, x, layout.low_bits()), 0)],
                Kind::Bool => vec![(d.with(Arith::And, x, SPECIAL_BITS), d.special(Const::Bool(false)))],
                Kind::Char => vec![(d.with(Arith::And, x, SPECIAL_BITS), d.special(Const::Char(0)))],
                Kind::Pair => object(0),
                Kind::String => object(layout.string_tag),
                Kind::Function => object(layout.closure_tag),
                Kind::Arity(arity) => vec![(d.load(Width::Word, d.field(x, ARITY)), i64::from(arity) << layout.int_shift)],
                Kind::FloatArray => vec![d.has_tag(x, tag::FLOAT_ARRAY)],
            }
        }

        fn unless(&mut self, kind: Kind, x: Words::Word<'a>, other: Words::Term<'a>, fits: Words::Term<'a>) -> Words::Term<'a> {
            let marks = self.marks(kind, x);
            let is_brief = matches!(other, output!(fail _ _...) | output!(jump _ _...) | output!(return _...));
            let label = (marks.len() > 1 && !is_brief).then(|| Label(self.fresh("other")));
            let leave = label.map_or(other, |label| #(jump label));
            let tests = marks.into_iter().rfold(fits, |rest, (word, mark)| match word {
                // One bit is tested against zero.
                output!(word And _ (i64 bit)) if bit == mark && bit.count_ones() == 1 => #(if (compare Eq word {0i64}) leave rest),
                _ => #(if (compare {Compare::Ne} word mark) leave rest),
            });
            label.map_or(tests, |label| #(label label () tests other))
        }
    }
}

fn width(element: Element) -> Width {
    match element {
        Element::Value | Element::Int => Width::Word,
        Element::Float => Width::Float,
        Element::Byte => Width::Byte,
        Element::FourBytes => Width::Int32,
    }
}
