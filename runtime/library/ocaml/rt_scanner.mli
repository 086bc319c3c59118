(** The input of [Scanf]: one character of look-ahead, and the token being gathered. Nothing is read
    until it is needed, so an interactive program does not wait for the next line. *)

open Stdlib

type t = {
  name : string;
  read : bytes -> int;  (** Refills [chunk] and gives the count, 0 at the end. *)
  close : unit -> unit;
  chunk : bytes;
  mutable next : int;  (** The index in [chunk] of the first character not fetched. *)
  mutable limit : int;  (** How much of [chunk] is input. *)
  mutable ahead : int;  (** The look-ahead's code; negative if not yet fetched, or at the end. *)
  mutable chars : int;  (** The characters fetched, the look-ahead among them. *)
  mutable lines : int;  (** The newlines among those. *)
  mutable tokens : int;  (** The tokens finished. *)
  token : Buffer.t;
  mutable width : int;  (** How many more characters the token may use. *)
}

exception Mismatch of string
(** The input does not fit the format, for this reason. *)

val make : string -> bytes -> int -> (bytes -> int) -> (unit -> unit) -> t
(** A scanner from its [name], [chunk], [limit], [read] and [close]. *)

val at_end : t -> bool
(** Whether no character is left. *)

val peek : t -> char
(** The next character, or a zero byte at the end. *)

val require : t -> char
(** The next character, or [End_of_file]. *)

val position : t -> int
(** The number of characters consumed. *)

val advance : t -> unit
(** Consumes the character just seen. *)

(** {1 Tokens} *)

val start : t -> int -> unit
(** Begins a token of at most a given width. *)

val sees : t -> (char -> bool) -> bool
(** Whether there is a next character, within the width, that passes a test. *)

val drop : t -> unit
(** [advance], counting against the width. *)

val keep : t -> unit
(** [drop], adding the character to the token. *)

val replace : t -> char -> unit
(** [drop], adding another character to the token. *)

val keep_while : t -> (char -> bool) -> unit
(** Keeps characters for as long as [sees] holds. *)

val finish : t -> string
(** Ends the token and gives its text. *)
