(* CDCL with two watched literals. Reads several DIMACS problems from stdin. *)
module Vec = struct
  type 'a t = { mutable data : 'a array; mutable size : int }
  let create () = { data = [||]; size = 0 }
  let push v x =
    if v.size = Array.length v.data then begin
      let d = Array.make (max 4 (2 * v.size)) (Obj.magic 0) in
      Array.blit v.data 0 d 0 v.size;
      v.data <- d
    end;
    Array.unsafe_set v.data v.size x;
    v.size <- v.size + 1
  let[@inline] ( .%() ) v i = assert (i < v.size); Array.unsafe_get v.data i
  let[@inline] ( .%()<- ) v i x = v.data.(i) <- x
  let shrink v n = v.size <- n
end
open Vec

type value = True | False | Undef
exception Conflict of int array
exception Unsat

let lit n = if n > 0 then 2 * (n - 1) else 2 * (-n - 1) + 1
let var l = l lsr 1
let neg l = l lxor 1

let solve nvars clauses =
  let assign = Array.make (2 * nvars) Undef
  and level = Array.make nvars 0
  and reason = Array.make nvars [||]
  and activity = Array.make nvars 0.
  and watches = Array.init (2 * nvars) (fun _ -> create ())
  and trail = create () and limits = create () in
  let head = ref 0 and inc = ref 1.0 and conflicts = ref 0 in
  let enqueue l why =
    assign.(l) <- True; assign.(neg l) <- False;
    level.(var l) <- limits.size; reason.(var l) <- why;
    push trail l in
  let attach c = push watches.(c.(0)) c; push watches.(c.(1)) c in
  let propagate () =
    while !head < trail.size do
      let f = neg trail.%(!head) in
      incr head;
      let ws = watches.(f) in
      let j = ref 0 and bad = ref None in
      for i = 0 to ws.size - 1 do
        let c = ws.%(i) in
        if c.(0) = f then (c.(0) <- c.(1); c.(1) <- f);
        let k = ref 2 in
        while !k < Array.length c && assign.(c.(!k)) == False do incr k done;
        if !bad == None && assign.(c.(0)) <> True && !k < Array.length c then begin
          c.(1) <- c.(!k); c.(!k) <- f; push watches.(c.(1)) c
        end else begin
          ws.%(!j) <- c; incr j;
          if !bad == None then
            match assign.(c.(0)) with
            | False -> bad := Some c
            | Undef -> enqueue c.(0) c
            | True -> ()
        end
      done;
      shrink ws !j;
      Option.iter (fun c -> raise (Conflict c)) !bad
    done in
  let backtrack n =
    if limits.size > n then begin
      for i = trail.size - 1 downto limits.%(n) do
        let l = trail.%(i) in assign.(l) <- Undef; assign.(neg l) <- Undef
      done;
      shrink trail limits.%(n); head := trail.size; shrink limits n
    end in
  let analyze c =
    let seen = Bytes.make nvars '\000' and out = ref [] in
    let rec go c from pending index =
      let pending = ref pending in
      for i = from to Array.length c - 1 do
        let v = var c.(i) in
        if Bytes.get seen v = '\000' && level.(v) > 0 then begin
          Bytes.set seen v '\001';
          activity.(v) <- activity.(v) +. !inc;
          if level.(v) = limits.size then incr pending else out := c.(i) :: !out
        end
      done;
      let index = ref index in
      while Bytes.get seen (var trail.%(!index)) = '\000' do decr index done;
      let p = trail.%(!index) in
      if !pending = 1 then neg p else go reason.(var p) 1 (!pending - 1) (!index - 1) in
    let uip = go c 0 0 (trail.size - 1) in
    Array.of_list (uip :: List.sort (fun a b -> level.(var b) - level.(var a)) !out) in
  let rec search () =
    match propagate () with
    | exception Conflict c ->
      incr conflicts;
      if limits.size = 0 then raise Unsat;
      let learnt = analyze c in
      if Array.length learnt = 1 then backtrack 0
      else (backtrack level.(var learnt.(1)); attach learnt);
      enqueue learnt.(0) learnt;
      inc := !inc /. 0.95;
      search ()
    | () ->
      let best = ref (-1) in
      activity |> Array.iteri (fun v a ->
          if assign.(2 * v) = Undef && (!best < 0 || a > activity.(!best)) then best := v);
      if !best >= 0 then (push limits trail.size; enqueue (2 * !best + 1) [||]; search ()) in
  let result =
    try
      List.iter (fun c ->
          match List.sort_uniq compare (List.map lit c) with
          | [] -> raise Unsat
          | [l] -> if assign.(l) = False then raise Unsat else if assign.(l) = Undef then enqueue l [||]
          | c -> attach (Array.of_list c)) clauses;
      search ();
      Ok (List.init nvars (fun v -> if assign.(2 * v) = True then v + 1 else -(v + 1)))
    with Unsat -> Error () in
  result, !conflicts, Array.fold_left max 0. activity

let report name nvars clauses =
  let result, conflicts, top = solve nvars clauses in
  Printf.printf "c %-20s %4d vars %4d clauses %4d conflicts, activity %.3e\n"
    name nvars (List.length clauses) conflicts top;
  match result with
  | Error () -> print_string "s UNSATISFIABLE\n"
  | Ok model ->
    assert (List.for_all (List.exists (fun l -> List.mem l model)) clauses);
    Printf.printf "s SATISFIABLE\nv %s 0\n" (String.concat " " (List.map (Printf.sprintf "%+d") model))

let pigeons n =
  let v p h = p * n + h + 1 in
  let cs = ref (List.init (n + 1) (fun p -> List.init n (v p))) in
  for h = 0 to n - 1 do for p = 0 to n do for q = p + 1 to n do
    cs := [- v p h; - v q h] :: !cs
  done done done;
  report (Printf.sprintf "pigeons(%d)" n) (n * (n + 1)) !cs

let () =
  let rec clause () = match Scanf.scanf " %d" Fun.id with 0 -> [] | l -> l :: clause () in
  let name = ref "" in
  (try
     while true do
       match Scanf.scanf " %c" (fun c -> c) with
       | 'c' -> Scanf.scanf " %[^\n]" (( := ) name)
       | 'p' -> Scanf.scanf " cnf %u %u" (fun v n -> report !name v (List.init n (fun _ -> clause ())))
       | c -> Printf.ksprintf failwith "unexpected %C" c
     done
   with End_of_file -> () | Scanf.Scan_failure m -> prerr_endline m);
  List.iter pigeons [3; 4; 5]
