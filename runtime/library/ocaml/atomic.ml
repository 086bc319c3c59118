(* A program has one thread, so every operation is atomic as it stands. *)

type 'a t = { mutable value : 'a }

let make value = { value }
let make_contended = make
let get a = a.value
let set a x = a.value <- x
let exchange a x = let old = a.value in a.value <- x; old
let compare_and_set a expected x = a.value == expected && (a.value <- x; true)
let fetch_and_add a n = exchange a (a.value + n)
let incr a = a.value <- a.value + 1
let decr a = a.value <- a.value - 1
