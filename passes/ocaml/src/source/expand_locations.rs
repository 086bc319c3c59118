//! Replaces the primitives that tell where they stand.
//!
//! ```text
//! __LINE__   =>   12          __LINE_OF__ e   =>   (12, e)
//! ```

use minicaml_base::Const;
use minicaml_typed::Typed;
use nanopass::{Symbol, Text, pass};

pass! {
    /// `__LOC__` and its kin become constants.
    pub ExpandLocations: Typed -> Typed {
        /// The unit, modules and functions round the current node.
        let enclosing: Vec<&'static str>;

        Def {
            whole if self.library => whole,
            (unit name _...) => {
                self.enclosing.push(name.name().as_str());
                descend!()
            }
        }
        Item {
            (define-module name _) => {
                self.enclosing.push(name.name().as_str());
                (descend!(), self.enclosing.pop()).0
            }
        }
        Binding {
            (binding (bind name) value) if self.enclosing.len() == 1 || matches!(value, input!(function _...)) => {
                self.enclosing.push(name.as_str());
                (descend!(), self.enclosing.pop()).0
            }
        }
        Expr {
            (primitive name () _) if let Some(place) = self.place(name) => place,
            (apply (primitive name (_) _) [e]) if let Some(place) = self.place(name) => (tuple place e),
            (primitive name (_) _) if let Some(place) = self.place(name) => {
                #(function (case (bind "x") None (tuple place (variable "x"))))
            }
        }

        fn place(&self, primitive: Text) -> Option<Typed::Expr<'a>> {
            let what = primitive.bytes().strip_prefix(b"%loc_")?;
            let (file, start, end) = (self.span.file.map_or("", Symbol::as_str), self.span.start, self.span.end);
            let [line, from, to] = [start.line, start.column, end.column].map(|number| Const::Int(number.into()));
            let constant = match what {
                b"POS" => return Some(#(tuple {Const::string(file)} line from to)),
                b"LINE" => line,
                b"FILE" => Const::string(file),
                b"LOC" => Const::string(&format!("File {file:?}, line {line}, characters {from}-{to}")),
                b"MODULE" => Const::string(self.enclosing[0]),
                b"FUNCTION" => Const::string(&self.enclosing.join(".")),
                _ => return None,
            };
            Some(#(const constant))
        }
    }
}
