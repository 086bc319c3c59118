(* xoshiro128++ (Blackman and Vigna, 2019). Its words have 32 bits, so it is quick on both targets
   and gives the same numbers on both. *)

external word : bytes -> int -> int32 = "%caml_bytes_get32u"
external set_word : bytes -> int -> int32 -> unit = "%caml_bytes_set32u"

let rotate x n = Int32.logor (Int32.shift_left x n) (Int32.shift_right_logical x (32 - n))

let next s =
  let a = word s 0 and b = word s 4 and c = word s 8 and d = word s 12 in
  let ac = Int32.logxor a c and bd = Int32.logxor b d in
  set_word s 0 (Int32.logxor a bd);
  set_word s 4 (Int32.logxor b ac);
  set_word s 8 (Int32.logxor ac (Int32.shift_left b 9));
  set_word s 12 (rotate bd 11);
  Int32.add (rotate (Int32.add a d) 7) a

(* MurmurHash3's finaliser: a bijection in which every bit affects every other. *)
let scramble x =
  let fold x n = Int32.logxor x (Int32.shift_right_logical x n) in
  fold (Int32.mul (fold (Int32.mul (fold x 16) 0x85EBCA6Bl) 13) 0xC2B2AE35l) 16

(* Stirs a word into all of a state, which is then not all zeros. *)
let absorb s x =
  let carry = ref x in
  for i = 0 to 3 do
    carry := scramble (Int32.add (Int32.logxor !carry (word s (4 * i))) 0x9E3779B9l);
    set_word s (4 * i) !carry
  done

let blank () = let s = Bytes.create 16 in Bytes.unsafe_fill s 0 16 '\000'; s

let seeded seed =
  let s = blank () in
  absorb s 0l;
  for i = 0 to Array.length seed - 1 do
    absorb s (Int32.of_int seed.(i));
    absorb s (Int32.of_int (seed.(i) asr 16 asr 16))
  done;
  s

(* Uniform from 0 to [span], both unsigned: draws as many bits as [span] has until they fit. *)
let up_to draw span =
  let mask = ref span in
  for i = 0 to 5 do mask := Int64.logor !mask (Int64.shift_right_logical !mask (1 lsl i)) done;
  let rec attempt mask =
    let x = Int64.logand (draw ()) mask in
    if Int64.unsigned_compare x span <= 0 then x else attempt mask
  in
  attempt !mask

module State = struct
  type t = bytes

  let make = seeded
  let copy = Bytes.copy
  let make_self_init () = let s = blank () in ignore (Rt_os.random s 16); absorb s 0l; s
  let split s = let t = blank () in for _ = 0 to 3 do absorb t (next s) done; t
  let bits32 = next
  let bits s = Int32.to_int (Int32.shift_right_logical (next s) 2)
  let bool s = next s < 0l

  let bits64 s =
    let high = Int64.shift_left (Int64.of_int32 (next s)) 32 in
    Int64.add high (Int64.of_int32 (next s))

  let nativebits s = Int64.to_nativeint (bits64 s)

  (* Draws again when the bits fall in the last, incomplete, block of [bound] numbers. *)
  let rec below s bound =
    let x = bits s in
    let n = x mod bound in
    if x - n <= 0x3FFFFFFF - bound + 1 then n else below s bound

  let int s bound =
    if bound <= 0 || bound > 0x3FFFFFFF then invalid_arg "Random.int" else below s bound

  let between caller s (min : int64) max =
    if min > max then invalid_arg caller
    else Int64.add min (up_to (fun () -> bits64 s) (Int64.sub max min))

  let bounded caller s bound = between caller s 1L bound |> Int64.pred
  let int64 s bound = bounded "Random.int64" s bound
  let int32 s bound = Int64.to_int32 (bounded "Random.int32" s (Int64.of_int32 bound))
  let nativeint s bound = Int64.to_nativeint (int64 s (Int64.of_nativeint bound))

  let full_int s bound =
    if bound > 0 && bound <= 0x3FFFFFFF then below s bound
    else Int64.to_int (bounded "Random.full_int" s (Int64.of_int bound))

  let int64_in_range s ~min ~max = between "Random.int64_in_range" s min max

  let int_in_range s ~min ~max =
    Int64.to_int (between "Random.int_in_range" s (Int64.of_int min) (Int64.of_int max))

  let int32_in_range s ~min ~max =
    Int64.to_int32 (between "Random.int32_in_range" s (Int64.of_int32 min) (Int64.of_int32 max))

  let nativeint_in_range s ~min ~max =
    between "Random.nativeint_in_range" s (Int64.of_nativeint min) (Int64.of_nativeint max)
    |> Int64.to_nativeint

  (* 53 random bits: 30, then 23. *)
  let float s bound =
    let high = float_of_int (bits s) in
    ((high *. 0x1p-30) +. (float_of_int (bits s lsr 7) *. 0x1p-53)) *. bound

  let to_binary_string s =
    let text = Bytes.create 16 in
    for i = 0 to 3 do Bytes.set_int32_le text (4 * i) (word s (4 * i)) done;
    Bytes.unsafe_to_string text

  let of_binary_string text =
    let s = blank () in
    if String.length text <> 16 || text = Bytes.to_string s then
      failwith "Random.State.of_binary_string: not a state";
    for i = 0 to 3 do set_word s (4 * i) (String.get_int32_le text (4 * i)) done;
    s
end

let global = seeded [||]
let get_state () = State.copy global
let set_state s = Bytes.unsafe_blit s 0 global 0 16
let full_init seed = set_state (seeded seed)
let init seed = full_init [| seed |]
let self_init () = set_state (State.make_self_init ())
let split () = State.split global
let bits () = State.bits global
let bits32 () = State.bits32 global
let bits64 () = State.bits64 global
let nativebits () = State.nativebits global
let bool () = State.bool global
let int bound = State.int global bound
let full_int bound = State.full_int global bound
let int32 bound = State.int32 global bound
let int64 bound = State.int64 global bound
let nativeint bound = State.nativeint global bound
let float bound = State.float global bound
let int_in_range ~min ~max = State.int_in_range global ~min ~max
let int32_in_range ~min ~max = State.int32_in_range global ~min ~max
let int64_in_range ~min ~max = State.int64_in_range global ~min ~max
let nativeint_in_range ~min ~max = State.nativeint_in_range global ~min ~max
