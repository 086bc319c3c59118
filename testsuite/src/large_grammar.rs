//! A large grammar with the shape of a programming language's: many keywords, statements and levels of operators.

use minicaml::Source;

const LEVELS: usize = 12;

/// A project whose grammar has at least so many productions, and what it prints.
pub fn project(productions: usize) -> (Vec<Source>, String) {
    let kinds = productions.saturating_sub(3 * LEVELS + 8).div_ceil(7);
    let words: Vec<String> =
        (0..kinds).map(|n| format!("K{n}")).chain((0..2 * LEVELS).map(|n| format!("O{n}"))).collect();
    let mut grammar = format!(
        "%token <int> NUM\n%token LP RP COMMA SEMI EOF {}\n%start main\n%type <int> main\n%%
main: block EOF {{ $1 }};
block: {{ 0 }} | block statement SEMI {{ $1 + $2 }};
statement: e0 {{ $1 }};
e{LEVELS}: NUM {{ $1 }} | LP e0 RP {{ $2 }} | O0 e{LEVELS} {{ $2 }} | O1 e{LEVELS} {{ - $2 }};\n",
        words.join(" ")
    );
    for level in 0..LEVELS {
        let (next, plus, minus) = (level + 1, 2 * level, 2 * level + 1);
        grammar += &format!(
            "e{level}: e{next} {{ $1 }} | e{level} O{plus} e{next} {{ $1 + $3 }} | e{level} O{minus} e{next} {{ $1 - $3 }};\n"
        );
    }
    for n in 0..kinds {
        grammar += &format!(
            "statement: K{n} list{n} tail{n} {{ List.fold_left ( + ) $3 $2 }} | K{n} SEMI block RP {{ $3 }};
list{n}: e0 {{ [ $1 ] }} | list{n} COMMA e0 {{ $3 :: $1 }};
tail{n}: {{ {n} }} | K{} e0 {{ $2 }} | LP statement RP {{ $2 }};\n",
            (n + 1) % kinds
        );
    }
    let keywords: String = words.iter().map(|word| format!("| \"{}\" {{ {word} }}\n", word.to_lowercase())).collect();
    let input: String = (0..kinds).map(|n| format!("k{n} 1, (5 o3 2) o22 4;")).collect();
    let scanner = format!(
        "{{ open Parser }}\nrule token = parse\n{keywords}| ' ' {{ token lexbuf }} | ['0'-'9']+ as n {{ NUM (int_of_string n) }}
| '(' {{ LP }} | ')' {{ RP }} | ',' {{ COMMA }} | ';' {{ SEMI }} | eof {{ EOF }}
{{ let () = print_int (main token (Lexing.from_string {input:?})) }}\n"
    );
    let sources = vec![Source::new("parser.mly", grammar.as_bytes()), Source::new("lexer.mll", scanner.as_bytes())];
    (sources, (0..kinds).map(|n| 8 + n).sum::<usize>().to_string())
}

#[cfg(test)]
mod tests {
    use minicaml::{Compilation, Input, Runner, Settings};

    #[test]
    fn a_grammar_of_500_productions_works() {
        let (sources, expected) = super::project(500);
        let compilation = Compilation::new(sources, &Settings::from_flags("--target=powerpc").unwrap()).unwrap();
        let elf = nanopass::with_large_stack(|| compilation.executable()).unwrap();
        assert_eq!(Runner::Simulator.capture(&elf, &Input::default()).unwrap().stdout, expected.as_bytes());
    }
}
