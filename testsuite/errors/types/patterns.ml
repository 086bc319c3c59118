(* Each module has one mistake, and gets one error. *)

module _ = struct
  type t = A | B
  type u = A | C
  let g x = match x with A -> 1 | B -> 2
end

module _ = struct
  let f x = match x with exception Not_found -> 1
end

module _ = struct
  type t = A of int * int
  let f p = A p
end

module _ = struct
  let f = function 1 -> "a" | "b" -> "c"
end

module _ = struct
  let f x = match x with (a, b) -> a | (a, b, c) -> a
end

module _ = struct
  let () = let (a, b) = 1 in ()
end

module _ = struct
  let () = let () = 1 in ()
end

module _ = struct
  let () = 1
end

module _ = struct
  let f x = match x with Some y | None -> 1
end

module _ = struct
  let f = function Nope -> 1
end

module _ = struct
  let f () = try 1 with 2 -> 3
end

module _ = struct
  let x = let a = 1 and a = 2 in a
end
