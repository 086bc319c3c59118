(* Each module has one mistake, and gets one error. *)

module _ = struct
  type t = A of {x : int}
  let f (A r) = r
end

module _ = struct
  type t = A of {x : int}
  let f r = r.x
end

module _ = struct
  module N : sig type t = private A end = struct type t = A end
  let x = N.A
end

module _ = struct
  module N : sig type r = private {mutable x : int} end = struct type r = {mutable x : int} end
  let f r = r.N.x <- 1
end

module _ = struct
  type r = {x : int}
  type s = {x : float}
  let f (l : r list) = List.map (fun r -> r.x) l
end

module _ = struct
  type r = {x : int}
  type s = {x : float}
  let f (r : r) = let {x} = r in x
end

module _ = struct
  type t = {a : int; a : int}
end

module _ = struct
  type t = {a : int; b : int}
  let x = {a = 1; a = 2; b = 1}
end

module _ = struct
  type t = {a : int}
  type u = {b : int}
  let x = {a = 1; b = 2}
end

module _ = struct
  let f x = x.nope
end
