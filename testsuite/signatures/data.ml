(* Declarations, patterns, and the choice among constructors and fields of one name. *)

module First_wins = struct
  type a = A | B and b = A
  let x = A
  type r = {x:int} and s = {x:float}
  let f r = r.x
end

module Last_wins_outside = struct
  module M = struct type a = A | B and b = A type r = {x:int} and s = {x:float} end
  let x = M.A
  let f r = r.M.x
  open M
  let y = A
end

module Last_wins_included = struct
  module M = struct type a = A | B and b = A end
  include M
  let x = A
end

module Inline_records = struct
  type t = A of {x : int; mutable y : float} | B of {z : t}
  exception E of {code : int; mutable msg : string}
  let f = function A r -> r.y <- 1.; A {r with x = 2} | B ({z = A {x; _}} as r) -> B r | B {z} -> z
  let g = try raise (E {code = 1; msg = ""}) with E r -> r.msg <- "a"; r.code
end

module Private = struct
  module M : sig type t = private int val mk : int -> t end = struct type t = int let mk x = x end
  let x = (M.mk 1 :> int) + 1
  let l = ([M.mk 1] :> int list)
  module N : sig type t = private A | B of int type r = private {mutable x : int} end
    = struct type t = A | B of int type r = {mutable x : int} end
  let f = function N.A -> 0 | N.B x -> x
  let g r = r.N.x
end

module Extensible = struct
  type t = ..
  type t += A | B of int
  type 'a u = ..
  type 'a u += C of 'a
  module M = struct type t += D = B exception F = Not_found end
  let f = function A -> 1 | M.D x -> x | _ -> 0
  let g = function C x -> x | _ -> assert false
  let h () = let exception L of int in try raise (L 1) with L x -> x
end

module By_annotation = struct
  type t = A | B
  type u = A | C
  let f (x : t) = match x with A -> 1 | B -> 2
  let g x = match (x : t) with A -> 1 | _ -> 2
  let h : t list = [A; B]
  type r = {x : int; y : int}
  type s = {x : int; z : int}
  let i r = r.x
  let j (r : r) = r.x
  let k = {x = 1; y = 2}
  let l {x; y} = x + y
  module M = struct type v = {p : int; q : int} type w = W end
  let m (v : M.v) = v.p
  let n : M.w = W
  let o = {M.p = 1; q = 2}
  let p (l : r list) = l |> List.map (fun r -> r.y)
  let q (v : r) = {v with x = 1}
  let s (v : t option) = let Some A = v in 1
end

module Recursive_values = struct
  let rec l = 1 :: l and m = 2 :: l
  type t = {n : t; f : unit -> t}
  let rec r = {n = r; f = fun () -> r}
  let rec z = lazy (Lazy.force z + 1)
  let rec f = let c = ref 0 in fun x -> incr c; f x
  let rec g = let h = g in fun x -> h x
  let rec k = 1 + 2
end

module Constraints = struct
  type 'a t = 'b list constraint 'a = 'b * 'b
  let x : (int * int) t = [1]
  type 'a u = {f : 'a} constraint 'a = [> `A]
  let y = {f = `B}
  module M : sig type 'a t = 'b list constraint 'a = 'b * 'b end
    = struct type 'a t = 'b list constraint 'a = 'b * 'b end
end

module Repeated = struct
  type 'a t = 'a list = [] | (::) of 'a * 'a t
  type u = bool = false | true
  type 'a r = 'a ref = {mutable contents : 'a}
  type e = |
  let f (x : e) = match x with _ -> .
end

module Patterns = struct
  let f x = match x () with 1 | exception Not_found -> 1 | _ -> 2 | exception (Failure _ | Exit) -> 3
  let g = function 'a'..'z' | '0' -> 1 | _ -> 2
  let h = function lazy x -> x
  let i = function [|a; b|] -> a +. b | _ -> 0.
  let j () = for _ = 1 to 2 do 1 done; while true do () done
  let k = function Some _ | None -> assert false
  type t = A of int * int
  let l = function A _ -> 1
end

module By_context = struct
  type r = {x : int}
  type s = {x : float}
  let f (r : r) = match r with {x} -> x
  let g (r : r) = let y = r in y.x
  let h (a : r array) = a.(0).x + (List.hd (Array.to_list a)).x
  let i (r : r ref) = !r.x
  let j () : r = {x = 1}
  let rec k () : r = {x = (l ()).x} and l () : r = k ()
  let m (r : r) = r = {x = 1}
  let n (r : r) = [r; {x = 1}], (if true then r else {x = 2})
  let o : (r -> int) list = [fun r -> r.x]
  let p (f : r -> int) = f {x = 1}
  let q (r : r option) = match r with Some {x} -> x | None -> 0
end

module Hidden = struct
  type t = Ok | Error of string | None
  let f x = match int_of_string_opt x with None -> Ok | Some _ -> Error "a"
  exception Empty
  type q = Empty | Node
  let g () = raise Empty
  let h f = try f () with Empty -> Node
end

module Externals = struct
  external f : int -> int = "%identity"
  external g : 'a -> 'b = "%identity"
  module M : sig val f : int -> int external g : 'a -> 'a = "%identity" end
    = struct external f : int -> int = "%identity" external g : 'a -> 'a = "%identity" end
  let x = g 1 2
  let l = __LOC__, __LINE__
end

module Nonrec = struct
  module type S = sig type 'a t constraint 'a = int end
  type ('a, 'b) p = 'a * 'b
  type _ ph = int
  let f (x : _ p) = x
  type nonrec int = int list
end

module Operators = struct
  let (let*) = Option.bind
  let (and*) a b = match a, b with Some a, Some b -> Some (a, b) | _ -> None
  let f a b = let* x = a and* y = b in Some (x + y)
  let (.%[]) = Hashtbl.find
  let g t = t.%[1]
end
