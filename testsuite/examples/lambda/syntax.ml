(* A small functional language: integers, functions and recursion. *)
type expr =
  | Int of int
  | Var of string * Lexing.position
  | Binary of (int -> int -> int) * expr * expr
  | If of expr * expr * expr
  | Fun of string * expr
  | Apply of expr * expr
  | Let of string * expr * expr

type phrase = Define of string * expr | Print of expr | Skip | Quit

exception Error of Lexing.position * string
