(** The positions of the symbols that parsers have on their stacks. There is one stack of them for
    all, because [Parsing]'s functions are not told which parser they are about. *)

type t = {
  mutable starts : Lexing.position array;
  mutable ends : Lexing.position array;
  mutable top : int;  (** The index of the last symbol; during an action, of the rule's left side. *)
  mutable last : int;  (** The index at which the latest rule's right side ends. *)
  mutable length : int;  (** The length of that right side. *)
}

val stack : t
(** The one stack. *)

val push : Lexing.position -> Lexing.position -> unit
(** Adds a symbol that starts and ends there. *)

val pop : unit -> unit
(** Drops the last symbol. *)

val reduce : int -> unit
(** Before an action: so many symbols become one, but their positions can still be read. *)

val reduced : unit -> unit
(** After an action: the new symbol ends where the last of them did. *)

val nest : Lexing.lexbuf -> (unit -> 'a) -> 'a
(** Runs a parse above whatever is in use, since an action may call a parser. *)
