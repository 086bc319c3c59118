type t = string

external length : string -> int = "%string_length"
external get : string -> int -> char = "%string_safe_get"
external unsafe_get : string -> int -> char = "%string_unsafe_get"

external set : bytes -> int -> char -> unit = "%bytes_safe_set"
external unsafe_set : bytes -> int -> char -> unit = "%bytes_unsafe_set"
external unsafe_fill : bytes -> int -> int -> char -> unit = "caml_fill_bytes"

(* [Bytes] runs these functions on bytes that may change, so characters are read as bytes are. *)
external at : string -> int -> char = "%bytes_unsafe_get"
external freeze : bytes -> string = "%identity"
external thaw : string -> bytes = "%identity"

let empty = ""
let create n = Rt_string.create n
let make n c = Rt_string.make n c
let copy s = Rt_string.sub s 0 (length s)
let of_bytes b = copy (freeze b)
let to_bytes s = thaw (copy s)
let concat separator parts = Rt_string.concat separator parts
let cat s t = s ^ t
let equal (s : t) t = s = t
let compare (s : t) t = compare s t
let hash s = Rt_hash.string s
let seeded_hash seed (s : t) = Rt_hash.seeded_hash 10 100 seed s
let escaped s = Rt_escape.string s

let init n f =
  let b = create n in
  for i = 0 to n - 1 do unsafe_set b i (f i) done;
  freeze b

let sub s offset count =
  if Rt_string.outside (length s) offset count then invalid_arg "String.sub / Bytes.sub";
  Rt_string.sub s offset count

let fill b offset count c =
  if Rt_string.outside (length (freeze b)) offset count then invalid_arg "String.fill / Bytes.fill";
  unsafe_fill b offset count c

let unsafe_blit s offset b target count = Rt_prim.blit (thaw s) offset b target count

let blit s offset b target count =
  if Rt_string.(outside (length s) offset count || outside (length (freeze b)) target count) then
    invalid_arg "String.blit / Bytes.blit_string";
  unsafe_blit s offset b target count

let iter f s = for i = 0 to length s - 1 do f (at s i) done
let iteri f s = for i = 0 to length s - 1 do f i (at s i) done
let map f s = init (length s) (fun i -> f (at s i))
let mapi f s = init (length s) (fun i -> f i (at s i))

let fold_left f acc s =
  let acc = ref acc in
  for i = 0 to length s - 1 do acc := f !acc (at s i) done;
  !acc

let fold_right f s acc =
  let acc = ref acc in
  for i = length s - 1 downto 0 do acc := f (at s i) !acc done;
  !acc

let exists test s =
  let stop = length s in
  let rec from i = i < stop && (test (at s i) || from (i + 1)) in
  from 0

let for_all test s = not (exists (fun c -> not (test c)) s)

let occurs_at s offset part =
  let stop = length part in
  let rec from i = i = stop || (at s (offset + i) = at part i && from (i + 1)) in
  from 0

let starts_with ~prefix s = length prefix <= length s && occurs_at s 0 prefix
let ends_with ~suffix s = length suffix <= length s && occurs_at s (length s - length suffix) suffix

let trim s =
  let blank i = match at s i with ' ' | '\t' | '\n' | '\012' | '\r' -> true | _ -> false in
  let start = ref 0 and stop = ref (length s) in
  while !start < !stop && blank !start do incr start done;
  while !start < !stop && blank (!stop - 1) do decr stop done;
  if !stop - !start = length s then s else Rt_string.sub s !start (!stop - !start)

let map_first f s =
  let b = to_bytes s in
  if length s > 0 then unsafe_set b 0 (f (at s 0));
  freeze b

let uppercase_ascii s = map Char.uppercase_ascii s
let lowercase_ascii s = map Char.lowercase_ascii s
let capitalize_ascii s = map_first Char.uppercase_ascii s
let uncapitalize_ascii s = map_first Char.lowercase_ascii s
let uppercase s = map Char.uppercase s
let lowercase s = map Char.lowercase s
let capitalize s = map_first Char.uppercase s
let uncapitalize s = map_first Char.lowercase s

(* The searches return -1 for failure. *)
let forward s i c =
  let stop = length s in
  let rec from i = if i = stop then -1 else if at s i = c then i else from (i + 1) in
  from i

