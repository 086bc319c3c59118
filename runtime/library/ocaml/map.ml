(* The operations that compare keys. Those that do not are in [Rt_map_tree], and so are shared by
   all instances of the functor. *)

module type OrderedType = Rt_map_types.OrderedType
module type S = Rt_map_types.S

module Make (Ord : OrderedType) = struct
  include Rt_map_tree

  type key = Ord.t
  type 'a t = (key, 'a) tree

  (* The subtree with [key] at its root. *)
  let rec locate key = function
    | Leaf -> Leaf
    | Node (left, k, _, right, _) as t ->
        let order = Ord.compare key k in
        if order = 0 then t else locate key (if order < 0 then left else right)

  let mem key t = locate key t != Leaf
  let find key t = match locate key t with Node (_, _, v, _, _) -> v | Leaf -> raise Not_found
  let find_opt key t = match locate key t with Node (_, _, v, _, _) -> Some v | Leaf -> None

  let rec add key value = function
    | Leaf -> singleton key value
    | Node (left, k, v, right, h) as t ->
        let order = Ord.compare key k in
        if order < 0 then
          let left' = add key value left in
          if left' == left then t else balance left' k v right
        else if order > 0 then
          let right' = add key value right in
          if right' == right then t else balance left k v right'
        else if value == v then t
        else Node (left, key, value, right, h)

  let rec update key f = function
    | Leaf -> ( match f None with Some value -> singleton key value | None -> Leaf)
    | Node (left, k, v, right, h) as t -> (
        let order = Ord.compare key k in
        if order < 0 then
          let left' = update key f left in
          if left' == left then t else balance left' k v right
        else if order > 0 then
          let right' = update key f right in
          if right' == right then t else balance left k v right'
        else
          match f (Some v) with
          | Some value -> if value == v then t else Node (left, key, value, right, h)
          | None -> glue balance left right)

  let remove key t = update key (fun _ -> None) t
  let add_to_list key x t = update key (function Some l -> Some (x :: l) | None -> Some [ x ]) t

  let rec split key = function
    | Leaf -> (Leaf, None, Leaf)
    | Node (left, k, v, right, _) ->
        let order = Ord.compare key k in
        if order < 0 then
          let below, found, above = split key left in
          (below, found, join above k v right)
        else if order > 0 then
          let below, found, above = split key right in
          (join left k v below, found, above)
        else (left, Some v, right)

  (* Two maps are combined by splitting the lower tree at the root of the other (Adams, 1993). *)

  let rec merge f t1 t2 =
    let combine l1 l2 k v1 v2 r1 r2 =
      let right = merge f r1 r2 in
      let value = f k v1 v2 in
      join_opt (merge f l1 l2) k value right
    in
    match (t1, t2) with
    | Node (l1, k, v, r1, h), _ when h >= height t2 ->
        let l2, found, r2 = split k t2 in
        combine l1 l2 k (Some v) found r1 r2
    | _, Node (l2, k, v, r2, _) ->
        let l1, found, r1 = split k t1 in
        combine l1 l2 k found (Some v) r1 r2
    | _, Leaf -> Leaf

  let rec union f t1 t2 =
    let combine l1 l2 k v1 v2 r1 r2 =
      let left = union f l1 l2 in
      let right = union f r1 r2 in
      let value = match (v1, v2) with Some x, Some y -> f k x y | None, v | v, None -> v in
      join_opt left k value right
    in
    match (t1, t2) with
    | Leaf, t | t, Leaf -> t
    | Node (l1, k, v, r1, h), _ when h >= height t2 ->
        let l2, found, r2 = split k t2 in
        combine l1 l2 k (Some v) found r1 r2
    | _, Node (l2, k, v, r2, _) ->
        let l1, found, r1 = split k t1 in
        combine l1 l2 k found (Some v) r1 r2

  let compare cmp t1 t2 =
    let rec step c1 c2 =
      match (c1, c2) with
      | Next (k1, v1, t1, c1), Next (k2, v2, t2, c2) ->
          let order = match Ord.compare k1 k2 with 0 -> cmp v1 v2 | order -> order in
          if order = 0 then step (leftmost t1 c1) (leftmost t2 c2) else order
      | Done, Done -> 0
      | Done, _ -> -1
      | _, Done -> 1
    in
    step (leftmost t1 Done) (leftmost t2 Done)

  let equal eq t1 t2 = compare (fun v1 v2 -> if eq v1 v2 then 0 else 1) t1 t2 = 0
  let of_list pairs = List.fold_left (fun t (k, v) -> add k v t) Leaf pairs
  let add_seq pairs t = Seq.fold_left (fun t (k, v) -> add k v t) t pairs
  let of_seq pairs = add_seq pairs Leaf

  let to_seq_from low t =
    let rec seek later = function
      | Leaf -> later
      | Node (left, k, v, right, _) ->
          let order = Ord.compare k low in
          if order < 0 then seek later right
          else seek (Next (k, v, right, later)) (if order = 0 then Leaf else left)
    in
    walk leftmost (seek Done t)
end
