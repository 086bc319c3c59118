(* Conjunctive tags, private rows and recursive rows. *)
let both x = (match x with `A n -> n + 1 | `B -> 0) + match x with `A s -> String.length s | `B -> 1
let only_b = both `B
let with_or_without x = (match x with `A -> 0 | `B -> 1) + match x with `A n -> n | `B -> 1
let agreed x = (match x with `A n -> n + 1 | `B -> 0) + match x with `A n -> n | _ -> 1
let annotated = function (`A n : [< `A of int ]) -> n

module type Shapes = sig
  type t = private [> `Circle of float | `Group of t list ]
  val area : t -> float
end

module Scale (S : Shapes) = struct
  let rec double : S.t -> S.t = function
    | `Circle r -> `Circle (2. *. r)
    | `Group all -> `Group (List.map double all)
    | other -> other
  let unit_area = S.area (`Circle 1.)
end

module Mine = struct
  type t = [ `Circle of float | `Group of t list | `Dot ]
  let area (_ : t) = 0.
end

module Scaled = Scale (Mine)
let dot = Scaled.double `Dot

module Level : sig
  type 'a t = private [< `High of 'a | `Low | `Off > `Low ]
  val start : int t
end = struct
  type 'a t = [ `High of 'a | `Low ]
  let start = `High 1
end

let height = match Level.start with `High n -> n | `Low | `Off -> 0
let low : string Level.t = `Low
let widened = (Level.start :> [ `High of int | `Low | `Off | `Broken ])
module Narrower : sig type 'a t = private [< `High of 'a | `Low | `Off | `Broken ] end = Level

(* Each use of a recursive type is a new instance, even if its cycle is entered at the list. *)
let sizes =
  let rec size items = List.fold_left (fun n -> function `Many inner -> n + size inner | `One _ -> n + 1) 0 items in
  (size [ `One 1; `Many [ `One 2 ] ], size [ `One "a"; `Many [ `One "b" ] ])

(* Equal demands on a tag count once. *)
let length = function `Text s -> String.length s | `Nothing -> 0
let twice x = length x + length x
