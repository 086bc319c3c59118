//! The literal formats that are compiled. The loader has to know them too, to leave the interpreter of formats out.

/// Where a function of `Printf` sends its text.
#[derive(Clone, Copy, PartialEq)]
pub enum Sink {
    /// This channel of `Rt_out`.
    Standard(&'static str),
    Result,
    // These are the argument before the format.
    Channel,
    Buffer,
    Continuation,
}

impl Sink {
    pub fn of(function: &str) -> Option<Sink> {
        Some(match function {
            "printf" => Sink::Standard("stdout"),
            "eprintf" => Sink::Standard("stderr"),
            "sprintf" => Sink::Result,
            "fprintf" => Sink::Channel,
            "bprintf" => Sink::Buffer,
            "ksprintf" => Sink::Continuation,
            _ => return None,
        })
    }

    /// How many arguments come before the format.
    pub fn position(self) -> usize {
        usize::from(!matches!(self, Sink::Standard(_) | Sink::Result))
    }
}

/// A width or precision.
#[derive(Clone, Copy, PartialEq)]
pub enum Amount {
    Absent,
    Fixed(i64),
    /// `*`
    Argument,
}

pub enum Piece {
    Literal(Vec<u8>),
    Conversion(Conversion),
    /// `%t` and `%a`: a printer, and so many values for it.
    Printer(usize),
    Flush,
}

#[derive(Clone, Copy)]
pub struct Conversion {
    /// Its name in `Rt_convert`.
    function: &'static str,
    pub letter: u8,
    pub flags: i64,
    pub width: Amount,
    pub precision: Amount,
}

impl Conversion {
    pub fn is_bare(self, letter: u8) -> bool {
        (self.letter, self.flags, self.width, self.precision) == (letter, 0, Amount::Absent, Amount::Absent)
    }

    /// The module and name of the function that makes its text. A bare `%s` needs none.
    pub fn function(self) -> Option<(&'static str, &'static str)> {
        match self.function {
            "string" if self.is_bare(b's') => None,
            "int" if self.is_bare(b'd') => Some(("Rt_digits", "decimal")),
            function => Some(("Rt_convert", function)),
        }
    }
}

impl Piece {
    pub fn arguments(&self) -> usize {
        match *self {
            Piece::Conversion(Conversion { width, precision, .. }) => {
                1 + usize::from(width == Amount::Argument) + usize::from(precision == Amount::Argument)
            }
            Piece::Printer(values) => 1 + values,
            Piece::Literal(_) | Piece::Flush => 0,
        }
    }
}

/// The pieces, or `None` if the format has something rare that is left to the library's interpreter.
pub fn parse(mut rest: &[u8]) -> Option<Vec<Piece>> {
    let mut pieces = Vec::new();
    while !rest.is_empty() {
        match *rest {
            [b'%', b',', ..] => rest = &rest[2..],
            [b'%', letter @ (b'!' | b't' | b'a'), ..] => {
                pieces.push(if letter == b'!' { Piece::Flush } else { Piece::Printer(usize::from(letter == b'a')) });
                rest = &rest[2..];
            }
            [b'%', next, ..] if next != b'%' && next != b'@' => {
                rest = &rest[1..];
                pieces.push(Piece::Conversion(conversion(&mut rest)?));
            }
            _ => {
                let escaped = usize::from(rest[0] == b'%');
                let byte = *rest.get(escaped)?;
                match pieces.last_mut() {
                    Some(Piece::Literal(bytes)) => bytes.push(byte),
                    _ => pieces.push(Piece::Literal(vec![byte])),
                }
                rest = &rest[escaped + 1..];
            }
        }
    }
    Some(pieces)
}

fn conversion(rest: &mut &[u8]) -> Option<Conversion> {
    let mut flags = 0;
    while let Some(bit) = b"-0+ #".iter().position(|&flag| accept(rest, flag)) {
        flags |= 1 << bit;
    }
    let width = amount(rest)?;
    let precision =
        if accept(rest, b'.') { amount(rest).filter(|&amount| amount != Amount::Absent)? } else { Amount::Absent };
    let sizes = [(b'l', "int32"), (b'L', "int64"), (b'n', "nativeint")];
    let size = sizes.into_iter().find(|&(mark, _)| accept(rest, mark));
    let letter = *rest.split_off_first()?;
    let function = match (size, letter) {
        (Some((_, function)), b'd' | b'i' | b'u' | b'x' | b'X' | b'o') => function,
        (Some(_), _) => return None,
        (_, b'd' | b'i') => "int",
        (_, b'u' | b'x' | b'X' | b'o') => "unsigned",
        (_, b'f') => "fixed",
        (_, b'e' | b'E') => "exponent",
        (_, b'g' | b'G') => "general",
        (_, b'h' | b'H') => "hex_float",
        (_, b'F') => "caml_float",
        // The others give a precision, and a character its width, meanings of their own.
        _ if precision != Amount::Absent => return None,
        (_, b'c' | b'C') if width == Amount::Argument => return None,
        (_, b's') => "string",
        (_, b'S') => "caml_string",
        (_, b'c') => "char",
        (_, b'C') => "caml_char",
        (_, b'b' | b'B') => "bool",
        _ => return None,
    };
    Some(Conversion { function, letter, flags, width, precision })
}

fn amount(rest: &mut &[u8]) -> Option<Amount> {
    if accept(rest, b'*') {
        return Some(Amount::Argument);
    }
    match rest.split_off(..rest.iter().take_while(|byte| byte.is_ascii_digit()).count())? {
        [] => Some(Amount::Absent),
        digits => str::from_utf8(digits).ok()?.parse().ok().filter(|&number| number < 1 << 30).map(Amount::Fixed),
    }
}

fn accept(rest: &mut &[u8], byte: u8) -> bool {
    rest.strip_prefix(&[byte]).map(|after| *rest = after).is_some()
}
