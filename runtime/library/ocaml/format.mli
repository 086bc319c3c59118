(** Pretty-printing. Text goes into nested boxes, with breaks where a line may end; the kind of a
    box decides which of its breaks do. Output is held back until that is known, or until a
    flush. *)

type formatter

(** {1 Boxes} The number is the indentation of a box's later lines, from where it opens. *)

val pp_open_box : formatter -> int -> unit
(** A box that fills its lines, and also breaks where that lessens the indentation. *)

val pp_open_hbox : formatter -> unit -> unit
(** A box that never breaks. *)

val pp_open_vbox : formatter -> int -> unit
(** A box that breaks everywhere. *)

val pp_open_hvbox : formatter -> int -> unit
(** A box that breaks everywhere, unless it all fits on the line. *)

val pp_open_hovbox : formatter -> int -> unit
(** A box that fills its lines. *)

val pp_close_box : formatter -> unit -> unit
(** Closes the innermost box. *)

(** {1 Text} *)

val pp_print_string : formatter -> string -> unit
(** A string. *)

val pp_print_as : formatter -> int -> string -> unit
(** A string that counts as so many columns. *)

val pp_print_substring : pos:int -> len:int -> formatter -> string -> unit
(** A part of a string. *)

val pp_print_substring_as : pos:int -> len:int -> formatter -> int -> string -> unit
(** A part of a string that counts as so many columns. *)

val pp_print_bytes : formatter -> bytes -> unit
(** The bytes as they are now. *)

val pp_print_int : formatter -> int -> unit
(** An integer in decimal. *)

val pp_print_float : formatter -> float -> unit
(** A float, as by [string_of_float]. *)

val pp_print_char : formatter -> char -> unit
(** A character. *)

val pp_print_bool : formatter -> bool -> unit
(** [true] or [false]. *)

val pp_print_nothing : formatter -> unit -> unit
(** Does nothing. *)

(** {1 Breaks} *)

val pp_print_break : formatter -> int -> int -> unit
(** So many spaces, or a new line with so much more indentation. *)

val pp_print_space : formatter -> unit -> unit
(** A space or a new line. *)

val pp_print_cut : formatter -> unit -> unit
(** Nothing or a new line. *)

val pp_print_custom_break :
  formatter -> fits:string * int * string -> breaks:string * int * string -> unit
(** A break with text before and after it, for each outcome. *)

val pp_force_newline : formatter -> unit -> unit
(** A new line in any kind of box. *)

val pp_print_if_newline : formatter -> unit -> unit
(** Skips the next item unless a line has just been broken. *)

val pp_print_flush : formatter -> unit -> unit
(** Closes all boxes and writes everything out. *)

val pp_print_newline : formatter -> unit -> unit
(** [pp_print_flush], ending the line. *)

(** {1 Tabulation} *)

val pp_open_tbox : formatter -> unit -> unit
(** Opens a box that has tab stops. *)

val pp_close_tbox : formatter -> unit -> unit
(** Closes it. *)

val pp_set_tab : formatter -> unit -> unit
(** Puts a stop at the present column. *)

val pp_print_tbreak : formatter -> int -> int -> unit
(** Moves so far past the next stop; if none is left, so far past the first stop of a new line. *)

val pp_print_tab : formatter -> unit -> unit
(** Moves to the next stop. *)

(** {1 Limits} Setting the margin or the greatest indentation discards text that is held back. *)

val pp_infinity : int
(** More than any margin. *)

val pp_set_margin : formatter -> int -> unit
(** Sets the width of a line, at first 78; this may lower the greatest indentation. *)

val pp_get_margin : formatter -> unit -> int
(** The width of a line. *)

val pp_set_max_indent : formatter -> int -> unit
(** Sets the greatest indentation, at first 68, if the number is above 1 and below the margin. *)

val pp_get_max_indent : formatter -> unit -> int
(** The greatest indentation; a box that would open beyond it starts a new line. *)

type geometry = { max_indent : int; margin : int }

val check_geometry : geometry -> bool
(** Whether [1 < max_indent < margin]. *)

val pp_set_geometry : formatter -> max_indent:int -> margin:int -> unit
(** Sets both; [Invalid_argument] if they fail [check_geometry]. *)

val pp_safe_set_geometry : formatter -> max_indent:int -> margin:int -> unit
(** Sets both, if they pass [check_geometry]. *)

val pp_get_geometry : formatter -> unit -> geometry
(** Both limits. *)

val pp_update_geometry : formatter -> (geometry -> geometry) -> unit
(** Changes both by a function. *)

val pp_set_max_boxes : formatter -> int -> unit
(** Sets the depth, above 1, at which a box is replaced by the ellipsis. *)

val pp_get_max_boxes : formatter -> unit -> int
(** That depth. *)

val pp_over_max_boxes : formatter -> unit -> bool
(** Whether the open boxes have just that depth. *)

val pp_set_ellipsis_text : formatter -> string -> unit
(** Sets the ellipsis, at first a dot. *)

val pp_get_ellipsis_text : formatter -> unit -> string
(** The ellipsis. *)

(** {1 Tags} A tag labels a stretch of output. Its marks take no columns. *)

type stag = ..
type tag = string
type stag += String_tag of tag

type formatter_stag_functions = {
  mark_open_stag : stag -> string;  (** Called as the tag is written out. *)
  mark_close_stag : stag -> string;
  print_open_stag : stag -> unit;  (** Called as the tag is opened. *)
  print_close_stag : stag -> unit;
}

(** The older form, for string tags only. *)
type formatter_tag_functions = {
  mark_open_tag : tag -> string;
  mark_close_tag : tag -> string;
  print_open_tag : tag -> unit;
  print_close_tag : tag -> unit;
}

val pp_open_stag : formatter -> stag -> unit
(** Opens a tag. *)

val pp_close_stag : formatter -> unit -> unit
(** Closes the innermost tag. *)

val pp_open_tag : formatter -> tag -> unit
(** Opens a string tag. *)

val pp_close_tag : formatter -> unit -> unit
(** An old name for [pp_close_stag]. *)

val pp_set_mark_tags : formatter -> bool -> unit
(** Turns the [mark_] functions on or off; they start off. *)

val pp_set_print_tags : formatter -> bool -> unit
(** Turns the [print_] functions on or off; they start off. *)

val pp_set_tags : formatter -> bool -> unit
(** Turns both on or off. *)

val pp_get_mark_tags : formatter -> unit -> bool
(** Whether the [mark_] functions are on. *)

val pp_get_print_tags : formatter -> unit -> bool
(** Whether the [print_] functions are on. *)

val pp_set_formatter_stag_functions : formatter -> formatter_stag_functions -> unit
(** Sets what tags do. *)

val pp_get_formatter_stag_functions : formatter -> unit -> formatter_stag_functions
(** What tags do. *)

val pp_set_formatter_tag_functions : formatter -> formatter_tag_functions -> unit
(** Sets what string tags do; others then do nothing. *)

val pp_get_formatter_tag_functions : formatter -> unit -> formatter_tag_functions
(** What string tags do. *)

(** {1 Output} *)

type formatter_out_functions = {
  out_string : string -> int -> int -> unit;  (** Writes a range, given by its start and length. *)
  out_flush : unit -> unit;
  out_newline : unit -> unit;
  out_spaces : int -> unit;  (** For a break that stays on the line. *)
  out_indent : int -> unit;  (** After a newline. *)
}

val pp_set_formatter_out_functions : formatter -> formatter_out_functions -> unit
(** Redirects all output. *)

val pp_get_formatter_out_functions : formatter -> unit -> formatter_out_functions
(** Where output goes. *)

val pp_set_formatter_out_channel : formatter -> out_channel -> unit
(** Redirects all output to a channel. *)

val pp_set_formatter_output_functions :
  formatter -> (string -> int -> int -> unit) -> (unit -> unit) -> unit
(** Sets [out_string] and [out_flush]. *)

val pp_get_formatter_output_functions :
  formatter -> unit -> (string -> int -> int -> unit) * (unit -> unit)
(** [out_string] and [out_flush]. *)

val pp_set_all_formatter_output_functions :
  formatter -> out:(string -> int -> int -> unit) -> flush:(unit -> unit) ->
  newline:(unit -> unit) -> spaces:(int -> unit) -> unit
(** Sets all but [out_indent]. *)

val pp_get_all_formatter_output_functions :
  formatter -> unit ->
  (string -> int -> int -> unit) * (unit -> unit) * (unit -> unit) * (int -> unit)
(** All but [out_indent]. *)

val make_formatter : (string -> int -> int -> unit) -> (unit -> unit) -> formatter
(** A new formatter from its [out_string] and [out_flush]. *)

val formatter_of_out_functions : formatter_out_functions -> formatter
(** A new formatter from all its functions. *)

val formatter_of_out_channel : out_channel -> formatter
(** A new formatter that writes to a channel. *)

val formatter_of_buffer : Buffer.t -> formatter
(** A new formatter that adds to a buffer. *)

val std_formatter : formatter
(** Writes to standard output, and is flushed at exit. *)

val err_formatter : formatter
(** Writes to standard error, and is flushed at exit. *)

val stdbuf : Buffer.t
(** The buffer of [str_formatter]. *)

val str_formatter : formatter
(** Adds to [stdbuf]. *)

val flush_str_formatter : unit -> string
(** Flushes [str_formatter] and takes its text. *)

val get_std_formatter : unit -> formatter
(** [std_formatter]. *)

val get_err_formatter : unit -> formatter
(** [err_formatter]. *)

val get_str_formatter : unit -> formatter
(** [str_formatter]. *)

val get_stdbuf : unit -> Buffer.t
(** [stdbuf]. *)

(** {1 Symbolic output} A record of the calls of the output functions. *)

type symbolic_output_item =
  | Output_flush
  | Output_newline
  | Output_string of string
  | Output_spaces of int
  | Output_indent of int

type symbolic_output_buffer

val make_symbolic_output_buffer : unit -> symbolic_output_buffer
(** A new empty record. *)

val clear_symbolic_output_buffer : symbolic_output_buffer -> unit
(** Empties it. *)

val get_symbolic_output_buffer : symbolic_output_buffer -> symbolic_output_item list
(** Its items, oldest first. *)

val flush_symbolic_output_buffer : symbolic_output_buffer -> symbolic_output_item list
(** Gives its items and empties it. *)

val add_symbolic_output_item : symbolic_output_buffer -> symbolic_output_item -> unit
(** Adds an item. *)

val formatter_of_symbolic_output_buffer : symbolic_output_buffer -> formatter
(** A new formatter that adds to it. *)

(** {1 Printers of containers} [pp_sep] goes between elements, and is [pp_print_cut] by default. *)

val pp_print_iter :
  ?pp_sep:(formatter -> unit -> unit) -> (('a -> unit) -> 'b -> unit) ->
  (formatter -> 'a -> unit) -> formatter -> 'b -> unit
(** The elements of any container, given its [iter]. *)

val pp_print_list :
  ?pp_sep:(formatter -> unit -> unit) -> (formatter -> 'a -> unit) -> formatter -> 'a list -> unit
(** The elements of a list. *)

val pp_print_array :
  ?pp_sep:(formatter -> unit -> unit) -> (formatter -> 'a -> unit) -> formatter -> 'a array -> unit
(** The elements of an array. *)

val pp_print_seq :
  ?pp_sep:(formatter -> unit -> unit) -> (formatter -> 'a -> unit) -> formatter -> 'a Seq.t -> unit
(** The elements of a sequence. *)

val pp_print_option :
  ?none:(formatter -> unit -> unit) -> (formatter -> 'a -> unit) -> formatter -> 'a option -> unit
(** The content, or else [none], which by default prints nothing. *)

val pp_print_result :
  ok:(formatter -> 'a -> unit) -> error:(formatter -> 'e -> unit) -> formatter -> ('a, 'e) result ->
  unit
(** The content of either case. *)

val pp_print_either :
  left:(formatter -> 'a -> unit) -> right:(formatter -> 'b -> unit) -> formatter ->
  ('a, 'b) Either.t -> unit
(** The content of either case. *)

val pp_print_text : formatter -> string -> unit
(** Prose: each space is a break, and each newline is forced. *)

(** {1 Formats}

    These are the formats of [Printf], with directives:
    {v
    @[<hov 2>  @]      a box: b (the default), h, v, hv or hov, and its indentation
    @,  @   @;<1 2>    a cut, a space, any break
    @\n  @.  @?        a forced newline, a newline and flush, a flush
    @{<name>  @}       a string tag
    @<3>               the next text counts as so many columns
    @@                 an at sign
    v} *)

val fprintf : formatter -> ('a, formatter, unit) format -> 'a
(** Prints on a formatter, once every argument has arrived. *)

val printf : ('a, formatter, unit) format -> 'a
(** Prints on [std_formatter]. *)

val eprintf : ('a, formatter, unit) format -> 'a
(** Prints on [err_formatter]. *)

val bprintf : Buffer.t -> ('a, formatter, unit) format -> 'a
(** Prints on a new formatter of a buffer, and flushes it. *)

val asprintf : ('a, formatter, unit, string) format4 -> 'a
(** Prints to a string. *)

val sprintf : ('a, unit, string) format -> 'a
(** [asprintf], where the functions of [%a] and [%t] give strings. *)

val dprintf : ('a, formatter, unit, formatter -> unit) format4 -> 'a
(** Takes the arguments now and the formatter later. *)

val ifprintf : formatter -> ('a, formatter, unit) format -> 'a
(** Takes the arguments and prints nothing. *)

val kfprintf : (formatter -> 'a) -> formatter -> ('b, formatter, unit, 'a) format4 -> 'b
(** [fprintf], then passes the formatter to a function. *)

val kasprintf : (string -> 'a) -> ('b, formatter, unit, 'a) format4 -> 'b
(** [asprintf], passing the string to a function. *)

val ksprintf : (string -> 'a) -> ('b, unit, string, 'a) format4 -> 'b
(** [sprintf], passing the string to a function. *)

val kprintf : (string -> 'a) -> ('b, unit, string, 'a) format4 -> 'b
(** An old name for [ksprintf]. *)

val kdprintf : ((formatter -> unit) -> 'a) -> ('b, formatter, unit, 'a) format4 -> 'b
(** [dprintf], passing the printer to a function. *)

val ikfprintf : (formatter -> 'a) -> formatter -> ('b, formatter, unit, 'a) format4 -> 'b
(** [ifprintf], then passes the formatter to a function. *)

(** {1 On the standard formatter} Each of these is its namesake with [pp_], on [std_formatter]. *)

val open_box : int -> unit
val open_hbox : unit -> unit
val open_vbox : int -> unit
val open_hvbox : int -> unit
val open_hovbox : int -> unit
val close_box : unit -> unit
val print_string : string -> unit
val print_as : int -> string -> unit
val print_substring : pos:int -> len:int -> string -> unit
val print_substring_as : pos:int -> len:int -> int -> string -> unit
val print_bytes : bytes -> unit
val print_int : int -> unit
val print_float : float -> unit
val print_char : char -> unit
val print_bool : bool -> unit
val print_break : int -> int -> unit
val print_space : unit -> unit
val print_cut : unit -> unit
val force_newline : unit -> unit
val print_if_newline : unit -> unit
val print_flush : unit -> unit
val print_newline : unit -> unit
val open_tbox : unit -> unit
val close_tbox : unit -> unit
val set_tab : unit -> unit
val print_tbreak : int -> int -> unit
val print_tab : unit -> unit
val set_margin : int -> unit
val get_margin : unit -> int
val set_max_indent : int -> unit
val get_max_indent : unit -> int
val set_geometry : max_indent:int -> margin:int -> unit
val safe_set_geometry : max_indent:int -> margin:int -> unit
val get_geometry : unit -> geometry
val update_geometry : (geometry -> geometry) -> unit
val set_max_boxes : int -> unit
val get_max_boxes : unit -> int
val over_max_boxes : unit -> bool
val set_ellipsis_text : string -> unit
val get_ellipsis_text : unit -> string
val open_stag : stag -> unit
val close_stag : unit -> unit
val open_tag : tag -> unit
val close_tag : unit -> unit
val set_mark_tags : bool -> unit
val set_print_tags : bool -> unit
val set_tags : bool -> unit
val get_mark_tags : unit -> bool
val get_print_tags : unit -> bool
val set_formatter_stag_functions : formatter_stag_functions -> unit
val get_formatter_stag_functions : unit -> formatter_stag_functions
val set_formatter_tag_functions : formatter_tag_functions -> unit
val get_formatter_tag_functions : unit -> formatter_tag_functions
val set_formatter_out_functions : formatter_out_functions -> unit
val get_formatter_out_functions : unit -> formatter_out_functions
val set_formatter_out_channel : out_channel -> unit
val set_formatter_output_functions : (string -> int -> int -> unit) -> (unit -> unit) -> unit
val get_formatter_output_functions : unit -> (string -> int -> int -> unit) * (unit -> unit)

val set_all_formatter_output_functions :
  out:(string -> int -> int -> unit) -> flush:(unit -> unit) -> newline:(unit -> unit) ->
  spaces:(int -> unit) -> unit
(** The same, on [std_formatter]. *)

val get_all_formatter_output_functions :
  unit -> (string -> int -> int -> unit) * (unit -> unit) * (unit -> unit) * (int -> unit)
(** The same, on [std_formatter]. *)
