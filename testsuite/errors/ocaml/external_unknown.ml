external stub : int -> int = "my_c_function"
external primitive : int -> int = "%no_such_primitive"
external wrong_arity : int -> int = "%addint"

let () = print_int (stub 1 + primitive 2)
