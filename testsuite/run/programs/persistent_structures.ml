(* Purely functional data structures, each checked against a naive model. *)

module type ORDERED = sig
  type t
  val compare : t -> t -> int
end

module type QUEUE = sig
  type +'a t
  val empty : 'a t
  val snoc : 'a t -> 'a -> 'a t
  val uncons : 'a t -> ('a * 'a t) option
end

module type HEAP = sig
  type elt
  type t
  val empty : t
  val insert : elt -> t -> t
  val merge : t -> t -> t
  val pop : t -> (elt * t) option
end

module Batched : QUEUE = struct
  type 'a t = 'a list * 'a list
  let empty = [], []
  let check = function [], r -> List.rev r, [] | q -> q
  let snoc (f, r) x = check (f, x :: r)
  let uncons = function [], _ -> None | x :: f, r -> Some (x, check (f, r))
end

module Real_time : QUEUE = struct
  type 'a stream = 'a cell Lazy.t
  and 'a cell = Nil | Cons of 'a * 'a stream
  type 'a t = { front : 'a stream; rear : 'a list; schedule : 'a stream }
  let empty = { front = lazy Nil; rear = []; schedule = lazy Nil }
  let rec rotate f r a = lazy (
    match f, r with
    | lazy Nil, [y] -> Cons (y, a)
    | lazy (Cons (x, f)), y :: r -> Cons (x, rotate f r (lazy (Cons (y, a))))
    | _ -> assert false)
  let exec = function
    | { schedule = lazy (Cons (_, schedule)); _ } as q -> { q with schedule }
    | { front; rear; _ } -> let f = rotate front rear (lazy Nil) in { front = f; rear = []; schedule = f }
  let snoc q x = exec { q with rear = x :: q.rear }
  let uncons q = match Lazy.force q.front with Nil -> None | Cons (x, front) -> Some (x, exec { q with front })
end

module Finger = struct
  type 'a node = N2 of 'a * 'a | N3 of 'a * 'a * 'a
  type 'a t = Empty | Single of 'a | Deep of 'a list * 'a node t * 'a list
  let empty = Empty
  let items = function N2 (a, b) -> [a; b] | N3 (a, b, c) -> [a; b; c]
  let rec snoc : 'a. 'a t -> 'a -> 'a t = fun t x ->
    match t with
    | Empty -> Single x
    | Single y -> Deep ([y], Empty, [x])
    | Deep (l, m, [a; b; c; d]) -> Deep (l, snoc m (N3 (a, b, c)), [d; x])
    | Deep (l, m, r) -> Deep (l, m, r @ [x])
  let rec uncons : type a. a t -> (a * a t) option = function
    | Empty -> None
    | Single x -> Some (x, Empty)
    | Deep ([x], m, r) ->
      Some (x, match uncons m with
        | None -> List.fold_left snoc Empty r
        | Some (n, m) -> Deep (items n, m, r))
    | Deep (l, m, r) -> Some (List.hd l, Deep (List.tl l, m, r))
  let rec depth : 'a. 'a t -> int = function Deep (_, m, _) -> 1 + depth m | Empty | Single _ -> 0
end

module Leftist (O : ORDERED) : HEAP with type elt = O.t = struct
  type elt = O.t
  type t = E | T of { rank : int; top : elt; left : t; right : t }
  let empty = E
  let rank = function E -> 0 | T n -> n.rank
  let make top a b =
    let left, right = if rank a >= rank b then a, b else b, a in
    T { rank = rank right + 1; top; left; right }
  let rec merge a b =
    match a, b with
    | E, h | h, E -> h
    | T x, T y when O.compare x.top y.top <= 0 -> make x.top x.left (merge x.right b)
    | _, T y -> make y.top y.left (merge a y.right)
  let insert x = merge (make x E E)
  let pop = function E -> None | T { top; left; right; _ } -> Some (top, merge left right)
end

module Pairing (O : ORDERED) : HEAP with type elt = O.t = struct
  type elt = O.t
  type t = E | T of elt * t list
  let empty = E
  let merge a b =
    match a, b with
    | E, h | h, E -> h
    | T (x, xs), T (y, ys) -> if O.compare x y <= 0 then T (x, b :: xs) else T (y, a :: ys)
  let insert x h = merge (T (x, [])) h
  let rec pairs = function [] -> E | [h] -> h | a :: b :: rest -> merge (merge a b) (pairs rest)
  let pop = function E -> None | T (x, hs) -> Some (x, pairs hs)
end

module Binomial (O : ORDERED) = struct
  type elt = O.t
  type tree = Node of int * elt * tree list
  type t = tree list
  let empty = []
  let rank (Node (r, _, _)) = r
  let root (Node (_, x, _)) = x
  let link (Node (r, x, xs) as a) (Node (_, y, ys) as b) =
    if O.compare x y <= 0 then Node (r + 1, x, b :: xs) else Node (r + 1, y, a :: ys)
  let rec add t = function u :: us when rank t >= rank u -> add (link t u) us | ts -> t :: ts
  let insert x = add (Node (0, x, []))
  let rec merge a b =
    match a, b with
    | [], ts | ts, [] -> ts
    | t :: ts, u :: us ->
      if rank t < rank u then t :: merge ts b
      else if rank u < rank t then u :: merge a us
      else add (link t u) (merge ts us)
  let pop = function
    | [] -> None
    | t :: ts as all ->
      let (Node (_, x, kids) as least) =
        List.fold_left (fun m t -> if O.compare (root t) (root m) < 0 then t else m) t ts in
      Some (x, merge (List.rev kids) (List.filter (( != ) least) all))
