//! The tokens that have one spelling.

use std::fmt::{self, Display};

use nanopass::{Symbol, Terminal};

macro_rules! keywords {
    ($($name:ident $spelling:literal)*) => {
        /// A reserved word or a punctuation mark.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Keyword {
            $($name),*
        }

        impl Keyword {
            pub fn spelling(self) -> &'static str {
                match self {
                    $(Keyword::$name => $spelling),*
                }
            }

            pub fn from_spelling(spelling: &str) -> Option<Keyword> {
                match spelling {
                    $($spelling => Some(Keyword::$name),)*
                    _ => None,
                }
            }
        }
    };
}

keywords! {
    And "and"  As "as"  Assert "assert"  Begin "begin"  Class "class"  Constraint "constraint"  Do "do"  Done "done"
    Downto "downto"  Else "else"  End "end"  Exception "exception"  External "external"  False "false"  For "for"
    Fun "fun"  Function "function"  Functor "functor"  If "if"  In "in"  Include "include"  Inherit "inherit"
    Initializer "initializer"  Lazy "lazy"  Let "let"  Match "match"  Method "method"  Module "module"
    Mutable "mutable"  New "new"  Nonrec "nonrec"  Object "object"  Of "of"  Open "open"  Private "private"  Rec "rec"
    Sig "sig"  Struct "struct"  Then "then"  To "to"  True "true"  Try "try"  Type "type"  Val "val"  Virtual "virtual"
    When "when"  While "while"  With "with"

    LeftParen "("  RightParen ")"  LeftBracket "["  RightBracket "]"  LeftBrace "{"  RightBrace "}"
    LeftArray "[|"  RightArray "|]"  LeftClosedRow "[<"  LeftOpenRow "[>"  LeftObject "{<"
    Attribute "[@"  ItemAttribute "[@@"  FloatingAttribute "[@@@"  Extension "[%"  ItemExtension "[%%"
    Arrow "->"  Backquote "`"  Bang "!"  Bar "|"  Colon ":"  ColonColon "::"  ColonEqual ":="  ColonGreater ":>"
    Comma ","  Dot "."  DotDot ".."  Equal "="  Greater ">"  Hash "#"  LeftArrow "<-"  Less "<"  Minus "-"
    MinusDot "-."  Plus "+"  PlusDot "+."  PlusEqual "+="  Question "?"  Quote "'"  Semicolon ";"  Semicolons ";;"
    Star "*"  Tilde "~"  Underscore "_"
}

impl Display for Keyword {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Symbol::new(self.spelling()).fmt(out)
    }
}

impl Terminal for Keyword {
    fn read(word: &str) -> Option<Keyword> {
        Keyword::from_spelling(Symbol::read(word)?.as_str())
    }
}
