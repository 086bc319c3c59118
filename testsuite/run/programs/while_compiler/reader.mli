type error = { line : int; message : string }

val program : string -> (Syntax.stmt list, error) result
