(** Sets of blocks, told apart by identity and numbered in the order of their arrival. *)

open Rt_prim

type t

val create : unit -> t (** An empty set. *)
val count : t -> int (** How many blocks it has. *)

(** A block's number, from 0; or -1 if it is new, and has now been added. Every block must be older
    than the set. *)
val visit : t -> obj -> int
