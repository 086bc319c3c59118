(* Binary decision diagrams, hash-consed. *)
type t = { id : int; node : node }
and node = False | True | If of int * t * t

module Node = struct
  type nonrec t = t
  let equal a b = match a.node, b.node with
    | If (v, l, h), If (v', l', h') -> v = v' && l == l' && h == h'
    | a, b -> a == b
  let hash a = match a.node with If (v, l, h) -> (19 * (19 * v + l.id) + h.id) land max_int | _ -> 0
end
module Unique = Hashtbl.Make (Node)

let zero = { id = 0; node = False } and one = { id = 1; node = True }
let table = Unique.create 251
let next = ref 2

let make v l h =
  if l == h then l else begin
    let fresh = { id = !next; node = If (v, l, h) } in
    match Unique.find_opt table fresh with
    | Some n -> n
    | None -> Unique.add table fresh fresh; incr next; fresh
  end

let var v = make v zero one
let top a = match a.node with If (v, _, _) -> v | False | True -> max_int
let branches v a = match a.node with If (w, l, h) when v = w -> l, h | _ -> a, a

let apply op =
  let memo = Hashtbl.create 97 in
  let rec go a b = match a.node, b.node with
    | (False | True), (False | True) -> if op (a == one) (b == one) then one else zero
    | _ ->
      match Hashtbl.find_opt memo (a.id, b.id) with
      | Some r -> r
      | None ->
        let v = min (top a) (top b) in
        let al, ah = branches v a and bl, bh = branches v b in
        let r = make v (go al bl) (go ah bh) in
        Hashtbl.add memo (a.id, b.id) r; r in
  go

let ( &&& ) = apply ( && ) and ( ||| ) = apply ( || ) and ( ==> ) = apply ( <= ) and ( <=> ) = apply ( = )
let ( ~~ ) a = a ==> zero

let count vars a =
  let level a = min vars (top a) in
  let rec go a = match a.node with
    | False -> 0 | True -> 1
    | If (v, l, h) -> go l lsl (level l - v - 1) + go h lsl (level h - v - 1) in
  go a lsl level a

let rec witness a = match a.node with
  | False -> raise Not_found
  | True -> []
  | If (v, l, h) -> if h == zero then witness l else v :: witness h

let size a =
  let module S = Set.Make (struct type nonrec t = t let compare a b = a.id - b.id end) in
  let rec go a s = match a.node with
    | If (_, l, h) when not (S.mem a s) -> S.add a s |> go l |> go h
    | _ -> s in
  S.cardinal (go a S.empty)

let rec ( -- ) a b = if a >= b then [] else a :: (a + 1 -- b)
let for_all l f = List.fold_left (fun acc x -> acc &&& f x) one l
let exists l f = List.fold_left (fun acc x -> acc ||| f x) zero l

let queens n =
  let attacks a b =
    let dr = a / n - b / n and dc = a mod n - b mod n in
    dr = 0 || dc = 0 || abs dr = abs dc in
  for_all (0 -- n) (fun r -> exists (0 -- n) (fun c ->
      let a = r * n + c in
      var a &&& for_all (List.filter (fun b -> b <> a && attacks a b) (0 -- (n * n))) (fun b -> ~~ (var b))))

let () =
  let p, q, r = var 0, var 1, var 2 in
  [ "Peirce", ((p ==> q) ==> p) ==> p;
    "De Morgan", ~~ (p &&& q) <=> (~~ p ||| ~~ q);
    "converse", (p ==> q) ==> (q ==> p);
    "majority", (p &&& q) ||| (q &&& r) ||| (p &&& r) ]
  |> List.iter (fun (name, f) ->
      Printf.printf "%-10s %-5b %d models, %d nodes\n" name (f == one) (count 3 f) (size f));
  for n = 2 to 4 do
    let f = queens n in
    match witness f with
    | l -> Printf.printf "%d queens: %d, as %s\n" n (count (n * n) f) (String.concat " " (List.map string_of_int l))
    | exception Not_found -> Printf.printf "%d queens: none\n" n
  done
