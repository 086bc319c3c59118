(** The exact decimal expansion of a float. *)

(** The number 0.[digits] times ten to the power [point]. Neither end of [digits] is a zero,
    so the number zero has none. *)
type t = { digits : string; point : int }

(** [make text point] is 0.[text] times ten to the power [point], for any digits. *)
val make : string -> int -> t

val of_float : float -> t (** The magnitude of a finite float. *)
val above : float -> t (** Halfway from a finite float, at least 0, to the next one up. *)
val round : t -> int -> t (** Keeps that many digits, rounding a tie to even. *)
