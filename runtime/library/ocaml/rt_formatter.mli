(** Pretty-printers connected to an output, and the steps that [Format] and its directives share. *)

type Rt_oppen.stag += String_tag of string

val default_stags : Rt_oppen.stag_functions
(** Marks string tags as in HTML, and prints nothing. *)

val connect : Rt_oppen.t -> (string -> int -> int -> unit) -> (unit -> unit) -> unit
(** Sends text, spaces and newlines to the first function, and flushes with the second. *)

val make : (string -> int -> int -> unit) -> (unit -> unit) -> Rt_oppen.t
(** A new printer, connected so. *)

val of_buffer : Buffer.t -> Rt_oppen.t
(** A new printer that adds to a buffer. *)

val contents : Rt_oppen.t -> Buffer.t -> string
(** Drains a printer and takes the text from its buffer. *)

val to_string : (Rt_oppen.t -> unit) -> string
(** What a function prints on a new printer. *)

val string : Rt_oppen.t -> string -> unit
(** Adds a string at its own length. *)

val hint : Rt_oppen.t -> int -> int -> unit
(** Adds a break: so many spaces, or a new line with so much more indentation. *)

val flush : Rt_oppen.t -> newline:bool -> unit
(** Drains a printer and flushes its output. *)
