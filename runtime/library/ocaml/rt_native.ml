open Rt_prim

let bswap16 n = ((n land 0xFF) lsl 8) lor ((n lsr 8) land 0xFF)
let bswap_int32 n = Rt_encoding.in_order (not (big_endian ())) n

let bswap_int64 n =
  let open Rt_i64 in
  let swapped half = of_int32 (bswap_int32 (to_int32 half)) in
  (swapped n lsl 32) lor (swapped (n lsr 32) land 0xFFFF_FFFFL)

let bswap_native n =
  let spare = 64 - word_size () in
  Rt_i64.(to_nativeint (bswap_int64 (of_nativeint n) asr spare))

let get16 b i = Rt_encoding.get_16 (big_endian ()) b i
let get32 b i = Rt_encoding.get_32 (big_endian ()) b i
let get64 b i = Rt_encoding.get_64 (big_endian ()) b i
let set16 b i n = Rt_encoding.set_16 (big_endian ()) b i n
let set32 b i n = Rt_encoding.set_32 (big_endian ()) b i n
let set64 b i n = Rt_encoding.set_64 (big_endian ()) b i n
