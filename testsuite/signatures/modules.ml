(* Signatures, functors and aliases. *)

module With = struct
  module type S = sig type t type 'a u val x : t val f : 'a u -> t module M : sig type v val y : v end end
  module type A = S with type t = int and type 'a u = 'a list
  module type B = S with type t := int and type 'a u := ('a * 'a)
  module type C = S with type M.v = string
  module type D = S with type M.v := string
  module X = struct type v = int let y = 1 let z = 2 end
  module type E = S with module M = X
  module type F = S with module M := X
  module type G = sig include S val z : t include sig type w end end
  module type H = sig type t := int list val x : t module L := X val y : L.v end
end

module With_variant = struct
  module type S = sig type t = A | B end
  type u = A | B
  module type T = S with type t = u
  module type U = S with type t := u
end

module Functors = struct
  module type O = sig type t val c : t -> t -> int end
  module F (X : O) = struct type t = X.t list type u = U of X.t let e : t = [] end
  module I = struct type t = int let c = compare end
  module A = F(I)
  module B = F(I)
  let x : A.u = B.U 1
  let y : F(I).u = x
  module J = I
  module C = F(J)
  let z : C.u = x
  module D = F(struct type t = string let c = compare end)
  module H (G : functor (X : O) -> sig type t val e : t end) = G(I)
  module K = H(F)
  module G () = struct type t = T end
  module G1 = G ()
  module P (X : O) (Y : O) = struct type t = X.t * Y.t let c (a,b) (c,d) = X.c a c + Y.c b d end
  module Q = F(P(I)(I))
  module R = P(struct type t = int let c = compare end)
  module S = R(I)
end

module Anonymous_argument = struct
  module F (X : sig type t val x : t end) = struct type u = X.t let y : u = X.x end
  module A = F(struct type t = A let x = A end)
end

module Ascription = struct
  module M : sig type t val f : t -> t end = struct type t = int let f x = x end
  module N : sig val r : int list ref end = struct let r = ref [] end
  module O : sig type +'a t val e : unit -> 'a t end = struct type 'a t = 'a list let e () = [] end
  let x = O.e ()
  module P : sig type 'a t val e : unit -> 'a t end = O
  let y = P.e ()
  module Q : sig val f : [`A] -> int val g : [> `A] val h : [< `A | `B] -> int end
    = struct let f = function `A -> 1 | `B -> 2 let g = `A let h = function `A | `B | `C -> 1 end
end

module Local = struct
  let f x = let module M = struct type t = int let y : t = x end in M.y
  let g () = let module H = Hashtbl in (H.create 1 : (int, int) H.t)
end

module Abstract_module_type = struct
  module type S = sig module type T module M : T end
  module F (X : S) = struct module N = X.M end
  module A = F(struct module type T = sig val x : int end module M = struct let x = 1 end end)
  let y = A.N.x
end

module Monads = struct
  module type M = sig type 'a t val return : 'a -> 'a t val bind : 'a t -> ('a -> 'b t) -> 'b t end
  module Ext (M : M) = struct include M let map f m = bind m (fun x -> return (f x)) let (>>=) = bind end
  module O = Ext(struct type 'a t = 'a option let return x = Some x let bind = Option.bind end)
  module St (S : sig type s end) : M with type 'a t = S.s -> 'a * S.s
    = struct type 'a t = S.s -> 'a * S.s let return x s = x, s let bind m f s = let a, s = m s in f a s end
  module I = Ext(St(struct type s = int end))
  module Id = Ext(struct type 'a t = 'a let return x = x let bind x f = f x end)
  let x = O.map succ (Some 1), I.map succ (I.return 1) 0, Id.map succ 1
end

module Functor_types = struct
  module type S = sig val x : int val x : string end
  module M : S = struct let x = 1 let x = "a" end
  module type FT = functor (X : S) -> S
  module type FU = S -> S
  module F : FT = functor (X : sig end) -> M
end

module Aliases = struct
  module A = struct module B = struct type t = X end end
  module C = A.B
  module D : sig module E = A.B end = struct module E = C end
  let x : D.E.t = A.B.X
  module F (X : sig module B : sig type t end end) = struct include X end
  module G = F(A)
end

module Applied_paths = struct
  module M = struct type t = int let compare = compare end
  let f (s : Set.Make(M).t) = let module S = Set.Make(M) in S.cardinal s
  module type T = sig type t val x : t end
  module N = (struct type t = int let x = 1 end : T with type t = int)
  module type U = sig module type V type w end with module type V = T
  module _ = struct let () = () end
end

module Private = struct
  module M : sig type t = private int list val x : t end = struct type t = int list let x = [] end
  module N : sig type t = private int list end = M
  module O = struct include M end
  let y : O.t = M.x
end

module Open_parameter = struct
  module type S = sig type t = A | B exception E of t val f : t -> int module N : sig type u = {a : t} end end
  module F (X : S) = struct open X let g = function A -> f B | B -> raise (E A) let h r = r.N.a include N end
  module type T = sig module A : S module B : S with type t = A.t end
end

module Graphs = struct
  module type ORD = sig type t val compare : t -> t -> int end
  module type G = sig module V : ORD type t val succ : t -> V.t -> V.t list end
  module Mk (V : ORD) : G with module V = V
    = struct module V = V module M = Map.Make(V) type t = V.t list M.t let succ g v = M.find v g end
  module Dfs (G : G) : sig val run : G.t -> G.V.t -> G.V.t list end
    = struct module S = Set.Make(G.V) let run g v = S.elements (S.of_list (G.succ g v)) end
  module X : sig val r : int list end
    = struct module G = Mk(Int) module D = Dfs(G) let r = D.run (Obj.magic 0) 1 end
end

module Weak_in_functor = struct
  module F (X : sig type t val x : t end) = struct let r = ref [] let () = r := [X.x] end
  module A = F(struct type t = int let x = 1 end)
  let y = List.hd !A.r + 1
end

module Weak_in_structure = struct
  module M = struct let t = Hashtbl.create 1 type k = K end
  let () = Hashtbl.add M.t 1 2
  module N : sig type t val add : t -> unit end = struct type t = A let l = ref [] let add x = l := x :: !l end
end

module Alias_in_signature = struct
  module type S = sig module M : sig type t end module N = M end
  module X : S = struct module M = struct type t = int end module N = M end
  let f (x : X.M.t) : X.N.t = x
  module type T = S with type M.t = int
end
