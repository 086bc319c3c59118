(* The stack is large, so a list is built by plain recursion, once, rather than backwards and then
   reversed. A callback's result is named before the recursive call to fix their order. *)

type 'a t = 'a list = [] | ( :: ) of 'a * 'a list

let length l =
  let rec count n = function [] -> n | _ :: rest -> count (n + 1) rest in
  count 0 l

let rec compare_lengths l1 l2 =
  match (l1, l2) with
  | _ :: r1, _ :: r2 -> compare_lengths r1 r2
  | [], [] -> 0
  | [], _ -> -1
  | _, [] -> 1

let rec compare_length_with l (n : int) =
  match l with
  | [] -> compare 0 n
  | _ :: rest -> if n > 0 then compare_length_with rest (n - 1) else 1

let is_empty = function [] -> true | _ -> false
let cons x l = x :: l
let singleton x = [ x ]
let hd = function x :: _ -> x | [] -> failwith "hd"
let tl = function _ :: rest -> rest | [] -> failwith "tl"
let rec skip n = function _ :: rest when n > 0 -> skip (n - 1) rest | l -> l

let nth l n =
  if n < 0 then invalid_arg "List.nth"
  else match skip n l with x :: _ -> x | [] -> failwith "nth"

let nth_opt l n =
  if n < 0 then invalid_arg "List.nth" else match skip n l with x :: _ -> Some x | [] -> None

let init n f =
  let rec from i = if i = n then [] else let x = f i in x :: from (i + 1) in
  if n < 0 then invalid_arg "List.init" else from 0

let append = ( @ )
let rec rev_append l tail = match l with [] -> tail | x :: rest -> rev_append rest (x :: tail)
let rev l = rev_append l []
let rec concat = function [] -> [] | l :: rest -> l @ concat rest
let flatten = concat

(* Traversal *)

let rec iter f = function [] -> () | x :: rest -> f x; iter f rest

let iteri f l =
  let rec from i = function [] -> () | x :: rest -> f i x; from (i + 1) rest in
  from 0 l

let rec map f = function [] -> [] | x :: rest -> let y = f x in y :: map f rest

let mapi f l =
  let rec from i = function [] -> [] | x :: rest -> let y = f i x in y :: from (i + 1) rest in
  from 0 l

let rec fold_left f acc = function [] -> acc | x :: rest -> fold_left f (f acc x) rest
let rec fold_right f l acc = match l with [] -> acc | x :: rest -> f x (fold_right f rest acc)
let rev_map f l = fold_left (fun mapped x -> f x :: mapped) [] l

let rec filter_map f = function
  | [] -> []
  | x :: rest -> ( match f x with Some y -> y :: filter_map f rest | None -> filter_map f rest)

let concat_map f l =
  let rec outer = function [] -> [] | x :: rest -> inner rest (f x)
  and inner rest = function [] -> outer rest | y :: ys -> y :: inner rest ys in
  outer l

let fold_left_map f acc l =
  let rec loop acc mapped = function
    | [] -> (acc, rev mapped)
    | x :: rest -> let acc, y = f acc x in loop acc (y :: mapped) rest
  in
  loop acc [] l

(* Two lists in step *)

let rec iter2 f l1 l2 =
  match (l1, l2) with
  | x :: r1, y :: r2 -> f x y; iter2 f r1 r2
  | [], [] -> ()
  | _ -> invalid_arg "List.iter2"

let rec map2 f l1 l2 =
  match (l1, l2) with
  | x :: r1, y :: r2 -> let z = f x y in z :: map2 f r1 r2
  | [], [] -> []
  | _ -> invalid_arg "List.map2"

let rec fold_pairs caller f acc l1 l2 =
  match (l1, l2) with
  | x :: r1, y :: r2 -> fold_pairs caller f (f acc x y) r1 r2
  | [], [] -> acc
  | _ -> invalid_arg caller

let fold_left2 f acc l1 l2 = fold_pairs "List.fold_left2" f acc l1 l2
let rev_map2 f l1 l2 = fold_pairs "List.rev_map2" (fun mapped x y -> f x y :: mapped) [] l1 l2

let rec fold_right2 f l1 l2 acc =
  match (l1, l2) with
  | x :: r1, y :: r2 -> f x y (fold_right2 f r1 r2 acc)
  | [], [] -> acc
  | _ -> invalid_arg "List.fold_right2"

let rec for_all2 p l1 l2 =
  match (l1, l2) with
  | x :: r1, y :: r2 -> p x y && for_all2 p r1 r2
  | [], [] -> true
  | _ -> invalid_arg "List.for_all2"

let rec exists2 p l1 l2 =
  match (l1, l2) with
  | x :: r1, y :: r2 -> p x y || exists2 p r1 r2
  | [], [] -> false
  | _ -> invalid_arg "List.exists2"

let rec combine l1 l2 =
  match (l1, l2) with
  | x :: r1, y :: r2 -> (x, y) :: combine r1 r2
  | [], [] -> []
  | _ -> invalid_arg "List.combine"

let split l = fold_right (fun (x, y) (xs, ys) -> (x :: xs, y :: ys)) l ([], [])

(* Searching *)

let rec for_all p = function [] -> true | x :: rest -> p x && for_all p rest
let rec exists p = function [] -> false | x :: rest -> p x || exists p rest
let rec mem x = function [] -> false | y :: rest -> compare y x = 0 || mem x rest
let rec memq x = function [] -> false | y :: rest -> y == x || memq x rest
let rec find p = function [] -> raise Not_found | x :: rest -> if p x then x else find p rest
let rec find_opt p = function [] -> None | x :: rest -> if p x then Some x else find_opt p rest

let rec find_map f = function
  | [] -> None
  | x :: rest -> ( match f x with None -> find_map f rest | found -> found)

let find_mapi f l =
  let rec from i = function
    | [] -> None
    | x :: rest -> ( match f i x with None -> from (i + 1) rest | found -> found)
  in
  from 0 l

let find_index p l = find_mapi (fun i x -> if p x then Some i else None) l

(* Selecting *)

let rec filter p = function
  | [] -> []
  | x :: rest -> if p x then x :: filter p rest else filter p rest

let find_all = filter

let filteri p l =
  let rec from i = function
    | [] -> []
    | x :: rest -> if p i x then x :: from (i + 1) rest else from (i + 1) rest
  in
  from 0 l

let take n l =
  let rec first n = function x :: rest when n > 0 -> x :: first (n - 1) rest | _ -> [] in
  if n < 0 then invalid_arg "List.take" else first n l

let drop n l = if n < 0 then invalid_arg "List.drop" else skip n l
let rec take_while p = function x :: rest when p x -> x :: take_while p rest | _ -> []
let rec drop_while p = function x :: rest when p x -> drop_while p rest | l -> l

let rec partition p = function
  | [] -> ([], [])
  | x :: rest ->
      let holds = p x in
      let yes, no = partition p rest in
      if holds then (x :: yes, no) else (yes, x :: no)

let rec partition_map f = function
  | [] -> ([], [])
  | x :: rest -> (
      let side = f x in
      let lefts, rights = partition_map f rest in
      match side with
      | Either.Left y -> (y :: lefts, rights)
      | Either.Right y -> (lefts, y :: rights))

(* Association lists *)

let rec assoc key = function
  | [] -> raise Not_found
  | (k, v) :: rest -> if compare k key = 0 then v else assoc key rest

let rec assoc_opt key = function
  | [] -> None
  | (k, v) :: rest -> if compare k key = 0 then Some v else assoc_opt key rest

let assq key l = snd (find (fun (k, _) -> k == key) l)
let assq_opt key l = find_map (fun (k, v) -> if k == key then Some v else None) l
let mem_assoc key l = exists (fun (k, _) -> compare k key = 0) l
let mem_assq key l = exists (fun (k, _) -> k == key) l

let rec remove_first p = function
  | [] -> []
  | x :: rest -> if p x then rest else x :: remove_first p rest

let remove_assoc key l = remove_first (fun (k, _) -> compare k key = 0) l
let remove_assq key l = remove_first (fun (k, _) -> k == key) l

(* Sorting *)

let rec merge cmp l1 l2 =
  match (l1, l2) with
  | x :: r1, y :: r2 -> if cmp x y <= 0 then x :: merge cmp r1 l2 else y :: merge cmp l1 r2
  | [], l | l, [] -> l

(* A merge by a loop reverses its input, so the levels of the sort alternate between ascending
   ([up]) and descending runs. With [unique], one of two equal elements is dropped. *)
let merge_sort unique cmp l =
  let rec merge_onto merged up l1 l2 =
    match (l1, l2) with
    | x :: r1, y :: r2 ->
        let order = cmp x y in
        if order = 0 && unique then merge_onto (x :: merged) up r1 r2
        else if order <= 0 = up then merge_onto (x :: merged) up r1 l2
        else merge_onto (y :: merged) up l1 r2
    | [], l | l, [] -> rev_append l merged
  in
  let pair up x y =
    let order = cmp x y in
    if order = 0 && unique then [ x ] else if order <= 0 = up then [ x; y ] else [ y; x ]
  in
  (* Adds [z] to the ordered [x] and [y], from the far end. *)
  let insert up x y z =
    let order = cmp y z in
    if order = 0 && unique then [ x; y ]
    else if order <= 0 = up then [ x; y; z ]
    else
      let order = cmp x z in
      if order = 0 && unique then [ x; y ] else if order <= 0 = up then [ x; z; y ] else [ z; x; y ]
  in
  (* The first [n] elements in order, and the others. *)
  let rec run up n = function
    | x :: y :: rest when n = 2 -> (pair up x y, rest)
    | x :: y :: z :: rest when n = 3 ->
        let order = cmp x y in
        if order = 0 && unique then (pair up y z, rest)
        else if order <= 0 = up then (insert up x y z, rest)
        else (insert up y x z, rest)
    | l ->
        let down = not up and half = n lsr 1 in
        let front, l = run down half l in
        let back, l = run down (n - half) l in
        (merge_onto [] down front back, l)
  in
  match l with [] | [ _ ] -> l | _ -> fst (run true (length l) l)

let stable_sort cmp l = merge_sort false cmp l
let sort = stable_sort
let fast_sort = stable_sort
let sort_uniq cmp l = merge_sort true cmp l

(* Sequences *)

let rec to_seq l () = match l with [] -> Seq.Nil | x :: rest -> Seq.Cons (x, to_seq rest)
let rec of_seq s = match s () with Seq.Nil -> [] | Seq.Cons (x, rest) -> x :: of_seq rest

(* Comparison *)

let rec equal eq l1 l2 =
  match (l1, l2) with
  | x :: r1, y :: r2 -> eq x y && equal eq r1 r2
  | [], [] -> true
  | _ -> false

let rec compare cmp l1 l2 =
  match (l1, l2) with
  | x :: r1, y :: r2 -> ( match cmp x y with 0 -> compare cmp r1 r2 | order -> order)
  | _ -> compare_lengths l1 l2
