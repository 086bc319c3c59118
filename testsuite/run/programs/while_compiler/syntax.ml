type op = Add | Sub | Mul | Div | Rem | Less | Equal

type expr = Lit of int | Var of string | Op of op * expr * expr

type stmt =
  | Assign of string * expr
  | Print of expr
  | If of expr * stmt list * stmt list
  | While of expr * stmt list

let symbols = [ Add, '+'; Sub, '-'; Mul, '*'; Div, '/'; Rem, '%'; Less, '<'; Equal, '?' ]

let apply = function
  | Add -> ( + )
  | Sub -> ( - )
  | Mul -> ( * )
  | Div -> ( / )
  | Rem -> ( mod )
  | Less -> fun a b -> Bool.to_int (a < b)
  | Equal -> fun a b -> Bool.to_int (a = b)
