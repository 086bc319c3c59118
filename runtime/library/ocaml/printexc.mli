(** Exceptions as text. No backtrace is ever recorded, so every backtrace is empty. *)

type t = exn = ..

val to_string : exn -> string (** By the latest printer that knows it, else [to_string_default]. *)

(** Its name, and those arguments that are numbers or strings. *)
val to_string_default : exn -> string

val use_printers : exn -> string option (** By the latest printer that knows it. *)
val register_printer : (exn -> string option) -> unit (** Adds a printer, also for uncaught ones. *)

(** Applies a function; reports an exception and raises it again. *)
val print : ('a -> 'b) -> 'a -> 'b

val catch : ('a -> 'b) -> 'a -> 'b (** The same, but exits with status 2. *)
val exn_slot_name : exn -> string (** The name of its constructor. *)
val exn_slot_id : exn -> int (** A number that only its constructor has. *)

(** {1 Backtraces} *)

type raw_backtrace
type raw_backtrace_entry = private int
type raw_backtrace_slot
type backtrace_slot
type location = { filename : string; line_number : int; start_char : int; end_char : int }

val default_uncaught_exception_handler : exn -> raw_backtrace -> unit (** Reports on [stderr]. *)
val set_uncaught_exception_handler : (exn -> raw_backtrace -> unit) -> unit (** Replaces it. *)
val record_backtrace : bool -> unit (** Sets [backtrace_status]. *)
val backtrace_status : unit -> bool (** Whether backtraces were asked for. *)
val get_backtrace : unit -> string (** The last exception's backtrace, as text. *)
val print_backtrace : out_channel -> unit (** Writes it. *)
val get_raw_backtrace : unit -> raw_backtrace (** The last exception's backtrace. *)
val get_callstack : int -> raw_backtrace (** The calls in progress. *)
val raw_backtrace_to_string : raw_backtrace -> string (** A backtrace as text. *)
val print_raw_backtrace : out_channel -> raw_backtrace -> unit (** Writes it. *)
val raise_with_backtrace : exn -> raw_backtrace -> 'a (** Raises the exception. *)
val raw_backtrace_length : raw_backtrace -> int (** How many entries it has. *)
val raw_backtrace_entries : raw_backtrace -> raw_backtrace_entry array (** Those entries. *)
val backtrace_slots : raw_backtrace -> backtrace_slot array option (** Their places, if known. *)

(** The places of one entry, if known. *)
val backtrace_slots_of_raw_entry : raw_backtrace_entry -> backtrace_slot array option

(** The entry at an index. *)
val get_raw_backtrace_slot : raw_backtrace -> int -> raw_backtrace_slot

(** The call that an entry was inlined into. *)
val get_raw_backtrace_next_slot : raw_backtrace_slot -> raw_backtrace_slot option

val convert_raw_backtrace_slot : raw_backtrace_slot -> backtrace_slot (** An entry's place. *)

(** One place in a backtrace. *)
module Slot : sig
  type t = backtrace_slot

  val is_raise : t -> bool (** Whether it raised. *)
  val is_inline : t -> bool (** Whether it was inlined. *)
  val location : t -> location option (** Where it is. *)
  val name : t -> string option (** The function it is in. *)
  val format : int -> t -> string option (** Its line in a printed backtrace. *)
end
