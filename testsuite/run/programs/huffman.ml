(* Text statistics and two compressors. *)
module CM = Map.Make (Char)
module SS = Set.Make (String)

let text =
  let b = Buffer.create 256 in
  (try while true do Buffer.add_channel b stdin 1 done with End_of_file -> ());
  Buffer.contents b

type tree = Leaf of char | Node of tree * tree

let frequencies s =
  String.fold_left (fun m c -> CM.update c (fun n -> Some (1 + Option.value n ~default:0)) m) CM.empty s

let rec build = function
  | [] -> invalid_arg __FUNCTION__
  | [ (_, t) ] -> t
  | (a, l) :: (b, r) :: rest -> build (List.merge compare [ (a + b, Node (l, r)) ] rest)

let rec codes prefix = function
  | Leaf c -> CM.singleton c (List.rev prefix)
  | Node (l, r) -> CM.union (fun _ _ _ -> assert false) (codes (false :: prefix) l) (codes (true :: prefix) r)

module Bits = struct
  type writer = { buf : Buffer.t; mutable acc : int; mutable n : int }
  let put w bit =
    w.acc <- (w.acc lsl 1) lor Bool.to_int bit;
    w.n <- w.n + 1;
    if w.n land 7 = 0 then (Buffer.add_uint8 w.buf w.acc; w.acc <- 0)
  let pack bits =
    let w = { buf = Buffer.create 1; acc = 0; n = 0 } in
    Seq.iter (put w) bits;
    let n = w.n in
    while w.n land 7 <> 0 do put w false done;
    (Buffer.contents w.buf, n)
  let unpack (s, n) =
    let rec from i () = if i = n then Seq.Nil else Seq.Cons (Char.code s.[i / 8] land (128 lsr (i mod 8)) > 0, from (i + 1)) in
    from 0
end

let rec decode root t bits () =
  match (t, lazy (bits ())) with
  | Leaf c, _ -> Seq.Cons (c, decode root root bits)
  | Node _, (lazy Seq.Nil) -> Seq.Nil
  | Node (t, _), (lazy (Seq.Cons (false, rest))) | Node (_, t), (lazy (Seq.Cons (true, rest))) -> decode root t rest ()

let lzw s =
  let dict = Hashtbl.create 64 in
  let code w = if String.length w = 1 then Char.code w.[0] else Hashtbl.find dict w in
  let step (w, out) c =
    let wc = Printf.sprintf "%s%c" w c in
    if w = "" || Hashtbl.mem dict wc then (wc, out)
    else (Hashtbl.add dict wc (256 + Hashtbl.length dict); (String.make 1 c, code w :: out)) in
  let w, out = String.fold_left step ("", []) s in
  (List.rev (code w :: out), dict)

let words =
  String.map (function ('a' .. 'z' | 'A' .. 'Z') as c -> Char.lowercase_ascii c | _ -> ' ') text
  |> String.split_on_char ' ' |> List.filter (( <> ) "")

let () =
  let tree = CM.fold (fun c n l -> (n, Leaf c) :: l) (frequencies text) [] |> List.sort compare |> build in
  let table = codes [] tree in
  CM.filter (fun _ l -> List.compare_length_with l 4 <= 0) table
  |> CM.iter (fun c l -> Printf.printf "%C %s\n" c (String.concat "" (List.map (fun b -> if b then "1" else "0") l)));
  let ((data, n) as packed) = Bits.pack (Seq.flat_map (fun c -> List.to_seq (CM.find c table)) (String.to_seq text)) in
  Printf.printf "%d bits, %.1f%%, %s\n" n (100. *. float n /. float (8 * String.length text)) (String.escaped (String.sub data 0 9));
  assert (String.of_seq (decode tree tree (Bits.unpack packed)) = text);
  try ignore (build []) with Invalid_argument m -> Printf.printf "%s at %s\n" m __LOC__

let () =
  let out, dict = lzw text in
  let { Hashtbl.num_bindings; num_buckets; max_bucket_length; _ } = Hashtbl.stats dict in
  Printf.printf "%d codes; %d entries in %d buckets, longest %d\n" (List.length out) num_bindings num_buckets max_bucket_length;
  Hashtbl.filter_map_inplace (fun w c -> if String.length w > 3 then Some (c - 256) else None) dict;
  Hashtbl.iter (Printf.printf "%S=%d ") dict;
  print_newline ()

let () =
  let anagrams = Hashtbl.create 8 in
  let key w = List.sort Char.compare (List.of_seq (String.to_seq w)) in
  SS.iter (fun w -> Hashtbl.add anagrams (key w) w) (SS.of_list words);
  Hashtbl.to_seq_keys anagrams |> List.of_seq |> List.sort_uniq compare
  |> List.iter (fun k -> match Hashtbl.find_all anagrams k with [ _ ] -> () | l -> print_endline (String.concat "/" l));
  Format.printf "@[<hov 2>%a@]@." Format.pp_print_text (String.concat " " words)
