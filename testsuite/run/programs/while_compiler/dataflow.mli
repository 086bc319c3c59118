module type LATTICE = sig
  type t
  val bottom : t
  val join : t -> t -> t
  val equal : t -> t -> bool
end

module Solver (L : LATTICE) : sig
  (** What holds on entering each instruction, in the direction of the analysis. *)
  val solve :
    ?direction:[ `Forward | `Backward ] -> transfer:('r Cfg.instr -> L.t -> L.t) -> 'r Cfg.instr array -> L.t array
end
