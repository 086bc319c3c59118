(* Rejected: OCaml's library has these, and ours does not. *)
let cache = Weak.create 1
let watch r = Gc.finalise ignore r

module Sampler = Gc.Memprof

let words = Obj.(reachable_words (repr ""))
let failed = function Unix.Unix_error _ -> true | _ -> false
let nap () = let open Unix in sleep 1
