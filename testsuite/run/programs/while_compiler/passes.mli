module Names : Map.S with type key = string

type code := string Cfg.instr array

val propagate_constants : code -> code
val remove_dead : code -> code
val allocate : code -> int Cfg.instr array * int Names.t
