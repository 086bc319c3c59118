(** Writes a value as bytes, in the format that ocamlopt's programs are seen to write.

    A header has [magic] and four numbers: the length of the data, how many objects may be shared, and
    their size in words of 32 and of 64 bits. The data are the value in prefix order. Each item
    starts with a code, and its numbers are big-endian:

    {v
    00 01 02 03   an integer of 1, 2, 4 or 8 bytes         40 + n             one below 64
    04 05 06      an earlier object, by its distance in 1, 2 or 4 bytes
    08 13         a block: 1024 size + tag in 4 or 8 bytes  80 + 16 size + tag  a small one
    09 0A         a string, with 1 or 4 bytes of length     20 + length         a short one
    0C            a float, little-endian
    0E 07         a flat array of floats, with 1 or 4 bytes of length
    19            a boxed integer, after the name of its type
    v} *)

val magic : string (** The first four bytes. *)
val header_size : int (** 20. *)

(** [to_bytes shares portable value] keeps sharing and cycles if [shares]. If [portable], it fails on
    an integer that needs more than 31 bits. *)
val to_bytes : bool -> bool -> 'a -> bytes
