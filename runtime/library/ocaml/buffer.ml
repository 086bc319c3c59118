(* [limit] is the length of [data], kept where it is quicker to read. *)
type t = { mutable data : bytes; mutable used : int; mutable limit : int; initial : int }

external create_bytes : int -> bytes = "caml_create_bytes"
external blit_bytes : bytes -> int -> bytes -> int -> int -> unit = "caml_blit_bytes"
external set : bytes -> int -> char -> unit = "%bytes_unsafe_set"
external freeze : bytes -> string = "%identity"
external thaw : string -> bytes = "%identity"

let create size =
  let initial =
    if size < 1 then 1 else if size > Rt_string.max_length then Rt_string.max_length else size
  in
  { data = create_bytes initial; used = 0; limit = initial; initial }

let length b = b.used
let contents b = Rt_string.sub (freeze b.data) 0 b.used
let to_bytes b = thaw (contents b)

let sub b offset count =
  if Rt_string.outside b.used offset count then invalid_arg "Buffer.sub";
  Rt_string.sub (freeze b.data) offset count

let blit b offset target target_offset count =
  if Rt_string.outside b.used offset count
     || Rt_string.outside (Bytes.length target) target_offset count
  then invalid_arg "Buffer.blit";
  blit_bytes b.data offset target target_offset count

let nth b i = if i < 0 || i >= b.used then invalid_arg "Buffer.nth" else Rt_prim.get b.data i
let output_buffer c b = output c b.data 0 b.used

let truncate b count =
  if count < 0 || count > b.used then invalid_arg "Buffer.truncate" else b.used <- count

let clear b = b.used <- 0

let reset b =
  clear b;
  if b.limit > b.initial then begin
    b.data <- create_bytes b.initial;
    b.limit <- b.initial
  end

let grow b more =
  if more > Rt_string.max_length - b.used then failwith "Buffer.add: cannot grow buffer";
  let wanted = if more > b.limit then b.used + more else 2 * b.limit in
  let limit = if wanted < Rt_string.max_length then wanted else Rt_string.max_length in
  let data = create_bytes limit in
  blit_bytes b.data 0 data 0 b.used;
  b.data <- data;
  b.limit <- limit

(* Lengthens the contents by [count] bytes, yet to be set, and returns where they start. *)
let extend b count =
  let start = b.used in
  if count > b.limit - start then grow b count;
  b.used <- start + count;
  start

let add_char b c =
  let i = extend b 1 in
  set b.data i c

let append b source offset count =
  let i = extend b count in
  blit_bytes source offset b.data i count

let add_string b s = append b (thaw s) 0 (Rt_prim.length s)
let add_bytes b source = add_string b (freeze source)
let add_buffer b other = append b other.data 0 other.used

let add_substring b s offset count =
  if Rt_string.outside (Rt_prim.length s) offset count then
    invalid_arg "Buffer.add_substring/add_subbytes";
  append b (thaw s) offset count

let add_subbytes b source offset count = add_substring b (freeze source) offset count

let rec add_channel b c count =
  if count < 0 || count > Rt_string.max_length then invalid_arg "Buffer.add_channel";
  if count > 0 then begin
    if b.used = b.limit then grow b 1;
    let room = b.limit - b.used in
    let got = input c b.data b.used (if count < room then count else room) in
    if got = 0 then raise End_of_file;
    b.used <- b.used + got;
    add_channel b c (count - got)
  end

(* The name of the variable that starts at [i], and the index after it. *)
let variable s i =
  let rec bracketed opening closing depth j =
    if j = String.length s then raise Not_found
    else if s.[j] = closing && depth = 0 then (String.sub s (i + 1) (j - i - 1), j + 1)
    else
      let change = if s.[j] = opening then 1 else if s.[j] = closing then -1 else 0 in
      bracketed opening closing (depth + change) (j + 1)
  in
  let rec plain j =
    match if j < String.length s then s.[j] else ' ' with
    | 'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '_' -> plain (j + 1)
    | _ -> (String.sub s i (j - i), j)
  in
  if i = String.length s then raise Not_found
  else
    match s.[i] with
    | '(' -> bracketed '(' ')' 0 (i + 1)
    | '{' -> bracketed '{' '}' 0 (i + 1)
    | _ -> plain (i + 1)

let add_substitute b lookup s =
  let rec from i =
    if i < String.length s then
      match s.[i] with
      | '\\' when i + 1 < String.length s ->
        if s.[i + 1] <> '$' then add_char b '\\';
        add_char b s.[i + 1];
        from (i + 2)
      | '$' ->
        let name, next = variable s (i + 1) in
        add_string b (lookup name);
        from next
      | c -> add_char b c; from (i + 1)
  in
  from 0

let rec seq_from element b i () =
  if i < b.used then Seq.Cons (element i (nth b i), seq_from element b (i + 1)) else Seq.Nil

let to_seq b = seq_from (fun _ c -> c) b 0
let to_seqi b = seq_from (fun i c -> (i, c)) b 0
let add_seq b chars = Seq.iter (add_char b) chars

let of_seq chars =
  let b = create 32 in
  add_seq b chars;
  b

let add_with store size b v =
  let i = extend b size in
  ignore (store b.data i v)

let add_utf_8_uchar b u = add_with Bytes.set_utf_8_uchar (Uchar.utf_8_byte_length u) b u
let add_utf_16be_uchar b u = add_with Bytes.set_utf_16be_uchar (Uchar.utf_16_byte_length u) b u
let add_utf_16le_uchar b u = add_with Bytes.set_utf_16le_uchar (Uchar.utf_16_byte_length u) b u
let add_uint8 b n = add_with Bytes.set_uint8 1 b n
let add_int8 b n = add_with Bytes.set_int8 1 b n
let add_uint16_ne b n = add_with Bytes.set_uint16_ne 2 b n
let add_uint16_be b n = add_with Bytes.set_uint16_be 2 b n
let add_uint16_le b n = add_with Bytes.set_uint16_le 2 b n
let add_int16_ne b n = add_with Bytes.set_int16_ne 2 b n
let add_int16_be b n = add_with Bytes.set_int16_be 2 b n
let add_int16_le b n = add_with Bytes.set_int16_le 2 b n
let add_int32_ne b n = add_with Bytes.set_int32_ne 4 b n
let add_int32_be b n = add_with Bytes.set_int32_be 4 b n
let add_int32_le b n = add_with Bytes.set_int32_le 4 b n
let add_int64_ne b n = add_with Bytes.set_int64_ne 8 b n
let add_int64_be b n = add_with Bytes.set_int64_be 8 b n
let add_int64_le b n = add_with Bytes.set_int64_le 8 b n
