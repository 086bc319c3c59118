(** Height-balanced trees for [Map]: the operations that never compare keys. They are the trees of
    [Rt_set_tree] with a value in each node, which saves a pair for each binding. *)

type ('k, 'v) tree = Leaf | Node of ('k, 'v) tree * 'k * 'v * ('k, 'v) tree * int
(** A node has the lesser bindings, a key and its value, the greater bindings, and its height. *)

type ('k, 'v) cursor = Done | Next of 'k * 'v * ('k, 'v) tree * ('k, 'v) cursor
(** What is left of a traversal: a binding, then a tree, then the rest. *)

val height : ('k, 'v) tree -> int
(** 0 for a leaf. *)

val balance : ('k, 'v) tree -> 'k -> 'v -> ('k, 'v) tree -> ('k, 'v) tree
(** A node of two trees whose heights differ by at most 3. *)

val join : ('k, 'v) tree -> 'k -> 'v -> ('k, 'v) tree -> ('k, 'v) tree
(** [balance] for trees of any heights. *)

val join_opt : ('k, 'v) tree -> 'k -> 'v option -> ('k, 'v) tree -> ('k, 'v) tree
(** [join], leaving out the key if it has no value. *)

val glue :
  (('k, 'v) tree -> 'k -> 'v -> ('k, 'v) tree -> ('k, 'v) tree) -> ('k, 'v) tree -> ('k, 'v) tree ->
  ('k, 'v) tree
(** Puts two trees together by [balance] or [join], around the least binding of the second. *)

val leftmost : ('k, 'v) tree -> ('k, 'v) cursor -> ('k, 'v) cursor
(** Puts an ascending traversal of a tree before a cursor. *)

val walk :
  (('k, 'v) tree -> ('k, 'v) cursor -> ('k, 'v) cursor) -> ('k, 'v) cursor -> ('k * 'v) Seq.t
(** What a cursor has left, entering each tree with the function. *)

(** {1 Values of [Map.S]} Described in [Rt_map_types]. *)

val empty : ('k, 'v) tree
val singleton : 'k -> 'v -> ('k, 'v) tree
val is_empty : ('k, 'v) tree -> bool
val cardinal : ('k, 'v) tree -> int
val min_binding : ('k, 'v) tree -> 'k * 'v
val min_binding_opt : ('k, 'v) tree -> ('k * 'v) option
val max_binding : ('k, 'v) tree -> 'k * 'v
val max_binding_opt : ('k, 'v) tree -> ('k * 'v) option
val choose : ('k, 'v) tree -> 'k * 'v
val choose_opt : ('k, 'v) tree -> ('k * 'v) option
val find_first : ('k -> bool) -> ('k, 'v) tree -> 'k * 'v
val find_first_opt : ('k -> bool) -> ('k, 'v) tree -> ('k * 'v) option
val find_last : ('k -> bool) -> ('k, 'v) tree -> 'k * 'v
val find_last_opt : ('k -> bool) -> ('k, 'v) tree -> ('k * 'v) option
val iter : ('k -> 'v -> unit) -> ('k, 'v) tree -> unit
val fold : ('k -> 'v -> 'a -> 'a) -> ('k, 'v) tree -> 'a -> 'a
val for_all : ('k -> 'v -> bool) -> ('k, 'v) tree -> bool
val exists : ('k -> 'v -> bool) -> ('k, 'v) tree -> bool
val map : ('v -> 'w) -> ('k, 'v) tree -> ('k, 'w) tree
val mapi : ('k -> 'v -> 'w) -> ('k, 'v) tree -> ('k, 'w) tree
val filter : ('k -> 'v -> bool) -> ('k, 'v) tree -> ('k, 'v) tree
val filter_map : ('k -> 'v -> 'w option) -> ('k, 'v) tree -> ('k, 'w) tree
val partition : ('k -> 'v -> bool) -> ('k, 'v) tree -> ('k, 'v) tree * ('k, 'v) tree
val bindings : ('k, 'v) tree -> ('k * 'v) list
val to_list : ('k, 'v) tree -> ('k * 'v) list
val to_seq : ('k, 'v) tree -> ('k * 'v) Seq.t
val to_rev_seq : ('k, 'v) tree -> ('k * 'v) Seq.t
