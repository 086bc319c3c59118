(* Advent of Code style: parse with Scanf, Floyd-Warshall, memoised search over bit sets. *)
type valve = { name : string; rate : int; tunnels : string list }

let read_lines () =
  let rec go acc = match read_line () with
    | line -> go (line :: acc)
    | exception End_of_file -> List.rev acc in
  go []

let parse line =
  Scanf.sscanf line "Valve %s has flow rate=%d; %_s %_s to %_s %[^\n]" @@ fun name rate rest ->
  { name; rate; tunnels = String.split_on_char ',' rest |> List.map String.trim }

let rec split_at_blank = function
  | [] -> [], []
  | "" :: rest -> [], rest
  | x :: rest -> let a, b = split_at_blank rest in x :: a, b

let valve_lines, move_lines = split_at_blank (read_lines ())
let valves = Array.of_list (List.map parse valve_lines)
let n = Array.length valves

let index =
  let h = Hashtbl.create 16 in
  Array.iteri (fun i { name; _ } -> Hashtbl.add h name i) valves;
  Hashtbl.find h

let dist =
  let d = Array.make_matrix n n (max_int / 4) in
  valves |> Array.iteri (fun i v ->
    d.(i).(i) <- 0;
    List.iter (fun t -> d.(i).(index t) <- 1) v.tunnels);
  for k = 0 to pred n do
    for i = 0 to pred n do
      for j = 0 to pred n do
        d.(i).(j) <- min d.(i).(j) (d.(i).(k) + d.(k).(j))
      done
    done
  done;
  d

let useful = List.filter (fun i -> valves.(i).rate > 0) (List.init n Fun.id)

let memo_rec f =
  let h = Hashtbl.create 1000 in
  let rec g x =
    try Hashtbl.find h x
    with Not_found -> let y = f g x in Hashtbl.add h x y; y in
  g

let best = memo_rec @@ fun self (at, time, opened) ->
  List.fold_left (fun acc v ->
      let t = time - dist.(at).(v) - 1 in
      if opened land (1 lsl v) <> 0 || t <= 0 then acc
      else max acc (t * valves.(v).rate + self (v, t, opened lor (1 lsl v))))
    0 useful

let () = Printf.printf "Part 1: %d\n%!" (best (index "AA", 30, 0))

module P = struct
  type t = int * int
  let compare = Stdlib.compare
  let ( + ) (a, b) (c, d) = (a + c, b + d)
  let ( - ) (a, b) (c, d) = (a - c, b - d)
end
module PS = Set.Make (P)

let direction = function
  | 'U' -> (0, -1) | 'D' -> (0, 1) | 'L' -> (-1, 0) | 'R' -> (1, 0)
  | c -> Printf.ksprintf failwith "bad direction %C" c

let follow head tail =
  let dx, dy = P.(head - tail) in
  if abs dx < 2 && abs dy < 2 then tail else P.(tail + (Int.compare dx 0, Int.compare dy 0))

let simulate length =
  let rope = Array.make length (0, 0) and seen = ref (PS.singleton (0, 0)) in
  let step c k =
    for _ = 1 to k do
      rope.(0) <- P.(rope.(0) + direction c);
      for i = 1 to length - 1 do rope.(i) <- follow rope.(i - 1) rope.(i) done;
      seen := PS.add rope.(length - 1) !seen
    done in
  List.iter (fun l -> Scanf.sscanf l " %c %u" step) move_lines;
  !seen

let draw s =
  let xs, ys = List.split (PS.elements s) in
  let range l = List.fold_left min max_int l, List.fold_left max min_int l in
  let (x0, x1), (y0, y1) = range xs, range ys in
  for y = y0 to y1 do
    print_endline (String.init (x1 - x0 + 1) (fun i -> if PS.mem (x0 + i, y) s then '#' else '.'))
  done

let () =
  [2; 10] |> List.iter (fun k ->
    let s = simulate k in
    Printf.printf "rope of %2d: %d\n" k (PS.cardinal s);
    draw s);
  try ignore (parse "Valve ZZ is shut") with Scanf.Scan_failure m -> print_endline m
