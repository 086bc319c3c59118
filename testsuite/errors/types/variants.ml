(* Each module has one mistake, and gets one error. *)

module _ = struct
  let f = function `A -> 1 | `B -> 2
  let x = f `C
end

module _ = struct
  let x = [`A 1; `A "a"]
end

module _ = struct
  let x = [`A 1; `A]
end

module _ = struct
  type t = [`A | `B]
  let f (x : t) = match x with `A -> 1 | `C -> 2
end

module _ = struct
  type t = [`A | `B]
  type u = [`A]
  let f (x : t) = (x :> u)
end

module _ = struct
  type t = [`A]
  type u = [`A | `B]
  let f (x : t ref) = (x :> u ref)
end

module _ = struct
  let x = (1 :> string)
end

module _ = struct
  type t = [ `A of t | `B ] and u = [ t | `C ]
end
