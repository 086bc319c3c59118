//! From a grammar to the routines that parse it.

use minicaml_syntax::Tokens;
use nanopass::language;

use crate::Associativity;

/// The token that a parser shifts to recover from an error.
pub const ERROR: &str = "error";
/// The token that ends the input, if a grammar has it.
pub const EOF: &str = "EOF";

language! {
    /// A `.mly` file is a tree, whose OCaml is still tokens.
    pub Grammatical extends Tokens {
        File += (grammar Symbol Frame (Declaration...) Production...);
        Frame = (frame (headers:Code...) trailer:Code?);
        Code = (code tokens:Token...);
        Declaration = (token Code? Word...)                     // %token <t> A B
                    | (alias Word Word)                         // the string in %token A "a", and its token
                    | (precedence Associativity Code? Word...)  // %left A B
                    | (type Code Word...)
                    | (start Word...);
        Production = (production left:Word (right:Word...) precedence:Word? action:Code);
        /// A symbol with its position. A literal keeps its quotes.
        Word = Symbol;
    }
}

language! {
    /// Every symbol of a grammar is declared once, and every production knows its precedence.
    pub Resolved extends Grammatical {
        File += (grammar Symbol Frame Symbols Production...);
        Symbols = (symbols (terminals:Terminal...) (nonterminals:Nonterminal...) (entries:Symbol...));
        /// Only a terminal that is a `token` can come from the scanner. A higher level binds tighter.
        Terminal = (terminal name:Symbol token:bool payload:Code? precedence:Precedence?);
        Precedence = (level level:usize associativity:Associativity);
        Nonterminal = (nonterminal name:Symbol value:Code?);
        /// The action uses the values of these symbols, which count from 1.
        Production = (production left:Symbol (right:Symbol...) level:usize? (uses:usize...) action:Code);
    }
}

language! {
    /// A grammar has its LALR(1) automaton, without conflicts.
    pub Tabled extends Resolved {
        File += (grammar Symbol Frame Symbols (Production...) State...);
        /// The first states are the entries'. After the last production, each entry has one that accepts it.
        State = (state number:usize (kernel:Item...) moves:Move...);
        Item = (item production:usize dot:usize);
        Move = (shift Symbol usize)
             | (goto Symbol usize)
             | (reduce usize Symbol...)                         // on these terminals
             | (always usize);                                  // reduces without reading a token
    }
}

language! {
    /// A grammar is routines that call each other, with the parser's stack as theirs.
    pub Ascending extends Resolved {
        File += (grammar Symbol Frame Symbols (Production...) Routine...);
        /// A value is known by its depth on the stack. Value 0 is that of the symbol which has just been recognised.
        Routine = (routine name:Symbol (values:usize...) body:Step);
        Step = (look (Branch...) Step)                          // at the next token; the step is for any other
             | (shift) Step
             | (reduce production:usize length:usize (usize...)) Step
             | (call Symbol (usize...) Landing...)
             | (jump Symbol usize...)
             | (return Symbol? usize)                           // with a tag if there are several ways out
             | (catch Step Step)                                // on a syntax error: `error`, then the second
             | (skip) Step                                      // drops the token just after `error`, and else fails
             | (fail);
        Branch = (on (tokens:Symbol...) step:Step);
        Landing = (landing tag:Symbol? step:Step);
    }
}
