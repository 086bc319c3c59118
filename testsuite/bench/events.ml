(* A queueing simulation and a flood fill; stresses Queue, Stack and a binary heap of records. *)
(* sizes: 2000 1000000 *)

let seed = ref 2024

let random bound =
  seed := (!seed * 1664525 + 1013904223) land 0x3FFFFFFF;
  (!seed lsr 8) mod bound

let delay longest = float (random 1_000_000) *. 1e-6 *. longest

type event = { time : float; desk : int; arrival : bool }
type 'a heap = { mutable items : 'a array; mutable size : int; before : 'a -> 'a -> bool }

let swap a i j =
  let x = a.(i) in
  a.(i) <- a.(j);
  a.(j) <- x

let push h x =
  if h.size = Array.length h.items then h.items <- Array.append h.items (Array.make (h.size + 1) x);
  h.items.(h.size) <- x;
  let rec up i =
    let parent = (i - 1) / 2 in
    if i > 0 && h.before h.items.(i) h.items.(parent) then (swap h.items i parent; up parent)
  in
  up h.size;
  h.size <- h.size + 1

let pop h =
  let top = h.items.(0) in
  h.size <- h.size - 1;
  h.items.(0) <- h.items.(h.size);
  let rec down i =
    let least a b = if b < h.size && h.before h.items.(b) h.items.(a) then b else a in
    let child = least (least i ((2 * i) + 1)) ((2 * i) + 2) in
    if child <> i then (swap h.items i child; down child)
  in
  down 0;
  top

let simulate steps =
  let agenda = { items = [||]; size = 0; before = (fun a b -> a.time < b.time) } in
  let lines = Array.init 100 (fun _ -> Queue.create ()) and waited = ref 0. in
  Array.iteri (fun desk _ -> push agenda { time = delay 1.; desk; arrival = true }) lines;
  for _ = 1 to steps do
    let { time; desk; arrival } = pop agenda in
    let line = lines.(desk) in
    let serve () = push agenda { time = time +. delay 0.9; desk; arrival = false } in
    if arrival then begin
      if Queue.is_empty line then serve ();
      Queue.push time line;
      push agenda { time = time +. delay 1.; desk; arrival }
    end
    else begin
      waited := !waited +. time -. Queue.pop line;
      if not (Queue.is_empty line) then serve ()
    end
  done;
  !waited

let flood side =
  let free = Array.init side (fun _ -> Array.init side (fun _ -> random 10 < 8)) in
  let pending = Stack.create () and count = ref 0 in
  for x = 0 to side - 1 do Stack.push (x, 0) pending done;
  while not (Stack.is_empty pending) do
    let x, y = Stack.pop pending in
    if x >= 0 && y >= 0 && x < side && y < side && free.(x).(y) then begin
      free.(x).(y) <- false;
      incr count;
      List.iter (fun (dx, dy) -> Stack.push (x + dx, y + dy) pending) [ (0, 1); (1, 0); (0, -1); (-1, 0) ]
    end
  done;
  !count

let () =
  let n = int_of_string Sys.argv.(1) in
  Printf.printf "waited %.3f\n" (simulate n);
  Printf.printf "flooded %d\n" (flood (truncate (sqrt (float n))))
