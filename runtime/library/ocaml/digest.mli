(** Message digests. Those at the top level are MD5, which detects accidents but not forgery. *)

module type S = Rt_digest_types.S
(** The operations of one hash. *)

include S

val from_hex : string -> t
(** An old name for [of_hex]. *)

module MD5 : S
(** MD5, of 16 bytes. *)

module BLAKE128 : S
(** BLAKE2b, of 16 bytes. *)

module BLAKE256 : S
(** BLAKE2b, of 32 bytes. *)

module BLAKE512 : S
(** BLAKE2b, of 64 bytes. *)
