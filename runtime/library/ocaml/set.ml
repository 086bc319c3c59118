(* The operations that compare elements. Those that do not are in [Rt_set_tree], and so are shared
   by all instances of the functor. *)

module type OrderedType = Rt_set_types.OrderedType
module type S = Rt_set_types.S

module Make (Ord : OrderedType) = struct
  include Rt_set_tree

  type elt = Ord.t
  type t = elt tree

  (* The subtree with [x] at its root. *)
  let rec locate x = function
    | Leaf -> Leaf
    | Node (left, y, right, _) as t ->
        let order = Ord.compare x y in
        if order = 0 then t else locate x (if order < 0 then left else right)

  let mem x t = locate x t != Leaf
  let find x t = match locate x t with Node (_, y, _, _) -> y | Leaf -> raise Not_found
  let find_opt x t = match locate x t with Node (_, y, _, _) -> Some y | Leaf -> None

  let rec add x = function
    | Leaf -> singleton x
    | Node (left, y, right, _) as t ->
        let order = Ord.compare x y in
        if order < 0 then
          let left' = add x left in
          if left' == left then t else balance left' y right
        else if order > 0 then
          let right' = add x right in
          if right' == right then t else balance left y right'
        else t

  let rec remove x = function
    | Leaf -> Leaf
    | Node (left, y, right, _) as t ->
        let order = Ord.compare x y in
        if order < 0 then
          let left' = remove x left in
          if left' == left then t else balance left' y right
        else if order > 0 then
          let right' = remove x right in
          if right' == right then t else balance left y right'
        else glue balance left right

  let rec split x = function
    | Leaf -> (Leaf, false, Leaf)
    | Node (left, y, right, _) ->
        let order = Ord.compare x y in
        if order < 0 then
          let below, present, above = split x left in
          (below, present, join above y right)
        else if order > 0 then
          let below, present, above = split x right in
          (join left y below, present, above)
        else (left, true, right)

  (* Two sets are combined by splitting one at the root of the other (Adams, 1993). *)

  let rec union t1 t2 =
    match (t1, t2) with
    | Leaf, t | t, Leaf -> t
    | _, Node (_, y, _, 1) -> add y t1
    | Node (_, x, _, 1), _ -> add x t2
    | Node (left, x, right, h), _ when h >= height t2 ->
        let below, _, above = split x t2 in
        let right = union right above in
        join (union left below) x right
    | _, Node (left, y, right, _) ->
        let below, _, above = split y t1 in
        let right = union above right in
        join (union below left) y right

  (* The elements of [t1] whose membership of [t2] is [wanted]. *)
  let rec select wanted t1 t2 =
    match t1 with
    | Leaf -> Leaf
    | _ when t2 == Leaf -> if wanted then Leaf else t1
    | Node (left, x, right, _) ->
        let below, present, above = split x t2 in
        let right = select wanted right above in
        let left = select wanted left below in
        if present = wanted then join left x right else concat left right

  let inter t1 t2 = select true t1 t2
  let diff t1 t2 = select false t1 t2

  let rec disjoint t1 t2 =
    match t1 with
    | Node (left, x, right, _) when t2 != Leaf ->
        t1 != t2
        &&
        let below, present, above = split x t2 in
        (not present) && disjoint left below && disjoint right above
    | _ -> true

  (* Only the order of the parts of [t1] matters here, so they are not rebalanced. *)
  let rec subset t1 t2 =
    match (t1, t2) with
    | Node (l1, x, r1, h), Node (l2, y, r2, _) ->
        let order = Ord.compare x y in
        if order < 0 then subset (Node (l1, x, Leaf, h)) l2 && subset r1 t2
        else if order > 0 then subset (Node (Leaf, x, r1, h)) r2 && subset l1 t2
        else subset l1 l2 && subset r1 r2
    | _ -> t1 == Leaf

  let compare t1 t2 =
    let rec step c1 c2 =
      match (c1, c2) with
      | Next (x, t1, c1), Next (y, t2, c2) -> (
          match Ord.compare x y with 0 -> step (leftmost t1 c1) (leftmost t2 c2) | order -> order)
      | Done, Done -> 0
      | Done, _ -> -1
      | _, Done -> 1
    in
    step (leftmost t1 Done) (leftmost t2 Done)

  let equal t1 t2 = compare t1 t2 = 0

  (* [join] for parts that a user's function may have put out of order. *)
  let rejoin left x right =
    if (left == Leaf || Ord.compare (max_elt left) x < 0)
       && (right == Leaf || Ord.compare x (min_elt right) < 0)
    then join left x right
    else union left (add x right)

  let rec filter_map f = function
    | Leaf -> Leaf
    | Node (left, x, right, _) as t -> (
        let left' = filter_map f left in
        let image = f x in
        let right' = filter_map f right in
        match image with
        | None -> glue rejoin left' right'
        | Some y -> if y == x && left' == left && right' == right then t else rejoin left' y right')

  let map f t = filter_map (fun x -> Some (f x)) t

  let of_list items =
    if List.compare_length_with items 5 <= 0 then List.fold_left (fun t x -> add x t) Leaf items
    else of_sorted (List.sort_uniq Ord.compare items)

  let add_seq items t = Seq.fold_left (fun t x -> add x t) t items
  let of_seq items = add_seq items Leaf

  let to_seq_from low t =
    let rec seek later = function
      | Leaf -> later
      | Node (left, x, right, _) ->
          let order = Ord.compare x low in
          if order < 0 then seek later right
          else seek (Next (x, right, later)) (if order = 0 then Leaf else left)
    in
    walk leftmost (seek Done t)
end
