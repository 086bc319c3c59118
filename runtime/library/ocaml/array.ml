type 'a t = 'a array

external length : 'a array -> int = "%array_length"
external get : 'a array -> int -> 'a = "%array_safe_get"
external set : 'a array -> int -> 'a -> unit = "%array_safe_set"
external unsafe_get : 'a array -> int -> 'a = "%array_unsafe_get"
external unsafe_set : 'a array -> int -> 'a -> unit = "%array_unsafe_set"

module Floatarray = struct
  let create = Rt_array.create_float

  external length : floatarray -> int = "%floatarray_length"
  external get : floatarray -> int -> float = "%floatarray_safe_get"
  external set : floatarray -> int -> float -> unit = "%floatarray_safe_set"
  external unsafe_get : floatarray -> int -> float = "%floatarray_unsafe_get"
  external unsafe_set : floatarray -> int -> float -> unit = "%floatarray_unsafe_set"
end

(* Bulk moves ask once whether an array is flat, and then see it as floats or as other words. *)

type word = Immediate | Pointer of word

external floats : 'a array -> float array = "%identity"
external words : 'a array -> word array = "%identity"

let is_flat a = Rt_prim.tag (Rt_prim.repr a) = 254

external move_at_once : 'a array -> int -> 'a array -> int -> int -> bool = "caml_move_elements"

let move source from target into n =
  if n > 8 && move_at_once source from target into n then ()
  else if is_flat source then
    let source = floats source and target = floats target in
    if into <= from then
      for i = 0 to n - 1 do unsafe_set target (into + i) (unsafe_get source (from + i)) done
    else for i = n - 1 downto 0 do unsafe_set target (into + i) (unsafe_get source (from + i)) done
  else
    let source = words source and target = words target in
    if into <= from then
      for i = 0 to n - 1 do unsafe_set target (into + i) (unsafe_get source (from + i)) done
    else for i = n - 1 downto 0 do unsafe_set target (into + i) (unsafe_get source (from + i)) done

(* Making *)

let make = Rt_array.make
let create = make
let create_float n : float array = Rt_prim.magic (Rt_array.create_float n)
let make_float = create_float

