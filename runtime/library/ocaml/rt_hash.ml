open Rt_prim

external float_count : floatarray -> int = "%floatarray_length"
external float_at : floatarray -> int -> float = "%floatarray_unsafe_get"

(* One round of MurmurHash3 (x86, 32 bits), and its final avalanche. *)
let mix h k =
  let open Rt_i32 in
  let k = k * 0xcc9e2d51l in
  let h = h lxor (((k lsl 15) lor (k lsr 17)) * 0x1b873593l) in
  (((h lsl 13) lor (h lsr 19)) * 5l) + 0xe6546b64l

let finish h =
  let open Rt_i32 in
  let h = (h lxor (h lsr 16)) * 0x85ebca6bl in
  let h = (h lxor (h lsr 13)) * 0xc2b2ae35l in
  to_int (h lxor (h lsr 16) land 0x3fffffffl)

(* A word is folded to 32 bits in a way that leaves it alone if it fits in them, so that small
   numbers hash alike at both word sizes. An [int] n counts as the word 2n + 1. *)
let mix_word h n = mix h Rt_i64.(to_int32 ((n asr 32) lxor (n asr 63) lxor n))

let mix_int h n =
  if word_size () = 64 then mix_word h Rt_i64.((of_int n lsl 1) + 1L)
  else mix h Rt_i32.((of_int n lsl 1) + 1l)

(* Floats that [compare] finds equal hash alike. *)
let mix_float h (x : float) =
  let n = if x = 0. then 0L else if x <> x then 0x7FF0_0000_0000_0001L else Rt_i64.bits x in
  Rt_i64.(mix (mix h (to_int32 n)) (to_int32 (n lsr 32)))

let little_endian s start stop =
  let word = ref 0l in
  for i = stop - 1 downto start do
    word := Rt_i32.((!word lsl 8) lor of_int (code (char_at s i)))
  done;
  !word

let mix_string h s =
  let h = ref h and whole = length s land -4 and i = ref 0 in
  while !i < whole do
    h := mix !h (if big_endian () then little_endian s !i (!i + 4) else get32 (thaw s) !i);
    i := !i + 4
  done;
  if whole < length s then h := mix !h (little_endian s whole (length s));
  Rt_i32.(!h lxor of_int (length s))

let mix_leaf h v =
  match tag v with
  | 252 -> mix_string h (magic v)
  | 253 -> mix_float h (magic v)
  | 248 -> mix h (Rt_i32.of_int (magic (field v 1)))
  | 249 -> mix h (magic v)
  | 251 -> mix_word h (Rt_i64.of_nativeint (magic v))
  | 255 -> mix h Rt_i64.(to_int32 (magic v lxor (magic v lsr 32)))
  | _ -> h (* A closure has nothing that stays the same from one build to the next. *)

(* The bound is for a lazy value that is its own result. *)
let rec skip_forced v links =
  if is_int v || tag v <> 250 || links = 0 then v else skip_forced (field v 0) (links - 1)

let rec reverse onto = function [] -> onto | v :: rest -> reverse (v :: onto) rest

(* Only blocks wait in the queue: their fields are hashed where they lie. [block] is the one being
   read, [level] has the others of its depth, and [deeper] has those of the next, last first. *)
let seeded_hash meaningful total seed root =
  let h = ref (Rt_i32.of_int seed) and meaningful = ref meaningful in
  let total = ref (if total < 0 || total > 256 then 256 else total) in
  let v = ref (repr root) and block = ref (repr 0) and next = ref 0 and stop = ref 0 in
  let level = ref [] and deeper = ref [] in
  while !meaningful > 0 do
    if not (is_int !v) && tag !v = 250 then v := skip_forced !v 1000;
    if is_int !v then begin
      h := mix_int !h (magic !v);
      decr meaningful
    end
    else if tag !v <= 246 then begin
      h := mix !h Rt_i32.((of_int (size !v) lsl 10) lor of_int (tag !v));
      if size !v > 0 then deeper := !v :: !deeper
    end
    else if tag !v = 254 then begin
      let count = float_count (magic !v) in
      for i = 0 to (if count < !meaningful then count else !meaningful) - 1 do
        h := mix_float !h (float_at (magic !v) i)
      done;
      meaningful := !meaningful - count
    end
    else begin
      h := mix_leaf !h !v;
      decr meaningful
    end;
    decr total;
    if !next = !stop then begin
      if !level == [] then begin
        level := (match !deeper with [] | [ _ ] -> !deeper | many -> reverse [] many);
        deeper := []
      end;
      match !level with
      | [] -> total := 0
      | first :: rest ->
        block := first;
        level := rest;
        next := 0;
        stop := size first
    end;
    if !total <= 0 then meaningful := 0
    else begin
      v := field !block !next;
      incr next
    end
  done;
  finish !h

let int n = finish (mix_int 0l n)
let string s = finish (mix_string 0l s)

let hash v =
  if is_int (repr v) then int (magic v)
  else if tag (repr v) = 252 then string (magic v)
  else seeded_hash 10 100 0 v
