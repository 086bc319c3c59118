type 'a t = unit -> 'a node
and +'a node = Nil | Cons of 'a * 'a t

(* Consumers *)

let is_empty s = match s () with Nil -> true | Cons _ -> false
let uncons s = match s () with Nil -> None | Cons (x, rest) -> Some (x, rest)
let rec iter f s = match s () with Nil -> () | Cons (x, rest) -> f x; iter f rest

let rec fold_left f acc s =
  match s () with Nil -> acc | Cons (x, rest) -> fold_left f (f acc x) rest

let fold_lefti f acc s =
  let rec from i acc s =
    match s () with Nil -> acc | Cons (x, rest) -> from (i + 1) (f acc i x) rest
  in
  from 0 acc s

let length s = fold_left (fun n _ -> n + 1) 0 s
let iteri f s = fold_lefti (fun () i x -> f i x) () s
let rec for_all p s = match s () with Nil -> true | Cons (x, rest) -> p x && for_all p rest
let rec exists p s = match s () with Nil -> false | Cons (x, rest) -> p x || exists p rest

let find_mapi f s =
  let rec from i s =
    match s () with
    | Nil -> None
    | Cons (x, rest) -> ( match f i x with None -> from (i + 1) rest | found -> found)
  in
  from 0 s

let find_map f s = find_mapi (fun _ x -> f x) s
let find p s = find_mapi (fun _ x -> if p x then Some x else None) s
let find_index p s = find_mapi (fun i x -> if p x then Some i else None) s

(* Consumers of two sequences. The second is not forced once the first has ended. *)

let rec fold_left2 f acc s1 s2 =
  match s1 () with
  | Nil -> acc
  | Cons (x, r1) -> (
      match s2 () with Nil -> acc | Cons (y, r2) -> fold_left2 f (f acc x y) r1 r2)

let iter2 f s1 s2 = fold_left2 (fun () x y -> f x y) () s1 s2

let rec exists2 p s1 s2 =
  match s1 () with
  | Nil -> false
  | Cons (x, r1) -> ( match s2 () with Nil -> false | Cons (y, r2) -> p x y || exists2 p r1 r2)

let for_all2 p s1 s2 = not (exists2 (fun x y -> not (p x y)) s1 s2)

let rec compare cmp s1 s2 =
  match (s1 (), s2 ()) with
  | Cons (x, r1), Cons (y, r2) -> ( match cmp x y with 0 -> compare cmp r1 r2 | order -> order)
  | Nil, Nil -> 0
  | Nil, _ -> -1
  | _, Nil -> 1

let equal eq s1 s2 = compare (fun x y -> if eq x y then 0 else 1) s1 s2 = 0

(* Producers *)

let empty () = Nil
let return x () = Cons (x, empty)
let singleton = return
let cons x s () = Cons (x, s)

let init n f =
  let rec from i () = if i = n then Nil else Cons (f i, from (i + 1)) in
  if n < 0 then invalid_arg "Seq.init" else from 0

let rec unfold f seed () =
  match f seed with None -> Nil | Some (x, seed) -> Cons (x, unfold f seed)

let rec repeat x () = Cons (x, repeat x)
let rec forever f () = Cons (f (), forever f)
let rec ints i () = Cons (i, ints (i + 1))

let iterate f x =
  let rec after x () = let y = f x in Cons (y, after y) in
  cons x (after x)

let rec append s1 s2 () = match s1 () with Nil -> s2 () | Cons (x, r1) -> Cons (x, append r1 s2)

let cycle s () =
  let rec again () = append s again () in
  match s () with Nil -> Nil | Cons (x, rest) -> Cons (x, append rest again)

(* Transformers *)

let rec map f s () = match s () with Nil -> Nil | Cons (x, rest) -> Cons (f x, map f rest)

let mapi f s =
  let rec from i s () =
    match s () with Nil -> Nil | Cons (x, rest) -> Cons (f i x, from (i + 1) rest)
  in
  from 0 s

let rec filter p s () =
  match s () with
  | Nil -> Nil
  | Cons (x, rest) -> if p x then Cons (x, filter p rest) else filter p rest ()

let rec filter_map f s () =
  match s () with
  | Nil -> Nil
  | Cons (x, rest) -> (
      match f x with Some y -> Cons (y, filter_map f rest) | None -> filter_map f rest ())

let filteri p s = filter_map (fun x -> x) (mapi (fun i x -> if p i x then Some x else None) s)

