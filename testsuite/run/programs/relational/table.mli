type row = Value.t array
type t = private { columns : string list; rows : row Seq.t }

exception No_column of string

val make : columns:string list -> row Seq.t -> t
val position : t -> string -> int
val load_csv : string -> t
val pp : ?null:string -> Format.formatter -> t -> unit
