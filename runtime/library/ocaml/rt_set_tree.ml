open Stdlib

type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree * int

(* Building *)

let empty = Leaf
let singleton x = Node (Leaf, x, Leaf, 1)
let height = function Leaf -> 0 | Node (_, _, _, h) -> h

let node left x right =
  let hl = height left and hr = height right in
  Node (left, x, right, 1 + if hl > hr then hl else hr)

(* One side is three levels higher than the other. *)
let rotate left x right =
  let leans_left = height left > height right in
  match (left, right) with
  | Node (a, y, (Node (b, z, c, h)), _), _ when leans_left && h > height a ->
      node (node a y b) z (node c x right)
  | Node (a, y, b, _), _ when leans_left -> node a y (node b x right)
  | _, Node (Node (a, y, b, h), z, c, _) when h > height c -> node (node left x a) y (node b z c)
  | _, Node (a, y, b, _) -> node (node left x a) y b
  | _, Leaf -> node left x right

let balance left x right =
  let hl = height left and hr = height right in
  if hl > hr then if hl - hr > 2 then rotate left x right else Node (left, x, right, hl + 1)
  else if hr - hl > 2 then rotate left x right
  else Node (left, x, right, hr + 1)

let rec join left x right =
  match (left, right) with
  | Leaf, Node (a, y, b, _) -> balance (join Leaf x a) y b
  | Node (a, y, b, _), Leaf -> balance a y (join b x Leaf)
  | Node (a, y, b, hl), Node (_, _, _, hr) when hl > hr + 2 -> balance a y (join b x right)
  | Node (_, _, _, hl), Node (a, y, b, hr) when hr > hl + 2 -> balance (join left x a) y b
  | _ -> node left x right

let rec min_elt = function
  | Leaf -> raise Not_found
  | Node (left, x, _, _) -> if left == Leaf then x else min_elt left

let rec max_elt = function
  | Leaf -> raise Not_found
  | Node (_, x, right, _) -> if right == Leaf then x else max_elt right

let rec without_min = function
  | Leaf -> Leaf
  | Node (left, x, right, _) -> if left == Leaf then right else balance (without_min left) x right

let glue make left right =
  if left == Leaf then right
  else if right == Leaf then left
  else make left (min_elt right) (without_min right)

let concat left right = glue join left right

let of_sorted items =
  let rec build n items =
    if n = 0 then (Leaf, items)
    else
      match build (n / 2) items with
      | left, x :: items ->
          let right, items = build ((n - 1) / 2) items in
          (node left x right, items)
      | short -> short
  in
  fst (build (List.length items) items)

(* Inspecting *)

let is_empty t = t == Leaf
let min_elt_opt t = if t == Leaf then None else Some (min_elt t)
let max_elt_opt t = if t == Leaf then None else Some (max_elt t)
let choose = min_elt
let choose_opt = min_elt_opt

let find_first_opt p t =
  let rec search best = function
    | Leaf -> best
    | Node (left, x, right, _) -> if p x then search (Some x) left else search best right
  in
  search None t

let find_last_opt p t =
  let rec search best = function
    | Leaf -> best
    | Node (left, x, right, _) -> if p x then search (Some x) right else search best left
  in
  search None t

let find_first p t = match find_first_opt p t with Some x -> x | None -> raise Not_found
let find_last p t = match find_last_opt p t with Some x -> x | None -> raise Not_found

(* Traversing *)

let rec iter f = function Leaf -> () | Node (left, x, right, _) -> iter f left; f x; iter f right

let rec fold f t acc =
  match t with Leaf -> acc | Node (left, x, right, _) -> fold f right (f x (fold f left acc))

let cardinal t = fold (fun _ n -> n + 1) t 0

let rec exists p = function
  | Leaf -> false
  | Node (left, x, right, _) -> p x || exists p left || exists p right

let for_all p t = not (exists (fun x -> not (p x)) t)

let rec filter p = function
  | Leaf -> Leaf
  | Node (left, x, right, _) as t ->
      let left' = filter p left in
      let keep = p x in
      let right' = filter p right in
      if not keep then concat left' right'
      else if left' == left && right' == right then t
      else join left' x right'

let rec partition p = function
  | Leaf -> (Leaf, Leaf)
  | Node (left, x, right, _) ->
      let yes1, no1 = partition p left in
      let holds = p x in
      let yes2, no2 = partition p right in
      if holds then (join yes1 x yes2, concat no1 no2) else (concat yes1 yes2, join no1 x no2)

let elements t =
  let rec onto later = function
    | Leaf -> later
    | Node (left, x, right, _) -> onto (x :: onto later right) left
  in
  onto [] t

let to_list = elements

(* Cursors *)

type 'a cursor = Done | Next of 'a * 'a tree * 'a cursor

let rec leftmost t later =
  match t with Leaf -> later | Node (left, x, right, _) -> leftmost left (Next (x, right, later))

let rec rightmost t later =
  match t with Leaf -> later | Node (left, x, right, _) -> rightmost right (Next (x, left, later))

let rec walk descend cursor () =
  match cursor with
  | Done -> Seq.Nil
  | Next (x, t, later) -> Seq.Cons (x, walk descend (descend t later))

let to_seq t = walk leftmost (leftmost t Done)
let to_rev_seq t = walk rightmost (rightmost t Done)
