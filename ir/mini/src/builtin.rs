//! Mini-Caml's built-in functions. The library's `builtin.mcml` defines what they do.

use std::fmt::{self, Display};

use minicaml_base::{Global, Kind};
use nanopass::Terminal;

/// The kind that an operand must have, if one is enough to say it.
type Operand = Option<Kind>;

const ANY: Operand = None;
const INT: Operand = Some(Kind::Int);
const BOOL: Operand = Some(Kind::Bool);
const CHAR: Operand = Some(Kind::Char);
const PAIR: Operand = Some(Kind::Pair);
const STRING: Operand = Some(Kind::String);

/// Each name, the library's function for it, and its operands.
const TABLE: &[(&str, &str, &[Operand])] = &[
    ("+", "Builtin.add", &[INT, INT]),
    ("-", "Builtin.subtract", &[INT, INT]),
    ("*", "Builtin.multiply", &[INT, INT]),
    ("/", "Builtin.divide", &[INT, INT]),
    ("mod", "Builtin.remainder", &[INT, INT]),
    ("~-", "Builtin.negate", &[INT]),
    ("inc", "Builtin.inc", &[INT]),
    ("dec", "Builtin.dec", &[INT]),
    ("zerop", "Builtin.zerop", &[INT]),
    ("=", "Compare.equal", &[ANY, ANY]),
    ("<>", "Compare.unequal", &[ANY, ANY]),
    ("<", "Compare.less", &[ANY, ANY]),
    ("<=", "Compare.less_or_equal", &[ANY, ANY]),
    (">", "Compare.greater", &[ANY, ANY]),
    (">=", "Compare.greater_or_equal", &[ANY, ANY]),
    ("not", "Builtin.not", &[BOOL]),
    ("::", "Builtin.cons", &[ANY, ANY]),
    ("hd", "Builtin.hd", &[PAIR]),
    ("tl", "Builtin.tl", &[PAIR]),
    ("fst", "Builtin.fst", &[PAIR]),
    ("snd", "Builtin.snd", &[PAIR]),
    ("^", "Builtin.append", &[STRING, STRING]),
    ("string_length", "Builtin.string_length", &[STRING]),
    ("string_get", "Builtin.string_get", &[STRING, INT]),
    ("int_of_char", "Builtin.int_of_char", &[CHAR]),
    ("char_of_int", "Builtin.char_of_int", &[INT]),
    ("string_of_int", "Builtin.string_of_int", &[INT]),
    ("int_of_string", "Builtin.int_of_string", &[STRING]),
    ("print_int", "Builtin.print_int", &[INT]),
    ("print_char", "Builtin.print_char", &[CHAR]),
    ("print_string", "Builtin.print_string", &[STRING]),
    ("print_newline", "Builtin.print_newline", &[ANY]),
    ("argv", "Builtin.argv", &[INT]),
];

/// A row of the table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Builtin(u8);

impl Builtin {
    pub fn all() -> impl Iterator<Item = Builtin> {
        (0..TABLE.len() as u8).map(Builtin)
    }

    pub fn name(self) -> &'static str {
        TABLE[usize::from(self.0)].0
    }

    /// The function that defines it. That takes the position to blame, and then the operands.
    pub fn function(self) -> Global {
        Global::new(TABLE[usize::from(self.0)].1)
    }

    pub fn operands(self) -> &'static [Operand] {
        TABLE[usize::from(self.0)].2
    }
}

/// The function that reports a condition that is no boolean. It takes the position and the value.
pub fn not_boolean() -> Global {
    Global::new("Error.not_boolean")
}

/// The same for the application of what is no function.
pub fn not_function() -> Global {
    Global::new("Error.not_function")
}

impl Display for Builtin {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.name())
    }
}

impl Terminal for Builtin {
    fn read(word: &str) -> Option<Builtin> {
        Builtin::all().find(|builtin| builtin.name() == word)
    }
}

nanopass::debug_as_display!(Builtin);
