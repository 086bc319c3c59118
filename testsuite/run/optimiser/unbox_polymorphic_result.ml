(* A call that never returns may give a polymorphic value. Arithmetic on it says nothing of the joins that it reaches. *)
let rec last = function [] -> raise Not_found | [ x ] -> x | _ :: rest -> Sys.opaque_identity (last rest)
let get a i = a.(i)
let show table i =
  let number, name =
    try let nothing = last [] in print_float (nothing +. 1.); nothing
    with Not_found -> get table i
  in
  Printf.printf "%d %s\n" number name
let () = for i = 0 to 1 do show (Sys.opaque_identity [| (1, "one"); (2, "two") |]) i done
