(** Pseudo-random numbers, not fit for secrets. A seed gives the same numbers on every target, but
    not those of OCaml. A bound that is not positive, or an empty range, raises
    [Invalid_argument]. *)

val init : int -> unit
(** Seeds the shared generator. *)

val full_init : int array -> unit
(** [init] with a longer seed. *)

val self_init : unit -> unit
(** Seeds the shared generator from the system. *)

val bool : unit -> bool
(** A coin toss. *)

val bits : unit -> int
(** 30 random bits. *)

val bits32 : unit -> int32
(** Any [int32]. *)

val bits64 : unit -> int64
(** Any [int64]. *)

val nativebits : unit -> nativeint
(** Any [nativeint]. *)

val int : int -> int
(** From 0 to just below a bound, which must be less than 2 to the 30th. *)

val full_int : int -> int
(** [int] for any positive bound. *)

val int32 : int32 -> int32
(** From 0 to just below a bound. *)

val int64 : int64 -> int64
(** From 0 to just below a bound. *)

val nativeint : nativeint -> nativeint
(** From 0 to just below a bound. *)

val float : float -> float
(** Between 0 and a bound, which may be negative. *)

val int_in_range : min:int -> max:int -> int
(** From [min] to [max], both included. *)

val int32_in_range : min:int32 -> max:int32 -> int32
(** From [min] to [max], both included. *)

val int64_in_range : min:int64 -> max:int64 -> int64
(** From [min] to [max], both included. *)

val nativeint_in_range : min:nativeint -> max:nativeint -> nativeint
(** From [min] to [max], both included. *)

(** Separate generators. *)
module State : sig
  type t

  val make : int array -> t
  (** A generator from a seed. *)

  val make_self_init : unit -> t
  (** A generator seeded from the system. *)

  val copy : t -> t
  (** A generator that will give the same numbers. *)

  val split : t -> t
  (** A generator seeded from this one. *)

  val to_binary_string : t -> string
  (** The state, in a form that is the same on every target. *)

  val of_binary_string : string -> t
  (** Undoes [to_binary_string], or raises [Failure]. *)

  (** Each of the following is as its namesake in [Random]. *)

  val bool : t -> bool
  val bits : t -> int
  val bits32 : t -> int32
  val bits64 : t -> int64
  val nativebits : t -> nativeint
  val int : t -> int -> int
  val full_int : t -> int -> int
  val int32 : t -> int32 -> int32
  val int64 : t -> int64 -> int64
  val nativeint : t -> nativeint -> nativeint
  val float : t -> float -> float
  val int_in_range : t -> min:int -> max:int -> int
  val int32_in_range : t -> min:int32 -> max:int32 -> int32
  val int64_in_range : t -> min:int64 -> max:int64 -> int64
  val nativeint_in_range : t -> min:nativeint -> max:nativeint -> nativeint
end

val get_state : unit -> State.t
(** A copy of the shared generator. *)

val set_state : State.t -> unit
(** Makes the shared generator a copy of this one. *)

val split : unit -> State.t
(** A generator seeded from the shared one. *)
