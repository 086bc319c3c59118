(* A [floatarray] is represented as a [float array] is, so [Array] does the work. *)

open Stdlib

type t = floatarray

external length : t -> int = "%floatarray_length"
external get : t -> int -> float = "%floatarray_safe_get"
external set : t -> int -> float -> unit = "%floatarray_safe_set"
external unsafe_get : t -> int -> float = "%floatarray_unsafe_get"
external unsafe_set : t -> int -> float -> unit = "%floatarray_unsafe_set"
external array : t -> float array = "%identity"
external arrays : t list -> float array list = "%identity"
external flat : float array -> t = "%identity"

let check name a offset count = if Rt_string.outside (length a) offset count then invalid_arg name

let check_lengths name a b =
  if length a <> length b then
    invalid_arg ("Float.Array." ^ name ^ ": arrays must have the same length")

let create n = Rt_array.create_float n

let tabulate a f =
  for i = 0 to length a - 1 do unsafe_set a i (f i) done;
  a

let make n x = tabulate (create n) (fun _ -> x)
let init n f = if n < 0 then invalid_arg "Float.Array.init" else tabulate (create n) f

let init_matrix rows columns f =
  if columns < 0 then invalid_arg "Float.Array.init_matrix";
  Array.init rows (fun i -> init columns (f i))

let make_matrix rows columns x =
  if columns < 0 then invalid_arg "Float.Array.make_matrix";
  Array.init rows (fun _ -> make columns x)

let append a b = flat (Array.append (array a) (array b))
let concat parts = flat (Array.concat (arrays parts))
let copy a = flat (Array.copy (array a))

let sub a offset count =
  check "Float.Array.sub" a offset count;
  flat (Array.sub (array a) offset count)

let fill a offset count x =
  check "Float.Array.fill" a offset count;
  for i = offset to offset + count - 1 do unsafe_set a i x done

let blit source offset a target count =
  check "Float.array.blit" source offset count;
  check "Float.array.blit" a target count;
  Array.blit (array source) offset (array a) target count

let to_list a = Array.to_list (array a)
let of_list xs = flat (Array.of_list xs)
let iter f a = for i = 0 to length a - 1 do f (unsafe_get a i) done
let iteri f a = for i = 0 to length a - 1 do f i (unsafe_get a i) done
let map f a = init (length a) (fun i -> f (unsafe_get a i))
let mapi f a = init (length a) (fun i -> f i (unsafe_get a i))
let map_inplace f a = iteri (fun i x -> unsafe_set a i (f x)) a
let mapi_inplace f a = iteri (fun i x -> unsafe_set a i (f i x)) a
let fold_left f acc a = Array.fold_left f acc (array a)
let fold_right f a acc = Array.fold_right f (array a) acc
let iter2 f a b = check_lengths "iter2" a b; iteri (fun i x -> f x (unsafe_get b i)) a
let map2 f a b = check_lengths "map2" a b; mapi (fun i x -> f x (unsafe_get b i)) a
let for_all test a = Array.for_all test (array a)
let exists test a = Array.exists test (array a)
let mem x a = exists (fun y -> compare x y = 0) a
let mem_ieee x a = exists (fun y -> x = y) a
let find_opt test a = Array.find_opt test (array a)
let find_index test a = Array.find_index test (array a)
let find_map f a = Array.find_map f (array a)
let find_mapi f a = Array.find_mapi f (array a)
let sort order a = Array.sort order (array a)
let stable_sort order a = Array.stable_sort order (array a)
let fast_sort order a = Array.fast_sort order (array a)
let shuffle ~rand a = Array.shuffle ~rand (array a)
let to_seq a = Array.to_seq (array a)
let to_seqi a = Array.to_seqi (array a)
let of_seq xs = flat (Array.of_seq xs)
let map_to_array f a = Array.map f (array a)
let map_from_array f a = init (Array.length a) (fun i -> f a.(i))
