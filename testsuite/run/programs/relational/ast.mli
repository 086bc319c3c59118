type comparison = [ `Eq | `Lt | `Gt ]
type binop = [ `Add | `Sub | `Mul | `Div | `And | `Or | comparison ]

type expr =
  | Const of Value.t
  | Column of string
  | Binop of binop * expr * expr
  | Aggregate of string * expr

type query = {
  select : (string * expr) list;
  from : string;
  joins : (string * string * string) list;
  where : expr option;
  group : string list;
  order : (string * [ `Asc | `Desc ]) option;
  limit : int option;
}
