(* Each module has one mistake, and gets one error. *)

module _ = struct
  type t = t list
end

module _ = struct
  type t = u * int and u = t -> int
end

module _ = struct
  type t = A
  type t = B
end

module _ = struct
  module M = struct end
  module M = struct end
end

module _ = struct
  exception E
  exception E
end

module _ = struct
  type +'a t = 'a -> int
end

module _ = struct
  type t = [> `A]
end

module _ = struct
  type t = _ list
end

module _ = struct
  type t = int list option array
  let x : (int, int) list = []
end

module _ = struct
  type t = A | B
  type u = t = A
end

module _ = struct
  exception E of 'a
end
