//! Random Mini-Caml programs that terminate.
//!
//! They are simply typed, but for a rare operand that is wrong on purpose. A recursive function counts down in its
//! first argument, and its group can only be mentioned together with a smaller count.

use fastrand::Rng;

use crate::syntax::{Phrase, phrase};

#[derive(Clone, PartialEq)]
enum Type {
    Int,
    Bool,
    Char,
    String,
    Unit,
    List(Box<Type>),
    Function(Box<Type>, Box<Type>),
}

fn list(element: &Type) -> Type {
    Type::List(Box::new(element.clone()))
}

fn function(parameters: &[Type], result: &Type) -> Type {
    parameters
        .iter()
        .rfold(result.clone(), |result, parameter| Type::Function(Box::new(parameter.clone()), Box::new(result)))
}

/// The expressions in scope, such as `x` and `f1 (n2 - 1)`.
type Scope = Vec<(String, Type)>;

/// Few names, so that they often hide one another. They include a built-in's.
const NAMES: [&str; 8] = ["a", "b", "c", "d", "e", "x", "y", "snd"];

fn with(scope: &Scope, name: &str, kind: &Type) -> Scope {
    scope.iter().filter(|(other, _)| other != name).cloned().chain([(name.to_owned(), kind.clone())]).collect()
}

struct Generator {
    rng: Rng,
    int_bits: u32,
    /// Whether this program may fail a check.
    careless: bool,
    names: usize,
}

/// The program for a seed. Its literals fit in `int_bits`.
pub fn program(seed: u64, int_bits: u32) -> Phrase {
    let mut rng = Rng::with_seed(seed);
    let (careless, definitions) = (rng.u32(..3) == 0, rng.u32(2..7));
    Generator { rng, int_bits, careless, names: 0 }.definitions(definitions, &Scope::new())
}

