type currency = Euro | Other of string

val list : unit -> string list