end

module Red_black (O : ORDERED) = struct
  type colour = R | B
  type t = Leaf | Tree of colour * t * O.t * t
  let balance = function
    | B, Tree (R, Tree (R, a, x, b), y, c), z, d
    | B, Tree (R, a, x, Tree (R, b, y, c)), z, d
    | B, a, x, Tree (R, Tree (R, b, y, c), z, d)
    | B, a, x, Tree (R, b, y, Tree (R, c, z, d)) -> Tree (R, Tree (B, a, x, b), y, Tree (B, c, z, d))
    | c, l, x, r -> Tree (c, l, x, r)
  let add s x =
    let rec ins = function
      | Leaf -> Tree (R, Leaf, x, Leaf)
      | Tree (c, l, y, r) as t ->
        match O.compare x y with 0 -> t | n when n < 0 -> balance (c, ins l, y, r) | _ -> balance (c, l, y, ins r) in
    match ins s with Tree (_, l, y, r) -> Tree (B, l, y, r) | Leaf -> assert false
  let rec fold f t acc = match t with Leaf -> acc | Tree (_, l, x, r) -> fold f l (f x (fold f r acc))
  let rec black_height = function
    | Leaf -> 1
    | Tree (R, Tree (R, _, _, _), _, _) | Tree (R, _, _, Tree (R, _, _, _)) -> failwith "red under red"
    | Tree (c, l, _, r) ->
      let h = black_height l in
      if h <> black_height r then failwith "unbalanced" else if c = B then h + 1 else h
end

(* A version of the array that is not the newest is a chain of differences. *)
module Parray : sig
  type 'a t
  val init : int -> (int -> 'a) -> 'a t
  val get : 'a t -> int -> 'a
  val set : 'a t -> int -> 'a -> 'a t
end = struct
  type 'a t = 'a data ref
  and 'a data = Arr of 'a array | Diff of int * 'a * 'a t
  let init n f = ref (Arr (Array.init n f))
  let rec reroot t =
    match !t with
    | Arr a -> a
    | Diff (i, v, t') ->
      let a = reroot t' in
      t' := Diff (i, a.(i), t); a.(i) <- v; t := Arr a; a
  let get t i = (reroot t).(i)
  let set t i v = let t' = ref (Diff (i, v, t)) in ignore (reroot t'); t'
end

(* ------------------------------------------------------------------ *)

let random =
  let state = ref 2024l in
  fun bound ->
    state := Int32.(add (mul !state 1664525l) 1013904223l);
    Int32.(to_int (shift_right_logical !state 8)) mod bound

let check name ok = Printf.printf "%s %s %s\n" name (String.make (40 - String.length name) '.') (if ok then "ok" else "FAILED")

module Test_queue (Q : QUEUE) = struct
  let model = Queue.create ()
  let rec go q n =
    n = 0 ||
    if random 5 < 3 then (Queue.add n model; go (Q.snoc q n) (n - 1))
    else match Q.uncons q, Queue.take_opt model with
      | None, None -> go q (n - 1)
      | Some (x, q), Some y -> x = y && go q (n - 1)
      | _ -> false
  let run name = check (name ^ " queue") (go Q.empty 500)
end

module Test_heap (Make : functor (O : ORDERED) -> HEAP with type elt = O.t) (N : sig val name : string end) = struct
  let comparisons = ref 0
  module H = Make (struct
      type t = float
      let compare a b = incr comparisons; Float.compare a b
    end)
  let () =
    let draw () = List.init 100 (fun _ -> float (random 1000) /. 8.) in
    let xs = draw () in
    let ys = draw () in
    let heap l = List.fold_right H.insert l H.empty in
    let sorted = List.of_seq (Seq.unfold H.pop (H.merge (heap xs) (heap ys))) in
    check (Printf.sprintf "%s heap (%d comparisons)" N.name !comparisons) (sorted = List.sort compare (xs @ ys))
end

let () = let open Test_queue (Batched) in run "batched"
let () = let open Test_queue (Real_time) in run "real-time"
let () = let open Test_queue (Finger) in run "finger"

module _ = Test_heap (Leftist) (struct let name = "leftist" end)
module _ = Test_heap (Pairing) (struct let name = "pairing" end)
module _ = Test_heap (Binomial) (struct let name = "binomial" end)

let () =
  let module T = Red_black (String) in
  let module S = Set.Make (String) in
  let words = List.init 200 (fun _ -> String.init (1 + random 3) (fun _ -> "abcde".[random 5])) in
  let tree = List.fold_left T.add T.Leaf words in
  check "red-black tree" (T.fold List.cons tree [] = S.(elements (of_list words)));
  Printf.printf "black height %d, finger depth %d\n" (T.black_height tree)
    Finger.(depth (List.fold_left snoc empty words))

let () =
  let v0 = Parray.init 4 float_of_int in
  let v1 = Parray.set v0 1 0.5 in
  let v2 = Parray.set v1 3 nan and v3 = Parray.set v0 0 1e100 in
  [v2; v0; v3; v1] |> List.iter (fun v ->
      for i = 0 to 3 do print_float (Parray.get v i); print_char (if i = 3 then '\n' else ' ') done);
  check "bounds" (try Parray.get v0 4 > 0. with Invalid_argument m -> m = "index out of bounds")
