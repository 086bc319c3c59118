(** The signature of a hash in [Digest], written once for its interface and its implementation. *)

open Stdlib

module type S = sig
  type t = string

  val hash_length : int
  (** The bytes in a digest. *)

  val compare : t -> t -> int
  (** The order of strings. *)

  val equal : t -> t -> bool
  (** The equality of strings. *)

  val string : string -> t
  (** The digest of a string. *)

  val bytes : bytes -> t
  (** The digest of bytes. *)

  val substring : string -> int -> int -> t
  (** The digest of a range, given by its start and length. *)

  val subbytes : bytes -> int -> int -> t
  (** [substring] for bytes. *)

  val channel : in_channel -> int -> t
  (** The digest of the next so many bytes, or [End_of_file]; of all the rest for a negative
      count. *)

  val file : string -> t
  (** The digest of a file's contents. *)

  val output : out_channel -> t -> unit
  (** Writes a digest's bytes. *)

  val input : in_channel -> t
  (** Reads a digest's bytes. *)

  val to_hex : t -> string
  (** Two lower-case digits for each byte; [Invalid_argument] for a wrong length. *)

  val of_hex : string -> t
  (** Undoes [to_hex], in either case, or raises [Invalid_argument]. *)
end
