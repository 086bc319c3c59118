val program : file:string -> string -> Ast.stmt list
(** @raise Ast.Error on a syntax error. *)
