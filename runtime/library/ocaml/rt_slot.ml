open Rt_prim

external set_tag : obj -> int -> unit = "caml_obj_set_tag"

type t = { mutable name : string; number : int }

(* The compiler numbers the slots of the top level, below this. *)
let count = ref 0x2000_0000

let fresh name =
  incr count;
  let slot = repr { name; number = !count } in
  set_tag slot 248;
  slot
