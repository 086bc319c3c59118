(* A functor's result forgets the definitions that mention an argument without a name. *)
module Tree (X : sig type t val v : t end) = struct
  type t = Leaf | Node of t * X.t * t
  type r = { key : X.t; n : int }
  module type S = sig val v : X.t end
  let one = Node (Leaf, X.v, Leaf)
  let rec size = function Leaf -> 0 | Node (l, _, r) -> size l + 1 + size r
  let make n = { key = X.v; n }
  let number r = r.n
end

module M = Tree (struct type t = Red | Black let v = Red end)
let () = Printf.printf "%d %d\n" (M.size M.one) (M.number (M.make 7))
