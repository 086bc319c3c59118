(* Builds a large index that stays alive while parts of it are replaced; stresses the old generation. *)
(* sizes: 2000 150000 *)

let seed = ref 2024

let random bound =
  seed := (!seed * 1664525 + 1013904223) land 0x3FFFFFFF;
  (!seed lsr 8) mod bound

module Ids = Map.Make (Int)

type document = { title : string; scores : float array; links : int list }

let document n id =
  let links = List.init (1 + random 6) (fun _ -> random n) in
  { title = "document " ^ string_of_int id; scores = Array.make 6 (float id); links }

let () =
  let n = int_of_string Sys.argv.(1) in
  let store = Array.init n (document n) and latest = ref Ids.empty in
  for time = 1 to 3 * n do
    let id = random n in
    store.(id) <- document n id;
    if time mod 4 = 0 then latest := Ids.add id store.(id) !latest
  done;
  let weigh _ d sum = (List.fold_left ( + ) sum d.links + String.length d.title + truncate d.scores.(5)) mod 1_000_003 in
  Printf.printf "%d recent, checksum %d\n" (Ids.cardinal !latest) (Ids.fold weigh !latest 0)
