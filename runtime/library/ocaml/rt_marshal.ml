open Rt_prim

external cast : obj -> 'a = "%identity"
external float_count : obj -> int = "%floatarray_length"
external float_at : obj -> int -> float = "%floatarray_unsafe_get"

let magic = "\x84\x95\xA6\xBE"
let header_size = 20

type output = { mutable bytes : bytes; mutable next : int; mutable words32 : int; mutable words64 : int }

(* Blocks whose fields from some index on are still to be written. *)
type pending = Nothing | Fields of obj * int * pending

let widen out count =
  let wider = Rt_string.create ((2 * out.next) + count) in
  blit out.bytes 0 wider 0 out.next;
  out.bytes <- wider

let byte out n =
  if out.next = capacity out.bytes then widen out 1;
  set out.bytes out.next (chr (n land 255));
  out.next <- out.next + 1

let text out s =
  if out.next + length s > capacity out.bytes then widen out (length s);
  blit (thaw s) 0 out.bytes out.next (length s);
  out.next <- out.next + length s

let byte_of n i = Rt_i64.to_int (Rt_i64.( asr ) n (8 * i))
let long out count n = for i = count - 1 downto 0 do byte out (byte_of n i) done
let number out count n = for i = count - 1 downto 0 do byte out (n asr (8 * i)) done
let coded out code count n = byte out code; number out count n
let real out x = let n = Rt_i64.bits x in for i = 0 to 7 do byte out (byte_of n i) done
let fits bits n = let high = n asr (bits - 1) in high = 0 || high = -1

let weigh out fields32 fields64 =
  out.words32 <- out.words32 + 1 + fields32;
  out.words64 <- out.words64 + 1 + fields64

let integer out portable n =
  if n >= 0 && n < 64 then byte out (0x40 + n)
  else if fits 8 n then coded out 0x00 1 n
  else if fits 16 n then coded out 0x01 2 n
  else if fits 31 n then coded out 0x02 4 n
  else if portable then raise (Failure "output_value: integer cannot be read back on 32-bit platform")
  else coded out 0x03 8 n

let shared out distance =
  if distance < 0x100 then coded out 0x04 1 distance
  else if distance < 0x10000 then coded out 0x05 2 distance
  else coded out 0x06 4 distance

let block out tag size =
  if tag < 16 && size < 8 then byte out (0x80 + (16 * size) + tag)
  else begin
    let small = size < 1 lsl 22 in
    byte out (if small then 0x08 else 0x13);
    long out (if small then 4 else 8) Rt_i64.((of_int size lsl 10) + of_int tag)
  end

let leaf out v =
  match tag v with
  | 252 ->
    let n = length (cast v) in
    if n < 32 then byte out (0x20 + n) else if n < 0x100 then coded out 0x09 1 n else coded out 0x0A 4 n;
    text out (cast v);
    weigh out ((n / 4) + 1) ((n / 8) + 1)
  | 253 -> byte out 0x0C; real out (cast v); weigh out 2 1
  | 254 ->
    let n = float_count v in
    if n < 0x100 then coded out 0x0E 1 n else coded out 0x07 4 n;
    for i = 0 to n - 1 do real out (float_at v i) done;
    weigh out (2 * n) n
  | 249 -> text out "\x19_i\000"; long out 4 (Rt_i64.of_int32 (cast v)); weigh out 2 2
  | 255 -> text out "\x19_j\000"; long out 8 (cast v); weigh out 3 2
  | 251 ->
    let n = Rt_i64.of_nativeint (cast v) in
    let halves = if Rt_i64.(of_int32 (to_int32 n)) = n then 1 else 2 in
    text out "\x19_n\000"; byte out halves; long out (4 * halves) n; weigh out 2 2
  | _ -> raise (Invalid_argument "output_value: functional value")

let has_fields v = match tag v with 248 | 250 -> true | tag -> tag <= 246

let to_bytes shares portable root =
  let out = { bytes = create 128; next = header_size; words32 = 0; words64 = 0 } in
  let seen = Rt_seen.create () in
  let rec value v pending =
    if is_int v then (integer out portable (cast v); resume pending)
    else if has_fields v && size v = 0 then (block out (tag v) 0; resume pending)
    else
      let earlier = if shares then Rt_seen.visit seen v else -1 in
      if earlier >= 0 then (shared out (Rt_seen.count seen - earlier); resume pending)
      else if has_fields v then begin
        block out (tag v) (size v);
        weigh out (size v) (size v);
        fields v 0 pending
      end
      else (leaf out v; resume pending)
  and fields v i pending = value (field v i) (if i + 1 = size v then pending else Fields (v, i + 1, pending))
  and resume = function Nothing -> () | Fields (v, i, pending) -> fields v i pending in
  value (repr root) Nothing;
  let total = out.next in
  out.next <- 0;
  text out magic;
  number out 4 (total - header_size);
  number out 4 (Rt_seen.count seen);
  number out 4 out.words32;
  number out 4 out.words64;
  thaw (Rt_string.sub (freeze out.bytes) 0 total)
