(* Matches that decision trees find hard, compared case by case with what they should mean. *)
type t = A | B | C | D of int | E of t * t | F of { mutable x : int; y : t }
type cell = { mutable flag : bool; mutable item : int option }
type point = { px : float; mutable py : float }
exception One
exception Two of int
exception Alias = Two
exception Inline of { code : int; mutable seen : bool }

let say = print_endline
let ints l = say (String.concat " " (List.map string_of_int l))
let noisy tag b = print_string tag; b

let letters = function
  | 'e' -> 0 | 'a' .. 'z' -> 1 | 'x' .. '~' -> 2 | '0' .. '4' | '7' -> 3 | '\000' -> 4 | '\255' -> 5
  | ' ' | '\t' | '\n' -> 6 | '(' -> 7 | ')' -> 8 | '+' -> 9 | _ -> 10

let sparse = function
  | 0 -> 0 | 1 | 2 -> 1 | 3 -> 2 | 4 -> 3 | 6 -> 4 | 1000 -> 5 | -7 -> 6 | 1073741823 -> 7 | -1073741824 -> 8 | _ -> 9

let words = function
  | "" -> 0 | "a" -> 1 | "if" | "in" -> 2 | "include" -> 3 | "inherit" -> 4 | "initial" -> 5 | "\000\255" -> 6 | _ -> 7

let floats = function 0. -> 0 | 1.5 | -1.5 -> 1 | _ -> 2
let boxed = function 0L, _, _ -> 0 | -1L, 1l, _ -> 1 | 0x1_0000_0000L, _, 2n -> 2 | _ -> 3
let arrays = function [||] -> 0. | [| x |] -> x | [| 1.; y |] -> y | [| x; y; z |] -> x +. y +. z | _ -> -1.
let generic = function [| _; b |] -> Some b | _ -> None
let closed = function `A -> 0 | `B 0 -> 1 | `B _ -> 2 | `C (x, _) -> x | `Dee -> 4 | `Eff -> 5 | `G -> 6
let opened = function `A | `Z -> 0 | `B n when n > 0 -> n | _ -> -1

let exceptions = function
  | One -> 0 | Alias 1 -> 1 | Two 2 -> 2 | Alias n -> n | Inline { code = 0; _ } -> 4
  | Inline r -> r.seen <- true; r.code | Not_found | Failure "x" -> 5 | _ -> 6

let once v = match v with (D n, _ | _, D n) when noisy "g" (n > 1) -> n | E ((A | B), (A | C)), _ -> -1 | _ -> 0

let mutated c =
  match c with
  | { flag = false; _ } -> 0
  | { item = None; _ } -> 1
  | _ when (c.item <- None; false) -> 2
  | { flag = true; item = Some n } -> n

let inline = function F { x = 0; y = F { x; _ } } -> x | F ({ y = A; _ } as r) -> r.x <- r.x + 1; r.x | _ -> -1
let flat = function { px = 0.; py } -> py | { px; _ } -> px

let wide = function
  | (A | B), (A | B), (A | B), (A | B), (A | B), (A | B), (A | B), (A | B), (A | B), (A | B), (A | B), (D n | E (D n, _)) -> n
  | C, C, _, _, _, _, _, _, _, _, _, _ -> -1
  | _, _, C, C, _, _, _, _, _, _, _, _ -> -2
  | _, _, _, _, C, C, _, _, _, _, _, _ -> -3
  | _, _, _, _, _, _, C, C, _, _, _, _ -> -4
  | _, _, _, _, _, _, _, _, C, C, _, _ -> -5
  | _ -> -6

let narrowed v = (match v with `X n -> n | `A -> 1 | `B -> 2) + match v with `A -> 10 | `B -> 20
let pair f = match noisy "a" 1, f () with a, 0 | exception Two a -> a | a, b -> a + b | exception One -> -1

let () =
  let counts = Array.make 11 0 in
  for i = 0 to 255 do let k = letters (Char.chr i) in counts.(k) <- counts.(k) + i + 1 done;
  ints (Array.to_list counts);
  ints (List.map sparse [ -1073741824; -8; -7; -1; 0; 1; 2; 3; 4; 5; 6; 7; 999; 1000; 1073741823; min_int + 1; max_int - 1 ]);
  ints (List.map words [ ""; "a"; "b"; "if"; "in"; "it"; "include"; "inherit"; "initial"; "initiam"; "xnclude"; "\000\255" ]);
  ints (List.map floats [ 0.; -0.; 1.5; -1.5; nan ]);
  ints (List.map boxed [ (0L, 0l, 0n); (-1L, 1l, 0n); (-1L, 2l, 0n); (0x1_0000_0000L, 0l, 2n); (0xffff_ffffL, 1l, 2n) ]);
  List.iter (fun a -> Printf.printf "%g " (arrays a)) [ [||]; [| 2. |]; [| 1.; 3. |]; [| 2.; 3. |]; [| 1.; 2.; 4. |] ];
  Printf.printf "%g %s\n" (Option.get (generic [| 1.; 2.5 |])) (Option.get (generic [| "a"; "b" |]));
  ints (List.map closed [ `A; `B 0; `B 1; `C (3, ()); `Dee; `Eff; `G ]);
  ints (List.map opened [ `A; `Z; `B 3; `B 0; `Other; `More 1 ]);
  ints (List.map exceptions [ One; Two 1; Alias 2; Two 3; Inline { code = 0; seen = false };
    Inline { code = 9; seen = false }; Not_found; Failure "x"; Failure "y"; Exit ]);
  ints (List.map once [ (D 1, D 2); (A, D 2); (E (B, C), D 0); (E (B, B), A) ]);
  ints [ mutated { flag = true; item = Some 7 } ];
  ints (List.map inline [ F { x = 0; y = F { x = 5; y = A } }; F { x = 0; y = A }; F { x = 1; y = B } ]);
  Printf.printf "%g %g\n" (flat { px = 0.; py = 2. }) (flat { px = 3.; py = 2. });
  let sum = ref 0 in
  for i = 0 to 2999 do
    let at k = match ((i * 7919) + (k * k * i / 3)) mod (if i land 1 = 0 then 2 else 3) with 0 -> A | 1 -> B | _ -> C in
    let last = if i mod 5 = 0 then A else if i mod 3 = 0 then D i else E (D 1, A) in
    sum := ((!sum * 31) + wide (at 0, at 1, at 2, at 3, at 4, at 5, at 6, at 7, at 8, at 9, at 10, last)) land 0xffffff
  done;
  ints [ !sum; narrowed `A; narrowed `B ];
  ints (List.map pair [ (fun () -> noisy "b" 0); (fun () -> 2); (fun () -> raise (Two 5)); (fun () -> raise One) ])
