//! Assembly as a pass boundary like any other.

use nanopass::internal::Mark;
use nanopass::{AnyProgram, Detail, Grammar, ReadError, Span, Violation};

use crate::{Assembly, Extent, InstructionSet, powerpc, text, x86_64};

impl Assembly {
    pub fn powerpc_grammar() -> &'static Grammar {
        static GRAMMAR: Grammar =
            grammar::<powerpc::Opcode>("PowerPcAssembly", "PowerPC assembly, as GNU as reads it.");
        &GRAMMAR
    }

    pub fn x86_64_grammar() -> &'static Grammar {
        static GRAMMAR: Grammar =
            grammar::<x86_64::Opcode>("X86Assembly", "x86-64 assembly in Intel's syntax, as GNU as reads it.");
        &GRAMMAR
    }
}

const fn grammar<O: InstructionSet>(name: &'static str, purpose: &'static str) -> Grammar {
    fn read<O: InstructionSet>(text: &str) -> Result<Box<dyn AnyProgram>, ReadError> {
        Ok(Box::new(Assembly::read::<O>(text)?))
    }
    Grammar { name, purpose, nonterminals: &[], reader: read::<O> }
}

impl AnyProgram for Assembly {
    fn grammar(&self) -> &'static Grammar {
        match self {
            Assembly::PowerPc(_) => Assembly::powerpc_grammar(),
            Assembly::X86_64(_) => Assembly::x86_64_grammar(),
        }
    }

    fn check(&self) -> Result<(), Violation> {
        self.link().map(drop).map_err(|error| Violation { span: Span::default(), message: error.to_string() })
    }

    fn print_marked(&self, detail: Detail, _marked: bool) -> (String, Vec<Mark>) {
        let extent = if detail == Detail::Complete { Extent::All } else { Extent::User };
        match self {
            Assembly::PowerPc(units) => text::print(units, extent),
            Assembly::X86_64(units) => text::print(units, extent),
        }
    }
}
