(** Height-balanced trees for [Set]: the operations that never compare elements. The heights of
    siblings differ by at most 2. A program can see a tree's shape through [=] and [Hashtbl.hash],
    so shapes and fields are those of OCaml's sets. *)

type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree * int
(** A node has the lesser elements, an element, the greater ones, and its height. *)

type 'a cursor = Done | Next of 'a * 'a tree * 'a cursor
(** What is left of a traversal: an element, then a tree, then the rest. *)

val height : 'a tree -> int
(** 0 for a leaf. *)

val balance : 'a tree -> 'a -> 'a tree -> 'a tree
(** A node of two trees whose heights differ by at most 3. *)

val join : 'a tree -> 'a -> 'a tree -> 'a tree
(** [balance] for trees of any heights. *)

val glue : ('a tree -> 'a -> 'a tree -> 'a tree) -> 'a tree -> 'a tree -> 'a tree
(** Puts two trees together by [balance] or [join], around the least element of the second. *)

val concat : 'a tree -> 'a tree -> 'a tree
(** [glue join]. *)

val of_sorted : 'a list -> 'a tree
(** The tree of a strictly ascending list, in linear time. *)

val leftmost : 'a tree -> 'a cursor -> 'a cursor
(** Puts an ascending traversal of a tree before a cursor. *)

val walk : ('a tree -> 'a cursor -> 'a cursor) -> 'a cursor -> 'a Seq.t
(** What a cursor has left, entering each tree with the function. *)

(** {1 Values of [Set.S]} Described in [Rt_set_types]. *)

val empty : 'a tree
val singleton : 'a -> 'a tree
val is_empty : 'a tree -> bool
val cardinal : 'a tree -> int
val min_elt : 'a tree -> 'a
val min_elt_opt : 'a tree -> 'a option
val max_elt : 'a tree -> 'a
val max_elt_opt : 'a tree -> 'a option
val choose : 'a tree -> 'a
val choose_opt : 'a tree -> 'a option
val find_first : ('a -> bool) -> 'a tree -> 'a
val find_first_opt : ('a -> bool) -> 'a tree -> 'a option
val find_last : ('a -> bool) -> 'a tree -> 'a
val find_last_opt : ('a -> bool) -> 'a tree -> 'a option
val iter : ('a -> unit) -> 'a tree -> unit
val fold : ('a -> 'b -> 'b) -> 'a tree -> 'b -> 'b
val for_all : ('a -> bool) -> 'a tree -> bool
val exists : ('a -> bool) -> 'a tree -> bool
val filter : ('a -> bool) -> 'a tree -> 'a tree
val partition : ('a -> bool) -> 'a tree -> 'a tree * 'a tree
val elements : 'a tree -> 'a list
val to_list : 'a tree -> 'a list
val to_seq : 'a tree -> 'a Seq.t
val to_rev_seq : 'a tree -> 'a Seq.t
