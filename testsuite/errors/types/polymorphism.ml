(* Each module has one mistake, and gets one error. *)

module _ = struct
  let f : 'a. 'a -> 'a = fun x -> x + 1
end

module _ = struct
  let f : 'a. 'a -> 'a = (fun x -> x) (fun x -> x)
end

module _ = struct
  let f (type a) (x : a) = x + 1
end

module _ = struct
  let r = ref []
  let f (type a) (x : a) = r := [x]
end

module _ = struct
  type p = {f : 'a. 'a -> 'a}
  let p = {f = fun x -> x + 1}
end

module _ = struct
  type p = {f : 'a. 'a -> 'a}
  let p g = {f = g}
end

module _ = struct
  let f () = let id (x : 'a) = x in id 1, id "a"
end

module _ = struct
  let f x = x x
end

module _ = struct
  let r = ref None
  type t = A
  let () = r := Some A
end

module _ = struct
  let f : 'a 'b. 'a -> 'b -> 'a = fun x y -> y
end

module _ = struct
  let f y = let g : 'a. 'a -> 'a = fun x -> y in g
end

module _ = struct
  let rec f x = f
end
