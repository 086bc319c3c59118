exception Error of { near : string; expected : string }

val parse : string -> Ast.query
