//! Random OCaml loops over arrays, whose indices often stray. Each must fail in the same turn as without the optimiser,
//! and so leave the same contents behind.

use fastrand::Rng;

pub const PRELUDE: &str = r#"
type box = { mutable row : int array; mutable total : int }
let try_all f =
  List.iter (fun (p, q, n) ->
      let a = Array.init p (fun i -> (i * 3) mod 4) and m = Array.init q (fun i -> Array.make (p + (i land 1)) i) in
      let b = if n = 3 then a else Array.make q 1 and s = Bytes.make p '\002' and x = Array.make q 0.5 in
      let r = { row = b; total = 0 } in
      (try (Sys.opaque_identity f) a b m s x r n with
       | Invalid_argument _ -> print_char 'I'
       | Division_by_zero -> print_char 'D'
       | Exit -> print_char 'E');
      let show = Array.iter print_int in
      show a; show b; Array.iter show m; show r.row; print_int r.total;
      Bytes.iter (fun c -> print_int (Char.code c)) s;
      Array.iter print_float x;
      print_newline ())
    [ (0, 0, 0); (0, 2, -1); (1, 0, 1); (3, 3, 3); (4, 2, 2); (2, 5, 4); (6, 6, 1) ]
"#;

/// In a form, `@` is the new counter, and a capital after `$` stands for a choice from one of these tables.
const TABLES: &[(char, &[&str])] = &[
    ('A', &["a", "a", "b", "r.row", "m.($V)"]),
    ('B', &["0", "0", "1", "(-1)", "n", "$V", "$N", "($N - 1)", "($N - 1)", "($N - 2)"]),
    ('N', &["(Array.length a)", "(Array.length a)", "(Array.length b)", "(Array.length m)", "(Bytes.length s)"]),
    ('I', &["$V", "$V", "$V", "$V", "$B", "($V + 1)", "($V - 1)", "($B - $V)", "($V land $B)", "($V / 2)", "$W"]),
    ('W', &["($V + max_int)", "($V + max_int + max_int)", "($V - max_int)", "(($V - 1) lsr 1)", "($V mod 3)"]),
    ('C', &["<", "<", "<=", ">", ">=", "<>", "="]),
    (
        'E',
        &["$V", "$A.($I)", "$A.($I)", "Char.code (Bytes.get s $I)", "truncate x.($I)", "7 / n", "$V mod $B", "r.total"],
    ),
    (
        'S',
        &[
            "r.total <- (r.total * 3 + $E) land 255",
            "let e = $E in let f = $E in r.total <- (r.total + e - f) land 255",
            "let e = $E in $A.($I) <- e land 7",
            "let e = $E in Bytes.set s $I (Char.unsafe_chr (e land 7))",
            "let e = $E in x.($I) <- float e",
            "let e = $A in m.($I) <- e",
            "r.row <- $A",
            "if $I $C $I then $S",
            "if $I $C $I then raise_notrace Exit",
            "(try $S with Invalid_argument _ -> r.total <- r.total + 1)",
            "$L",
        ],
    ),
    (
        'L',
        &[
            "for @ = $B to $B do $T done",
            "for @ = 0 to $N - 1 do $T done",
            "for @ = $B downto $B do $T done",
            "let z = $B in let rec go @ = if @ < z then ($T; go (@ + 1)) in go $B",
            "let z = $B in let rec go @ = if @ > z then () else ($T; go (@ + 2)) in go $B",
            "let z = $B in let rec go @ = if @ >= z then ($T; go (@ - 1)) in go $B",
            "let z = $N in let rec go @ = if @ <> z then ($T; go (@ + 1)) in go 0",
            "let c = ref $B and z = $B in while !c < z do let @ = !c in $T; incr c done",
        ],
    ),
    ('T', &["$S", "$S; $S", "$S; $S; $S"]),
];

const DEEPEST: usize = 3;

/// The definitions that follow the prelude in the program for a seed.
pub fn program(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut function = |_| {
        let body = expand(&mut rng, "$L", 0);
        format!("let () = try_all (fun a b m s x r n -> {body})\n")
    };
    (0..12).map(&mut function).collect()
}

/// `counters` are in scope, and the loop that this form starts adds one for its body.
fn expand(rng: &mut Rng, form: &str, counters: usize) -> String {
    let form = form.replace('@', &format!("i{counters}"));
    let mut parts = form.split('$');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (letter, rest) = part.split_at(1);
        text += &match TABLES.iter().find(|(name, _)| letter.starts_with(*name)) {
            Some(('L', _)) if counters == DEEPEST => "()".into(),
            Some(&(name, forms)) => {
                let chosen = forms[rng.u32(..forms.len() as u32) as usize];
                let inner = expand(rng, chosen, counters + usize::from(name == 'T'));
                if matches!(name, 'S' | 'L') { format!("({inner})") } else { inner }
            }
            // A variable: a counter, or `n`.
            None => (rng.u32(..=counters as u32 * 2).checked_sub(1)).map_or("n".into(), |at| format!("i{}", at / 2)),
        };
        text += rest;
    }
    text
}
