(* A default is evaluated when the parameters that were written with it have come, and not at each later call. *)
let n = ref 0
let logger ?(id = (incr n; !n)) () = Printf.printf "[%d] %s\n" id
let () = let log = logger () in log "a"; log "b"

let twice f = ignore (f ()); Printf.printf "%d\n" (f ())
let counter ?(r = ref 0) p = let a, b = p in fun () -> r := !r + a + b; !r
let () = twice (counter (1, 0))
let counter ?(r = ref 0) () = let open List in fun () -> incr r; !r
let () = twice (counter ())
let counter ?(r = ref 0) () = let module L = List in fun () -> incr r; !r
let () = twice (counter ())
let counter ?(r = ref 0) () = let unused x = x in fun () -> incr r; !r
let () = twice (counter ())
let counter ?(r = ref 0) p = match p with a, b -> fun () -> r := !r + a + b; !r
let () = twice (counter (1, 0))
let counter ?(r = ref 0) ?(step = 1) () = let () = () in fun () -> r := !r + step; !r
let () = twice (counter ())

(* These parameters are written with it. *)
let counter ?(r = ref 0) () = fun () -> incr r; !r
let () = twice (counter ())
let counter ?(r = ref 0) = function () -> (fun () -> incr r; !r : unit -> int)
let () = twice (counter ())
let counter ?(r = ref 0) () = fun (type a) (_ : a) -> incr r; !r
let () = twice (counter ())
