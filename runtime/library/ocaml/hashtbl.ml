open Rt_table

type ('a, 'b) t = ('a, 'b) table

type statistics = Rt_table.statistics = {
  num_bindings : int;
  num_buckets : int;
  max_bucket_length : int;
  bucket_histogram : int array;
}

module type HashedType = Rt_table_types.HashedType
module type SeededHashedType = Rt_table_types.SeededHashedType
module type S = Rt_table_types.S
module type SeededS = Rt_table_types.SeededS

let hash = Rt_hash.hash
let seeded_hash_param = Rt_hash.seeded_hash
let seeded_hash seed x = if seed = 0 then hash x else seeded_hash_param 10 100 seed x
let hash_param meaningful total x = seeded_hash_param meaningful total 0 x
let randomize () = randomized := true
let is_randomized () = !randomized

(* A program can watch the calls of its own functions, so none is saved by the hash in the cell. *)
module MakeSeeded (H : SeededHashedType) = struct
  include Rt_table

  type key = H.t
  type 'a t = (key, 'a) table

  include Access (struct
    type _ key = H.t

    let hash = H.hash
    let rehash seed key _ = H.hash seed key
    let matches key _ other _ = H.equal key other
  end)

  let of_seq pairs = let t = create 16 in replace_seq t pairs; t
end

module Make (H : HashedType) = struct
  include MakeSeeded (struct
    type t = H.t

    let equal = H.equal
    let hash _ key = H.hash key
  end)

  let create expected = with_seed 0 expected
  let of_seq pairs = let t = create 16 in replace_seq t pairs; t
end

(* Here the hash in the cell spares most comparisons, and all hashing when the table grows. *)
include Access (struct
  type 'k key = 'k

  let hash = seeded_hash
  let rehash _ _ known = known
  let matches key (h1 : int) other h2 = h1 = h2 && (key == other || compare key other = 0)
end)

let create = create
let length = length
let clear = clear
let reset = reset
let copy = copy
let iter = iter
let fold = fold
let filter_map_inplace = filter_map_inplace
let stats = stats
let to_seq = to_seq
let to_seq_keys = to_seq_keys
let to_seq_values = to_seq_values
let of_seq pairs = let t = create 16 in replace_seq t pairs; t

(* Adding the oldest binding first keeps the order of a key's bindings. *)
let rebuild ?(random = !randomized) t =
  let fresh = with_seed (if random then random_seed () else t.seed) (Array.length t.chains) in
  add_seq fresh (List.to_seq (fold (fun key data later -> (key, data) :: later) t []));
  { fresh with initial = t.initial }
