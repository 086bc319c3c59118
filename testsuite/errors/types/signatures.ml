(* Each module has one mistake, and gets one error. *)

module _ = struct
  module M : sig type t = private int val mk : int -> t end = struct type t = int let mk x = x end
  let x = M.mk 1 + 1
end

module _ = struct
  module type S = sig type t = int end
  module type T = S with type t = string
end

module _ = struct
  module type S = sig type t end
  module type T = S with type u = string
end

module _ = struct
  module type S = sig type 'a t end
  module type T = S with type t = string
end

module _ = struct
  module N : sig val r : 'a list ref end = struct let r = ref [] end
end

module _ = struct
  module O : sig type +'a t end = struct type 'a t = 'a ref end
end

module _ = struct
  module Q : sig val f : [> `A] -> int end = struct let f = function `A -> 1 end
end

module _ = struct
  module Q : sig val f : [< `A | `B] -> int end = struct let f (x : [`A | `B]) = 1 end
end

module _ = struct
  module M : sig type t = A | B end = struct type t = B | A end
end

module _ = struct
  module M : sig type t type r = {x : t} end = struct type t = float type r = {x : t} end
end

module _ = struct
  module M : sig exception E of int end = struct exception E of string end
end

module _ = struct
  module M : sig type t = A of int * int end = struct type t = A of (int * int) end
end

module _ = struct
  module M : sig external f : int -> int = "%identity" end = struct let f x = x end
end

module _ = struct
  module type S = sig type t type t end
end

module _ = struct
  module A = struct type t = int end
  module B = struct type t = string include A end
end
