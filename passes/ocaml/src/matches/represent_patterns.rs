//! Spells patterns as questions about integers and blocks.
//!
//! ```text
//! x :: _   =>   (shape (tag 0) (part read:field:0 x))          'a'..'z'   =>   (shape (between 97 122))
//! ```
//!
//! Each question comes with the values that the type has, so that the last of them need not be tested for.

use minicaml_base::{Op, Real};
use minicaml_typed::Shaped::{Head, Pattern};
use minicaml_typed::{Domain, Mutability, Represented, Shaped, variant_hash};
use nanopass::{Map, Set, Symbol, pass};

pass! {
    /// Every kind of pattern becomes a head and its parts.
    pub RepresentPatterns: Represented -> Shaped {
        /// The tags of each family, and how many of them have no argument.
        static families: Map<Symbol, (Set<Symbol>, u32)>;

        Def -> Option<Shaped::Def<'a>> {
            (family name siblings...) => {
                let constants = siblings.iter().filter(|sibling| sibling.arity == 0).count();
                self.families.insert(name, (siblings.iter().map(|sibling| sibling.name).collect(), constants as u32));
                None
            }
            (define name [value]) => Some(#(define name value)),
            (define-rec [equations]...) => Some(#(define-rec equations...)),
        }
        Pattern {
            (bind x) => (alias (any) x),
            (characters first last) => (shape (between {first.into()} {last.into()} (Dense 256 0))),
            (literal (Int n)) => (shape (between n n (Open 0))),
            (literal (String text)) => (shape (string text)),
            // Adding zero makes the two zeros, which are equal, the same.
            (literal (Float x)) => (shape (number Float (Float {Real::new(x.get() + 0.0)}))),
            (literal other) => (shape (number Nativeint other)),
            (boxed-literal boxed n) => (shape (number boxed (Word n))),

            (components [parts]...) => self.block(#(whole), 0, Mutability::Immutable, parts),
            (constructed each [parts]...) => {
                let (tag, domain) = (each.tag, Domain::Dense(each.constants, each.blocks));
                let head = match parts {
                    _ if each.constants + each.blocks == 1 => #(whole),
                    [] => #(between {tag.into()} {tag.into()} domain),
                    _ => #(tag {tag as u8} domain),
                };
                self.block(head, 0, each.mutability, parts)
            }
            (extended [slot] mutability [parts]...) => {
                self.block(#(slot slot {!parts.is_empty()}), 1, mutability, parts)
            }
            (tagged name family [argument]) => {
                let (hash, family) = (variant_hash(name), family.and_then(|family| self.families.get(&family)));
                let (outer, inner) = match family {
                    Some((tags, _)) if !tags.contains(&name) => return #(never argument),
                    Some((tags, constants)) => {
                        let blocks = tags.len() as u32 - constants;
                        (Domain::Sparse(*constants, blocks.min(1)), Domain::Sparse(blocks, 0))
                    }
                    None => (Domain::Open(1), Domain::Open(0)),
                };
                let Some(argument) = argument else { return #(shape (between hash hash outer)) };
                self.block(#(tag 0 outer), 0, Mutability::Immutable, &[#(shape (between hash hash inner)), argument])
            }
            (fields [parts]...) => (shape (whole) parts...),
            (elements kind [elements]...) => {
                let parts = (0..).zip(elements).map(|(index, &element)| #(part (Element kind index) element));
                #(shape (length kind {elements.len() as u32}) parts...)
            }
            (forced [result]) => (shape (whole) (part Force result)),
        }
        FieldPattern -> Part {
            (field-pattern field [pattern]) => (part (Read {field.read_op()}) pattern),
        }

        fn block(&self, head: Head<'a>, first: u32, mutability: Mutability, fields: &[Pattern<'a>]) -> Pattern<'a> {
            let read = if mutability == Mutability::Mutable { Op::MutableField } else { Op::Field };
            let asked = (first..).zip(fields).filter(|(_, field)| !matches!(field, output!(any)));
            #(shape head {asked.map(|(index, &field)| #(part (Read {read(index)}) field))}...)
        }
    }
}
