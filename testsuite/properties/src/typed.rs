//! Random OCaml programs that terminate, built from the forms in `typed_forms.txt`.

use std::sync::LazyLock;

use fastrand::Rng;

pub const PRELUDE: &str = include_str!("typed_prelude.ml");

/// Each type, with the expressions that end the recursion, and how a value `v` of it is shown.
const TYPES: &[(&str, &[&str], &str)] = &[
    ("int", &["0", "1", "2", "7", "(-3)", "32768", "(-65537)"], "show_int v"),
    ("float", &["0.", "(-0.)", "1.", "2.5", "(-1e3)", "nan", "infinity"], "show_float v"),
    ("bool", &["true", "false"], "print_string (string_of_bool v)"),
    ("long", &["1L", "(-1L)", "0x9e3779b97f4a7c15L", "Int64.min_int"], "print_string (Int64.to_string v)"),
    ("string", &["\"\"", "\"a\"", "\"ab\"", "\"eight ch\""], "print_string v"),
    ("list", &["([] : int list)", "[ 1 ]", "[ 3; 1; 2 ]"], "List.iter show_int v"),
    ("option", &["(None : int option)", "(Some 4)"], "Option.iter show_int v"),
    ("pair", &["(1, 0.5)"], "show_int (fst v); show_float (snd v)"),
    ("shape", &["Dot", "Line", "(Num 2)", "(Both (1, 2.))"], "show_int (compare v (Real 1.))"),
    ("tagged", &["(`A : tagged)", "(`B 1 : tagged)"], "show_int (compare v (`B 1))"),
    ("record", &["{ count = 0; weight = 1.; label = \"r\" }"], "show_int v.count; show_float v.weight"),
    ("vector", &["{ x = 1.; y = 2. }"], "show_float v.x; show_float v.y"),
    ("ints", &["[| 5; 6 |]"], "Array.iter show_int v"),
    ("floats", &["[| 0.25 |]"], "Array.iter show_float v"),
    ("cell", &["(ref 0)"], "show_int !v"),
    ("gauge", &["(ref 0.)"], "show_float !v"),
    ("function", &["succ", "(( - ) 9)"], "show_int (v 3)"),
    ("procedure", &["(say 0 : int -> int)"], "show_int (v 3)"),
    ("unit", &["()"], "v"),
];

/// The types that can be compared and hashed. The first two are also the most common of all.
const DATA: &[&str] = &["int", "float", "long", "string", "list", "option", "pair", "shape", "tagged"];

struct Form {
    of: &'static str,
    has_effect: bool,
    text: &'static str,
}

static FORMS: LazyLock<Vec<Form>> = LazyLock::new(|| {
    let lines = include_str!("typed_forms.txt").lines().filter(|line| !line.starts_with(';'));
    let form =
        |(of, text): (&'static str, _)| Form { of: of.trim_start_matches("! "), has_effect: of.starts_with('!'), text };
    lines.filter_map(|line| line.split_once(" = ")).map(form).collect()
});

struct Generator {
    rng: Rng,
    scope: Vec<(String, &'static str)>,
    names: usize,
}

/// The definitions that follow the prelude in the program for a seed.
pub fn program(seed: u64) -> String {
    let mut generator = Generator { rng: Rng::with_seed(seed), scope: Vec::new(), names: 0 };
    let mut text = String::new();
    for _ in 0..10 {
        let (of, name) = (generator.any_type(), generator.fresh());
        if generator.rng.bool() {
            text += &format!("let {name} = {}\n", generator.expression(of, 3, false));
            generator.scope.push((name, of));
        } else {
            let shown = TYPES.iter().find(|entry| entry.0 == of).map_or("", |entry| entry.2);
            let value = generator.expression(of, 4, true);
            text += &format!("let () = attempt (fun () -> let v = {value} in {shown})\n");
        }
    }
    text
}

impl Generator {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.u32(..choices.len() as u32) as usize]
    }

    fn any_type(&mut self) -> &'static str {
        if self.rng.bool() { self.pick(&DATA[..2]) } else { self.pick(TYPES).0 }
    }

    fn fresh(&mut self) -> String {
        self.names += 1;
        format!("v{}", self.names)
    }

    fn expression(&mut self, of: &'static str, depth: u32, effects: bool) -> String {
        let wanted = if self.rng.bool() { of } else { "T" };
        let forms: Vec<&Form> =
            FORMS.iter().filter(|form| form.of == wanted && (effects || !form.has_effect)).collect();
        if depth > 0 && !forms.is_empty() && self.rng.u32(..6) > 0 {
            let form = self.pick(&forms);
            return self.fill(form.text, of, depth - 1, effects || of == "procedure" && wanted != "T");
        }
        let variables: Vec<usize> = (0..self.scope.len()).filter(|&at| self.scope[at].1 == of).collect();
        if !variables.is_empty() && self.rng.u32(..5) > 0 {
            let at = self.pick(&variables[variables.len().saturating_sub(4)..]);
            return self.scope[at].0.clone();
        }
        self.pick(TYPES.iter().find(|entry| entry.0 == of).map_or(&[], |entry| entry.1)).to_owned()
    }

    fn fill(&mut self, mut form: &'static str, of: &'static str, depth: u32, effects: bool) -> String {
        let (u, v, data) = (self.any_type(), self.any_type(), self.pick(DATA));
        let resolve = |name| {
            [("T", of), ("U", u), ("V", v), ("data", data)].iter().find(|it| it.0 == name).map_or(name, |it| it.1)
        };
        let (outer, mut text, mut named) = (self.scope.len(), String::new(), Vec::<(&str, String)>::new());
        // Any other `<` is OCaml's, and is followed by a space, `=` or `-`.
        let starts_hole = |form: &str, at: usize| !form[at + 1..].starts_with([' ', '=', '-']);
        while let Some((at, _)) = form.match_indices('<').find(|&(at, _)| starts_hole(form, at)) {
            let (hole, rest) = form[at + 1..].split_once('>').expect("a hole is closed");
            text += &form[..at];
            form = rest;
            if let Some((letter, kind)) = hole.split_once(':') {
                let name = self.fresh();
                self.scope.extend((!kind.is_empty()).then(|| (name.clone(), resolve(kind))));
                text += &name;
                named.push((letter, name));
            } else if let Some((_, name)) = named.iter().find(|(letter, _)| *letter == hole) {
                text += name;
            } else if hole == "end" {
                self.scope.truncate(outer);
            } else if hole == "#" {
                text += &self.rng.u32(..4).to_string();
            } else {
                text +=
                    &self.expression(resolve(hole.trim_start_matches('!')), depth, effects && hole.starts_with('!'));
            }
        }
        self.scope.truncate(outer);
        text + form
    }
}
