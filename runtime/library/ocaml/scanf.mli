(** Formatted input. A scan reads by a format and passes the values to a receiver function. In a
    format, a space matches any run of blanks, [%_] reads a value and drops it, [%[a-z]] reads a set
    of characters, [@c] after [%s] or a set ends it at [c], and [%r] calls a reader. *)

(** Sources of characters. *)
module Scanning : sig
  type in_channel
  type scanbuf = in_channel
  type file_name = string

  val stdin : in_channel
  (** Standard input. It reads ahead, so it does not mix with [read_line]. *)

  val stdib : in_channel
  (** An old name for [stdin]. *)

  val open_in : file_name -> in_channel
  (** A file, closed when its end is reached; ["-"] is [stdin]. *)

  val open_in_bin : file_name -> in_channel
  (** The same as [open_in]. *)

  val from_file : file_name -> in_channel
  (** The same as [open_in]. *)

  val from_file_bin : file_name -> in_channel
  (** The same as [open_in]. *)

  val from_string : string -> in_channel
  (** The characters of a string. *)

  val from_function : (unit -> char) -> in_channel
  (** The results of a function, until it raises [End_of_file]. *)

  val from_channel : Stdlib.in_channel -> in_channel
  (** The rest of a channel. *)

  val close_in : in_channel -> unit
  (** Closes the channel behind a source, if any. *)

  val end_of_input : in_channel -> bool
  (** Whether no character is left. *)

  val beginning_of_input : in_channel -> bool
  (** Whether no character has been looked at. *)

  val name_of_input : in_channel -> string
  (** The file's name, or a description. *)
end

type ('a, 'b, 'c, 'd) scanner = ('a, Scanning.in_channel, 'b, 'c, 'a -> 'd, 'd) format6 -> 'c
(** Takes a format, its readers and a receiver. *)

type ('a, 'b, 'c, 'd) scanner_opt =
  ('a, Scanning.in_channel, 'b, 'c, 'a -> 'd option, 'd) format6 -> 'c
(** A [scanner] that gives [None] if the input does not fit. *)

exception Scan_failure of string
(** The input does not fit the format. *)

val bscanf : Scanning.in_channel -> ('a, 'b, 'c, 'd) scanner
(** Scans a source; may raise [Scan_failure] or [End_of_file]. *)

val sscanf : string -> ('a, 'b, 'c, 'd) scanner
(** Scans a string. *)

val scanf : ('a, 'b, 'c, 'd) scanner
(** Scans standard input. *)

val fscanf : in_channel -> ('a, 'b, 'c, 'd) scanner
(** Scans a channel, through a source that is kept for it. *)

val bscanf_opt : Scanning.in_channel -> ('a, 'b, 'c, 'd) scanner_opt
(** [bscanf] with an option. *)

val sscanf_opt : string -> ('a, 'b, 'c, 'd) scanner_opt
(** [sscanf] with an option. *)

val scanf_opt : ('a, 'b, 'c, 'd) scanner_opt
(** [scanf] with an option. *)

val kscanf : Scanning.in_channel -> (Scanning.in_channel -> exn -> 'd) -> ('a, 'b, 'c, 'd) scanner
(** [bscanf], with a function that is called instead of the receiver if the scan fails. *)

val ksscanf : string -> (Scanning.in_channel -> exn -> 'd) -> ('a, 'b, 'c, 'd) scanner
(** [kscanf] for a string. *)

val kfscanf : in_channel -> (Scanning.in_channel -> exn -> 'd) -> ('a, 'b, 'c, 'd) scanner
(** [kscanf] for a channel. *)

val format_from_string :
  string -> ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('a, 'b, 'c, 'd, 'e, 'f) format6
(** A string as a format, if it has the type of the given one; otherwise [Scan_failure]. *)

val bscanf_format :
  Scanning.in_channel -> ('a, 'b, 'c, 'd, 'e, 'f) format6 ->
  (('a, 'b, 'c, 'd, 'e, 'f) format6 -> 'g) -> 'g
(** Reads a string literal and passes it on as by [format_from_string]. *)

val sscanf_format :
  string -> ('a, 'b, 'c, 'd, 'e, 'f) format6 -> (('a, 'b, 'c, 'd, 'e, 'f) format6 -> 'g) -> 'g
(** [bscanf_format] for a string. *)

val unescaped : string -> string
(** Undoes [String.escaped], or raises [Scan_failure]. *)
