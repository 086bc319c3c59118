(* Operating systems lab: page replacement policies, a set-associative cache and a buddy allocator. *)

type policy = { label : string; touch : int -> unit; admit : int -> unit; evict : time:int -> int }

(* A ring with a sentinel, for least-recently-used order. *)
module Ring = struct
  type 'a t = { value : 'a; mutable prev : 'a t; mutable next : 'a t }

  let create value = let rec s = { value; prev = s; next = s } in s
  let unlink n = n.prev.next <- n.next; n.next.prev <- n.prev

  let push s value =
    let n = { value; prev = s.prev; next = s } in
    s.prev.next <- n;
    s.prev <- n;
    n
end

let fifo _ =
  let q = Queue.create () in
  { label = "FIFO"; touch = ignore; admit = (fun p -> Queue.add p q); evict = (fun ~time:_ -> Queue.take q) }

let lru _ =
  let ring = Ring.create (-1) and nodes = Hashtbl.create 16 in
  let admit p = Hashtbl.replace nodes p (Ring.push ring p) in
  { label = "LRU"; admit;
    touch = (fun p -> Ring.unlink (Hashtbl.find nodes p); admit p);
    evict = (fun ~time:_ -> let n = ring.next in Ring.unlink n; n.value) }

let clock trace =
  let q = Queue.create () and used = Array.make (1 + Array.fold_left max 0 trace) false in
  let rec evict ~time =
    let p = Queue.take q in
    if used.(p) then begin used.(p) <- false; Queue.add p q; evict ~time end else p in
  { label = "Clock"; touch = (fun p -> used.(p) <- true); admit = (fun p -> Queue.add p q); evict }

let optimal trace =
  let resident = ref [] in
  let rec next_use p t = if t >= Array.length trace || trace.(t) = p then t else next_use p (t + 1) in
  let evict ~time =
    let _, victim = List.fold_left (fun best p -> max best (next_use p time, p)) (-1, -1) !resident in
    resident := List.filter ((<>) victim) !resident;
    victim in
  { label = "OPT"; touch = ignore; admit = (fun p -> resident := p :: !resident); evict }

let faults make trace frames =
  let policy = make trace and present = Hashtbl.create frames and count = ref 0 in
  Array.iteri (fun time page ->
      if Hashtbl.mem present page then policy.touch page
      else begin
        incr count;
        if Hashtbl.length present = frames then Hashtbl.remove present (policy.evict ~time);
        Hashtbl.add present page ();
        policy.admit page
      end) trace;
  !count

let compare_policies title trace =
  Printf.printf "%s (%d references)\n" title (Array.length trace);
  List.iter (fun make ->
      let results = List.map (faults make trace) [2; 3; 4; 5; 6] in
      let rec anomaly = function a :: (b :: _ as r) -> b > a || anomaly r | [_] | [] -> false in
      Printf.printf "  %-6s" (make trace).label;
      List.iter (Printf.printf "%5d") results;
      print_endline (if anomaly results then "  <- anomaly" else ""))
    [fifo; lru; clock; optimal]

module Cache = struct
  type t = { tags : nativeint array array; line_bits : int; mutable hits : int; mutable misses : int }

  let create ?(ways = 1) ?(line_bits = 4) ~lines () =
    { tags = Array.make_matrix (lines / ways) ways Nativeint.minus_one; line_bits; hits = 0; misses = 0 }

  let access c address =
    let line = Nativeint.shift_right_logical address c.line_bits in
    let set = c.tags.(Nativeint.(to_int (unsigned_rem line (of_int (Array.length c.tags))))) in
    let way = ref 0 in
    while !way < Array.length set - 1 && set.(!way) <> line do incr way done;
    if Nativeint.equal set.(!way) line then c.hits <- c.hits + 1 else c.misses <- c.misses + 1;
    Array.blit set 0 set 1 !way;
    set.(0) <- line

  let ratio { hits; misses; _ } = 100. *. float hits /. float (hits + misses)
end

let transpose ~tile cache =
  let n = 16 in
  let cell base i j = Cache.access cache (Nativeint.add base (Nativeint.of_int (4 * (i * n + j)))) in
  for bi = 0 to n / tile - 1 do
    for bj = 0 to n / tile - 1 do
      for i = bi * tile to bi * tile + tile - 1 do
        for j = bj * tile to bj * tile + tile - 1 do
          cell 0x1000_0000n i j;
          cell 0x2000_0040n j i
        done
      done
    done
  done;
  Cache.ratio cache

module Buddy = struct
  type t = Free | Used of char | Split of t * t

  let rec alloc tree ~size name want =
    match tree with
    | Free when want > size -> raise Out_of_memory
    | Free when 2 * want > size -> Used name
    | Free -> alloc (Split (Free, Free)) ~size name want
    | Used _ -> raise Out_of_memory
    | Split (l, r) ->
      let size = size / 2 in
      try Split (alloc l ~size name want, r) with Out_of_memory -> Split (l, alloc r ~size name want)

  let rec free name = function
    | Used n when n = name -> Free
    | Split (l, r) -> (match free name l, free name r with Free, Free -> Free | l, r -> Split (l, r))
    | t -> t

  let rec draw size = function
    | Free -> String.make size '.'
    | Used c -> String.make size c
    | Split (l, r) -> draw (size / 2) l ^ "|" ^ draw (size / 2) r
end

let () =
  let before = Gc.minor_words () in
  Gc.set { (Gc.get ()) with Gc.space_overhead = 200 };
  compare_policies "Belady" [|1; 2; 3; 4; 1; 2; 5; 1; 2; 3; 4; 5|];
  compare_policies "Loops" (Array.concat (List.init 12 (fun k -> Array.init (3 + k mod 5) (fun i -> (i * (k / 4 + 1)) mod 9))));
  List.iter (fun ways ->
      Printf.printf "%d-way:" ways;
      List.iter (fun tile -> Printf.printf "  tile %2d %5.1f%%" tile (transpose ~tile (Cache.create ~ways ~lines:16 ()))) [2; 4; 16];
      print_newline ())
    [1; 2; 8];
  Gc.compact ();
  assert (Gc.minor_words () >= before && (Gc.quick_stat ()).Gc.major_collections >= 0);
  let step heap request =
    let heap, what = match request with
      | `Alloc (name, n) -> Buddy.alloc heap ~size:32 name n, Printf.sprintf "%c = alloc %d" name n
      | `Free name -> Buddy.free name heap, Printf.sprintf "free %c" name in
    Printf.printf "%-14s%s\n" what (Buddy.draw 32 heap);
    heap in
  ignore @@ List.fold_left step Buddy.Free
    [`Alloc ('A', 3); `Alloc ('B', 7); `Alloc ('C', 2); `Alloc ('D', 9); `Free 'A'; `Free 'C'; `Alloc ('E', 5); `Alloc ('F', 1)]
