(** The syntax of a format's conversions, for [Printf], [Format] and [Scanf]. The compiler has
    checked the format, or [Scanf] has; what is still malformed raises [Failure]. *)

(** One conversion: [%], flags, width, precision, size, letter. *)
type t = {
  flags : int;  (** The sum of 1 for [-], 2 for [0], 4 for [+], 8 for a space, 16 for [#]. *)
  skip : bool;  (** Whether it has [Scanf]'s flag [_]. *)
  width : int;  (** A number, [absent] or [star]. *)
  precision : int;  (** A number, [absent] or [star]. *)
  size : char;  (** ['l'], ['L'] or ['n'] before an integer's letter, else a space. *)
  letter : char;  (** The character that ends it. *)
  next : int;  (** The index after [letter]. *)
}

val absent : int (** A width or precision that is not given: -1. *)
val star : int (** A width or precision that is an argument: -2. *)

(** A format's text. *)
external source : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> string = "%identity"

(** A text as a format, unchecked. *)
external of_source : string -> ('a, 'b, 'c, 'd, 'e, 'f) format6 = "%identity"

(** [parse format i] reads the conversion whose [%] is at [i]. *)
val parse : string -> int -> t

(** [closing format i] is the index of the [%] of the conversion that closes the bracket
    conversion which ends just before [i]. *)
val closing : string -> int -> int

(** The conversions that determine a format's type, each in its plainest form, as ["%i%s"]. *)
val signature : string -> string
