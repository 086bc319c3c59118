(** Command-line options. An option's argument is the next word, or follows [=] in the same word.
    [-help] and [--help] are provided unless they are defined. *)

(** What an option does. *)
type spec =
  | Unit of (unit -> unit)
  | Bool of (bool -> unit)
  | Set of bool ref
  | Clear of bool ref
  | String of (string -> unit)
  | Set_string of string ref
  | Int of (int -> unit)
  | Set_int of int ref
  | Float of (float -> unit)
  | Set_float of float ref
  | Tuple of spec list  (** Several arguments in a row. *)
  | Symbol of string list * (string -> unit)  (** One of the listed words. *)
  | Rest of (string -> unit)  (** Each of the remaining words. *)
  | Rest_all of (string list -> unit)  (** All the remaining words at once. *)
  | Expand of (string -> string array)  (** Gives words that are parsed next. *)

type key = string
type doc = string
type usage_msg = string
type anon_fun = string -> unit

exception Help of string
(** Help was asked for; this is the text. *)

exception Bad of string
(** The command line is wrong. An action may raise it with a reason of its own. *)

val current : int ref
(** The index in [Sys.argv] of the word being parsed; parsing starts after it. *)

val parse : (key * spec * doc) list -> anon_fun -> usage_msg -> unit
(** Parses [Sys.argv], passing words that are no options to the function. It exits with 2 after
    reporting an error, and with 0 after giving help. *)

val parse_dynamic : (key * spec * doc) list ref -> anon_fun -> usage_msg -> unit
(** [parse] with options that actions may change. *)

val parse_expand : (key * spec * doc) list -> anon_fun -> usage_msg -> unit
(** [parse], allowing [Expand] and leaving [current] alone. *)

val parse_argv :
  ?current:int ref -> string array -> (key * spec * doc) list -> anon_fun -> usage_msg -> unit
(** [parse] for any words, raising [Bad] or [Help] instead of exiting. *)

val parse_argv_dynamic :
  ?current:int ref -> string array -> (key * spec * doc) list ref -> anon_fun -> string -> unit
(** [parse_argv] with options that actions may change. *)

val parse_and_expand_argv_dynamic :
  int ref -> string array ref -> (key * spec * doc) list ref -> anon_fun -> string -> unit
(** [parse_argv_dynamic], allowing [Expand], whose words are inserted in the array. *)

val usage_string : (key * spec * doc) list -> usage_msg -> string
(** The message, then a line for each option whose doc is not empty. *)

val usage : (key * spec * doc) list -> usage_msg -> unit
(** Writes [usage_string] to standard error. *)

val align : ?limit:int -> (key * spec * doc) list -> (key * spec * doc) list
(** Pads each doc at its first tab, or else space, so that descriptions start in one column, at most
    [limit]. *)

val read_arg : string -> string array
(** The lines of a file. *)

val read_arg0 : string -> string array
(** The words of a file, each ended by a zero byte. *)

val write_arg : string -> string array -> unit
(** Writes a file for [read_arg]. *)

val write_arg0 : string -> string array -> unit
(** Writes a file for [read_arg0]. *)
