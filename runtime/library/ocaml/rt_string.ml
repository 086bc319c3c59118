open Rt_prim

let max_length = if word_size () = 64 then (1 lsl 57) - 9 else (1 lsl 24) - 5

let create n =
  if n < 0 || n > max_length then raise (Invalid_argument "Bytes.create") else create n

let make n c =
  let b = create n in
  fill b 0 n c;
  freeze b

let sub s offset n =
  let b = Rt_prim.create n in
  blit (thaw s) offset b 0 n;
  freeze b

let put s b offset = blit (thaw s) 0 b offset (length s)

let ( ^ ) s t =
  let b = create (length s + length t) in
  put s b 0;
  put t b (length s);
  freeze b

let rec total_length sum gap = function
  | _ when sum > max_length -> raise (Invalid_argument "String.concat")
  | [] -> sum
  | [ s ] -> sum + length s
  | s :: rest -> total_length (sum + length s + gap) gap rest

let concat separator strings =
  let gap = length separator in
  let b = create (total_length 0 gap strings) in
  let rec copy offset = function
    | [] -> freeze b
    | s :: rest ->
      put s b offset;
      if gap > 0 && rest != [] then put separator b (offset + length s);
      copy (offset + length s + gap) rest
  in
  copy 0 strings

let join strings = concat "" strings

let join_reversed strings =
  let b = create (total_length 0 0 strings) in
  let rec copy stop = function
    | [] -> freeze b
    | s :: rest ->
      put s b (stop - length s);
      copy (stop - length s) rest
  in
  copy (capacity b) strings

let outside size offset count = offset < 0 || count < 0 || offset > size - count
