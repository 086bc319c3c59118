//! From a scanner's regular expressions to its automata.

use minicaml_syntax::Tokens;
use nanopass::{Text, language};

use crate::{Capture, Length, Letters};

language! {
    /// A `.mll` file is a tree, whose OCaml is still tokens.
    pub Lexical extends Tokens {
        File += (scanner Symbol Frame (Abbreviation...) Rule...);
        Frame = (frame header:Code? refill:Code? trailer:Code?);
        Code = (code tokens:Token...);
        Abbreviation = (let name:Symbol regex:Regex);
        Rule = (rule name:Symbol (parameters:Symbol...) length:Length cases:Case...);
        Case = (case regex:Regex action:Code);
        Regex = (letters Letters...)                            // 'a'  ['a'-'z']  _  eof
              | (string Text)
              | (named Symbol)
              | (difference Regex Regex)                        // r # s; also [^ ...]
              | (sequence Regex...)
              | (choice Regex...)
              | (option Regex)
              | (star Regex)
              | (plus Regex)
              | (as Regex Symbol);
    }
}

language! {
    /// No regular expression has a name.
    pub Unabbreviated extends Lexical {
        File += (scanner Symbol Frame Rule...);
        Regex -= named;
    }
}

language! {
    /// Regular expressions are made of sets of letters, by sequence, choice and repetition.
    pub Regular extends Unabbreviated {
        Regex -= string | difference | option;
    }
}

language! {
    /// A regular expression binds nothing. Its case says how to find the variables in the lexeme once it has matched.
    pub Located extends Regular {
        Regex -= as;
        Case = (case regex:Regex action:Action);
        Action = (action (variables:Variable...) (steps:Step...) code:Code);
        Variable = (variable name:Symbol capture:Capture);
        Step = (bind Symbol from:Place to:Place)
             /// The name is for the last place that divides the text into a match of each expression.
             | (split Symbol Place Place Regex Regex)
             | (if-matches Place Place Regex (Step...) (Step...))
             /// Splits again and again; the names are for the two ends of each piece.
             | (each Symbol Symbol Place Place Regex Regex Step...);
        /// So many letters after `start`, `stop` or a name that a step gave. The end of the file counts as a letter.
        Place = (at anchor:Symbol offset:i64);
    }
}

language! {
    /// Each regular expression is a minimal automaton, and a rule has one for all its cases.
    pub Deterministic extends Located {
        Rule = (rule name:Symbol (parameters:Symbol...) automaton:Automaton actions:Action...);
        Step += (split Symbol Place Place Automaton Automaton)
              | (if-matches Place Place Automaton (Step...) (Step...))
              | (each Symbol Symbol Place Place Automaton Automaton Step...);
        /// State 0 is the start. A state accepts a case, by its index.
        Automaton = (automaton states:State...);
        State = (state number:usize accepts:usize? edges:Edge...);
        Edge = (edge target:usize letters:Letters...);
    }
}
