//! Expands the unchecked accesses to references, arrays, strings and raw blocks.
//!
//! ```text
//! (r : int ref) := n   =>   set-int-field:0 r n
//! (a : 'a array).(i)   =>   if a is flat then box (get:float a i) else get:value a i
//! ```
//!
//! What is surely no pointer is stored without the collector's write barrier.

use minicaml_base::{self as base, Arith, Boxed, Context, Element, Test};
use minicaml_typed::Kind;
use minicaml_typed::{Switches, Switches::Expr};
use nanopass::pass;

const IS_FLAT: Test = Test::Is(base::Kind::FloatArray);

pass! {
    /// Reads and writes of references, arrays and strings become operations.
    pub ExpandAccesses: Switches -> Switches with Context {
        Expr {
            (external "%first" _ [pair]) => (prim (Field 0) pair),
            (external "%second" _ [pair]) => (prim (Field 1) pair),
            (external "%makemutable" _ [value]) => (prim (MutableBlock 0) value),
            (external "%by_number" _ (prim (MutableBlock 0) [fields]...)) => {
                #(prim (MutableBlock base::tag::EXCEPTION) fields...)
            }
            (external "%field0" _ [block]) => (prim (MutableField 0) block),
            (external "%field1" _ [block]) => (prim (MutableField 1) block),
            (external "%setfield0" (_ kind) [r] [value]) => {
                if is_int(kind, value) { #(prim (SetIntField 0) r value) } else { #(prim (SetField 0) r value) }
            }
            (external "%incr" _ r) => self.step(Arith::Add, r),
            (external "%decr" _ r) => self.step(Arith::Sub, r),

            (external "%array_length" (kind) [a]) => self.length(kind.element(), a),
            (external "%array_unsafe_get" (kind _) [a] [i]) => self.get(kind.element(), a, i),
            (external "%array_unsafe_set" (kind _ _) [a] [i] [value]) => self.set(kind.element(), a, i, value),
            (external "%floatarray_length" _ [a]) => self.length(Some(Element::Float), a),
            (external "%floatarray_unsafe_get" _ [a] [i]) => self.get(Some(Element::Float), a, i),
            (external "%floatarray_unsafe_set" _ [a] [i] [value]) => self.set(Some(Element::Float), a, i, value),

            (external ("%string_length" | "%bytes_length") _ [s]) => (prim (Length Element::Byte) s),
            (external ("%string_unsafe_get" | "%bytes_unsafe_get") _ [s] [i]) => (prim (Get Element::Byte) s i),
            (external ("%string_unsafe_set" | "%bytes_unsafe_set") _ [s] [i] [c]) => (prim (Set Element::Byte) s i c),
            (external "%caml_bytes_get32u" _ [s] [i]) => (prim (Box Boxed::Int32) (prim (Get Element::FourBytes) s i)),
            (external "%caml_bytes_set32u" _ [s] [i] [n]) => {
                #(prim (Set Element::FourBytes) s i (prim (Unbox Boxed::Int32) n))
            }

            (external "%obj_is_int" _ [x]) => (test (Is base::Kind::Int) x),
            (external "%obj_size" _ [x]) => (prim (Length Element::Value) x),
            (external "%obj_field" _ [x] [i]) => (prim (Get Element::Value) x i),
            (external "%obj_set_field" _ [x] [i] [value]) => (prim (Set Element::Value) x i value),
            (external "caml_obj_tag" _ [x]) => (prim MutableTag x),
            (external "caml_obj_set_tag" _ [x] [tag]) => (prim SetTag x tag),
        }

        fn step(&self, direction: Arith, r: Expr<'a>) -> Expr<'a> {
            #(prim (SetIntField 0) r (prim (Int direction) (prim (MutableField 0) r) (const (Int 1))))
        }

        fn length(&self, element: Option<Element>, a: Expr<'a>) -> Expr<'a> {
            let (floats, words) = (#(prim (Length Element::Float) a), #(prim (Length Element::Value) a));
            match element {
                Some(Element::Float) => floats,
                None if self.cx.layout.word_bytes != 8 => #(if (test {IS_FLAT} a) floats words),
                _ => words,
            }
        }

        fn get(&self, element: Option<Element>, a: Expr<'a>, i: Expr<'a>) -> Expr<'a> {
            match element {
                Some(Element::Float) => #(prim (Box Boxed::Float) (prim (Get Element::Float) a i)),
                Some(element) => #(prim (Get element) a i),
                None => #(if (test {IS_FLAT} a) {self.get(Some(Element::Float), a, i)} (prim (Get Element::Value) a i)),
            }
        }

        fn set(&self, element: Option<Element>, a: Expr<'a>, i: Expr<'a>, value: Expr<'a>) -> Expr<'a> {
            match element {
                _ if is_int(Kind::Unknown, value) => #(prim (Set Element::Int) a i value),
                Some(Element::Float) => #(prim (Set Element::Float) a i (prim (Unbox Boxed::Float) value)),
                Some(element) => #(prim (Set element) a i value),
                None => #(if (test {IS_FLAT} a)
                    {self.set(Some(Element::Float), a, i, value)}
                    (prim (Set Element::Value) a i value)),
            }
        }
    }
}

fn is_int(kind: Kind, value: Expr) -> bool {
    kind == Kind::Int || matches!(value.form, Switches::ExprForm::Const(base::Const::Int(_)))
}
