open Rt_prim

type t = { mutable name : string; number : int }

(* The compiler numbers the slots of the top level, below this. *)
let count = ref 0x2000_0000

let next_number () =
  incr count;
  !count

let fresh name = repr (by_number { name; number = next_number () })
