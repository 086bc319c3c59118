(* Elements are kept as plain words, even floats, so that an unused slot can hold [Vacant] and keep
   nothing alive. [length] never exceeds the number of slots. *)

type slot = Vacant | Taken of slot
type 'a t = { mutable length : int; mutable slots : slot array }

external slot : 'a -> slot = "%identity"
external content : slot -> 'a = "%identity"

let at (a : 'a t) i : 'a = content (Array.unsafe_get a.slots i)
let put (a : 'a t) i (x : 'a) = Array.unsafe_set a.slots i (slot x)
let refuse caller reason = invalid_arg ("Dynarray." ^ caller ^ ": " ^ reason)

let check_size caller what n =
  if n < 0 then refuse caller ("negative " ^ what ^ " " ^ string_of_int n)

let bad_index caller a i =
  let bounds = if a.length = 0 then "empty dynarray" else "0.." ^ string_of_int (a.length - 1) in
  refuse caller ("index " ^ string_of_int i ^ " out of bounds (" ^ bounds ^ ")")

(* Capacity *)

let capacity a = Array.length a.slots

let truncate a n =
  check_size "truncate" "length" n;
  if n < a.length then (Array.fill a.slots n (a.length - n) Vacant; a.length <- n)

let reallocate a n =
  let slots = Array.make n Vacant in
  if n < a.length then a.length <- n;
  Array.blit a.slots 0 slots 0 a.length;
  a.slots <- slots

let set_capacity a n =
  check_size "set_capacity" "capacity" n; if n <> capacity a then reallocate a n

let fit_capacity a = set_capacity a a.length

let ensure_capacity a n =
  check_size "ensure_capacity" "capacity" n;
  if n > capacity a then reallocate a (max n (min (max 8 (2 * capacity a)) Rt_array.max_length))

let ensure_extra_capacity a n = ensure_capacity a (a.length + n)
let clear a = truncate a 0
let reset a = a.length <- 0; a.slots <- [||]

(* Elements *)

let create () = { length = 0; slots = [||] }
let vacant n = { length = n; slots = Array.make n Vacant }
let length a = a.length
let is_empty a = a.length = 0
let get a i = if i < 0 || i >= a.length then bad_index "get" a i else at a i
let set a i x = if i < 0 || i >= a.length then bad_index "set" a i else put a i x
let get_last a = if is_empty a then refuse "get_last" "empty array" else at a (a.length - 1)
let find_last a = if is_empty a then None else Some (get_last a)
let copy a = { a with slots = Array.sub a.slots 0 a.length }

let init n f =
  check_size "init" "length" n;
  let a = vacant n in
  for i = 0 to n - 1 do put a i (f i) done;
  a

let make n x = check_size "make" "length" n; init n (fun _ -> x)

let add_last a x =
  if a.length = capacity a then ensure_extra_capacity a 1;
  put a a.length x;
  a.length <- a.length + 1

let remove_last a =
  if a.length > 0 then (a.length <- a.length - 1; Array.unsafe_set a.slots a.length Vacant)

let pop_last a = if is_empty a then raise Not_found else let x = get_last a in remove_last a; x
let pop_last_opt a = if is_empty a then None else Some (pop_last a)
let append_iter a iter source = iter (fun x -> add_last a x) source
let append_array a items = append_iter a Array.iter items
let append_list a items = append_iter a List.iter items
let append_seq a items = append_iter a Seq.iter items

let blit ~src ~src_pos ~dst ~dst_pos ~len =
  if len < 0 || src_pos < 0 || src_pos > src.length - len || dst_pos < 0 || dst_pos > dst.length
  then refuse "blit" "invalid range";
  ensure_capacity dst (dst_pos + len);
  Array.blit src.slots src_pos dst.slots dst_pos len;
  dst.length <- max dst.length (dst_pos + len)

(* Traversal. The length must stay as it was at the start, which is checked after each callback. *)

let check_length caller a n =
  if a.length <> n then
    refuse caller
      ("a length change from " ^ string_of_int n ^ " to " ^ string_of_int a.length
     ^ " occurred during iteration")

let visit caller f a i = let n = a.length in let y = f (at a i) in check_length caller a n; y
let iter f a = for i = 0 to a.length - 1 do visit "iter" f a i done
let iteri f a = for i = 0 to a.length - 1 do visit "iteri" (f i) a i done
let map f a = init a.length (fun i -> visit "map" f a i)
let mapi f a = init a.length (fun i -> visit "mapi" (f i) a i)
let append a b = for i = 0 to b.length - 1 do visit "append" (add_last a) b i done

let fold caller f init a =
  let acc = ref init in
  for i = 0 to a.length - 1 do acc := visit caller (fun x -> f !acc x) a i done;
  !acc

let fold_left f init a = fold "fold_left" f init a

let fold_right f a init =
  let acc = ref init in
  for i = a.length - 1 downto 0 do acc := visit "fold_right" (fun x -> f x !acc) a i done;
  !acc

let filter p a = fold "filter" (fun kept x -> if p x then add_last kept x; kept) (create ()) a

let filter_map f a =
  fold "filter_map" (fun kept x -> Option.iter (add_last kept) (f x); kept) (create ()) a

let search caller f a =
  let rec from i =
    if i = a.length then None
    else match visit caller (fun x -> f i x) a i with None -> from (i + 1) | found -> found
  in
  from 0

let first caller p a = search caller (fun i x -> if p x then Some i else None) a
let find_mapi f a = search "find_mapi" f a
let find_map f a = search "find_map" (fun _ x -> f x) a
let find_opt p a = search "find_opt" (fun _ x -> if p x then Some x else None) a
let find_index p a = first "find_index" p a
let exists p a = first "exists" p a != None
let for_all p a = first "for_all" (fun x -> not (p x)) a == None
let mem x a = exists (fun y -> compare y x = 0) a
let memq x a = exists (fun y -> y == x) a

(* [search] over two arrays of one length. *)
let search2 caller f a b =
  if a.length <> b.length then refuse caller "array length mismatch";
  search caller (fun i x -> visit caller (f x) b i) a

let exists2 p a b = search2 "exists2" (fun x y -> if p x y then Some () else None) a b != None
let for_all2 p a b = search2 "for_all2" (fun x y -> if p x y then None else Some ()) a b == None
let equal eq a b = a.length = b.length && for_all2 eq a b

let compare cmp a b =
  let differ x y = match cmp x y with 0 -> None | order -> Some order in
  if a.length <> b.length then compare a.length b.length
  else Option.value (search2 "compare" differ a b) ~default:0

(* Conversion *)

let of_array items = init (Array.length items) (fun i -> Array.unsafe_get items i)
let to_array a = Array.init a.length (fun i -> at a i)
let of_list items = let a = vacant (List.length items) in List.iteri (put a) items; a
let to_list a = List.init a.length (fun i -> at a i)
let of_seq items = let a = create () in append_seq a items; a

(* Goes from index [i] by [step], calling [check] before each element. *)
let rec sequence check a i step () =
  check ();
  if i >= a.length && step < 0 then sequence check a (a.length - 1) step ()
  else if i < 0 || i >= a.length then Seq.Nil
  else Seq.Cons (at a i, sequence check a (i + step) step)

let steady caller a = let n = a.length in fun () -> check_length caller a n
let to_seq a = sequence (steady "to_seq" a) a 0 1
let to_seq_rev a = sequence (steady "to_seq_rev" a) a (a.length - 1) (-1)
let to_seq_reentrant a = sequence ignore a 0 1
let to_seq_rev_reentrant a = sequence ignore a (a.length - 1) (-1)
