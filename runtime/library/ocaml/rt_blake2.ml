open Stdlib

let block_size = 128

let initial =
  [| 0x6A09E667F3BCC908L; 0xBB67AE8584CAA73BL; 0x3C6EF372FE94F82BL; 0xA54FF53A5F1D36F1L;
     0x510E527FADE682D1L; 0x9B05688C2B3E6C1FL; 0x1F83D9ABFB41BD6BL; 0x5BE0CD19137E2179L |]

(* The order in which each round takes the block's 16 words, with A for 0. *)
let schedule =
  [| "ABCDEFGHIJKLMNOP"; "OKEIJPNGBMACLHFD"; "LIMAFCPNKODGHBJE"; "HJDBNMLOCGFKEAPI";
     "JAFHCEKPOBLMGIDN"; "CMGKALIDENHFPOBJ"; "MFBPONEKAHGDJCIL"; "NLHOMBDJFAPEIGCK";
     "GPOJLDAIMCNHBEKF"; "KCIEHGBFPLJODMNA" |]

let get words i = Bytes.get_int64_le words (8 * i)
let set words i x = Bytes.set_int64_le words (8 * i) x
let flip words i x = set words i (Int64.logxor (get words i) x)

(* Adds word [b] and [x] to word [a], then stirs [a] into [d]. *)
let stir v a b x d shift =
  set v a (Int64.add (Int64.add (get v a) (get v b)) x);
  let y = Int64.logxor (get v d) (get v a) in
  set v d (Int64.logor (Int64.shift_right_logical y shift) (Int64.shift_left y (64 - shift)))

let compress state block at total last =
  let v = Bytes.extend state 0 64 in
  Array.iteri (fun i x -> set v (8 + i) x) initial;
  flip v 12 total;
  if last then flip v 14 (-1L);
  for round = 0 to 11 do
    let order = schedule.(round mod 10) in
    let input i = Bytes.get_int64_le block (at + (8 * (Char.code order.[i] - Char.code 'A'))) in
    (* Four columns of the 4 by 4 matrix, then four diagonals. *)
    for i = 0 to 7 do
      let cell row = (4 * row) + ((i + (i / 4 * row)) land 3) in
      let a = cell 0 and b = cell 1 and c = cell 2 and d = cell 3 in
      stir v a b (input (2 * i)) d 32;
      stir v c d 0L b 24;
      stir v a b (input ((2 * i) + 1)) d 16;
      stir v c d 0L b 63
    done
  done;
  for i = 0 to 7 do flip state i (Int64.logxor (get v i) (get v (8 + i))) done

let start hash_length =
  let state = Bytes.create 64 in
  Array.iteri (set state) initial;
  flip state 0 (Int64.of_int (0x01010000 + hash_length));
  state

let absorb state block at total = compress state block at total false

let finish hash_length state tail at n total =
  let last = Bytes.make block_size '\000' in
  Bytes.blit tail at last 0 n;
  compress state last 0 total true;
  Bytes.sub_string state 0 hash_length
