(** What every program starts with. *)

(** {1 Exceptions} *)

external raise : exn -> 'a = "%raise" (** Raises an exception. *)
external raise_notrace : exn -> 'a = "%raise_notrace" (** The same. *)
val invalid_arg : string -> 'a (** Raises [Invalid_argument]. *)
val failwith : string -> 'a (** Raises [Failure]. *)

exception Exit (** For a program's own use, to leave a loop. *)
exception Match_failure of (string * int * int) (** No case matched, at a file, line and column. *)
exception Assert_failure of (string * int * int) (** An assertion was false, at such a place. *)
exception Invalid_argument of string (** A function was given what makes no sense to it. *)
exception Failure of string (** A function has no result for its argument. *)
exception Not_found (** A search failed. *)
exception Out_of_memory (** The heap cannot grow. *)
exception Stack_overflow (** The stack is used up. *)
exception Sys_error of string (** The system refused a request. *)
exception End_of_file (** There is no more input. *)
exception Division_by_zero (** An integer was divided by zero. *)
exception Sys_blocked_io (** A non-blocking channel is not ready. *)
exception Undefined_recursive_module of (string * int * int) (** Never raised. *)

(** {1 Comparison} *)

external ( = ) : 'a -> 'a -> bool = "%equal" (** Structural equality; NaN equals nothing. *)
external ( <> ) : 'a -> 'a -> bool = "%notequal" (** Its negation. *)
external ( < ) : 'a -> 'a -> bool = "%lessthan" (** Structurally less. *)
external ( > ) : 'a -> 'a -> bool = "%greaterthan" (** Greater. *)
external ( <= ) : 'a -> 'a -> bool = "%lessequal" (** Less or equal. *)
external ( >= ) : 'a -> 'a -> bool = "%greaterequal" (** Greater or equal. *)
external compare : 'a -> 'a -> int = "%compare" (** A total order: -1, 0 or 1. *)
external ( == ) : 'a -> 'a -> bool = "%eq" (** Physical equality. *)
external ( != ) : 'a -> 'a -> bool = "%noteq" (** Its negation. *)
val min : 'a -> 'a -> 'a (** The first if it is [<=] the second, else the second. *)
val max : 'a -> 'a -> 'a (** The first if it is [>=] the second, else the second. *)

(** {1 Booleans, functions, pairs, lists and references} *)

external not : bool -> bool = "%boolnot" (** Negation. *)
external ( && ) : bool -> bool -> bool = "%sequand" (** And; the right side only if needed. *)
external ( & ) : bool -> bool -> bool = "%sequand" (** An old name for [&&]. *)
external ( || ) : bool -> bool -> bool = "%sequor" (** Or; the right side only if needed. *)
external ( or ) : bool -> bool -> bool = "%sequor" (** An old name for [||]. *)
external ( |> ) : 'a -> ('a -> 'b) -> 'b = "%revapply" (** Application, argument first. *)
external ( @@ ) : ('a -> 'b) -> 'a -> 'b = "%apply" (** Application. *)
external ignore : 'a -> unit = "%ignore" (** Drops a result. *)
external fst : 'a * 'b -> 'a = "%first" (** A pair's first part. *)
external snd : 'a * 'b -> 'b = "%second" (** Its second. *)
val ( @ ) : 'a list -> 'a list -> 'a list (** One list after another. *)

type ('a, 'b) result = Ok of 'a | Error of 'b
type 'a ref = { mutable contents : 'a }

external ref : 'a -> 'a ref = "%makemutable" (** A new reference. *)
external ( ! ) : 'a ref -> 'a = "%field0" (** Reads one. *)
external ( := ) : 'a ref -> 'a -> unit = "%setfield0" (** Writes one. *)
external incr : int ref -> unit = "%incr" (** Adds one to it. *)
external decr : int ref -> unit = "%decr" (** Subtracts one from it. *)

(** {1 Places in the source} *)

