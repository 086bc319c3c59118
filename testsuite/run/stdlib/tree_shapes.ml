(* The shapes of sets and maps, which hashing reveals, and their callbacks, on random input. *)

let state = ref 12345

let random bound =
  state := ((!state * 1664525) + 1013904223) land 0x3FFFFFFF;
  (!state lsr 10) mod bound

let pick l = List.nth l (random (List.length l))

let sum = ref 0
let note n = sum := ((!sum * 31) + n + 7) land 0xFFFFFF
let report name = Printf.printf "%s %06x\n" name !sum; sum := 0

module Key = struct
  type t = int

  let compare a b = note a; note b; Int.compare (a / 2) (b / 2)
end

module S = Set.Make (Key)
module M = Map.Make (Key)

let keys () = List.init (random (pick [ 3; 10; 40 ])) (fun _ -> random 90)
let set () = let s = S.of_seq (List.to_seq (keys ())) in List.fold_right S.remove (keys ()) s
let map () = S.fold (fun k -> M.add k k) (set ()) M.empty
let shape x = note (Hashtbl.hash_param 250 250 x)
let test k = note k; random 3 > 0
let maybe k v = if test k then Some v else None

let each name make f =
  for _ = 1 to 15 do
    let a = make () in
    let b = make () in
    shape (f (random 90) a b)
  done;
  report name

let () =
  each "Set.union" set (fun _ -> S.union);
  each "Set.inter" set (fun _ -> S.inter);
  each "Set.diff" set (fun _ -> S.diff);
  each "Set.subset" set (fun x a _ -> S.subset a (S.add x a));
  each "Set.disjoint" set (fun _ -> S.disjoint);
  each "Set.compare" set (fun x a _ -> S.compare a (S.add x a));
  each "Set.split" set (fun x a _ -> S.split x a);
  each "Set.filter" set (fun _ a _ -> S.filter test a);
  each "Set.partition" set (fun _ a _ -> S.partition test a);
  each "Set.map" set (fun x a _ -> S.map (fun k -> if test k then k else x + k) a);
  each "Set.filter_map" set (fun _ a _ -> S.filter_map (fun k -> maybe k (90 - k)) a);
  each "Set.for_all" set (fun x a _ -> S.for_all (fun k -> note k; k <> x) a);
  each "Set.of_list" keys (fun _ l _ -> S.of_list l);
  each "Map.update" map (fun x a _ -> M.update x (fun _ -> maybe x 0) a);
  each "Map.remove" map (fun x a _ -> M.remove x a);
  each "Map.union" map (fun _ -> M.union (fun k v w -> maybe k (v - w)));
  each "Map.merge" map (fun _ -> M.merge (fun k v w -> if test k then v else w));
  each "Map.split" map (fun x a _ -> M.split x a);
  each "Map.filter_map" map (fun _ a _ -> M.filter_map maybe a);
  each "Map.partition" map (fun _ a _ -> M.partition (fun k _ -> test k) a);
  each "Map.exists" map (fun x a _ -> M.exists (fun k _ -> note k; k = x) a)
