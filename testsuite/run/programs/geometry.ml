(* Assignment 4 - computational geometry
   hull, closest pair, k-d tree, Delaunay triangulation *)

type point = {x: float; y: float}
type 'a kdtree = Leaf | Node of 'a kdtree * 'a * 'a kdtree

exception Degenerate of string * int

let cross o a b = (a.x -. o.x) *. (b.y -. o.y) -. (a.y -. o.y) *. (b.x -. o.x)
let dist a b = sqrt ((a.x -. b.x) ** 2.0 +. (a.y -. b.y) ** 2.0)
let string_of_point {x; y} = "(" ^ string_of_float x ^ ", " ^ string_of_float y ^ ")"

(* Problem 1 *)
let hull (pts : point list) : point list =
  let sorted = List.sort_uniq compare pts in
  if List.length sorted < 3 then raise (Degenerate ("hull", List.length sorted)) else
  let rec push stack p =
    match stack with
    | b :: (a :: _ as rest) when cross a b p <= 0.0 -> push rest p
    | _ -> p :: stack
  in
  let half l = List.rev (List.tl (List.fold_left push [] l)) in
  half sorted @ half (List.rev sorted)

let edges (poly : 'a list) : ('a * 'a) list =
  List.combine poly (List.tl poly @ [List.hd poly])

let area poly =
  (List.fold_left (fun s (a, b) -> s +. cross {x = 0.; y = 0.} a b) 0. (edges poly)) /. 2.

(* Problem 2 *)
let closest (pts : point array) =
  let pts = Array.copy pts in
  Array.sort (fun a b -> compare a.x b.x) pts;
  let best = ref (infinity, pts.(0), pts.(0)) in
  let radius () = let (d, _, _) = !best in d in
  let rec go lo hi =
    if hi - lo = 1 then [pts.(lo)]
    else begin
      let mid = (lo + hi) / 2 in
      let merged = List.merge (fun a b -> compare a.y b.y) (go lo mid) (go mid hi) in
      let rec scan = function
        | [] -> ()
        | p :: rest ->
          List.iteri (fun i q -> if i < 7 then best := min !best (dist p q, p, q)) rest;
          scan rest
      in
      scan (List.filter (fun p -> abs_float (p.x -. pts.(mid).x) < radius ()) merged);
      merged
    end
  in
  let _ = go 0 (Array.length pts) in
  !best

(* Problem 3 *)
let coord depth p = if depth mod 2 = 0 then p.x else p.y

let rec build depth = function
  | [] -> Leaf
  | pts ->
    let sorted = List.stable_sort (fun a b -> compare (coord depth a) (coord depth b)) pts in
    let m = List.length pts / 2 in
    Node (build (depth + 1) (List.filteri (fun i _ -> i < m) sorted),
          List.nth sorted m,
          build (depth + 1) (List.filteri (fun i _ -> i > m) sorted))

let nearest tree target =
  let rec go depth best = function
    | Leaf -> best
    | Node (l, p, r) ->
      let best = match best with
        | Some q when dist q target <= dist p target -> best
        | _ -> Some p in
      let delta = coord depth target -. coord depth p in
      let near, far = if delta < 0. then l, r else r, l in
      match go (depth + 1) best near with
      | Some q as best when dist q target < abs_float delta -> best
      | best -> go (depth + 1) best far
  in go 0 None tree

(* Problem 4: Bowyer-Watson *)
let in_circle (a, b, c) p =
  let lift q = (q.x -. p.x) ** 2. +. (q.y -. p.y) ** 2. in
  lift a *. cross p b c +. lift b *. cross p c a +. lift c *. cross p a b > 0.

let delaunay pts =
  let far = [{x = -1e5; y = -1e5}; {x = 1e5; y = -1e5}; {x = 0.; y = 1e5}] in
  let insert triangles p =
    let bad, good = List.partition (fun t -> in_circle t p) triangles in
    let sides = List.flatten (List.map (fun (a, b, c) -> edges [a; b; c]) bad) in
    List.fold_left (fun ts (a, b) -> if List.mem (b, a) sides then ts else (a, b, p) :: ts) good sides
  in
  List.fold_left insert [List.nth far 0, List.nth far 1, List.nth far 2] pts
  |> List.filter (fun (a, b, c) -> not (List.exists (fun v -> List.memq v far) [a; b; c]))

(* tests *)
let () =
  let n = read_int () in
  let pts = Array.to_list (Array.init n (fun _ ->
    Scanf.sscanf (read_line ()) " (%f , %f)" (fun x y -> {x; y}))) in
  let h = hull pts in
  print_endline ("hull: " ^ String.concat " " (List.map string_of_point h));
  print_string "area: "; print_float (area h); print_newline ();
  let (d, p, q) = closest (Array.of_list pts) in
  Printf.printf "closest: %s %s at %f\n" (string_of_point p) (string_of_point q) d;
  let tree = build 0 pts in
  List.iter (fun t ->
    match nearest tree t with
    | None -> print_endline "none"
    | Some p ->
      assert (List.for_all (fun q -> dist q t >= dist p t) pts);
      Printf.printf "nearest to %s is %s\n" (string_of_point t) (string_of_point p))
    [{x = 0.; y = -0.}; {x = 25.; y = 1. /. 3.}; {x = -1e3; y = 1e-7}];
  let ts = delaunay pts in
  Printf.printf "%d triangles (expected %d) covering %.6f\n" (List.length ts)
    (2 * n - 2 - List.length h)
    (List.fold_left (fun s (a, b, c) -> s +. area [a; b; c]) 0. ts);
  ignore (hull [p; q; p])
