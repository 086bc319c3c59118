(* A locally abstract type's variable belongs to the context, so [r] has one type here. *)
type a = { x : int }
type b = { y : int; x : int }
let () = (fun (type t) (k : t -> unit) -> k) (fun r -> ignore (r : a); Printf.printf "%d\n" r.x) { x = 5 }

(* Keeping a mutable field does not stop a copy from being polymorphic. *)
type 'a r = { mutable n : int; f : 'a -> 'a }
let base = { n = 0; f = succ }
let copy = { base with f = (fun x -> x) }
let () = Printf.printf "%d %s\n" (copy.f 1) (copy.f "a")

(* A record is not known to hold only floats by a name of its own group. *)
module M : sig type f type r = { v : f } val r : r val get : f -> float end = struct
  type r = { v : f }
  and f = float
  let r = { v = 1.5 }
  let get x = x
end
let () = for (i) = 1 to 2 do Printf.printf "%d %g\n" i (M.get M.r.v) done
