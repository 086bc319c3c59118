let n_queries = ref 0
let pf = Printf.printf
let rep a b f = for i = a to b - 1 do f i done
let ( += ) r x = r := !r + x
let ( .!() ) s i = Char.code (String.unsafe_get s i) - 97
let print_ints a = Array.iteri (fun i x -> pf (if i = 0 then "%d" else " %d") x) a; pf "\n"

let suffix_array s =
  let n = String.length s in
  let sa = Array.init n (fun i -> i) and rk = Array.init n (fun i -> s.!(i)) and tmp = Array.make n 0 in
  let k = ref 1 and fin = ref false in
  while not !fin do
    let key i = rk.(i), if i + !k < n then rk.(i + !k) else -1 in
    Array.fast_sort (fun i j -> compare (key i) (key j)) sa;
    tmp.(sa.(0)) <- 0;
    rep 1 n (fun i -> tmp.(sa.(i)) <- tmp.(sa.(i-1)) + if key sa.(i-1) < key sa.(i) then 1 else 0);
    Array.blit tmp 0 rk 0 n;
    k := !k lsl 1;
    fin := rk.(sa.(n-1)) = n - 1
  done;
  let lcp = Array.make n 0 and h = ref 0 in
  rep 0 n (fun i ->
    if rk.(i) = 0 then h := 0 else begin
      let j = sa.(rk.(i) - 1) in
      while i + !h < n && j + !h < n && s.[i + !h] == s.[j + !h] do incr h done;
      lcp.(rk.(i)) <- !h;
      if !h > 0 then decr h
    end);
  sa, lcp

let z_function s =
  let n = String.length s in
  let z = Array.make n 0 in
  let rec go i l r = if i < n then begin
    if i < r then z.(i) <- min (r - i) z.(i - l);
    while i + z.(i) < n && s.[z.(i)] = s.[i + z.(i)] do z.(i) <- z.(i) + 1 done;
    if i + z.(i) > r then go (i + 1) i (i + z.(i)) else go (i + 1) l r end in
  go 1 0 0; z

let manacher s =
  let t = String.init (2 * String.length s + 1) (fun i -> if i land 1 = 0 then '#' else s.[i asr 1]) in
  let n = String.length t in
  let p = Array.make n 0 and c = ref 0 and best = ref 0 in
  rep 0 n begin fun i ->
    if i < !c + p.(!c) then p.(i) <- min (!c + p.(!c) - i) p.(2 * !c - i);
    (try while t.[i - p.(i) - 1] = t.[i + p.(i) + 1] do p.(i) <- p.(i) + 1 done with _ -> ());
    if i + p.(i) > !c + p.(!c) then c := i;
    if p.(i) > p.(!best) then best := i
  end;
  String.sub s ((!best - p.(!best)) / 2) p.(!best)

type node = { next : node option array; mutable link : node; mutable out : int list }

let aho_corasick pats text =
  let rec root = { next = Array.make 26 None; link = root; out = [] } in
  pats |> Array.iteri (fun id p ->
    let v = ref root in
    rep 0 (String.length p) (fun i ->
      if Option.is_none !v.next.(p.!(i)) then
        !v.next.(p.!(i)) <- Some { next = Array.make 26 None; link = root; out = [] };
      v := Option.get !v.next.(p.!(i)));
    !v.out <- id :: !v.out);
  let rec step v c = match v.next.(c) with Some w -> w | None when v == root -> root | None -> step v.link c in
  let q = Queue.create () in
  Queue.push root q;
  while not (Queue.is_empty q) do
    let v = Queue.pop q in
    v.next |> Array.iteri @@ fun c -> Option.iter @@ fun w ->
      if v != root then w.link <- step v.link c;
      w.out <- w.out @ w.link.out;
      Queue.push w q
  done;
  let cnt = Array.map (fun _ -> 0) pats and v = ref root in
  rep 0 (String.length text) (fun i -> v := step !v text.!(i); List.iter (fun id -> cnt.(id) <- cnt.(id) + 1) !v.out);
  cnt

let edit a b =
  let memo = Hashtbl.create ~random:false 1000 in
  let rec d i j = if i = 0 || j = 0 then i + j else
    match Hashtbl.find memo (i, j) with r -> r | exception Not_found ->
      let r = min (min (d (i-1) j) (d i (j-1)) + 1) (d (i-1) (j-1) + if a.[i-1] = b.[j-1] then 0 else 1) in
      Hashtbl.add memo (i, j) r; r in
  d (String.length a) (String.length b)

let md = 100_000_007
let subsequences s =
  let last = Array.make 26 0 and total = ref 1 in
  rep 0 (String.length s) (fun i ->
    let fresh = (!total - last.(s.!(i)) + md) mod md in
    last.(s.!(i)) <- !total;
    total := (!total + fresh) mod md);
  !total

let () = Scanf.scanf " %d" @@ fun t ->
  let word () = Scanf.scanf " %s" (fun s -> s) in
  for case = 1 to t do
    n_queries += 1;
    pf "Case #%d: " case;
    match word () with
    | "SA" ->
      let s = word () in
      let sa, lcp = suffix_array s and n = String.length s in
      pf "%d distinct\n" (n * (n + 1) / 2 - Array.fold_left (+) 0 lcp); print_ints sa
    | "Z" -> print_ints (z_function (word ()))
    | "PAL" -> pf "%s\n" (manacher (word ()))
    | "FIND" ->
      let pats = Scanf.scanf " %d" (fun k -> Array.init k (fun _ -> word ())) in
      print_ints (aho_corasick pats (word ()))
    | "EDIT" -> Scanf.scanf " %s %s" edit |> pf "%d\n"
    | "SUB" -> pf "%d\n" @@ subsequences @@ word ()
    | s -> pf "%s?\n%!" s
  done;
  Printf.eprintf "%d queries\n" !n_queries
