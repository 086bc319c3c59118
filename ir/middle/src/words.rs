//! Machine words: no operation knows any longer what a value is.

use std::fmt::{self, Display};

use minicaml_base::{Arith, Compare, FloatOp, Global, Label, Real, Var, Width};
use nanopass::{Mention, Terminal, Text, language};

language! {
    /// Words and memory. The collector sees and updates the variables that hold values, at a `call` or an `allocate`.
    /// No address computed from one of them is kept across such a point.
    pub Words {
        /// At most `Target::register_arguments` parameters of each class; so also for arguments and results.
        Def = (function ^Global (xs:Var...) Term[xs])
            | (data ^Global Section Datum...)
            /// Defined by the kernel or by the back end.
            | (extern ^Global)
            | (export Global);
        Term = (let x:Var Word) Term[x]
            /// Takes the address and the word.
            | (store Width Word Word) Term
            /// Stores a value, and remembers the address if the value is young.
            | (store-value Word Word) Term
            /// Takes so many bytes of the nursery, perhaps after a collection, and gives a descriptor for their start.
            /// They are filled in before the next collection.
            | (allocate x:Var u32) Term[x]
            | (set-heap-pointer Word) Term
            | (call (results:Var...) Word (Word...) Handler?) Term[results]
            | (tail-call Word Word...)
            /// A tail call that is seldom made.
            | (fail Word Word...)
            | (return Word...)
            | (raise Word)
            | (label k:Label (xs:Var...) Term[k]) Term[xs]
            | (loop ks:Cont[ks]...) Term[ks]
            | (jump Label Word...)
            | (if Condition Term) Term
            /// Takes the branch with the number of an untagged word, which is in range.
            | (switch Word Term...)
            | (unreachable);
        Word = Var
            | i64
            | Real
            | Address
            | (load Width Word)
            | (word Arith Word Word)
            | (float FloatOp Word...)
            | (to-float Word)
            /// Rounds toward zero.
            | (to-word Word)
            /// The same bits, where a word has 64.
            | (as-float Word)
            | (as-word Word)
            /// Extends the sign of the low 32 bits.
            | (extend Word)
            /// Rotates the low 32 bits left, and clears any others.
            | (rotate Word u32)
            /// The first word if the condition holds, else the second. Both are evaluated.
            | (choose Condition Word Word)
            | (heap-pointer);
        Condition = (compare Compare Word Word)
            | (compare-floats Compare Word Word)
            /// The opposite, which holds for a NaN.
            | (not-floats Compare Word Word);
        Cont = (point ^name:Label (params:Var...) body:Term[params]);
        Handler = (catch exception:Var body:Term[exception]);
        /// Numbers and addresses take a word each. Bytes are padded to whole words.
        Datum = i64 | Real | Address | Text | (zeros u32);
    }
}

/// Where static data lies. Each datum starts on a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Terminal)]
pub enum Section {
    /// It never changes, and points to nothing that moves.
    Constant,
    /// Whole objects that may come to point into the heap. They lie end to end, for the collector to walk.
    Roots,
    /// It changes, and the collector does not look at it.
    Raw,
}

/// A place that is known once the program is linked: `&name+2`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Address {
    pub of: Global,
    pub offset: i32,
}

impl From<Global> for Address {
    fn from(of: Global) -> Address {
        Address { of, offset: 0 }
    }
}

impl Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.offset == 0 { write!(out, "&{}", self.of) } else { write!(out, "&{}{:+}", self.of, self.offset) }
    }
}

impl Terminal for Address {
    fn read(word: &str) -> Option<Address> {
        let word = word.strip_prefix('&')?;
        let with_offset = word.rfind(['+', '-']).and_then(|sign| Some((&word[..sign], word[sign..].parse().ok()?)));
        let (name, offset) = with_offset.unwrap_or((word, 0));
        Some(Address { of: Global::read(name)?, offset })
    }

    fn mention(self) -> Option<Mention> {
        self.of.mention()
    }
}

nanopass::debug_as_display!(Address);
