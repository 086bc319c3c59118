type pos = Lexing.position
type 'a located = { it : 'a; at : pos [@opaque] }
type op = Add | Sub | Mul | Less [@@deriving show]

type expr = desc located
and desc = Int of int | Var of string | Op of op * expr * expr

type stmt = Set of string * expr | Print of expr | While of expr * stmt list

exception Error of pos * string
