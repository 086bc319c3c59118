(* Polymorphic code may start from a placeholder that it never reads, also when it is used on floats. *)
let rec reduce f a i acc =
  if i = Array.length a then acc else reduce f a (i + 1) (if i = 0 then a.(i) else f acc a.(i))
let reduce f a = reduce f a 0 (Obj.magic 0)
let () = Printf.printf "%g\n" (reduce ( +. ) (Array.init 10 float) +. 1.)