(* Room for [n] elements like those of the non-empty [model]. *)
let blank (model : 'a array) n : 'a array =
  if is_flat model then Rt_prim.magic (create_float n) else Rt_prim.magic (make n Immediate)

(* The first result decides whether the array is flat. *)
let tabulate n f =
  if n = 0 then [||]
  else
    let a = make n (f 0) in
    for i = 1 to n - 1 do unsafe_set a i (f i) done;
    a

let init n f = if n < 0 then invalid_arg "Array.init" else tabulate n f

let make_matrix rows columns x =
  let matrix = make rows [||] in
  for i = 0 to rows - 1 do unsafe_set matrix i (make columns x) done;
  matrix

let create_matrix = make_matrix

let init_matrix rows columns f =
  if rows < 0 || columns < 0 then invalid_arg "Array.init_matrix"
  else tabulate rows (fun i -> tabulate columns (fun j -> f i j))

(* Ranges *)

let check_range caller a start n =
  if start < 0 || n < 0 || start > length a - n then invalid_arg caller

external slice_at_once : 'a array -> int -> int -> Rt_prim.obj = "caml_slice_elements"

let slice (a : 'a array) start n : 'a array =
  if n = 0 then [||]
  else
    let made = slice_at_once a start n in
    if Rt_prim.is_int made then let b = blank a n in move a start b 0 n; b else Rt_prim.magic made

let sub a start n = check_range "Array.sub" a start n; slice a start n
let copy a = slice a 0 (length a)

let blit source from target into n =
  check_range "Array.blit" source from n;
  check_range "Array.blit" target into n;
  move source from target into n

let fill a start n x =
  check_range "Array.fill" a start n;
  for i = start to start + n - 1 do unsafe_set a i x done

let rec concat = function
  | [] -> [||]
  | first :: rest when length first = 0 -> concat rest
  | first :: _ as arrays ->
      let add total a =
        if length a > Rt_array.max_length - total then invalid_arg "Array.concat"
        else total + length a
      in
      let whole = blank first (List.fold_left add 0 arrays) in
      ignore (List.fold_left (fun at a -> move a 0 whole at (length a); at + length a) 0 arrays);
      whole

let append a b =
  if length a = 0 then copy b
  else
    let whole = blank a (length a + length b) in
    move a 0 whole 0 (length a);
    move b 0 whole (length a) (length b);
    whole

(* Traversal *)

let iteri f a = for i = 0 to length a - 1 do f i (unsafe_get a i) done
let iter f a = for i = 0 to length a - 1 do f (unsafe_get a i) done
let mapi f a = tabulate (length a) (fun i -> f i (unsafe_get a i))
let map f a = tabulate (length a) (fun i -> f (unsafe_get a i))
let mapi_inplace f a = iteri (fun i x -> unsafe_set a i (f i x)) a
let map_inplace f a = iteri (fun i x -> unsafe_set a i (f x)) a

let fold_left f init a =
  let acc = ref init in
  for i = 0 to length a - 1 do acc := f !acc (unsafe_get a i) done;
  !acc

let fold_right f a init =
  let acc = ref init in
  for i = length a - 1 downto 0 do acc := f (unsafe_get a i) !acc done;
  !acc

let fold_left_map f init a =
  let acc = ref init in
  let mapped = map (fun x -> let next, y = f !acc x in acc := next; y) a in
  (!acc, mapped)

(* Searching *)

(* The least index below [n] that passes the test, or [n]. *)
let search n p =
  let rec from i = if i = n || p i then i else from (i + 1) in
  from 0

let exists p a = search (length a) (fun i -> p (unsafe_get a i)) < length a
let for_all p a = search (length a) (fun i -> not (p (unsafe_get a i))) = length a
let mem x a = exists (fun y -> compare y x = 0) a
let memq x a = exists (fun y -> y == x) a

let find_mapi f a =
  let rec from i =
    if i = length a then None
    else match f i (unsafe_get a i) with None -> from (i + 1) | found -> found
  in
  from 0

let find_map f a = find_mapi (fun _ x -> f x) a
let find_opt p a = find_mapi (fun _ x -> if p x then Some x else None) a
let find_index p a = find_mapi (fun i x -> if p x then Some i else None) a

(* Two arrays in step *)

let common_length message a b = if length a = length b then length a else invalid_arg message

let iter2 f a b =
  for i = 0 to common_length "Array.iter2: arrays must have the same length" a b - 1 do
    f (unsafe_get a i) (unsafe_get b i)
  done

let map2 f a b =
  let n = common_length "Array.map2: arrays must have the same length" a b in
  tabulate n (fun i -> f (unsafe_get a i) (unsafe_get b i))

let for_all2 p a b =
  let n = common_length "Array.for_all2" a b in
  search n (fun i -> not (p (unsafe_get a i) (unsafe_get b i))) = n

let exists2 p a b =
  let n = common_length "Array.exists2" a b in
  search n (fun i -> p (unsafe_get a i) (unsafe_get b i)) < n

let combine a b =
  tabulate (common_length "Array.combine" a b) (fun i -> (unsafe_get a i, unsafe_get b i))

let split pairs = (map fst pairs, map snd pairs)
let equal eq a b = length a = length b && for_all2 eq a b

let compare cmp a b =
  let rec from i =
    if i = length a then 0
    else match cmp (unsafe_get a i) (unsafe_get b i) with 0 -> from (i + 1) | order -> order
  in
  if length a = length b then from 0 else compare (length a) (length b)

(* Sorting *)

(* Bottom-up heapsort (Wegener, 1993) on a ternary heap, where node [i] has the children [3i + 1]
   to [3i + 3]. It is not stable, and programs can see how it orders ties, so it is OCaml's sort. *)
let sort cmp a =
  let greater i j = if cmp (unsafe_get a i) (unsafe_get a j) < 0 then j else i in
  (* The greatest of the children that start at [first], in a heap of [size] nodes. *)
  let greatest first size =
    if first + 1 = size then first
    else
      let best = greater first (first + 1) in
      if first + 2 = size then best else greater best (first + 2)
  in
  let rec sink x hole =
    let first = (3 * hole) + 1 in
    let child = if first < length a then greatest first (length a) else hole in
    if child > hole && cmp (unsafe_get a child) x > 0 then (
      unsafe_set a hole (unsafe_get a child);
      sink x child)
    else unsafe_set a hole x
  in
  let rec drain hole size =
    let first = (3 * hole) + 1 in
    if first >= size then hole
    else
      let child = greatest first size in
      unsafe_set a hole (unsafe_get a child);
      drain child size
  in
  let rec rise x hole =
    let parent = (hole - 1) / 3 in
    if hole > 0 && cmp (unsafe_get a parent) x < 0 then (
      unsafe_set a hole (unsafe_get a parent);
      rise x parent)
    else unsafe_set a hole x
  in
  for i = ((length a + 1) / 3) - 1 downto 0 do sink (unsafe_get a i) i done;
  for size = length a - 1 downto 1 do
    let x = unsafe_get a size in
    unsafe_set a size (unsafe_get a 0);
    if size = 1 then unsafe_set a 0 x else rise x (drain 0 size)
  done

(* A merge sort with scratch space for half the array. Runs of up to 5 are sorted by insertion. *)
let stable_sort cmp a =
  let rec insert x target start hole =
    if hole > start && cmp (unsafe_get target (hole - 1)) x > 0 then (
      unsafe_set target hole (unsafe_get target (hole - 1));
      insert x target start (hole - 1))
    else unsafe_set target hole x
  in
  (* Merges [a] from [i] and [other] from [j]. The writing never overtakes the reading. *)
  let merge i i_end other j j_end target at =
    let rec step i x j y at =
      if cmp x y <= 0 then (
        unsafe_set target at x;
        if i + 1 < i_end then step (i + 1) (unsafe_get a (i + 1)) j y (at + 1)
        else move other j target (at + 1) (j_end - j))
      else (
        unsafe_set target at y;
        if j + 1 < j_end then step i x (j + 1) (unsafe_get other (j + 1)) (at + 1)
        else move a i target (at + 1) (i_end - i))
    in
    step i (unsafe_get a i) j (unsafe_get other j) at
  in
  (* Sorts [n] elements of [a] into [target]. The front half goes where the back half was. *)
  let rec sort_into from n target into =
    if n <= 5 then
      for i = 0 to n - 1 do insert (unsafe_get a (from + i)) target into (into + i) done
    else halves from n target (into + (n / 2)) target into
  and halves from n spare at target into =
    let front = n / 2 in
    let back = n - front in
    sort_into (from + front) back spare at;
    sort_into from front a (from + back);
    merge (from + back) (from + n) spare at (at + back) target into
  in
  let n = length a in
  if n <= 5 then sort_into 0 n a 0 else halves 0 n (blank a (n - (n / 2))) 0 a 0

let fast_sort = stable_sort

let shuffle ~rand a =
  for i = length a - 1 downto 1 do
    let j = rand (i + 1) in
    if j < 0 || j > i then invalid_arg "Array.shuffle: 'rand' returned a number out of range";
    let x = unsafe_get a i in
    unsafe_set a i (unsafe_get a j);
    unsafe_set a j x
  done

(* Lists and sequences *)

let to_list a = fold_right (fun x l -> x :: l) a []

let of_list = function
  | [] -> [||]
  | first :: _ as l ->
      let a = make (List.length l) first in
      List.iteri (fun i x -> unsafe_set a i x) l;
      a

let sequence f a =
  let rec from i () =
    if i = length a then Seq.Nil else Seq.Cons (f i (unsafe_get a i), from (i + 1))
  in
  from 0

let to_seq a = sequence (fun _ x -> x) a
let to_seqi a = sequence (fun i x -> (i, x)) a
let of_seq s = of_list (List.of_seq s)