let rec backward s i c = if i < 0 || at s i = c then i else backward s (i - 1) c
let refuse name = invalid_arg ("String." ^ name ^ " / Bytes." ^ name)
let checked_forward name s i c = if i < 0 || i > length s then refuse name else forward s i c
let checked_backward name s i c = if i < -1 || i >= length s then refuse name else backward s i c
let found i = if i < 0 then raise Not_found else i
let optional i = if i < 0 then None else Some i
let index s c = found (forward s 0 c)
let index_opt s c = optional (forward s 0 c)
let index_from s i c = found (checked_forward "index_from" s i c)
let index_from_opt s i c = optional (checked_forward "index_from_opt" s i c)
let rindex s c = found (backward s (length s - 1) c)
let rindex_opt s c = optional (backward s (length s - 1) c)
let rindex_from s i c = found (checked_backward "rindex_from" s i c)
let rindex_from_opt s i c = optional (checked_backward "rindex_from_opt" s i c)
let contains s c = forward s 0 c >= 0
let contains_from s i c = checked_forward "contains_from" s i c >= 0

let rcontains_from s i c =
  if i < 0 || i >= length s then refuse "rcontains_from" else backward s i c >= 0

let split_on_char separator s =
  let rec before stop parts =
    let i = backward s (stop - 1) separator in
    let parts = Rt_string.sub s (i + 1) (stop - i - 1) :: parts in
    if i < 0 then parts else before i parts
  in
  before (length s) []

let rec seq_from element s i () =
  if i < length s then Seq.Cons (element i (at s i), seq_from element s (i + 1)) else Seq.Nil

let to_seq s = seq_from (fun _ c -> c) s 0
let to_seqi s = seq_from (fun i c -> (i, c)) s 0

let of_seq chars =
  let rec gather b used chars =
    match chars () with
    | Seq.Nil -> Rt_string.sub (freeze b) 0 used
    | Seq.Cons (c, rest) ->
      let b = if used < length (freeze b) then b else thaw (freeze b ^ freeze b) in
      unsafe_set b used c;
      gather b (used + 1) rest
  in
  gather (create 64) 0 chars

let get_utf_8_uchar s i = Rt_encoding.get_utf_8 (thaw s) i
let get_utf_16be_uchar s i = Rt_encoding.get_utf_16 true (thaw s) i
let get_utf_16le_uchar s i = Rt_encoding.get_utf_16 false (thaw s) i

let rec valid_from decode s i =
  i >= length s
  ||
  let d = decode s i in
  Uchar.utf_decode_is_valid d && valid_from decode s (i + Uchar.utf_decode_length d)

let is_valid_utf_8 s = valid_from get_utf_8_uchar s 0
let is_valid_utf_16be s = valid_from get_utf_16be_uchar s 0
let is_valid_utf_16le s = valid_from get_utf_16le_uchar s 0
let get_uint8 s i = Rt_encoding.get_8 (thaw s) i
let get_int8 s i = (get_uint8 s i lxor 0x80) - 0x80
let get_uint16_ne s i = Rt_encoding.get_16 (Rt_prim.big_endian ()) (thaw s) i
let get_uint16_be s i = Rt_encoding.get_16 true (thaw s) i
let get_uint16_le s i = Rt_encoding.get_16 false (thaw s) i
let get_int16_ne s i = (get_uint16_ne s i lxor 0x8000) - 0x8000
let get_int16_be s i = (get_uint16_be s i lxor 0x8000) - 0x8000
let get_int16_le s i = (get_uint16_le s i lxor 0x8000) - 0x8000
let get_int32_ne s i = Rt_encoding.get_32 (Rt_prim.big_endian ()) (thaw s) i
let get_int32_be s i = Rt_encoding.get_32 true (thaw s) i
let get_int32_le s i = Rt_encoding.get_32 false (thaw s) i
let get_int64_ne s i = Rt_encoding.get_64 (Rt_prim.big_endian ()) (thaw s) i
let get_int64_be s i = Rt_encoding.get_64 true (thaw s) i
let get_int64_le s i = Rt_encoding.get_64 false (thaw s) i
