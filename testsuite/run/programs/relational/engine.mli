module type CATALOG = sig
  val find : string -> Table.t
end

module Make (_ : CATALOG) : sig
  val run : Ast.query -> Table.t
end
