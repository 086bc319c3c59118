open Rt_prim

type t = { digits : string; point : int }

let make text point =
  let start = ref 0 and stop = ref (length text) in
  while !stop > 0 && char_at text (!stop - 1) = '0' do decr stop done;
  while !start < !stop && char_at text !start = '0' do incr start done;
  let digits = Rt_string.sub text !start (!stop - !start) in
  { digits; point = (if !stop = 0 then 1 else point - !start) }

(* A natural number, least limb first. A limb times 2^twos or 5^fives still fits in an [int]. *)
type natural = { limbs : int array; mutable count : int }

let limb_digits = if word_size () = 64 then 9 else 4
let base = if word_size () = 64 then 1_000_000_000 else 10_000
let twos = if word_size () = 64 then 27 else 14
let fives = if word_size () = 64 then 13 else 7

let multiply_add n factor addend =
  let carry = ref addend and i = ref 0 in
  while !i < n.count || !carry > 0 do
    let sum = (n.limbs.%(!i) * factor) + !carry in
    carry := sum / base;
    n.limbs.%(!i) <- sum - (!carry * base);
    incr i
  done;
  n.count <- !i

let rec power radix k = if k = 0 then 1 else radix * power radix (k - 1)

let multiply_by_power n radix stride k =
  let factor = power radix stride in
  for _ = 1 to k / stride do multiply_add n factor 0 done;
  multiply_add n (power radix (k mod stride)) 0

let to_text n =
  let b = create (n.count * limb_digits) in
  for i = 0 to n.count - 1 do
    let rest = ref n.limbs.%(n.count - 1 - i) in
    for j = ((i + 1) * limb_digits) - 1 downto i * limb_digits do
      let quotient = !rest / 10 in
      set b j (chr (48 + !rest - (quotient * 10)));
      rest := quotient
    done
  done;
  freeze b

(* fraction * 2^e, plus 2^(e - 54) if [and_half]. The bits of the fraction are shifted into a
   natural n. If what remains is n / 2^k, that is n * 5^k with the point moved k places. *)
let expand fraction e and_half =
  let most_digits = 60 + if e < 0 then -e else e in
  let n = { limbs = make_block ((most_digits / limb_digits) + 1) 0; count = 0 } in
  let rest = ref fraction and taken = ref 0 in
  while !taken < 54 && (and_half || !rest > 0.) do
    let width = if 54 - !taken < twos then 54 - !taken else twos in
    let shifted = !rest *. float (1 lsl width) in
    multiply_add n (1 lsl width) (truncate shifted);
    rest := shifted -. float (truncate shifted);
    taken := !taken + width
  done;
  if and_half then multiply_add n 1 1;
  let e = e - !taken in
  if e >= 0 then multiply_by_power n 2 twos e else multiply_by_power n 5 fives (-e);
  make (to_text n) ((n.count * limb_digits) + if e < 0 then e else 0)

let of_float x =
  let fraction, e = Rt_float.frexp (fabs x) in
  expand fraction e false

let above x =
  let fraction, e = if x < 0x1p-1022 then (x *. 0x1p1021, -1021) else Rt_float.frexp x in
  expand fraction e true

let round ({ digits; point } as exact) keep =
  if keep >= length digits then exact
  else if keep < 0 then make "" 0
  else
    let next = char_at digits keep in
    let odd = keep > 0 && code (char_at digits (keep - 1)) land 1 = 1 in
    if next < '5' || (next = '5' && keep + 1 = length digits && not odd) then
      make (Rt_string.sub digits 0 keep) point
    else begin
      let last = ref (keep - 1) in
      while !last >= 0 && char_at digits !last = '9' do decr last done;
      if !last < 0 then { digits = "1"; point = point + 1 }
      else begin
        let b = thaw (Rt_string.sub digits 0 (!last + 1)) in
        set b !last (chr (code (get b !last) + 1));
        { digits = freeze b; point }
      end
    end

let rec power_of_ten n =
  if n >= 4 then 1e4 *. power_of_ten (n - 4) else if n > 0 then 10. *. power_of_ten (n - 1) else 1.

let rec scale v e =
  if e > 22 then scale (Rt_wide.mul_float v 1e22) (e - 22)
  else if e < -22 then scale (Rt_wide.div v (Rt_wide.of_float 1e22)) (e + 22)
  else if e >= 0 then Rt_wide.mul_float v (power_of_ten e)
  else Rt_wide.div v (Rt_wide.of_float (power_of_ten (-e)))

(* n / 10^places, for a whole n up to 10^15. Eight digits fit in any [int]. *)
let of_whole n places =
  let b = create 16 and upper = truncate (n /. 1e8) in
  let rec put last part count =
    if count > 0 then begin
      set b last (chr (48 + (part mod 10)));
      put (last - 1) (part / 10) (count - 1)
    end
  in
  put 7 upper 8;
  put 15 (truncate (n -. (float upper *. 1e8))) 8;
  make (freeze b) (16 - places)

let exactly_to_places x places =
  let exact = of_float x in
  round exact (exact.point + places)

(* The wide number is x 10^places, to some 95 bits. That decides the rounding, unless it is long
   or nearly a tie. *)
let round_scaled x places { Rt_wide.hi; lo } =
  let n = Rt_float.nearest hi in
  if hi < 1e15 && fabs (hi -. n +. lo) < 0.499999 then of_whole n places
  else exactly_to_places x places

let moderate x = x > 1e-250 && x < 1e250

let to_places x places =
  if moderate x && places <= 22 then round_scaled x places (scale (Rt_wide.of_float x) places)
  else exactly_to_places x places

(* 78913 / 2^18 is near enough to log10 2 that the guess is right, or gives one digit too many. *)
let to_digits x count =
  if moderate x && count <= 15 then
    let places = count - 1 - ((Rt_float.exponent x * 78913) asr 18) in
    let v = scale (Rt_wide.of_float x) places in
    if v.hi < power_of_ten count then round_scaled x places v
    else round_scaled x (places - 1) (scale v (-1))
  else round (of_float x) count
