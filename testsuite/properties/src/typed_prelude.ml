(* What every random OCaml program starts with. *)

type shape = Dot | Line | Num of int | Real of float | Both of int * float | Wrap of shape
type record = { mutable count : int; weight : float; label : string }
type vector = { mutable x : float; y : float }
type tagged = [ `A | `B of int | `C of float ]

exception Stop of int
exception Measured of float

let id x = x
let twice f x = f (f x)
let second _ b = b
let pick a i = a.(abs i mod Array.length a)
let short s = if String.length s > 12 then String.sub s 3 9 else s
let round x = if abs_float x < 1e5 then int_of_float x else 0
let say n x = print_int n; x
let show_int n = print_int n; print_char ' '

(* The sign of a NaN is the machine's choice. *)
let show_float (x : float) = if x <> x then print_string "nan " else print_string (Int64.to_string (Int64.bits_of_float x))

let attempt f =
  (try f () with
   | Stop n -> show_int n
   | Measured x -> show_float x
   | Not_found -> print_string "not found"
   | Division_by_zero -> print_string "division"
   | Invalid_argument what -> print_string what);
  print_newline ()