let scan f acc s =
  let rec after acc s () =
    match s () with Nil -> Nil | Cons (x, rest) -> let acc = f acc x in Cons (acc, after acc rest)
  in
  cons acc (after acc s)

let take n s =
  let rec first n s () =
    if n = 0 then Nil
    else match s () with Nil -> Nil | Cons (x, rest) -> Cons (x, first (n - 1) rest)
  in
  if n < 0 then invalid_arg "Seq.take" else first n s

let drop n s =
  let rec skip n s =
    match s () with Cons (_, rest) when n > 0 -> skip (n - 1) rest | node -> node
  in
  if n < 0 then invalid_arg "Seq.drop" else if n = 0 then s else fun () -> skip n s

let rec take_while p s () =
  match s () with Cons (x, rest) when p x -> Cons (x, take_while p rest) | _ -> Nil

let rec drop_while p s () =
  match s () with Cons (x, rest) when p x -> drop_while p rest () | node -> node

let rec group eq s () =
  match s () with
  | Nil -> Nil
  | Cons (x, rest) -> Cons (cons x (take_while (eq x) rest), group eq (drop_while (eq x) rest))

let rec memoize s =
  let node = lazy (match s () with Nil -> Nil | Cons (x, rest) -> Cons (x, memoize rest)) in
  fun () -> Lazy.force node

exception Forced_twice

let rec once s =
  let forced = ref false in
  fun () ->
    if !forced then raise Forced_twice;
    forced := true;
    match s () with Nil -> Nil | Cons (x, rest) -> Cons (x, once rest)

(* Combining and splitting *)

let flat_map f s =
  let rec outer s = match s () with Nil -> Nil | Cons (x, rest) -> inner (f x) rest ()
  and inner ys rest () =
    match ys () with Nil -> outer rest | Cons (y, ys) -> Cons (y, inner ys rest)
  in
  fun () -> outer s

let concat_map = flat_map
let concat ss = flat_map (fun s -> s) ss

let rec map2 f s1 s2 () =
  match s1 () with
  | Nil -> Nil
  | Cons (x, r1) -> ( match s2 () with Nil -> Nil | Cons (y, r2) -> Cons (f x y, map2 f r1 r2))

let zip s1 s2 = map2 (fun x y -> (x, y)) s1 s2

let rec interleave s1 s2 () =
  match s1 () with Nil -> s2 () | Cons (x, r1) -> Cons (x, interleave s2 r1)

let sorted_merge cmp s1 s2 () =
  let rec least n1 n2 =
    match (n1, n2) with
    | Cons (x, r1), Cons (y, r2) ->
        if cmp x y <= 0 then Cons (x, fun () -> least (r1 ()) n2)
        else Cons (y, fun () -> least n1 (r2 ()))
    | Nil, node | node, Nil -> node
  in
  let n1 = s1 () in
  least n1 (s2 ())

let unzip s = (map fst s, map snd s)
let split = unzip
let partition p s = (filter p s, filter (fun x -> not (p x)) s)

let partition_map f s =
  ( filter_map (fun x -> Either.find_left (f x)) s,
    filter_map (fun x -> Either.find_right (f x)) s )

let rec transpose rows () =
  let heads, tails = unzip (filter_map uncons rows) in
  if is_empty heads then Nil else Cons (heads, transpose tails)

(* Goes by diagonals, so that every pair is reached even if both sequences are infinite: each
   sweep starts one more row, then takes one element from every row that has not ended. *)
let map_product f s1 s2 () =
  let rec reversed rows = function [] -> rows | row :: rest -> reversed (row :: rows) rest in
  let rec start waiting rows =
    match (waiting (), rows) with
    | Cons (x, waiting), _ -> sweep waiting [] (map (f x) s2 :: rows) ()
    | Nil, [] -> Nil
    | Nil, _ -> sweep empty [] rows ()
  and sweep waiting swept rows () =
    match rows with
    | [] -> start waiting (reversed [] swept)
    | row :: rows -> (
        match row () with
        | Nil -> sweep waiting swept rows ()
        | Cons (z, row) -> Cons (z, sweep waiting (row :: swept) rows))
  in
  start s1 []

let product s1 s2 = map_product (fun x y -> (x, y)) s1 s2

(* Dispensers *)

let rec of_dispenser next () =
  match next () with None -> Nil | Some x -> Cons (x, of_dispenser next)

let to_dispenser s =
  let remaining = ref s in
  fun () -> match !remaining () with Nil -> None | Cons (x, rest) -> remaining := rest; Some x
