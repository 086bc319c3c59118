open Rt_prim

external set32 : bytes -> int -> int32 -> unit = "%caml_bytes_set32u"

let check b i count =
  if i < 0 || i > capacity b - count then raise (Invalid_argument "index out of bounds")

let byte b i = code (get b i)
let set_byte b i n = set b i (chr (n land 0xFF))

let in_order big n =
  if big = big_endian () then n
  else Rt_i32.((n lsl 24) lor ((n land 0xFF00l) lsl 8) lor ((n lsr 8) land 0xFF00l) lor (n lsr 24))

let get_8 b i = check b i 1; byte b i
let set_8 b i n = check b i 1; set_byte b i n

let get_16 big b i =
  check b i 2;
  if big then (byte b i lsl 8) lor byte b (i + 1) else (byte b (i + 1) lsl 8) lor byte b i

let set_16 big b i n =
  check b i 2;
  set_byte b i (if big then n lsr 8 else n);
  set_byte b (i + 1) (if big then n else n lsr 8)

let get_32 big b i = check b i 4; in_order big (get32 b i)
let set_32 big b i n = check b i 4; set32 b i (in_order big n)

let get_64 big b i =
  check b i 8;
  let high = in_order big (get32 b (if big then i else i + 4)) in
  let low = in_order big (get32 b (if big then i + 4 else i)) in
  Rt_i64.((of_int32 high lsl 32) lor (of_int32 low land 0xFFFF_FFFFL))

let set_64 big b i n =
  check b i 8;
  set32 b (if big then i else i + 4) (in_order big Rt_i64.(to_int32 (n lsr 32)));
  set32 b (if big then i + 4 else i) (in_order big (Rt_i64.to_int32 n))

let decoded count n = Uchar.utf_decode count (Uchar.unsafe_of_int n)

(* The first byte narrows the range of the second, to rule out long forms and surrogates. *)
let get_utf_8 b i =
  let rec continue count taken n least most =
    if taken = count then decoded count n
    else
      let next = if i + taken < capacity b then byte b (i + taken) else 0 in
      if next < least || next > most then Uchar.utf_decode_invalid taken
      else continue count (taken + 1) ((n lsl 6) lor (next land 0x3F)) 0x80 0xBF
  in
  let first = get_8 b i in
  if first < 0x80 then decoded 1 first
  else if first < 0xC2 || first > 0xF4 then Uchar.utf_decode_invalid 1
  else
    let count = if first < 0xE0 then 2 else if first < 0xF0 then 3 else 4 in
    let least = match first with 0xE0 -> 0xA0 | 0xF0 -> 0x90 | _ -> 0x80 in
    let most = match first with 0xED -> 0x9F | 0xF4 -> 0x8F | _ -> 0xBF in
    continue count 1 (first land (0x7F lsr count)) least most

let set_utf_8 b i u =
  check b i 1;
  let n = Uchar.to_int u and count = Uchar.utf_8_byte_length u in
  if i + count > capacity b then 0
  else begin
    set_byte b i (if count = 1 then n else (0xF00 lsr count) lor (n lsr (6 * (count - 1))));
    for k = 1 to count - 1 do
      set_byte b (i + k) (0x80 lor ((n lsr (6 * (count - 1 - k))) land 0x3F))
    done;
    count
  end

let get_utf_16 big b i =
  check b i 1;
  let left = capacity b - i in
  if left = 1 then Uchar.utf_decode_invalid 1
  else
    let first = get_16 big b i in
    if first < 0xD800 || first > 0xDFFF then decoded 2 first
    else if first >= 0xDC00 then Uchar.utf_decode_invalid 2
    else if left < 4 then Uchar.utf_decode_invalid left
    else
      let second = get_16 big b (i + 2) in
      if second land 0xFC00 <> 0xDC00 then Uchar.utf_decode_invalid 2
      else decoded 4 (0x10000 + ((first land 0x3FF) lsl 10) + (second land 0x3FF))

let set_utf_16 big b i u =
  check b i 1;
  let n = Uchar.to_int u and count = Uchar.utf_16_byte_length u in
  if i + count > capacity b then 0
  else begin
    if count = 2 then set_16 big b i n
    else begin
      set_16 big b i (0xD800 lor ((n - 0x10000) lsr 10));
      set_16 big b (i + 2) (0xDC00 lor (n land 0x3FF))
    end;
    count
  end
