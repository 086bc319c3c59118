//! Turns values into descriptors, as the layout says.
//!
//! ```text
//! (let z int:mul x y)   =>   (let z (word mul x (word sar y 2)))
//! (let h field:0 p)     =>   (let h (load word (word add p 2)))
//! ```
//!
//! Each operation is translated alone. Tags that cancel between two of them are left for `simplify`.

mod accesses;
mod descriptors;
mod kinds;
mod names;
mod objects;

use minicaml_base::{Atom, Compare, Const, Context, Kind, Label, Op, Rep, Var, Width, tag};
use minicaml_ir::Words::{Term, Word};
use minicaml_ir::{Address, Framed, Section, Words};
use nanopass::pass;

use accesses::Store;
use descriptors::{Descriptors, width_of};
use names::Names;
use objects::Object;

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
            (if (Int compare) ([a] [b]) [yes] [no]) | (if (Word compare) ([a] [b]) [yes] [no]) => {
                #(if (compare compare a b) yes no)
            }
            (if (Float compare) ([a] [b]) [yes] [no]) => (if (compare-floats compare a b) yes no),
            (if (NotFloat compare) ([a] [b]) [yes] [no]) => (if (not-floats compare a b) yes no),
            (if (IsNot kind) ([x]) [yes] [no]) => self.unless(kind, x, yes, no),
            (if (Is kind) ([x]) [yes] [no]) => match self.d().marks(kind, x)[..] {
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

        fn operation(&mut self, x: Var, op: Op, args: &'a [Word<'a>]) {
            let (d, layout) = (self.d(), self.cx.layout);
            match (op, args) {
                _ if let Some(result) = d.result(op, args) => ahead!(let x result),
                _ if let Some(store) = d.store(op, args) => match store {
                    Store::Plain(width, address, word) => ahead!(store width address word),
                    Store::Value(address, value) => ahead!(store-value address value),
                },
                (Op::TakeArgument(slot) | Op::TakeWordArgument(slot), []) => {
                    ahead!(let x (load Word {self.names.argument(slot)}))
                }
                (Op::TakeFloatArgument(slot), []) => ahead!(let x (load Float {self.names.argument(slot)})),
                (Op::PutArgument(slot), &[value]) => {
                    let is_float = matches!(value, output!(real _) | output!(var {Var { rep: Rep::Float, .. }}));
                    ahead!(store {if is_float { Width::Float } else { Width::Word }} {self.names.argument(slot)} value)
                }
                (Op::SetHeapPointer, &[address]) => ahead!(set-heap-pointer address),
                (Op::Rebox(boxed), &[a]) => {
                    ahead!(allocate x {8 + layout.word_bytes as u32});
                    ahead!(store Word {d.header_address(#(var x))} {layout.header(layout.boxed(boxed).0, 8)});
                    for offset in (0..8).step_by(layout.word_bytes as usize) {
                        ahead!(store Word {d.contents(#(var x), offset)} (load Word {d.contents(a, offset)}));
                    }
                }
                (Op::Kernel(name), _) => ahead!(call (x) {self.names.external(name)} args None),
                _ => panic!("`{op}` has the wrong number of operands"),
            }
        }

        fn unless(&mut self, kind: Kind, x: Word<'a>, other: Term<'a>, fits: Term<'a>) -> Term<'a> {
            let marks = self.d().marks(kind, x);
            let is_brief = matches!(other, output!(fail _ _...) | output!(jump _ _...) | output!(return _...));
            let label = (marks.len() > 1 && !is_brief).then(|| Label(self.fresh("other")));
            let leave = label.map_or(other, |label| #(jump label));
            let tests = marks.into_iter().rfold(fits, |rest, (word, mark)| match word {
                // One bit is tested against zero.
                output!(word And _ (i64 bit)) if bit == mark && bit.count_ones() == 1 => {
                    #(if (compare Eq word {0i64}) leave rest)
                }
                _ => #(if (compare {Compare::Ne} word mark) leave rest),
            });
            label.map_or(tests, |label| #(label label () tests other))
        }
    }
}
