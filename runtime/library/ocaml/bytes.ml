(* Most of this is [String]'s code, which reads a string as if it might change. *)

type t = bytes

external length : bytes -> int = "%bytes_length"
external get : bytes -> int -> char = "%bytes_safe_get"
external set : bytes -> int -> char -> unit = "%bytes_safe_set"
external unsafe_get : bytes -> int -> char = "%bytes_unsafe_get"
external unsafe_set : bytes -> int -> char -> unit = "%bytes_unsafe_set"
external unsafe_fill : bytes -> int -> int -> char -> unit = "caml_fill_bytes"
external unsafe_blit : bytes -> int -> bytes -> int -> int -> unit = "caml_blit_bytes"
external unsafe_to_string : bytes -> string = "%identity"
external unsafe_of_string : string -> bytes = "%identity"
external freeze : bytes -> string = "%identity"
external thaw : string -> bytes = "%identity"
external freeze_all : bytes list -> string list = "%identity"
external thaw_all : string list -> bytes list = "%identity"

let create n = Rt_string.create n
let of_string s = String.to_bytes s
let to_string b = String.of_bytes b
let sub_string b offset count = String.sub (freeze b) offset count
let fill b offset count c = String.fill b offset count c
let blit_string s offset b target count = String.blit s offset b target count
let unsafe_blit_string s offset b target count = unsafe_blit (thaw s) offset b target count

let blit source offset b target count =
  if Rt_string.(outside (length source) offset count || outside (length b) target count) then
    invalid_arg "Bytes.blit";
  unsafe_blit source offset b target count

let extend b left right =
  let add m n = if m lxor n >= 0 && m lxor (m + n) < 0 then invalid_arg "Bytes.extend" else m + n in
  let result = create (add (add (length b) left) right) in
  let offset = if left < 0 then -left else 0 and target = if left > 0 then left else 0 in
  let count = Int.min (length b - offset) (length result - target) in
  if count > 0 && offset >= 0 then unsafe_blit b offset result target count;
  result

let make n c = thaw (String.make n c)
let init n f = thaw (String.init n f)
let empty = thaw ""
let copy b = thaw (String.copy (freeze b))
let sub b offset count = thaw (String.sub (freeze b) offset count)
let concat separator parts = thaw (String.concat (freeze separator) (freeze_all parts))
let cat a b = thaw (freeze a ^ freeze b)
let split_on_char c b = thaw_all (String.split_on_char c (freeze b))
let equal (a : t) b = a = b
let compare (a : t) b = compare a b
let starts_with ~prefix b = String.starts_with ~prefix:(freeze prefix) (freeze b)
let ends_with ~suffix b = String.ends_with ~suffix:(freeze suffix) (freeze b)
let iter f b = String.iter f (freeze b)
let iteri f b = String.iteri f (freeze b)
let map f b = thaw (String.map f (freeze b))
let mapi f b = thaw (String.mapi f (freeze b))
let fold_left f acc b = String.fold_left f acc (freeze b)
let fold_right f b acc = String.fold_right f (freeze b) acc
let for_all test b = String.for_all test (freeze b)
let exists test b = String.exists test (freeze b)
let trim b = copy (thaw (String.trim (freeze b)))
let escaped b = copy (thaw (String.escaped (freeze b)))
let uppercase_ascii b = thaw (String.uppercase_ascii (freeze b))
let lowercase_ascii b = thaw (String.lowercase_ascii (freeze b))
let capitalize_ascii b = thaw (String.capitalize_ascii (freeze b))
let uncapitalize_ascii b = thaw (String.uncapitalize_ascii (freeze b))
let uppercase b = thaw (String.uppercase (freeze b))
let lowercase b = thaw (String.lowercase (freeze b))
let capitalize b = thaw (String.capitalize (freeze b))
let uncapitalize b = thaw (String.uncapitalize (freeze b))
let index b c = String.index (freeze b) c
let index_opt b c = String.index_opt (freeze b) c
let index_from b i c = String.index_from (freeze b) i c
let index_from_opt b i c = String.index_from_opt (freeze b) i c
let rindex b c = String.rindex (freeze b) c
let rindex_opt b c = String.rindex_opt (freeze b) c
let rindex_from b i c = String.rindex_from (freeze b) i c
let rindex_from_opt b i c = String.rindex_from_opt (freeze b) i c
let contains b c = String.contains (freeze b) c
let contains_from b i c = String.contains_from (freeze b) i c
let rcontains_from b i c = String.rcontains_from (freeze b) i c
let to_seq b = String.to_seq (freeze b)
let to_seqi b = String.to_seqi (freeze b)
let of_seq chars = thaw (String.of_seq chars)

let get_utf_8_uchar b i = String.get_utf_8_uchar (freeze b) i
let is_valid_utf_8 b = String.is_valid_utf_8 (freeze b)
let get_utf_16be_uchar b i = String.get_utf_16be_uchar (freeze b) i
let is_valid_utf_16be b = String.is_valid_utf_16be (freeze b)
let get_utf_16le_uchar b i = String.get_utf_16le_uchar (freeze b) i
let is_valid_utf_16le b = String.is_valid_utf_16le (freeze b)
let get_uint8 b i = String.get_uint8 (freeze b) i
let get_int8 b i = String.get_int8 (freeze b) i
let get_uint16_ne b i = String.get_uint16_ne (freeze b) i
let get_uint16_be b i = String.get_uint16_be (freeze b) i
let get_uint16_le b i = String.get_uint16_le (freeze b) i
let get_int16_ne b i = String.get_int16_ne (freeze b) i
let get_int16_be b i = String.get_int16_be (freeze b) i
let get_int16_le b i = String.get_int16_le (freeze b) i
let get_int32_ne b i = String.get_int32_ne (freeze b) i
let get_int32_be b i = String.get_int32_be (freeze b) i
let get_int32_le b i = String.get_int32_le (freeze b) i
let get_int64_ne b i = String.get_int64_ne (freeze b) i
let get_int64_be b i = String.get_int64_be (freeze b) i
let get_int64_le b i = String.get_int64_le (freeze b) i
let set_utf_8_uchar b i u = Rt_encoding.set_utf_8 b i u
let set_utf_16be_uchar b i u = Rt_encoding.set_utf_16 true b i u
let set_utf_16le_uchar b i u = Rt_encoding.set_utf_16 false b i u
let set_uint8 b i n = Rt_encoding.set_8 b i n
let set_int8 b i n = Rt_encoding.set_8 b i n
let set_uint16_ne b i n = Rt_encoding.set_16 (Rt_prim.big_endian ()) b i n
let set_uint16_be b i n = Rt_encoding.set_16 true b i n
let set_uint16_le b i n = Rt_encoding.set_16 false b i n
let set_int16_ne b i n = Rt_encoding.set_16 (Rt_prim.big_endian ()) b i n
let set_int16_be b i n = Rt_encoding.set_16 true b i n
let set_int16_le b i n = Rt_encoding.set_16 false b i n
let set_int32_ne b i n = Rt_encoding.set_32 (Rt_prim.big_endian ()) b i n
let set_int32_be b i n = Rt_encoding.set_32 true b i n
let set_int32_le b i n = Rt_encoding.set_32 false b i n
let set_int64_ne b i n = Rt_encoding.set_64 (Rt_prim.big_endian ()) b i n
let set_int64_be b i n = Rt_encoding.set_64 true b i n
let set_int64_le b i n = Rt_encoding.set_64 false b i n
