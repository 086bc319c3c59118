open Stdlib

type ('k, 'v) chain =
  | End
  | Cell of { mutable key : 'k; mutable data : 'v; mutable next : ('k, 'v) chain; hash : int }

type ('k, 'v) table = {
  mutable size : int;
  mutable chains : ('k, 'v) chain array;
  seed : int;
  initial : int;
  mutable traversed : bool;
}

type statistics = {
  num_bindings : int;
  num_buckets : int;
  max_bucket_length : int;
  bucket_histogram : int array;
}

external count : ('k, 'v) chain array -> int = "%array_length"
external nth : ('k, 'v) chain array -> int -> ('k, 'v) chain = "%array_unsafe_get"
external set_nth : ('k, 'v) chain array -> int -> ('k, 'v) chain -> unit = "%array_unsafe_set"

let randomized = ref false
let can_double n = n <= Rt_array.max_length / 2

let random_seed () =
  let bytes = Rt_prim.create 4 in
  ignore (Rt_os.random bytes 4);
  Int32.to_int (Rt_prim.get32 bytes 0) land 0x3FFFFFFF

let with_seed seed expected =
  let rec round_up n = if n < expected && can_double n then round_up (2 * n) else n in
  let initial = round_up 16 in
  { size = 0; chains = Rt_array.make initial End; seed; initial; traversed = false }

let create ?(random = !randomized) expected =
  with_seed (if random then random_seed () else 0) expected

let length t = t.size

let clear t =
  if t.size > 0 then for i = 0 to count t.chains - 1 do set_nth t.chains i End done;
  t.size <- 0

let reset t =
  if count t.chains = t.initial then clear t
  else (t.size <- 0; t.chains <- Rt_array.make t.initial End)

let rec copy_chain = function End -> End | Cell c -> Cell { c with next = copy_chain c.next }
let copy t = { t with chains = Array.map copy_chain t.chains; traversed = false }

(* Makes [rest] follow [last] in chain [i], or start it if [last] is [End]. *)
let link chains i last rest =
  match last with End -> set_nth chains i rest | Cell c -> if c.next != rest then c.next <- rest

(* Doubling divides each chain in two by one more bit of the hash, keeping the order. The cells are
   used again, unless a traversal may be following them. *)
let grow rehash t =
  let old = t.chains in
  let n = count old in
  let chains = Rt_array.make (2 * n) End in
  let rec divide i low high = function
    | End -> link chains i low End; link chains (i + n) high End
    | Cell { key; next; hash; _ } as cell ->
        if rehash key hash land n = 0 then (link chains i low cell; divide i cell high next)
        else (link chains (i + n) high cell; divide i low cell next)
  in
  for i = 0 to n - 1 do
    divide i End End (if t.traversed then copy_chain (nth old i) else nth old i)
  done;
  t.chains <- chains

let traverse t walk =
  let nested = t.traversed in
  t.traversed <- true;
  match walk t.chains with
  | result -> t.traversed <- nested; result
  | exception e -> t.traversed <- nested; raise e

let fold f t init =
  let rec along acc = function
    | End -> acc
    | Cell { key; data; next; _ } -> along (f key data acc) next
  in
  traverse t (fun chains ->
      let acc = ref init in
      for i = 0 to count chains - 1 do acc := along !acc (nth chains i) done;
      !acc)

let iter f t = fold (fun key data () -> f key data) t ()

let filter_map_inplace f t =
  let rec sift chains i last = function
    | End -> link chains i last End
    | Cell c as cell -> (
        let next = c.next in
        match f c.key c.data with
        | Some data -> c.data <- data; link chains i last cell; sift chains i cell next
        | None -> t.size <- t.size - 1; link chains i last next; sift chains i last next)
  in
  traverse t (fun chains -> for i = 0 to count chains - 1 do sift chains i End (nth chains i) done)

let stats t =
  let rec measure n = function End -> n | Cell c -> measure (n + 1) c.next in
  let lengths = Array.map (measure 0) t.chains in
  let max_bucket_length = Array.fold_left max 0 lengths in
  let bucket_histogram = Array.make (max_bucket_length + 1) 0 in
  Array.iter (fun n -> bucket_histogram.(n) <- bucket_histogram.(n) + 1) lengths;
  { num_bindings = t.size; num_buckets = count t.chains; max_bucket_length; bucket_histogram }

let to_seq t =
  let chains = t.chains in
  let rec from i chain () =
    match chain with
    | Cell { key; data; next; _ } -> Seq.Cons ((key, data), from i next)
    | End -> if i = count chains then Seq.Nil else from (i + 1) (nth chains i) ()
  in
  from 0 End

let to_seq_keys t = Seq.map fst (to_seq t)
let to_seq_values t = Seq.map snd (to_seq t)

module type Keys = sig
  type 'k key

  val hash : int -> 'k key -> int
  val rehash : int -> 'k key -> int -> int
  val matches : 'k key -> int -> 'k key -> int -> bool
end

module Access (K : Keys) = struct
  let index t hash = hash land (count t.chains - 1)
  let chain t hash = nth t.chains (index t hash)

  (* A program can see the order of the keys in a call of its equality. As in OCaml, the key sought
     comes first in [find] and [find_opt], and second elsewhere. *)
  let lookup t key =
    let hash = K.hash t.seed key in
    let rec along = function
      | End -> End
      | Cell c as cell -> if K.matches key hash c.key c.hash then cell else along c.next
    in
    along (chain t hash)

  let rec seek key hash = function
    | End -> End
    | Cell c as cell -> if K.matches c.key c.hash key hash then cell else seek key hash c.next

  let find t key = match lookup t key with Cell c -> c.data | End -> raise Not_found
  let find_opt t key = match lookup t key with Cell c -> Some c.data | End -> None
  let mem t key = let hash = K.hash t.seed key in seek key hash (chain t hash) != End

  let find_all t key =
    let hash = K.hash t.seed key in
    let rec gather cells =
      match seek key hash cells with Cell c -> c.data :: gather c.next | End -> []
    in
    gather (chain t hash)

  let enlarge t = if can_double (count t.chains) then grow (K.rehash t.seed) t

  let insert t key hash data =
    let i = index t hash in
    set_nth t.chains i (Cell { key; data; next = nth t.chains i; hash });
    t.size <- t.size + 1;
    if t.size > 2 * count t.chains then enlarge t

  let add t key data = insert t key (K.hash t.seed key) data

  let replace t key data =
    let hash = K.hash t.seed key in
    match seek key hash (chain t hash) with
    | Cell c -> if c.key != key then c.key <- key; c.data <- data
    | End -> insert t key hash data

  let remove t key =
    let hash = K.hash t.seed key in
    let chains = t.chains and i = index t hash in
    let rec after last = function
      | End -> ()
      | Cell c as cell ->
          if K.matches c.key c.hash key hash then (t.size <- t.size - 1; link chains i last c.next)
          else after cell c.next
    in
    after End (nth chains i)

  let add_seq t pairs = Seq.iter (fun (key, data) -> add t key data) pairs
  let replace_seq t pairs = Seq.iter (fun (key, data) -> replace t key data) pairs
end
