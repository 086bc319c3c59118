(* Each module has one mistake, and gets one error. *)

module _ = struct
  module G () = struct type t = T end
  module A = G ()
  module B = G ()
  let x : A.t = B.T
end

module _ = struct
  module F (X : sig type t end) = struct let f (x : X.t) = x end
  module A = F(struct type t = A end)
end

module _ = struct
  module F (X : sig end) = struct end
  let x = F.x
end

module _ = struct
  module M = struct end
  module N = M(M)
end

module _ = struct
  module type S = sig type t end
  module F : functor (X : sig end) -> S = functor (X : S) -> X
end

module _ = struct
  module type S = sig type t val x : t end
  let f () = let module M : S = struct type t = int let x = 1 end in M.x
end

module _ = struct
  module F (X : sig type t end) = struct type t = X.t end
  module A = F(struct end)
end
