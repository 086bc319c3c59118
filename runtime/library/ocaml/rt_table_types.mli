(** The signatures of [Hashtbl], written once for its interface and its implementation. *)

module type HashedType = sig
  type t

  val equal : t -> t -> bool
  (** Whether two keys are the same. *)

  val hash : t -> int
  (** Must give equal keys the same number. *)
end

module type SeededHashedType = sig
  type t

  val equal : t -> t -> bool
  (** Whether two keys are the same. *)

  val hash : int -> t -> int
  (** Under each seed, must give equal keys the same number. *)
end

(** Each value is as its namesake in [Hashtbl]. *)
module type S = sig
  type key
  type !'a t

  val create : int -> 'a t
  val length : 'a t -> int
  val clear : 'a t -> unit
  val reset : 'a t -> unit
  val copy : 'a t -> 'a t
  val add : 'a t -> key -> 'a -> unit
  val replace : 'a t -> key -> 'a -> unit
  val remove : 'a t -> key -> unit
  val mem : 'a t -> key -> bool
  val find : 'a t -> key -> 'a
  val find_opt : 'a t -> key -> 'a option
  val find_all : 'a t -> key -> 'a list
  val iter : (key -> 'a -> unit) -> 'a t -> unit
  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
  val filter_map_inplace : (key -> 'a -> 'a option) -> 'a t -> unit
  val stats : 'a t -> Rt_table.statistics
  val to_seq : 'a t -> (key * 'a) Seq.t
  val to_seq_keys : 'a t -> key Seq.t
  val to_seq_values : 'a t -> 'a Seq.t
  val add_seq : 'a t -> (key * 'a) Seq.t -> unit
  val replace_seq : 'a t -> (key * 'a) Seq.t -> unit
  val of_seq : (key * 'a) Seq.t -> 'a t
end

module type SeededS = sig
  include S

  val create : ?random:bool -> int -> 'a t
  (** As [Hashtbl.create]. *)
end
