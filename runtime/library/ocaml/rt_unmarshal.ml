open Rt_prim

external set_field : obj -> int -> obj -> unit = "%obj_set_field"
external set_tag : obj -> int -> unit = "caml_obj_set_tag"
external set_float : floatarray -> int -> float -> unit = "%floatarray_unsafe_set"

type input = { bytes : bytes; mutable next : int; stop : int }

(* Blocks whose fields from some index on are still to be read. *)
type pending = Nothing | Fields of obj * int * pending

let ill_formed () = raise (Failure "input_value: ill-formed message")

(* A count of things to come, none of which takes less than [each] bytes. *)
let room input each count = if count < 0 || count > (input.stop - input.next) / each then ill_formed () else count

let byte input =
  if input.next = input.stop then ill_formed ();
  input.next <- input.next + 1;
  code (get input.bytes (input.next - 1))

let long input count =
  let n = ref (Rt_i64.of_int ((byte input lxor 128) - 128)) in
  for _ = 2 to count do n := Rt_i64.((!n lsl 8) lor of_int (byte input)) done;
  !n

let signed input count =
  let n = long input count in
  if Rt_i64.(of_int (to_int n)) = n then Rt_i64.to_int n else raise (Failure "input_value: integer too large")

let text input count =
  let s = Rt_string.sub (freeze input.bytes) input.next (room input 1 count) in
  input.next <- input.next + count;
  s

let real input =
  let n = ref 0L in
  for _ = 1 to 8 do n := Rt_i64.((!n lsr 8) lor (of_int (byte input) lsl 56)) done;
  Rt_i64.of_bits !n

let reals input count =
  let a = Rt_array.create_float (room input 8 count) in
  for i = 0 to count - 1 do set_float a i (real input) done;
  repr a

let boxed_integer input =
  match text input 3 with
  | "_i\000" -> repr (Rt_i64.to_int32 (long input 4))
  | "_j\000" -> repr (long input 8)
  | "_n\000" -> repr (Rt_i64.to_nativeint (long input (if byte input = 1 then 4 else 8)))
  | _ -> raise (Failure "input_value: unknown custom block identifier")

let leaf input = function
  | 0x09 -> repr (text input (byte input))
  | 0x0A -> repr (text input (signed input 4))
  | 0x0C -> repr (real input)
  | 0x0E -> reals input (byte input)
  | 0x07 -> reals input (signed input 4)
  | 0x19 -> boxed_integer input
  | code -> if code >= 0x20 then repr (text input (code - 0x20)) else ill_formed ()

let read input sharable =
  let objects = repr (Rt_array.make (room input 1 sharable) ()) and count = ref 0 in
  let remember v = if !count < sharable then (set_field objects !count v; incr count) in
  let earlier distance =
    if distance < 1 || distance > !count then ill_formed () else field objects (!count - distance)
  in
  (* Reads a value into field [i] of [parent], and goes on with the fields after it. *)
  let rec fill parent i pending =
    match byte input with
    | code when code >= 0x80 -> block parent i pending (code land 15) ((code lsr 4) land 7)
    | code when code >= 0x40 -> store parent i pending (repr (code - 0x40))
    | (0x00 | 0x01 | 0x02 | 0x03) as code -> store parent i pending (repr (signed input (1 lsl code)))
    | 0x04 -> store parent i pending (earlier (byte input))
    | 0x05 -> store parent i pending (earlier (signed input 2 land 0xFFFF))
    | 0x06 -> store parent i pending (earlier (signed input 4))
    | (0x08 | 0x13) as code ->
      let header = if code = 0x08 then Rt_i64.(long input 4 land 0xFFFF_FFFFL) else long input 8 in
      block parent i pending (Rt_i64.to_int header land 255) Rt_i64.(to_int (header lsr 10))
    | code ->
      let v = leaf input code in
      remember v;
      store parent i pending v
  and store parent i pending v =
    set_field parent i v;
    if i + 1 < size parent then fill parent (i + 1) pending
    else match pending with Nothing -> () | Fields (parent, i, pending) -> fill parent i pending
  and block parent i pending tag fields =
    if fields = 0 then store parent i pending (repr [||])
    else if tag > 245 && tag <> 248 && tag <> 250 then ill_formed ()
    else begin
      let v = repr (Rt_array.make (room input 1 fields) ()) in
      if tag > 0 then set_tag v tag;
      remember v;
      set_field parent i v;
      fill v 0 (if i + 1 < size parent then Fields (parent, i + 1, pending) else pending)
    end
  in
  let root = repr (make_block 1 ()) in
  fill root 0 Nothing;
  magic (field root 0)

let header_field bytes at number = signed { bytes; next = at + (4 * number); stop = at + Rt_marshal.header_size } 4

let data_size caller bytes at =
  if Rt_string.sub (freeze bytes) at 4 = Rt_marshal.magic && header_field bytes at 1 >= 0 then header_field bytes at 1
  else raise (Failure Rt_string.(caller ^ ": bad object"))

let of_bytes bytes at =
  let next = at + Rt_marshal.header_size in
  read { bytes; next; stop = next + header_field bytes at 1 } (header_field bytes at 2)

let of_channel channel =
  let take bytes from =
    try Rt_in.really_input channel bytes from (capacity bytes - from)
    with End_of_file -> raise (Failure "input_value: truncated object")
  in
  let header = create Rt_marshal.header_size in
  set header 0 (Rt_in.input_char channel);
  take header 1;
  let bytes = Rt_string.create (data_size "input_value" header 0) in
  take bytes 0;
  read { bytes; next = 0; stop = capacity bytes } (header_field header 0 2)