external __LOC__ : string = "%loc_LOC" (** This place, as an error message gives it. *)
external __FILE__ : string = "%loc_FILE" (** This file's name. *)
external __LINE__ : int = "%loc_LINE" (** This line's number. *)
external __MODULE__ : string = "%loc_MODULE" (** This file's module. *)
external __POS__ : string * int * int * int = "%loc_POS" (** File, line and two columns. *)
external __FUNCTION__ : string = "%loc_FUNCTION" (** The enclosing definition's path. *)
external __LOC_OF__ : 'a -> string * 'a = "%loc_LOC" (** An expression, with its [__LOC__]. *)
external __LINE_OF__ : 'a -> int * 'a = "%loc_LINE" (** With its [__LINE__]. *)
external __POS_OF__ : 'a -> (string * int * int * int) * 'a = "%loc_POS" (** With its [__POS__]. *)

(** {1 Integers, which wrap at 31 or 63 bits} *)

external ( ~- ) : int -> int = "%negint" (** Negation. *)
external ( ~+ ) : int -> int = "%identity" (** The number itself. *)
external succ : int -> int = "%succint" (** One more. *)
external pred : int -> int = "%predint" (** One less. *)
external ( + ) : int -> int -> int = "%addint" (** Sum. *)
external ( - ) : int -> int -> int = "%subint" (** Difference. *)
external ( * ) : int -> int -> int = "%mulint" (** Product. *)
external ( / ) : int -> int -> int = "%divint" (** Quotient, rounded toward zero. *)
external ( mod ) : int -> int -> int = "%modint" (** Remainder, with the dividend's sign. *)
external ( land ) : int -> int -> int = "%andint" (** Bitwise and. *)
external ( lor ) : int -> int -> int = "%orint" (** Bitwise or. *)
external ( lxor ) : int -> int -> int = "%xorint" (** Bitwise exclusive or. *)
external ( lsl ) : int -> int -> int = "%lslint" (** Left shift. *)
external ( lsr ) : int -> int -> int = "%lsrint" (** Right shift that brings in zeros. *)
external ( asr ) : int -> int -> int = "%asrint" (** Right shift that keeps the sign. *)
val lnot : int -> int (** Bitwise not. *)
val abs : int -> int (** Magnitude; [min_int] stays as it is. *)
val max_int : int (** The greatest integer. *)
val min_int : int (** The least. *)

(** {1 Floats; angles are in radians} *)

external ( ~-. ) : float -> float = "%negfloat" (** Negation. *)
external ( ~+. ) : float -> float = "%identity" (** The number itself. *)
external ( +. ) : float -> float -> float = "%addfloat" (** Sum. *)
external ( -. ) : float -> float -> float = "%subfloat" (** Difference. *)
external ( *. ) : float -> float -> float = "%mulfloat" (** Product. *)
external ( /. ) : float -> float -> float = "%divfloat" (** Quotient. *)
external abs_float : float -> float = "%absfloat" (** Magnitude. *)
external float : int -> float = "%floatofint" (** The nearest float. *)
external float_of_int : int -> float = "%floatofint" (** The same. *)
external truncate : float -> int = "%intoffloat" (** Rounds toward zero. *)
external int_of_float : float -> int = "%intoffloat" (** The same. *)
val ( ** ) : float -> float -> float (** Power. *)
val sqrt : float -> float (** Square root, correctly rounded. *)
val exp : float -> float (** The exponential. *)
val expm1 : float -> float (** [exp x -. 1.], accurate near zero. *)
val log : float -> float (** The natural logarithm. *)
val log10 : float -> float (** The logarithm to base ten. *)
val log1p : float -> float (** [log (1. +. x)], accurate near zero. *)
val cos : float -> float (** Cosine. *)
val sin : float -> float (** Sine. *)
val tan : float -> float (** Tangent. *)
val acos : float -> float (** The angle with a cosine, from 0 to pi. *)
val asin : float -> float (** The angle with a sine, within pi/2 of zero. *)
val atan : float -> float (** The angle with a tangent, within pi/2 of zero. *)
val atan2 : float -> float -> float (** [atan2 y x] is the angle of the point (x, y). *)
val hypot : float -> float -> float (** The length of a vector, without needless overflow. *)
val cosh : float -> float (** Hyperbolic cosine. *)
val sinh : float -> float (** Hyperbolic sine. *)
val tanh : float -> float (** Hyperbolic tangent. *)
val acosh : float -> float (** The inverse of [cosh]. *)
val asinh : float -> float (** The inverse of [sinh]. *)
val atanh : float -> float (** The inverse of [tanh]. *)
val ceil : float -> float (** Rounds up to an integer. *)
val floor : float -> float (** Rounds down to an integer. *)
val copysign : float -> float -> float (** The first's magnitude with the second's sign. *)
val mod_float : float -> float -> float (** Remainder, with the dividend's sign. *)
val frexp : float -> float * int (** A fraction of magnitude in \[0.5, 1), and its power of two. *)
val ldexp : float -> int -> float (** Multiplies by a power of two. *)
val modf : float -> float * float (** The fractional and the integral part. *)
val infinity : float (** Positive infinity. *)
val neg_infinity : float (** Negative infinity. *)
val nan : float (** Not a number. *)
val max_float : float (** The greatest finite float. *)
val min_float : float (** The least positive normal float. *)
val epsilon_float : float (** The gap between 1 and the next float. *)

type fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan

val classify_float : float -> fpclass (** A float's kind. *)

(** {1 Characters and strings} *)

external int_of_char : char -> int = "%identity" (** A character's code. *)
val char_of_int : int -> char (** The character with a code, from 0 to 255. *)
val ( ^ ) : string -> string -> string (** One string after another. *)
val string_of_bool : bool -> string (** ["true"] or ["false"]. *)
val bool_of_string_opt : string -> bool option (** Reads one of those two. *)
val bool_of_string : string -> bool (** The same, or [Invalid_argument]. *)
val string_of_int : int -> string (** In decimal. *)
val int_of_string_opt : string -> int option (** Reads an integer written as a literal. *)
val int_of_string : string -> int (** The same, or [Failure]. *)
val string_of_float : float -> string (** To twelve significant digits. *)
val float_of_string_opt : string -> float option (** Reads a decimal or hexadecimal float. *)
val float_of_string : string -> float (** The same, or [Failure]. *)
val valid_float_lexem : string -> string (** Adds a point to what would read as an integer. *)

(** {1 Channels; a failure of the system raises [Sys_error]} *)

type in_channel
type out_channel

type open_flag =
  | Open_rdonly
  | Open_wronly
  | Open_append
  | Open_creat
  | Open_trunc
  | Open_excl
  | Open_binary
  | Open_text
  | Open_nonblock

val stdin : in_channel (** Standard input. *)
val stdout : out_channel (** Standard output. *)
val stderr : out_channel (** Standard error. *)

(** {1 Output} *)

(** Opens a path with flags, and permissions for a new file. *)
val open_out_gen : open_flag list -> int -> string -> out_channel

val open_out : string -> out_channel (** Creates or empties a file. *)
val open_out_bin : string -> out_channel (** The same. *)
val flush : out_channel -> unit (** Hands what is buffered to the system. *)
val flush_all : unit -> unit (** Flushes every open channel, ignoring errors. *)
val output_char : out_channel -> char -> unit (** Writes a character. *)
val output_string : out_channel -> string -> unit (** Writes a string. *)
val output_bytes : out_channel -> bytes -> unit (** Writes bytes. *)
val output_byte : out_channel -> int -> unit (** Writes the low 8 bits. *)

(** Writes the range at an offset, of a length. *)
val output : out_channel -> bytes -> int -> int -> unit

val output_substring : out_channel -> string -> int -> int -> unit (** The same from a string. *)
val output_binary_int : out_channel -> int -> unit (** Writes 32 bits, the highest byte first. *)
val output_value : out_channel -> 'a -> unit (** Writes any value but a function; see [Marshal]. *)
val seek_out : out_channel -> int -> unit (** Moves to a position. *)
val pos_out : out_channel -> int (** The position. *)

(** The file's length, without what is still buffered. *)
val out_channel_length : out_channel -> int

val close_out : out_channel -> unit (** Flushes and closes; closing twice is harmless. *)
val close_out_noerr : out_channel -> unit (** The same, ignoring errors. *)
val set_binary_mode_out : out_channel -> bool -> unit (** No effect: Linux has one mode. *)
val print_char : char -> unit (** Writes a character to [stdout]. *)
val print_string : string -> unit (** A string. *)
val print_bytes : bytes -> unit (** Bytes. *)
val print_int : int -> unit (** An integer. *)
val print_float : float -> unit (** A float. *)
val print_newline : unit -> unit (** A newline, then flushes. *)
val print_endline : string -> unit (** A string and a newline, then flushes. *)
val prerr_char : char -> unit (** Writes a character to [stderr]. *)
val prerr_string : string -> unit (** A string. *)
val prerr_bytes : bytes -> unit (** Bytes. *)
val prerr_int : int -> unit (** An integer. *)
val prerr_float : float -> unit (** A float. *)
val prerr_newline : unit -> unit (** A newline, then flushes. *)
val prerr_endline : string -> unit (** A string and a newline, then flushes. *)

(** {1 Input; running out raises [End_of_file]} *)

(** Opens a path with flags, and permissions for a new file. *)
val open_in_gen : open_flag list -> int -> string -> in_channel

val open_in : string -> in_channel (** Opens a file for reading. *)
val open_in_bin : string -> in_channel (** The same. *)
val input_char : in_channel -> char (** The next character. *)
val input_byte : in_channel -> int (** Its code. *)
val input_line : in_channel -> string (** The next line, without its newline. *)

(** Fills part of a range, and tells how much: 0 at the end of the input. *)
val input : in_channel -> bytes -> int -> int -> int

val really_input : in_channel -> bytes -> int -> int -> unit (** Fills all of a range. *)
val unsafe_really_input : in_channel -> bytes -> int -> int -> unit (** The same, unchecked. *)
val really_input_string : in_channel -> int -> string (** Exactly that many characters. *)
val input_binary_int : in_channel -> int (** Reads what [output_binary_int] wrote. *)
val input_value : in_channel -> 'a (** Reads what [output_value] wrote; its type is not checked. *)
val seek_in : in_channel -> int -> unit (** Moves to a position. *)
val pos_in : in_channel -> int (** The position. *)
val in_channel_length : in_channel -> int (** The file's length. *)
val close_in : in_channel -> unit (** Closes; closing twice is harmless. *)
val close_in_noerr : in_channel -> unit (** The same, ignoring errors. *)
val set_binary_mode_in : in_channel -> bool -> unit (** No effect: Linux has one mode. *)
val read_line : unit -> string (** Flushes [stdout], then reads a line of [stdin]. *)
val read_int : unit -> int (** Such a line as an integer, or [Failure]. *)
val read_int_opt : unit -> int option (** The same, or [None]. *)
val read_float : unit -> float (** Such a line as a float, or [Failure]. *)
val read_float_opt : unit -> float option (** The same, or [None]. *)

(** Positions as [int64]. They must still fit in an [int]. *)
module LargeFile : sig
  val seek_out : out_channel -> int64 -> unit (** Moves to a position. *)
  val pos_out : out_channel -> int64 (** The position. *)
  val out_channel_length : out_channel -> int64 (** The file's length. *)
  val seek_in : in_channel -> int64 -> unit (** Moves to a position. *)
  val pos_in : in_channel -> int64 (** The position. *)
  val in_channel_length : in_channel -> int64 (** The file's length. *)
end

(** {1 Formats} *)

type nonrec ('a, 'b, 'c, 'd, 'e, 'f) format6 = ('a, 'b, 'c, 'd, 'e, 'f) format6
type ('a, 'b, 'c, 'd) format4 = ('a, 'b, 'c, 'c, 'c, 'd) format6
type ('a, 'b, 'c) format = ('a, 'b, 'c, 'c) format4

(** Gives a literal the type of a format. *)
external format_of_string : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('a, 'b, 'c, 'd, 'e, 'f) format6
  = "%identity"

val string_of_format : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> string (** A format's text. *)

(** One format after another. *)
val ( ^^ ) :
  ('a, 'b, 'c, 'd, 'e, 'f) format6 ->
  ('f, 'b, 'c, 'e, 'g, 'h) format6 ->
  ('a, 'b, 'c, 'd, 'g, 'h) format6

(** {1 Ending} *)

val exit : int -> 'a (** Runs the [at_exit] actions, flushes, and ends with a status. *)
val at_exit : (unit -> unit) -> unit (** Adds an action for the end; the latest runs first. *)
val do_at_exit : unit -> unit (** Runs those actions now, and flushes. *)
