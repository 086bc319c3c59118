(* Amplifiers in a feedback loop, and a painting robot, on a little virtual machine. *)
let (|>>) x f = List.map f x
let sum = List.fold_left (+) 0

type status = Halted | Wants of (int -> status) | Gives of int * (unit -> status)

module IM = Map.Make(struct type t = int let compare = compare end)

let boot program =
  let rec step mem pc base =
    let get a = IM.find_opt a mem |> Option.value ~default:0 in
    let op = get pc in
    let addr n =
      match op / [|100; 1000; 10000|].(n-1) mod 10 with
      | 0 -> get (pc+n) | 1 -> pc+n | 2 -> base + get (pc+n)
      | m -> failwith @@ Printf.sprintf "mode %i at %#x" m pc in
    let arg n = get (addr n) in
    let store f = step (IM.add (addr 3) (f (arg 1) (arg 2)) mem) (pc+4) base in
    let jump c = step mem (if c then arg 2 else pc+3) base in
    match op mod 100 with
    | 1 -> store (+)
    | 2 -> store ( * )
    | 3 -> Wants (fun v -> step (IM.add (addr 1) v mem) (pc+2) base)
    | 4 -> Gives (arg 1, fun () -> step mem (pc+2) base)
    | 5 -> jump (arg 1 <> 0)
    | 6 -> jump (arg 1 == 0)
    | 7 -> store (fun a b -> if a < b then 1 else 0)
    | 8 -> store (fun a b -> if a = b then 1 else 0)
    | 9 -> step mem (pc+2) (base + arg 1)
    | 99 -> Halted
  in
  step (program |> List.mapi (fun i v -> i, v) |> List.to_seq |> IM.of_seq) 0 0
[@@ocaml.warning "-8"]

let feed v = function Wants k -> k v | _ -> invalid_arg "feed"

let rec permutations = function
  | [] -> [[]]
  | l -> List.concat (l |>> fun x -> permutations (List.filter ((<>) x) l) |>> fun p -> x :: p)

let amplify program phases =
  let q = Queue.of_seq (List.to_seq (phases |>> fun p -> feed p (boot program))) in
  let rec go signal =
    match Queue.take q with
    | Halted -> signal
    | m -> (match feed signal m with
        | Gives (v, k) -> Queue.add (k ()) q; go v
        | _ -> assert false)
  in go 0

let part1 program =
  let best, order =
    permutations [1;2;3;4] |>> (fun p -> amplify program p, p) |> List.fold_left max (min_int, []) in
  Printf.printf "Part 1: %d with [%s]\n" best (String.concat ";" (order |>> string_of_int))

module Pt = struct
  type t = int * int
  let compare (a, b) (c, d) = match compare b d with 0 -> compare a c | n -> n
  let (+) (a, b) (c, d) = a + c, b + d
  let turn (x, y) = function 0 -> y, -x | _ -> -y, x
end
module PS = Set.Make(Pt)

let part2 program =
  let visits = Hashtbl.create 100 in
  let rec go white pos dir = function
    | Halted -> white
    | Wants k -> go white pos dir (k (if PS.mem pos white then 1 else 0))
    | Gives (colour, k) ->
      let Gives (t, k) = k () [@@warning "-8"] in
      Hashtbl.replace visits pos (1 + try Hashtbl.find visits pos with Not_found -> 0);
      let dir = Pt.turn dir t in
      go PS.((if colour = 1 then add else remove) pos white) Pt.(pos + dir) dir (k ()) in
  let white = go PS.empty (0, 0) (0, -1) (boot program) in
  let xs, ys = List.split (PS.elements white) in
  let range l = List.(fold_left min max_int l, fold_left max min_int l) in
  let (x0, x1), (y0, y1) = range xs, range ys in
  Printf.printf "Part 2: %d panels, %d visits\n" (Hashtbl.length visits)
    (Hashtbl.fold (fun _ n l -> n :: l) visits [] |> sum);
  let rows = Array.init (y1-y0+1) (fun _ -> Bytes.make (x1-x0+1) '.') in
  PS.iter (fun (x, y) -> rows.(y-y0).[x-x0] <- '#') white;
  Array.iter (fun r -> print_bytes r; print_newline ()) rows;
  Hashtbl.filter_map_inplace (fun _ n -> if n > 6 then Some n else None) visits;
  Hashtbl.iter (fun (x, y) -> Printf.printf "(%d,%d)x%d " x y) visits;
  print_newline ()

let read_program () =
  let rec go acc =
    Scanf.scanf " %d%[,]" (fun n sep -> if sep = "" then List.rev (n :: acc) else go (n :: acc)) in
  Scanf.scanf " %s@:" (fun name -> name, go [])

let time f x =
  let t = Sys.time () in
  let r = f x in
  if Sys.time () -. t > 1000. then prerr_endline "slow!";
  r

let () =
  while true do
    match read_program () with
    | "amplifier", p -> time part1 p
    | "robot", p -> time part2 p
    | _, p -> ignore (boot p)
  done
