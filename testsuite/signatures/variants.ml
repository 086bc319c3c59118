(* Polymorphic variants and coercions. *)

module Closing = struct
  let a = function `A -> 1 | `B x -> x
  let b = function `A -> 1 | _ -> 2
  let g x = a x + b x
  let h x = (match x with `A | `B -> 1) + (match x with `B | `C -> 2)
  let k = function `A x when x -> 1 | `B -> 2
  let m = function true, `A -> 1 | false, _ -> 2
  let n x = match x with `A -> `B | y -> y
  let (`P (o, p)) = `P (1, 2)
  let q = function `A (`X | `Y) -> 1 | `A _ -> 2 | `B `Z -> 3
  let r x y = match x, y with `A, `A -> 1 | `B, `B -> 2 | _ -> 3
  let s x y = match x, y with `A, _ -> 1 | _, `A -> 2 | `B, `B -> 3
  let t x = a x + (match x with `A -> 1 | _ -> 2)
  let u () = match `A with `A -> 1 | `B -> 2
  let v c = let x = if c then `A else `B in match x with `A -> 1 | `B -> 2
  let w = function {contents = `A} -> 1 | {contents = `B} -> 2
  let x = function `A | `B as x -> a (match x with `A -> `A | `B -> `B 1) | `C -> 0
  let rec y = function `L l -> List.fold_left (fun a e -> a + y e) 0 l | `I i -> i
  let z = y (`L [`I 1; `L []])
end

module Present_tag = struct
  let v c = match (if c then `A else `B) with `A -> 1
end

module Recursive = struct
  type 'a l = [`Nil | `Cons of 'a * 'a l]
  type 'a k = [`Nil | `Cons of 'a * 'a k]
  let rec map f : 'a l -> 'b l = function `Nil -> `Nil | `Cons (a, l) -> `Cons (f a, map f l)
  let g (x : int l) : int k = x
  let rec len = function `Nil -> 0 | `Cons (_, l) -> 1 + len l
  let n (x : string l) = len x
end

module Mutual = struct
  type t = [ `A of u | `B ] and u = [ `C of t ]
  let f (x : t) = match x with `A (`C y) -> y | `B -> x
end

module Coercions = struct
  let x = ((fun x -> x) :> int -> int)
  let y = (1 :> int)
  let f x = (x :> int)
  type t = private [`A | `B]
  let g (x : t) = (x :> [`A | `B | `C])
  type 'a b = B of 'a
  let h (x : [`A] b) = (x :> [`A | `B] b)
end
