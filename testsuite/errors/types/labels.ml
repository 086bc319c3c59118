(* Each module has one mistake, and gets one error. *)

module _ = struct
  let f g = g ~a:1 ~b:2 + g ~b:2 ~a:1
end

module _ = struct
  let f ~a x = x
  let g = f 1 2
end

module _ = struct
  let f ~a ~b = a + b
  let g = List.map f [1]
end

module _ = struct
  let f ?(x = 1) () = x
  let y = f ~x:"a" ()
end

module _ = struct
  let f (g : a:int -> int) = g ~a:1
  let x = f (fun b -> b)
end
