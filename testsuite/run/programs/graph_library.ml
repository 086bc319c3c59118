module type VERTEX = sig
  type t
  include Hashtbl.HashedType with type t := t
  include Set.OrderedType with type t := t
  val to_string : t -> string
end

module type WEIGHT = sig type t val zero : t val add : t -> t -> t val compare : t -> t -> int end

module type GRAPH = sig
  module V : VERTEX
  module W : WEIGHT
  type t
  val of_edges : (V.t * W.t * V.t) list -> t
  val succ : t -> V.t -> (V.t * W.t) list
  val iter : f:(V.t -> unit) -> t -> unit
end

module Digraph (V : VERTEX) (W : WEIGHT) : GRAPH with module V = V and module W = W = struct
  module V = V
  module W = W
  module M = Map.Make (V)
  type t = W.t M.t M.t
  let add g (a, w, b) =
    let touch f = function None -> Some (f M.empty) | Some m -> Some (f m) in
    g |> M.update b (touch Fun.id) |> M.update a (touch (M.add b w))
  let of_edges = List.fold_left add M.empty
  let succ g v = M.(bindings (find v g))
  let iter ~f = M.iter (fun v _ -> f v)
end

module type HEAP = functor (O : Set.OrderedType) -> sig
  type t
  val empty : t
  val add : O.t -> t -> t
  val pop : t -> (O.t * t) option
end

module Pairing : HEAP = functor (O : Set.OrderedType) -> struct
  type t = E | T of O.t * t list
  let empty = E
  let meld a b = match a, b with
    | E, h | h, E -> h
    | T (x, xs), T (y, ys) -> if O.compare x y <= 0 then T (x, b :: xs) else T (y, a :: ys)
  let add x = meld (T (x, []))
  let rec pairs = function [] -> E | [h] -> h | a :: b :: r -> meld (meld a b) (pairs r)
  let pop = function E -> None | T (x, hs) -> Some (x, pairs hs)
end

module Dijkstra (G : GRAPH) (Heap : HEAP) = struct
  open G
  module H = Hashtbl.Make (V)
  module Q = Heap (struct type t = W.t * V.t let compare (a, _) (b, _) = W.compare a b end)
  let run g source =
    let seen = H.create 8 in
    let rec loop q = Q.pop q |> Option.iter @@ fun ((d, v), q) ->
      if H.mem seen v then loop q else begin
        H.add seen v d;
        loop (List.fold_left (fun q (u, w) -> Q.add (W.add d w, u) q) q (succ g v))
      end in
    loop Q.(add (W.zero, source) empty);
    List.of_seq (H.to_seq seen)
end

module Counter () = struct let n = ref 0 let next () = incr n; !n end

module Tarjan (G : GRAPH) = struct
  module H = Hashtbl.Make (G.V)
  type info = { index : int; mutable low : int; mutable on_stack : bool }
  let components g =
    let module C = Counter () in
    let info = H.create 8 and stack = Stack.create () and out = Queue.create () in
    let rec visit v = try H.find info v with Not_found ->
      let index = C.next () in
      let me = { index; low = index; on_stack = true } in
      H.add info v me; Stack.push v stack;
      List.iter (fun (u, _) -> let i = visit u in if i.on_stack then me.low <- min me.low i.low) (G.succ g v);
      let rec pop () = let u = Stack.pop stack in
        (H.find info u).on_stack <- false; u :: (if G.V.equal u v then [] else pop ()) in
      if me.low = index then Queue.add (pop ()) out;
      me in
    G.iter g ~f:(fun v -> ignore (visit v));
    Queue.fold (Fun.flip List.cons) [] out
end

module City = struct include String let hash = Hashtbl.hash let to_string = capitalize_ascii end
module Roads = Digraph (City) (Float)
module Numbers = Digraph (struct include Int let hash x = x * 7 end) (Int)

let () =
  let g = Roads.of_edges [ "ayr", 3.5, "bath"; "bath", 1.25, "cork"; "cork", 2., "ayr"; "ayr", 9., "derby";
                           "cork", 0.5, "derby"; "derby", 4., "ely"; "ely", 4., "derby" ] in
  let module D = Dijkstra (Roads) (Pairing) in
  List.iter (fun (v, d) -> Printf.printf "%s %g\n" (Roads.V.to_string v) d) (D.run g "ayr");
  let open Tarjan (Roads) in
  List.iter (fun c -> print_endline (String.concat "," c)) (components g)

let () =
  let g = Numbers.of_edges (List.concat (List.init 40 (fun i -> [ i, 1, (i * i + 1) mod 40; i, 3, i * 3 mod 40 ]))) in
  let module D = Dijkstra (Numbers) (Pairing) in
  let module T = Tarjan (Numbers) in
  List.iter (fun (v, d) -> Printf.printf "%d:%d " v d) (D.run g 2);
  Printf.printf "\n%d components\n" (List.length (T.components g))