impl Generator {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.u32(..choices.len() as u32) as usize].clone()
    }

    fn one_in(&mut self, odds: u32) -> bool {
        self.rng.u32(..odds) == 0
    }

    fn fresh(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    fn kind(&mut self) -> Type {
        match self.rng.u32(..16) {
            0..8 => Type::Int,
            8..10 => self.pick(&[Type::Bool, Type::Char, Type::String]),
            10..13 => list(&self.kind()),
            _ => function(&[self.kind()], &self.kind()),
        }
    }

    /// Now and then, more than there are registers for.
    fn kinds(&mut self) -> Vec<Type> {
        let count = if self.one_in(25) { self.rng.u32(9..14) } else { self.rng.u32(1..4) };
        (0..count).map(|_| self.kind()).collect()
    }

    fn definitions(&mut self, count: u32, scope: &Scope) -> Phrase {
        if count > 0 {
            let (definition, scope) = self.binding(scope, 40, true);
            return phrase("%\n%", [definition, self.definitions(count - 1, &scope)]);
        }
        // Each definition is used, and an exception in one use does not hide the next.
        let mut results = phrase("[]", []);
        for (text, kind) in scope {
            let (mut use_of, mut kind) = (phrase(format!("({text})"), []), kind);
            while let Type::Function(parameter, result) = kind {
                (use_of, kind) = (phrase("% %", [use_of, self.expression(parameter, scope, 8)]), result);
            }
            results = phrase("(try % with e -> e) ::\n  %", [use_of, results]);
        }
        phrase("let main () =\n  % ::\n  %\n", [self.expression(&Type::Int, scope, 50), results])
    }

    /// A `let` without its body, and the scope after it.
    fn binding(&mut self, scope: &Scope, size: u32, at_top: bool) -> (Phrase, Scope) {
        let name = if at_top && !self.one_in(5) { self.fresh("g") } else { self.pick(&NAMES).to_owned() };
        let kind = self.kind();
        match self.rng.u32(..8) {
            0..2 => self.recursive_group(scope, size),
            2..5 if at_top || self.rng.bool() => {
                let parameters = self.kinds();
                let (names, inner) = self.parameters(&parameters, scope);
                let definition = phrase(format!("let {name} {names} = %"), [self.expression(&kind, &inner, size)]);
                (definition, with(scope, &name, &function(&parameters, &kind)))
            }
            5 if !at_top => {
                let other = self.fresh("v");
                let parts = [self.expression(&kind, scope, size / 2), self.expression(&Type::Int, scope, size / 2)];
                (
                    phrase(format!("let {name} = % and {other} = %"), parts),
                    with(&with(scope, &name, &kind), &other, &Type::Int),
                )
            }
            _ if at_top => {
                let parts = [self.expression(&kind, scope, size), self.leaf(&kind, scope)];
                (phrase(format!("let {name} = (try % with _ -> %)"), parts), with(scope, &name, &kind))
            }
            _ => (phrase(format!("let {name} = %"), [self.expression(&kind, scope, size)]), with(scope, &name, &kind)),
        }
    }

    fn parameters(&mut self, kinds: &[Type], scope: &Scope) -> (String, Scope) {
        let (mut names, mut scope) = (Vec::<String>::new(), scope.clone());
        for kind in kinds {
            let name = Some(self.pick(&NAMES).to_owned())
                .filter(|name| !names.contains(name))
                .unwrap_or_else(|| self.fresh("p"));
            scope = with(&scope, &name, kind);
            names.push(name);
        }
        (names.join(" "), scope)
    }

    fn recursive_group(&mut self, scope: &Scope, size: u32) -> (Phrase, Scope) {
        let (result, count) = (self.kind(), self.pick(&[1, 1, 1, 2, 3]));
        let group: Vec<_> = (0..count).map(|_| (self.fresh("f"), self.kinds())).collect();
        let counted = |count: &str| -> Scope {
            group.iter().map(|(name, parameters)| (format!("{name} {count}"), function(parameters, &result))).collect()
        };
        // A loop calls its group just once, in tail position, and so can afford more turns.
        let is_loop = self.rng.bool();
        let mut definition = phrase("let rec", []);
        for (index, (name, parameters)) in group.iter().enumerate() {
            let n = self.fresh("n");
            let (names, inner) = self.parameters(parameters, &with(scope, &n, &Type::Int));
            let (base, smaller) = (self.expression(&result, &inner, size / 4), counted(&format!("({n} - 1)")));
            let (callee, callee_kind) = self.pick(&smaller);
            let inner = if is_loop { inner } else { [inner, smaller].concat() };
            let mut step = self.applied(&callee, &callee_kind, &result, &inner, size / count);
            if !is_loop {
                let name = self.pick(&NAMES);
                step = phrase(
                    format!("(let {name} = % in %)"),
                    [step, self.expression(&result, &with(&inner, name, &result), size / 2)],
                );
            }
            let lead = if index == 0 { "" } else { "\n  and" };
            definition =
                phrase(format!("%{lead} {name} {n} {names} = if {n} <= 0 then % else %"), [definition, base, step]);
        }
        let turns = if is_loop { self.rng.u32(1..20) } else { self.rng.u32(1..4) };
        (definition, [scope.clone(), counted(&turns.to_string())].concat())
    }

    /// Applies a function until it gives the wanted type.
    fn applied(&mut self, head: &str, mut kind: &Type, wanted: &Type, scope: &Scope, size: u32) -> Phrase {
        let mut parameters = Vec::new();
        while let Type::Function(parameter, result) = kind
            && kind != wanted
        {
            parameters.push(&**parameter);
            kind = result;
        }
        let each = size / parameters.len().max(1) as u32;
        let apply = |call, parameter: &&Type| phrase("% %", [call, self.expression(parameter, scope, each)]);
        phrase("(%)", [parameters.iter().fold(phrase(head, []), apply)])
    }

    /// `size` is roughly the number of its nodes. The result needs no parentheses.
    fn expression(&mut self, kind: &Type, scope: &Scope, size: u32) -> Phrase {
        if self.careless && self.one_in(400) {
            let wrong = self.kind();
            return self.expression(&wrong, scope, size);
        }
        let Some(size) = size.checked_sub(2) else { return self.leaf(kind, scope) };
        let (half, third) = (size / 2, size / 3);
        match self.rng.u32(..24) {
            0..3 => self.form("(if % then % else %)", &[&Type::Bool, kind, kind], scope, size),
            3..7 => {
                let (binding, inner) = self.binding(scope, half, false);
                phrase("(% in\n    %)", [binding, self.expression(kind, &inner, half + 2)])
            }
            7..9 => phrase(
                "(%; %)",
                [self.expression(&Type::Unit, scope, third), self.expression(kind, scope, size - third)],
            ),
            9 => {
                let name = self.pick(&NAMES);
                let body = self.form("(if % then raise % else %)", &[&Type::Bool, &Type::Int, kind], scope, size);
                let body = if self.rng.bool() { body } else { self.expression(kind, scope, size) };
                phrase(
                    format!("(try % with {name} -> %)"),
                    [body, self.expression(kind, &with(scope, name, &Type::Int), third)],
                )
            }
            10 if self.one_in(4) => {
                self.form("(if % then raise % else %)", &[&Type::Bool, &Type::Int, kind], scope, size)
            }
            11 => {
                let parameter = self.kind();
                self.form("(% %)", &[&function(std::slice::from_ref(&parameter), kind), &parameter], scope, size)
            }
            12 if self.careless && self.one_in(5) => self.form("(hd %)", &[&list(kind)], scope, size),
            12 => self.form("(let l = % in if l = [] then % else hd l)", &[&list(kind), kind], scope, size),
            13..18 => {
                let callees: Scope =
                    scope.iter().filter(|(_, callee)| callee != kind && gives(callee, kind)).cloned().collect();
                if callees.is_empty() {
                    return self.operation(kind, scope, size);
                }
                let (callee, callee_kind) = self.pick(&callees);
                self.applied(&callee, &callee_kind, kind, scope, size)
            }
            _ => self.operation(kind, scope, size),
        }
    }

    fn form(&mut self, text: &str, kinds: &[&Type], scope: &Scope, size: u32) -> Phrase {
        let parts = kinds.iter().map(|kind| self.expression(kind, scope, size / kinds.len() as u32)).collect();
        Phrase { text: text.to_owned(), parts }
    }

    /// An expression that is peculiar to its type.
    fn operation(&mut self, kind: &Type, scope: &Scope, size: u32) -> Phrase {
        use Type::*;
        let (ordered, any) = (&self.pick(&[Int, Int, Int, Int, Char, String]), &self.kind());
        let any = if holds_function(any) && !self.careless { &Bool } else { any };
        let relation = format!("(% {} %)", self.pick(&["=", "<>", "<", "<=", ">", ">="]));
        let division = match (self.pick(&["/", "mod"]), self.integer()) {
            (operator, _) if self.careless && self.one_in(4) => format!("(% {operator} %)"),
            (operator, constant) if constant != "0" && self.rng.bool() => format!("(%; % {operator} {constant})"),
            (operator, _) => format!("(let z = % in if z = 0 then 1 else % {operator} z)"),
        };
        let forms: &[(&str, &[&Type])] = match kind {
            Int => &[
                ("(% + %)", &[&Int, &Int]),
                ("(% + %)", &[&Int, &Int]),
                ("(% - %)", &[&Int, &Int]),
                ("(% * %)", &[&Int, &Int]),
                (&division, &[&Int, &Int]),
                (self.pick(&["(- %)", "(inc %)", "(dec %)", "(int_of_string (string_of_int %))"]), &[&Int]),
                self.pick(&[("(string_length %)", &[&String][..]), ("(int_of_char %)", &[&Char])]),
            ],
            Bool => &[
                (&relation, &[ordered, ordered]),
                (&relation, &[ordered, ordered]),
                (self.pick(&["(% = %)", "(% <> %)"]), &[any, any]),
                (self.pick(&["(% && %)", "(% || %)"]), &[&Bool, &Bool]),
                self.pick(&[("(not %)", &[&Bool][..]), ("(zerop %)", &[&Int])]),
            ],
            Char if self.careless && self.one_in(4) => {
                &[("(char_of_int %)", &[&Int]), ("(string_get % %)", &[&String, &Int])]
            }
            Char => &[
                ("(char_of_int (% mod 128 + 128))", &[&Int]),
                (r#"(string_get (% ^ "xyz") (% mod 2 + 1))"#, &[&String, &Int]),
            ],
            String => &[("(% ^ %)", &[&String, &String]), ("(string_of_int %)", &[&Int])],
            Unit => &[
                ("(print_int %)", &[&Int]),
                ("(print_int %; print_newline ())", &[&Int]),
                ("(print_char %)", &[&Char]),
                ("(print_string %)", &[&String]),
                ("(if % then %)", &[&Bool, &Unit]),
            ],
            List(element) => &[
                ("(% :: %)", &[element, kind]),
                ("[%; %]", &[element, element]),
                ("(let l = % in if l = [] then l else tl l)", &[kind]),
            ],
            Function(parameter, result) => {
                let name = self.pick(&NAMES);
                return phrase(
                    format!("(fun {name} -> %)"),
                    [self.expression(result, &with(scope, name, parameter), size)],
                );
            }
        };
        let (text, kinds) = self.pick(forms);
        self.form(text, kinds, scope, size)
    }

    fn leaf(&mut self, kind: &Type, scope: &Scope) -> Phrase {
        let known: Vec<_> = scope.iter().filter(|(_, other)| other == kind).map(|(text, _)| text).collect();
        if !known.is_empty() && !self.one_in(4) {
            let text = self.pick(&known);
            return phrase(if text.contains(' ') { format!("({text})") } else { text.clone() }, []);
        }
        let text = match kind {
            Type::Int => return phrase(self.integer(), []),
            Type::Bool => self.pick(&["true", "false"]),
            Type::Char => self.pick(&["'a'", "'z'", r"'\n'", r"'\000'", r"'\255'"]),
            Type::String => self.pick(&[r#""""#, r#""a""#, r#""abcd""#, r#""abcdefgh\200""#]),
            Type::Unit => "()",
            Type::List(element) if self.rng.bool() => return phrase("[%]", [self.leaf(element, scope)]),
            Type::List(_) => "[]",
            _ if *kind == function(&[Type::Int], &Type::Int) && self.rng.bool() => {
                self.pick(&["inc", "dec", "((-) 3)", "(( * ) 5)"])
            }
            Type::Function(..) => return self.operation(kind, scope, 0),
        };
        phrase(text, [])
    }

    /// Mostly small, but often beside a power of two, up to the limits.
    fn integer(&mut self) -> String {
        let (least, most) = (-1 << (self.int_bits - 1), (1 << (self.int_bits - 1)) - 1);
        let number = match self.rng.u32(..12) {
            0 => self.pick(&[least, most]),
            1 => self.rng.i64(least..=most),
            2 | 3 => (self.pick(&[-1, 1]) << self.rng.u32(..self.int_bits - 1)) + self.rng.i64(-1..=1),
            _ => self.rng.i64(-2..10),
        };
        if number < 0 { format!("({number})") } else { number.to_string() }
    }
}

fn gives(kind: &Type, wanted: &Type) -> bool {
    kind == wanted || matches!(kind, Type::Function(_, result) if gives(result, wanted))
}

fn holds_function(kind: &Type) -> bool {
    matches!(kind, Type::Function(..)) || matches!(kind, Type::List(element) if holds_function(element))
}
