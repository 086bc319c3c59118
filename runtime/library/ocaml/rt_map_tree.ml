open Stdlib

type ('k, 'v) tree = Leaf | Node of ('k, 'v) tree * 'k * 'v * ('k, 'v) tree * int

(* Building *)

let empty = Leaf
let singleton k v = Node (Leaf, k, v, Leaf, 1)
let height = function Leaf -> 0 | Node (_, _, _, _, h) -> h

let node left k v right =
  let hl = height left and hr = height right in
  Node (left, k, v, right, 1 + if hl > hr then hl else hr)

(* One side is three levels higher than the other. *)
let rotate left k v right =
  let leans_left = height left > height right in
  match (left, right) with
  | Node (a, k1, v1, Node (b, k2, v2, c, h), _), _ when leans_left && h > height a ->
      node (node a k1 v1 b) k2 v2 (node c k v right)
  | Node (a, k1, v1, b, _), _ when leans_left -> node a k1 v1 (node b k v right)
  | _, Node (Node (a, k1, v1, b, h), k2, v2, c, _) when h > height c ->
      node (node left k v a) k1 v1 (node b k2 v2 c)
  | _, Node (a, k1, v1, b, _) -> node (node left k v a) k1 v1 b
  | _, Leaf -> node left k v right

let balance left k v right =
  let hl = height left and hr = height right in
  if hl > hr then if hl - hr > 2 then rotate left k v right else Node (left, k, v, right, hl + 1)
  else if hr - hl > 2 then rotate left k v right
  else Node (left, k, v, right, hr + 1)

let rec join left k v right =
  match (left, right) with
  | Leaf, Node (a, k1, v1, b, _) -> balance (join Leaf k v a) k1 v1 b
  | Node (a, k1, v1, b, _), Leaf -> balance a k1 v1 (join b k v Leaf)
  | Node (a, k1, v1, b, h), _ when h > height right + 2 -> balance a k1 v1 (join b k v right)
  | _, Node (a, k1, v1, b, h) when h > height left + 2 -> balance (join left k v a) k1 v1 b
  | _ -> node left k v right

let rec min_binding = function
  | Leaf -> raise Not_found
  | Node (left, k, v, _, _) -> if left == Leaf then (k, v) else min_binding left

let rec max_binding = function
  | Leaf -> raise Not_found
  | Node (_, k, v, right, _) -> if right == Leaf then (k, v) else max_binding right

let rec without_min = function
  | Leaf -> Leaf
  | Node (left, k, v, right, _) ->
      if left == Leaf then right else balance (without_min left) k v right

let glue make left right =
  if left == Leaf then right
  else if right == Leaf then left
  else let k, v = min_binding right in make left k v (without_min right)

let concat left right = glue join left right

let join_opt left k value right =
  match value with Some v -> join left k v right | None -> concat left right

(* Inspecting *)

let is_empty t = t == Leaf
let min_binding_opt t = if t == Leaf then None else Some (min_binding t)
let max_binding_opt t = if t == Leaf then None else Some (max_binding t)
let choose = min_binding
let choose_opt = min_binding_opt
let root = function Node (_, k, v, _, _) -> (k, v) | Leaf -> raise Not_found
let root_opt t = if t == Leaf then None else Some (root t)

(* The subtree whose root has the least key that satisfies [p], or else [best]. *)
let rec first p best = function
  | Leaf -> best
  | Node (left, k, _, right, _) as t -> if p k then first p t left else first p best right

let rec last p best = function
  | Leaf -> best
  | Node (left, k, _, right, _) as t -> if p k then last p t right else last p best left

let find_first p t = root (first p Leaf t)
let find_first_opt p t = root_opt (first p Leaf t)
let find_last p t = root (last p Leaf t)
let find_last_opt p t = root_opt (last p Leaf t)

(* Traversing *)

let rec iter f = function
  | Leaf -> ()
  | Node (left, k, v, right, _) -> iter f left; f k v; iter f right

let rec fold f t acc =
  match t with Leaf -> acc | Node (left, k, v, right, _) -> fold f right (f k v (fold f left acc))

let cardinal t = fold (fun _ _ n -> n + 1) t 0

let rec exists p = function
  | Leaf -> false
  | Node (left, k, v, right, _) -> p k v || exists p left || exists p right

let for_all p t = not (exists (fun k v -> not (p k v)) t)

let rec mapi f = function
  | Leaf -> Leaf
  | Node (left, k, v, right, h) ->
      let left = mapi f left in
      let v = f k v in
      Node (left, k, v, mapi f right, h)

let map f t = mapi (fun _ v -> f v) t

let rec filter p = function
  | Leaf -> Leaf
  | Node (left, k, v, right, _) as t ->
      let left' = filter p left in
      let keep = p k v in
      let right' = filter p right in
      if not keep then concat left' right'
      else if left' == left && right' == right then t
      else join left' k v right'

let rec filter_map f = function
  | Leaf -> Leaf
  | Node (left, k, v, right, _) ->
      let left = filter_map f left in
      let value = f k v in
      join_opt left k value (filter_map f right)

let rec partition p = function
  | Leaf -> (Leaf, Leaf)
  | Node (left, k, v, right, _) ->
      let yes1, no1 = partition p left in
      let holds = p k v in
      let yes2, no2 = partition p right in
      if holds then (join yes1 k v yes2, concat no1 no2) else (concat yes1 yes2, join no1 k v no2)

let bindings t =
  let rec onto later = function
    | Leaf -> later
    | Node (left, k, v, right, _) -> onto ((k, v) :: onto later right) left
  in
  onto [] t

let to_list = bindings

(* Cursors *)

type ('k, 'v) cursor = Done | Next of 'k * 'v * ('k, 'v) tree * ('k, 'v) cursor

let rec leftmost t later =
  match t with
  | Leaf -> later
  | Node (left, k, v, right, _) -> leftmost left (Next (k, v, right, later))

let rec rightmost t later =
  match t with
  | Leaf -> later
  | Node (left, k, v, right, _) -> rightmost right (Next (k, v, left, later))

let rec walk descend cursor () =
  match cursor with
  | Done -> Seq.Nil
  | Next (k, v, t, later) -> Seq.Cons ((k, v), walk descend (descend t later))

let to_seq t = walk leftmost (leftmost t Done)
let to_rev_seq t = walk rightmost (rightmost t Done)
