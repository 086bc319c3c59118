open Stdlib

external native_word : bytes -> int -> int32 = "%caml_bytes_get32u"

let word bytes at =
  if Rt_prim.big_endian () then Bytes.get_int32_le bytes at else native_word bytes at

(* The fractions of |sin 1| to |sin 64|, to 32 bits. *)
let sines =
  [| 0xD76AA478l; 0xE8C7B756l; 0x242070DBl; 0xC1BDCEEEl; 0xF57C0FAFl; 0x4787C62Al; 0xA8304613l;
     0xFD469501l; 0x698098D8l; 0x8B44F7AFl; 0xFFFF5BB1l; 0x895CD7BEl; 0x6B901122l; 0xFD987193l;
     0xA679438El; 0x49B40821l; 0xF61E2562l; 0xC040B340l; 0x265E5A51l; 0xE9B6C7AAl; 0xD62F105Dl;
     0x02441453l; 0xD8A1E681l; 0xE7D3FBC8l; 0x21E1CDE6l; 0xC33707D6l; 0xF4D50D87l; 0x455A14EDl;
     0xA9E3E905l; 0xFCEFA3F8l; 0x676F02D9l; 0x8D2A4C8Al; 0xFFFA3942l; 0x8771F681l; 0x6D9D6122l;
     0xFDE5380Cl; 0xA4BEEA44l; 0x4BDECFA9l; 0xF6BB4B60l; 0xBEBFBC70l; 0x289B7EC6l; 0xEAA127FAl;
     0xD4EF3085l; 0x04881D05l; 0xD9D4D039l; 0xE6DB99E5l; 0x1FA27CF8l; 0xC4AC5665l; 0xF4292244l;
     0x432AFF97l; 0xAB9423A7l; 0xFC93A039l; 0x655B59C3l; 0x8F0CCC92l; 0xFFEFF47Dl; 0x85845DD1l;
     0x6FA87E4Fl; 0xFE2CE6E0l; 0xA3014314l; 0x4E0811A1l; 0xF7537E82l; 0xBD3AF235l; 0x2AD7D2BBl;
     0xEB86D391l |]

let choose x y z = Int32.logxor z (Int32.logand x (Int32.logxor y z))
let parity x y z = Int32.logxor x (Int32.logxor y z)
let mingle x y z = Int32.logxor y (Int32.logor x (Int32.logxor z (-1l)))

(* What step [i] adds. Each round goes through the block from its own word, with its own stride. *)
let term block at i first stride =
  Int32.add (Array.unsafe_get sines i) (word block (at + (4 * ((first + (stride * i)) land 15))))

let step a input mixed shift b =
  let x = Int32.add (Int32.add a input) mixed in
  Int32.add b (Int32.logor (Int32.shift_left x shift) (Int32.shift_right_logical x (32 - shift)))

let compress state block at =
  let a = ref (word state 0) and b = ref (word state 4) in
  let c = ref (word state 8) and d = ref (word state 12) in
  for n = 0 to 3 do
    let input j = term block at ((4 * n) + j) 0 1 in
    a := step !a (input 0) (choose !b !c !d) 7 !b;
    d := step !d (input 1) (choose !a !b !c) 12 !a;
    c := step !c (input 2) (choose !d !a !b) 17 !d;
    b := step !b (input 3) (choose !c !d !a) 22 !c
  done;
  for n = 4 to 7 do
    let input j = term block at ((4 * n) + j) 1 5 in
    a := step !a (input 0) (choose !d !b !c) 5 !b;
    d := step !d (input 1) (choose !c !a !b) 9 !a;
    c := step !c (input 2) (choose !b !d !a) 14 !d;
    b := step !b (input 3) (choose !a !c !d) 20 !c
  done;
  for n = 8 to 11 do
    let input j = term block at ((4 * n) + j) 5 3 in
    a := step !a (input 0) (parity !b !c !d) 4 !b;
    d := step !d (input 1) (parity !a !b !c) 11 !a;
    c := step !c (input 2) (parity !d !a !b) 16 !d;
    b := step !b (input 3) (parity !c !d !a) 23 !c
  done;
  for n = 12 to 15 do
    let input j = term block at ((4 * n) + j) 0 7 in
    a := step !a (input 0) (mingle !b !c !d) 6 !b;
    d := step !d (input 1) (mingle !a !b !c) 10 !a;
    c := step !c (input 2) (mingle !d !a !b) 15 !d;
    b := step !b (input 3) (mingle !c !d !a) 21 !c
  done;
  let add at x = Bytes.set_int32_le state at (Int32.add (word state at) x) in
  add 0 !a; add 4 !b; add 8 !c; add 12 !d

let block_size = 64
let hash_length = 16
let start () = Bytes.of_string "\x01\x23\x45\x67\x89\xAB\xCD\xEF\xFE\xDC\xBA\x98\x76\x54\x32\x10"
let absorb state block at _ = compress state block at

(* The padding is a 1 bit, zeros, and the length in bits at the end of a block. *)
let finish state tail at n total =
  let size = if n < 56 then 64 else 128 in
  let last = Bytes.make size '\000' in
  Bytes.blit tail at last 0 n;
  Bytes.set last n '\x80';
  Bytes.set_int64_le last (size - 8) (Int64.shift_left total 3);
  compress state last 0;
  if size = 128 then compress state last 64;
  Bytes.unsafe_to_string state
