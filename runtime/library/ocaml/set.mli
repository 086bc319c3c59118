(** Immutable sets of ordered elements, as balanced trees. *)

module type OrderedType = Rt_set_types.OrderedType
(** What [Make] needs. *)

module type S = Rt_set_types.S
(** What [Make] gives. *)

module Make (Ord : OrderedType) : S with type elt = Ord.t
(** Sets of the elements that [Ord] orders. *)
