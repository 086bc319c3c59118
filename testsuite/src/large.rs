//! Generated programs of the shapes that make a compiler quadratic, or overflow its stack.
//!
//! Each prints one number, which is computed here from the program's definition. Its input, `one`, comes from the
//! command line, so that the optimiser cannot fold the program away.

use minicaml::Source;
use minicaml_base::Lang;

/// Keeps every result within the integers of both targets.
const MODULUS: usize = 10007;

pub struct Shape {
    pub name: &'static str,
    /// The size that the compiler is meant to take in its stride.
    pub size: usize,
    pub langs: &'static [Lang],
    generate: fn(usize) -> Program,
}

struct Program {
    /// OCaml modules, by name, beside the main one.
    modules: Vec<(String, String)>,
    /// Defines `result`, a function of `one`.
    text: String,
    result: usize,
}

const BOTH: &[Lang] = &[Lang::Mini, Lang::Ocaml];

pub const SHAPES: [Shape; 10] = [
    Shape { name: "constant-list", size: 100_000, langs: BOTH, generate: |n| list(n, false) },
    Shape { name: "computed-list", size: 100_000, langs: BOTH, generate: |n| list(n, true) },
    Shape { name: "nested-lets", size: 10_000, langs: BOTH, generate: nested_lets },
    Shape { name: "live-values", size: 10_000, langs: BOTH, generate: live_values },
    Shape { name: "definitions", size: 20_000, langs: BOTH, generate: definitions },
    Shape { name: "sum-of-ifs", size: 2_000, langs: BOTH, generate: sum_of_ifs },
    Shape { name: "recursive-group", size: 2_000, langs: BOTH, generate: recursive_group },
    Shape { name: "wide-match", size: 5_000, langs: &[Lang::Ocaml], generate: wide_match },
    Shape { name: "declarations", size: 10_000, langs: &[Lang::Ocaml], generate: declarations },
    Shape { name: "project", size: 50_000, langs: &[Lang::Ocaml], generate: project },
];

impl Shape {
    /// The program's files, and what it prints when its argument is 1.
    pub fn program(&self, lang: Lang, size: usize) -> (Vec<Source>, String) {
        let Program { modules, text, result } = (self.generate)(size);
        let main = match lang {
            Lang::Mini => ("main.mcml", format!("{text}\nlet main () = print_int (result (int_of_string (argv 1)))\n")),
            Lang::Ocaml => {
                ("main.ml", format!("open List\n{text}\nlet () = print_int (result (int_of_string Sys.argv.(1)))\n"))
            }
        };
        let files = modules.iter().map(|(name, text)| (name.as_str(), text)).chain([(main.0, &main.1)]);
        (files.map(|(name, text)| Source::new(name, text.as_bytes())).collect(), result.to_string())
    }
}

fn single(text: String, result: usize) -> Program {
    Program { modules: Vec::new(), text, result }
}

/// A piece of text for each number from 1 to `n`.
fn each(n: usize, piece: impl Fn(usize) -> String, separator: &str) -> String {
    (1..=n).map(piece).collect::<Vec<_>>().join(separator)
}

/// The checksum of a sequence, which depends on its order.
fn checksum(start: usize, numbers: impl Iterator<Item = usize>) -> usize {
    numbers.fold(start, |sum, number| (sum * 3 + number) % MODULUS)
}

fn list(n: usize, computed: bool) -> Program {
    let items = each(n, |i| if computed { format!("one + {}", i - 1) } else { i.to_string() }, ";\n  ");
    let sum = format!("let rec sum s l = if l = [] then s else sum ((s * 3 + hd l) mod {MODULUS}) (tl l)");
    single(format!("{sum}\nlet result one = sum one [\n  {items}]"), checksum(1, 1..=n))
}

/// Open modules, a chain of abbreviations, and records that share a field's name.
fn declarations(n: usize) -> Program {
    let modules = each(n, |i| format!("module M{i} = struct let last = {i} let x{i} = {i} end\n"), "");
    let types = each(n, |i| format!("type t{i} = t{} type r{i} = {{ id : t{i}; f{i} : int }}\n", i - 1), "");
    let uses = each(n, |i| format!("open M{i} let y{i} = {{ id = x{}; f{i} = last }}\n", i.div_ceil(2)), "");
    let result = format!("let result one = one + y{n}.id + y1.f1 + last + x1");
    single(format!("type t0 = int\n{modules}{types}{uses}{result}"), 3 + n.div_ceil(2) + n)
}

fn nested_lets(n: usize) -> Program {
    let lets = each(n, |i| format!("  let x{i} = (x{} * 3 + {i}) mod {MODULUS} in\n", i - 1), "");
    single(format!("let result x0 = if x0 > 0 then\n{lets}  x{n} else 0"), checksum(1, 1..=n))
}

