//! The type of a format string.
//!
//! In `('a, 'b, 'c, 'd, 'e, 'f) format6`, `'a` is `'f` after a parameter for each conversion, and `'d` is `'e` after
//! one for each `%r`. `'b` is the channel, and `'c` what the printers of `%a` and `%t` return.

use minicaml_syntax::Label;
use nanopass::Span;

use super::Checker;
use crate::types::{Type, Types};

/// How deep `%(` and `%{` may nest. A format's type repeats those of the formats inside it.
const DEEPEST: usize = 100;

struct Reader<'f> {
    types: &'f mut Types,
    rest: &'f [u8],
    depth: usize,
}

/// What the conversions of one format ask for.
struct Demands {
    channel: Type,
    printed: Type,
    arguments: Vec<Type>,
    readers: Vec<Type>,
    /// Whether the channel and the printers' result matter.
    has_printer: bool,
}

impl Checker<'_, '_> {
    pub(super) fn format_type(&mut self, span: Span, text: &[u8]) -> Type {
        let mut reader = Reader { types: &mut self.types, rest: text, depth: 0 };
        match reader.conversions(None) {
            Ok(demands) => reader.format6(&demands),
            Err(reason) => {
                self.error(span, format!("this format is invalid: {reason}"));
                Type::ERROR
            }
        }
    }
}

impl Reader<'_> {
    fn next(&mut self) -> Result<u8, String> {
        self.rest.split_off_first().copied().ok_or_else(|| "it ends inside a conversion".to_owned())
    }

    fn take(&mut self, wanted: impl Fn(u8) -> bool) -> bool {
        self.rest.first().is_some_and(|&byte| wanted(byte)) && self.next().is_ok()
    }

    fn function(&mut self, parameters: &[Type], result: Type) -> Type {
        parameters.iter().rfold(result, |result, &parameter| self.types.arrow(Label::Positional, parameter, result))
    }

    fn format6(&mut self, demands: &Demands) -> Type {
        let (e, f) = (self.types.variable(), self.types.variable());
        let (a, d) = (self.function(&demands.arguments, f), self.function(&demands.readers, e));
        self.types.named(self.types.predefined.format6, &[a, demands.channel, demands.printed, d, e, f])
    }

    /// Reads to the end, or to `%` and the `closing` bracket.
    fn conversions(&mut self, closing: Option<u8>) -> Result<Demands, String> {
        let (channel, printed) = (self.types.variable(), self.types.variable());
        let mut demands = Demands { channel, printed, arguments: Vec::new(), readers: Vec::new(), has_printer: false };
        while let Ok(byte) = self.next() {
            match byte {
                b'%' if self.take(|byte| Some(byte) == closing) => return Ok(demands),
                b'%' => self.conversion(&mut demands)?,
                _ => {}
            }
        }
        closing.map_or(Ok(demands), |closing| Err(format!("`%{}` is missing", closing as char)))
    }

    fn nested(&mut self, closing: u8) -> Result<Demands, String> {
        if self.depth == DEEPEST {
            return Err(format!("formats nest in it more than {DEEPEST} levels deep"));
        }
        self.depth += 1;
        self.conversions(Some(closing)).inspect(|_| self.depth -= 1)
    }

    /// A width or a precision, if there is one. It is `true` for a `*`.
    fn size(&mut self) -> Option<bool> {
        if self.take(|byte| byte == b'*') {
            return Some(true);
        }
        let digits = std::iter::from_fn(|| self.take(|byte| byte.is_ascii_digit()).then_some(())).count();
        (digits > 0).then_some(false)
    }

    fn conversion(&mut self, demands: &mut Demands) -> Result<(), String> {
        let skipped = self.take(|byte| byte == b'_');
        let (flags, rest) = self.rest.split_at(self.rest.iter().take_while(|byte| b"-0+ #".contains(byte)).count());
        self.rest = rest;
        let (width, mut precision) = (self.size(), None);
        if self.take(|byte| byte == b'.') {
            self.take(|byte| b"+-".contains(&byte));
            precision = self.size();
        }
        let stars = usize::from(width == Some(true)) + usize::from(precision == Some(true));
        let letter = self.next()?;
        let shown = letter.escape_ascii();
        if stars > 0 && (skipped || b"c[{(".contains(&letter)) || skipped && b"at".contains(&letter) {
            return Err(format!("`%{shown}` cannot have the flag `{}`", if stars > 0 { '*' } else { '_' }));
        }
        let is_integer = |byte| b"diuxXo".contains(&byte);
        let sized = b"lnL".contains(&letter) && self.take(is_integer);
        let basic = &self.types.predefined;
        let (int, string) = (basic.int, basic.string);
        let arguments = match letter {
            b'l' if sized => vec![basic.int32],
            b'n' if sized => vec![basic.nativeint],
            b'L' if sized => vec![basic.int64],
            b'd' | b'i' | b'u' | b'x' | b'X' | b'o' | b'l' | b'n' | b'L' | b'N' => vec![int],
            b'f' | b'F' | b'e' | b'E' | b'g' | b'G' | b'h' | b'H' => vec![basic.float],
            b's' | b'S' => vec![string],
            b'c' | b'C' => vec![basic.char],
            b'b' | b'B' => vec![basic.bool],
            b'!' | b'%' | b'@' | b',' => return Ok(()),
            b'[' => self.character_set().map(|()| vec![string])?,
            b't' => vec![self.function(&[demands.channel], demands.printed)],
            b'a' => {
                let value = self.types.variable();
                vec![self.function(&[demands.channel, value], demands.printed), value]
            }
            b'r' => {
                let value = self.types.variable();
                demands.readers.push(self.function(&[demands.channel], value));
                vec![value]
            }
            b'{' => self.nested(b'}').map(|inner| vec![self.format6(&inner)])?,
            b'(' => return self.substitution(demands, skipped),
            _ => return Err(format!("`%{shown}` is no conversion")),
        };
        demands.has_printer |= b"atr".contains(&letter);
        if !skipped {
            // Only numbers have both a width and a precision, and some conversions have neither.
            let lone_zero = flags.contains(&b'0') && !flags.contains(&b'-');
            let only = width.or(lone_zero.then_some(false)).or(precision);
            let sizes = if b"sSbB".contains(&letter) { usize::from(only == Some(true)) } else { stars };
            let counted = sized || !b"CatrlnLN".contains(&letter);
            demands.arguments.extend(std::iter::repeat_n(int, if counted { sizes } else { 0 }).chain(arguments));
        }
        Ok(())
    }

    /// After `%[`. A `]` that comes first is a member.
    fn character_set(&mut self) -> Result<(), String> {
        self.take(|byte| byte == b'^');
        self.next()?;
        while self.next()? != b']' {}
        Ok(())
    }

    /// After `%(`: a format, and then what that format asks for.
    fn substitution(&mut self, demands: &mut Demands, skipped: bool) -> Result<(), String> {
        let inner = self.nested(b')')?;
        if inner.has_printer {
            let same =
                self.types.unify(inner.channel, demands.channel).and(self.types.unify(inner.printed, demands.printed));
            demands.has_printer = same.is_ok();
        }
        if !skipped {
            demands.arguments.push(self.format6(&inner));
        }
        demands.arguments.extend(inner.arguments);
        demands.readers.extend(inner.readers);
        Ok(())
    }
}
