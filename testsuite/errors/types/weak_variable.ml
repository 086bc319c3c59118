(* Without an interface, every type must be settled by the end of the file. *)
let cache = Hashtbl.create 16
let lengths = List.map List.length
let settled = ref []
let () = settled := [ 1 ]