fn live_values(n: usize) -> Program {
    let depth = "let rec depth k = if k = 0 then 0 else 1 + depth (k - 1)";
    let lets = each(n, |i| format!("  let x{i} = (x{} * 3 + {i}) mod {MODULUS} in\n", i - 1), "");
    let sum = each(n, |i| format!("x{i}"), " +\n  ");
    let values = (1..=n).scan(1, |x, i| {
        *x = checksum(*x, i..=i);
        Some(*x)
    });
    let values: Vec<usize> = values.collect();
    let text = format!("{depth}\nlet result x0 =\n{lets}  let d = depth x{n} in\n  d + {sum}");
    single(text, values[n - 1] + values.iter().sum::<usize>())
}

fn definitions(n: usize) -> Program {
    let functions = each(n, |i| format!("let f{i} x = (f{} x * 3 + {i}) mod {MODULUS}\n", i - 1), "");
    single(format!("let f0 x = x\n{functions}let result one = f{n} one"), checksum(1, 1..=n))
}

fn sum_of_ifs(n: usize) -> Program {
    let terms = each(n, |i| format!("(if one * {i} mod 3 = 0 then {i} else one)"), " +\n  ");
    single(format!("let result one =\n  {terms}"), (1..=n).map(|i| if i % 3 == 0 { i } else { 1 }).sum())
}

/// A ring of local functions with a free variable, which a count goes round twice.
fn recursive_group(n: usize) -> Program {
    let function = |i| format!("f{i} k = if k = 0 then one else (f{} (k - one) * 3 + {i}) mod {MODULUS}", i % n + 1);
    let text = format!("let result one =\n  let rec {}\n  in f1 {}", each(n, function, "\n  and "), 2 * n);
    single(text, checksum(1, (1..=n).chain(1..=n).rev()))
}

fn wide_match(n: usize) -> Program {
    let cases = each(n, |i| format!("  | ({}, {}) -> {i}\n", i / 4, i % 4), "");
    let sum =
        format!("let rec sum s k = if k > {n} then s else sum ((s * 3 + f (k / 4, k mod 4)) mod {MODULUS}) (k + 1)");
    single(format!("let f = function\n{cases}  | _ -> 0\n{sum}\nlet result one = sum one one"), checksum(1, 1..=n))
}

/// About `lines` lines, in modules of 500 that each use the one before.
fn project(lines: usize) -> Program {
    const FUNCTIONS: usize = 100;
    let function = |i: usize| {
        let (small, large) = (format!("Small{i}"), format!("Large{i}"));
        format!(
            "type t{i} = {small} of int | {large} of int list\n\
             let classify{i} x = if x mod 2 = 0 then {small} (x * 3) else {large} [x; x; x]\n\
             let f{i} x = match classify{i} (f{} x) with\n  \
             | {small} y -> (y + {i}) mod {MODULUS}\n  \
             | {large} ys -> List.fold_left ( + ) {i} ys mod {MODULUS}\n",
            i - 1
        )
    };
    let count = lines.div_ceil(5 * FUNCTIONS);
    let module = |m: usize| {
        let start = if m == 1 { "x".to_owned() } else { format!("M{}.f{FUNCTIONS} x", m - 1) };
        (format!("m{m}.ml"), format!("let f0 x = {start}\n{}", each(FUNCTIONS, function, "")))
    };
    Program {
        modules: (1..=count).map(module).collect(),
        text: format!("let result one = M{count}.f{FUNCTIONS} one"),
        result: checksum(1, (0..count).flat_map(|_| 1..=FUNCTIONS)),
    }
}

#[cfg(test)]
mod tests {
    use minicaml::{Compilation, Input, Settings};
    use minicaml_base::Target;

    use super::*;
    use crate::expect::{is_set, same};
    use crate::{Checked, peers};

    fn try_out(shape: &Shape, lang: Lang, target: Target, level: u8) -> Checked {
        let size = if is_set("MINICAML_THOROUGH") { shape.size } else { shape.size / 20 };
        let (sources, expected) = shape.program(lang, size);
        let settings = Settings { target: Some(target), level: Some(level), ..Settings::default() };
        let elf = Compilation::new(sources, &settings)?.executable()?;
        let input = Input { arguments: vec!["main".into(), "1".into()], step_limit: Some(1 << 30), ..Input::default() };
        let runners = peers::runners(target)?;
        runners
            .iter()
            .try_for_each(|runner| same("the result", expected.as_bytes(), &runner.capture(&elf, &input)?.stdout))
    }

    fn try_all(lang: Lang, target: Target) {
        for (shape, level) in SHAPES.iter().filter(|it| it.langs.contains(&lang)).flat_map(|it| [(it, 0), (it, 1)]) {
            let result = nanopass::with_large_stack(|| try_out(shape, lang, target, level));
            result.unwrap_or_else(|fault| panic!("{} at -O{level}: {fault}", shape.name));
        }
    }

    #[test]
    fn mini_caml_for_powerpc() {
        try_all(Lang::Mini, Target::PowerPc);
    }

    #[test]
    fn mini_caml_for_x86_64() {
        try_all(Lang::Mini, Target::X86_64);
    }

    #[test]
    fn ocaml_for_powerpc() {
        try_all(Lang::Ocaml, Target::PowerPc);
    }

    #[test]
    fn ocaml_for_x86_64() {
        try_all(Lang::Ocaml, Target::X86_64);
    }
}
