(** Floats in decimal, correctly rounded. *)

(** The number 0.[digits] times ten to the power [point]. Neither end of [digits] is a zero,
    so the number zero has none. *)
type t = { digits : string; point : int }

(** [make text point] is 0.[text] times ten to the power [point], for any digits. *)
val make : string -> int -> t

val above : float -> t (** Halfway from a finite float, at least 0, to the next one up. *)

(** A finite float, at least 0, rounded to so many places after the point. A tie goes to even. *)
val to_places : float -> int -> t

val to_digits : float -> int -> t (** The same, to so many digits in all. *)
val power_of_ten : int -> float (** Exact up to 10{^22}. *)
val scale : Rt_wide.t -> int -> Rt_wide.t (** [scale v e] is v 10{^e}, to some 95 bits. *)
