(* Competitive programming: several small tasks read from one input. *)
let ri () = Scanf.scanf " %d" (fun x -> x)
let rs () = Scanf.scanf " %s" (fun x -> x)
let rep a b f = for i = a to b - 1 do f i done
let ( += ) r x = r := !r + x
let chmin a i x = if x < a.(i) then a.(i) <- x
let md = 10_007
let ( *% ) a b = a * b mod md
let rec ( **% ) a = function 0 -> 1 | n -> (a *% a) **% (n / 2) *% (if n land 1 = 1 then a else 1)

module UF = struct
  let make n = Array.make n (-1)
  let rec find u x = if u.(x) < 0 then x else (u.(x) <- find u u.(x); u.(x))
  let unite u x y =
    let x, y = find u x, find u y in
    x <> y && (let x, y = if u.(x) > u.(y) then y, x else x, y in u.(x) <- u.(x) + u.(y); u.(y) <- x; true)
end

module Seg (M : sig type t val e : t val op : t -> t -> t end) = struct
  let of_array a =
    let n = Array.length a in
    let t = Array.make (2 * n) M.e in
    Array.blit a 0 t n n;
    for i = n - 1 downto 1 do t.(i) <- M.op t.(2 * i) t.(2 * i + 1) done; t
  let query t l r =
    let rec go l r a b =
      if l >= r then M.op a b else
        go ((l + 1) / 2) (r / 2) (if l land 1 = 1 then M.op a t.(l) else a) (if r land 1 = 1 then M.op t.(r - 1) b else b) in
    let n = Array.length t / 2 in go (l + n) (r + n) M.e M.e
end

let kruskal () = Scanf.scanf " %d %d" @@ fun n m ->
  let es = Array.init m @@ fun _ -> Scanf.scanf " %d %d %d" @@ fun a b c -> c, a - 1, b - 1 in
  Array.fast_sort compare es;
  let u = UF.make n and total = ref 0 in
  Array.iter (fun (c, a, b) -> if UF.unite u a b then total += c) es;
  Printf.printf "%d\n" !total

let maze () =
  let h = ri () in
  let g = Array.init h (fun _ -> Bytes.of_string (rs ())) in
  let q = Queue.create () in
  Queue.push (0, 0, 0) q;
  let ans = ref ~-1 in
  while not @@ Queue.is_empty q do
    let y, x, d = Queue.pop q in
    match Bytes.get g.(y) x with
    | exception Invalid_argument _ -> ()
    | 'G' -> ans := d; Queue.clear q
    | '.' -> Bytes.set g.(y) x 'o'; List.iter (fun (a, b) -> Queue.push (y + a, x + b, d + 1) q) [0, 1; 1, 0; 0, -1; -1, 0]
    | _ -> ()
  done;
  Array.iter (fun r -> print_bytes r; print_newline ()) g;
  print_int !ans; print_newline ()

let edit () = Scanf.scanf " %s %S" @@ fun s t ->
  let n, m = String.(length s, length t) in
  let dp = Array.init (n + 1) (fun i -> Array.init (m + 1) (( + ) i)) in
  rep 0 n (fun i -> rep 0 m (fun j ->
      List.iter (chmin dp.(i + 1) (j + 1))
        [dp.(i).(j + 1) + 1; dp.(i + 1).(j) + 1; dp.(i).(j) + Bool.to_int (s.[i] <> t.[j])]));
  Printf.printf "%d\n" dp.(n).(m)

let ranges () =
  let module S = Seg (struct type t = float let e = neg_infinity let op = max end) in
  let t = S.of_array (Array.init (ri ()) (fun _ -> Scanf.scanf " %f" Fun.id)) in
  rep 0 (ri ()) (fun _ -> Scanf.scanf " [%d,%d)" (S.query t) |> Printf.printf "%.3f\n")

let choose () =
  let rec fact n = if n = 0 then 1 else n *% fact (n - 1) in
  Scanf.scanf " %i %x" (fun n k -> fact n *% (fact k *% fact (n - k)) **% (md - 2)) |> Printf.printf "%d\n"

let lis () =
  let module S = Set.Make (Int) in
  List.init (ri ()) (fun _ -> ri ())
  |> List.fold_left (fun s x -> S.add x (match S.find_first_opt (( <= ) x) s with Some y -> S.remove y s | None -> s)) S.empty
  |> S.to_rev_seq |> Seq.iter (Printf.printf "%d ");
  print_newline ()

let () =
  let rec loop case = match rs () with
    | "" -> ()
    | task ->
      Printf.printf "Case #%d: " case;
      List.assoc task ["mst", kruskal; "maze", maze; "edit", edit; "max", ranges; "choose", choose; "lis", lis] ();
      loop (case + 1) in
  loop 1
