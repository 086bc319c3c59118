(** Immutable maps with ordered keys, as balanced trees. *)

module type OrderedType = Rt_map_types.OrderedType
(** What [Make] needs. *)

module type S = Rt_map_types.S
(** What [Make] gives. *)

module Make (Ord : OrderedType) : S with type key = Ord.t
(** Maps from the keys that [Ord] orders. *)
