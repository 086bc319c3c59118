type t = Null | Int of int | Real of float | Text of string

exception Type_error of string * t * t

let compare a b =
  match (a, b) with
  | Int i, Real x -> Float.compare (float i) x
  | Real x, Int i -> Float.compare x (float i)
  | _ -> compare a b

let of_string s =
  match (int_of_string_opt s, float_of_string_opt s) with
  | Some i, _ -> Int i
  | None, Some x -> Real x
  | None, None -> if s = "" then Null else Text s

let to_string = function
  | Null -> "NULL"
  | Int i -> Int.to_string i
  | Real x -> Printf.sprintf "%.2f" x
  | Text s -> s

let of_bool b = Int (Bool.to_int b)
let is_true = function Null | Int 0 -> false | _ -> true

let rec arith op a b =
  let name, on_ints, on_reals =
    match op with
    | `Add -> ("add", Int.add, Float.add)
    | `Sub -> ("subtract", Int.sub, Float.sub)
    | `Mul -> ("multiply", Int.mul, Float.mul)
    | `Div -> ("divide", Int.div, Float.div)
  in
  match (a, b) with
  | Null, _ | _, Null -> Null
  | Text _, _ | _, Text _ -> raise (Type_error (name, a, b))
  | Int i, Int j -> Int (on_ints i j)
  | Real x, Real y -> Real (on_reals x y)
  | Int i, _ -> arith op (Real (float i)) b
  | _, Int j -> arith op a (Real (float j))

let () =
  Printexc.register_printer (function
    | Type_error (op, a, b) -> Some (Printf.sprintf "cannot %s %s and %s" op (to_string a) (to_string b))
    | _ -> None)
