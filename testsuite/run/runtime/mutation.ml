(* Old objects, static ones too, come to point to young ones: a few at a time, then more often than the remembered set
   has room for. Objects of every shape survive compaction, with garbage in between. *)
type node = { mutable next : node option; label : string; weight : float; big : int64 }

let static = ref []
let table = Array.make 5000 None
let node i = { next = None; label = String.make (i mod 19) 'x'; weight = float i; big = Int64.of_int i }

let rec sum = function
  | None -> 0
  | Some n -> (String.length n.label + int_of_float n.weight + Int64.to_int n.big + sum n.next) land 0xffffff

let report name =
  let total = Array.fold_left (fun total chain -> (3 * total + sum chain) land 0xffffff) 0 table in
  print_endline (name ^ " " ^ string_of_int total ^ " " ^ String.concat "," !static)

let () =
  for i = 1 to 30_000 do
    let fresh = node i and at = i * 7919 mod 5000 in
    (match table.(at) with
     | Some old when i mod 3 > 0 -> fresh.next <- old.next; old.next <- Some fresh
     | _ -> table.(at) <- Some fresh);
    if i mod 10_000 = 0 then (static := string_of_int i :: !static; Gc.full_major ())
  done;
  report "few";
  let young = Some (node 77) and word = [ string_of_int 5 ] in
  for i = 1 to 300_000 do table.(2 * (i mod 2500)) <- young done;
  static := word;
  Gc.minor ();
  ignore (Sys.opaque_identity (List.init 1000 node));
  report "many";
  let large = Array.make 40_000 (node 3) and floats = Array.init 20_000 float in
  Array.fill table 0 2500 None;
  Gc.full_major ();
  table.(0) <- Some large.(39_999);
  report (string_of_float floats.(19_999))
