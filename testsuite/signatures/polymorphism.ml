(* Generalisation, the relaxed value restriction, and explicit polymorphism. *)

module Restriction = struct
  let r = ref []
  let f = List.map (fun x -> x)
  let e = List.rev []
  let g = (fun x -> x) [||]
  let l = lazy (List.rev [])
  let h = let c = ref 0 in fun x -> incr c; x
  let k = (print_string "a"; fun x -> x)
  let m = if read_int () = 1 then fun x -> x else fun x -> x
  let n = (raise Exit, fun x -> x)
  let o = match 1 with _ -> fun x -> x
end

module Aliases = struct
  let f = match [] with l -> (1::l, "a"::l)
  let g = function Error _ as e -> e | Ok x -> Ok (x+1, x)
  let h = function (None as x) -> x | Some _ -> Some "a"
  let i = function ([] as x, _) -> x | _ -> [1]
end

module Update = struct
  type ('a,'b) r = {a:'a; b:'b}
  let f r = {r with a = 1}
  let g = function {a = None; _} as r -> r | r -> {r with a = Some 1}
end

module Recursion = struct
  type 'a t = N | C of 'a * ('a * 'a) t
  let rec len : 'a. 'a t -> int = function N -> 0 | C (_, t) -> 1 + 2 * len t
  let rec len2 : type a. a t -> int = function N -> 0 | C (_, t) -> 1 + 2 * len2 t
  let f (type a) (x : a) (y : a) = [x; y]
  let g (type s) (cmp : s -> s -> int) l = let module S = Set.Make(struct type t = s
    let compare = cmp end) in S.elements (S.of_list l)
end

module Fields = struct
  type p = {f : 'a. 'a -> 'a; mutable g : 'b. 'b list}
  let p = {f = (fun x -> x); g = []}
  let u {f; _} = f 1, f "a"
  let v p = p.f 1, p.f "a", (p.g <- [])
  let w p = {p with g = List.rev []}
  let {f = id; _} = p
end

module Named_variables = struct
  let f (x : 'a) (y : 'a) = x
  let g (x : 'a) : 'a = x + 1
  let h (x : 'b) (y : _) z = (x, y, z)
end

module Late_abbreviation = struct
  let r = ref None
  type t = int
  let () = r := Some (1 : t)
end

module Quantified = struct
  let f : 'a. ([> `A] as 'a) -> 'a = fun x -> x
  let g : 'a. 'a list = List.rev []
  let h : 'a. 'a -> _ = fun x -> 1
  let rec i : 'a. 'a -> 'b -> 'a = fun x y -> ignore (i 1 y); x
  let j : type a b. (a -> b) -> a -> b = fun f (x : a) -> f x
  type church = {run : 'r. ('r -> 'r) -> 'r -> 'r}
  let succ n = {run = fun s z -> s (n.run s z)}
  let mul a b = {run = fun s -> a.run (b.run s)}
  type 'a cont = {k : 'r. ('a -> 'r) -> 'r}
  let bind m f = {k = fun c -> m.k (fun x -> (f x).k c)}
  type logger = {log : 'a. ('a, unit, string, unit) format4 -> 'a}
  let l = {log = fun fmt -> Printf.ksprintf print_string fmt}
  let () = l.log "%d" 1; l.log "a"
  let use {log} = log "%d" 1; log "%s" "a"
end

module Variance = struct
  type 'a t = A of 'a | B of int t and 'b u = {l : 'b t; r : 'b -> unit}
  let mk () = B (A 1)
  let x = mk ()
  let mk2 () = {l = mk (); r = ignore}
  let y = mk2 ()
  type 'a w = W of (('a -> unit) -> unit)
  let z = (fun () -> W ignore) ()
  let s = Seq.empty |> Seq.map (fun x -> x)
  let q = Queue.create ()
end

module Statements = struct
  let f x = x; 1
  let g () = List.map succ [1]; ()
  let h = (); ref []
  let _ = ref []
  ;; ref []
end

module Locally_abstract = struct
  let f (type a) (l : a list) =
    let exception Found of a in try List.iter (fun x -> raise (Found x)) l; None with Found x -> Some x
  let g (type a) () = let module M = struct type t = {v : a} let mk v = {v} end in fun (x : a) -> (M.mk x).v
end

(* A call whose own type is a variable suits a polymorphic field. *)
type anything = { convert : 'a 'b. 'a -> 'b }

let cast = { convert = Obj.magic Fun.id }
let later () = { convert = failwith "later" }
