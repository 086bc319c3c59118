(* Names keep their meaning when modules are flattened, and each application of a functor has its own state. *)
module type S = sig val x : int end

let show e = print_endline (Printexc.to_string e)

module F (X : S) (Y : S) = struct
  exception E
  module N = struct exception E of int end
  let count = ref X.x
  let next () = incr count; !count + Y.x
  let a, (b, c) = (X.x, (Y.x, 3))
end

module Twice (G : functor (X : S) -> S) (X : S) = G (G (X))
module Double (X : S) = struct let x = 2 * X.x end
module A = F (struct let x = 1 end) (Twice (Twice (Double)) (struct let x = 1 end))
module B = F (struct let x = 10 end) (struct let x = 0 end)
module Fresh () = struct exception E end
module C = Fresh ()
module D = Fresh ()
module Heap = struct let make_block = 1 let nursery = 2 end
module Runtime = struct let main () = 3 let uncaught = 4 end
module Printf = struct include Printf let sprintf _ = "own" end

let captured x =
  let module G (X : S) = struct let y = x + X.x let f z = let x = z + x in x end in
  let x = 100 and z = 1000 in
  let module M = G (struct let x = x end) in
  M.y + M.f 10 + z

let swapped x y = let x = y and y = x in (x * 10) + y

let rec nested n =
  let exception Stop of int in
  if n = 0 then (fun () -> raise (Stop 0))
  else
    let inner = nested (n - 1) in
    fun () -> try inner () with Stop k -> k

let distinct l =
  let module S = Set.Make (struct type t = int let compare a b = compare (abs a) (abs b) end) in
  S.cardinal (S.of_list l)

let x = 1
let x = x + 1 and y = x
let _start = 5

let () =
  List.iter show [ A.E; B.N.E 1; C.E; Queue.Empty; Lazy.Undefined ];
  Printf.printf "%b %b %b\n" (A.E = B.E) (C.E = D.E) (compare A.E B.E < 0);
  let first = A.next () in
  Printf.printf "%d %d %d %d\n" first (B.next ()) (A.next ()) (A.a + A.b + B.c);
  Printf.printf "%d %d %d\n" (captured 1) (swapped 1 2) (distinct [ 1; -1; 2 ]);
  (try print_int (nested 2 ()) with e -> show e);
  Printf.printf "%d %d %d %s\n" x y (Heap.make_block + Heap.nursery + Runtime.main () + Runtime.uncaught + _start)
    (Printf.sprintf "%d");
  let place () = __FUNCTION__ in
  Printf.printf "%s %s %d %d\n" (place ()) __MODULE__ __LINE__ (fst (__LINE_OF__ ()))
