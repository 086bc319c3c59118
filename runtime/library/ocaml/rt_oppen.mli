(** Oppen's pretty-printer (1980), with the kinds of box that [Format] has. Tokens wait in a queue
    until their size is known or more than a line is waiting, so time is linear and look-ahead is
    one line. *)

open Stdlib

type stag = ..

type out_functions = {
  out_string : string -> int -> int -> unit;
  out_flush : unit -> unit;
  out_newline : unit -> unit;
  out_spaces : int -> unit;
  out_indent : int -> unit;
}

type stag_functions = {
  mark_open_stag : stag -> string;
  mark_close_stag : stag -> string;
  print_open_stag : stag -> unit;
  print_close_stag : stag -> unit;
}

(** Which of a box's breaks start a line. Any but a vertical box that fits becomes horizontal. *)
type box =
  | Horizontal  (** None. *)
  | Vertical  (** All. *)
  | Consistent  (** All, since it did not fit. *)
  | Packing  (** Those whose following text does not fit. *)
  | Structural  (** Those, and the ones that lessen the indentation. *)

type spacing = string * int * string
(** Text, then spaces or an indentation, then text. *)

type token =
  | Text of string
  | Break of spacing * spacing  (** If the line goes on, and if it ends here. *)
  | Open of box * int
  | Close
  | Newline
  | If_newline
  | Open_tabs
  | Close_tabs
  | Set_tab
  | Tab_break of int * int
  | Open_tag of stag
  | Close_tag

type item = {
  token : token;
  length : int;  (** The columns that the token takes itself. *)
  mutable size : int;
      (** The length of a box, or from a break through the next. Until that is known, minus the
          [scanned] at which it starts. *)
}

type t = {
  mutable out : out_functions;
  mutable stags : stag_functions;
  mutable margin : int;
  mutable max_indent : int;
  mutable reserve : int;  (** The gap between those two when [max_indent] was last set. *)
  mutable max_boxes : int;
  mutable ellipsis : string;
  mutable print_tags : bool;
  mutable mark_tags : bool;
  queue : item Queue.t;
  mutable unsized : (item * int) list;  (** Latest first, each with [scanned] just after it. *)
  mutable scanned : int;  (** 1 + the lengths that have entered the queue. *)
  mutable depth : int;  (** The boxes that are open where tokens enter. *)
  mutable tags : stag list;  (** The tags that are open there. *)
  mutable printed : int;  (** 1 + the lengths that have left the queue. *)
  mutable boxes : (box * int) list;  (** Those open where tokens leave, each with its width. *)
  mutable tabs : int list list;  (** The ascending stops of each tabulation box open there. *)
  mutable marks : stag list;  (** The tags that are open there. *)
  mutable space : int;  (** The columns left on this line. *)
  mutable indent : int;  (** This line's indentation. *)
  mutable line_is_empty : bool;
}

val infinity : int
(** More than any margin. *)

val create : out_functions -> stag_functions -> t
(** A printer with a margin of 78. *)

val restart : t -> unit
(** Discards what is waiting and opens the outermost box, which packs. *)

val drain : t -> newline:bool -> unit
(** Closes everything, prints what is waiting, and restarts. *)

val text : t -> int -> string -> unit
(** Adds a string that counts as so many columns. *)

val break : t -> token -> int -> unit
(** Adds a [Break] or [Tab_break] of a given length. *)

val command : t -> token -> unit
(** Adds a [Newline], [If_newline] or [Set_tab]. *)

val open_box : t -> box -> int -> unit
(** Opens a box whose new lines are indented by so much. *)

val close_box : t -> unit
(** Closes the innermost box, unless that is the outermost. *)

val open_tabs : t -> unit
(** Opens a tabulation box. *)

val close_tabs : t -> unit
(** Closes it. *)

val open_tag : t -> stag -> unit
(** Opens a tag, if tags are printed or marked. *)

val close_tag : t -> unit
(** Closes the innermost tag. *)
