(* A discrete-event simulation of a lift, with extensible events and a universal map. *)
type event = ..
type event += Call of { floor : int; target : int } | Arrive of int
module Faults = struct
  type event += Jam of float | Repaired
end
type event += Fixed = Faults.Repaired

module Univ : sig
  type t
  val embed : unit -> ('a -> t) * (t -> 'a option)
end = struct
  type t = exn
  let embed (type a) () =
    let module M = struct exception E of a end in
    (fun x -> M.E x), function M.E x -> Some x | _ -> None
end

module Heap = struct
  type 'a t = { mutable a : 'a array; mutable n : int; less : 'a -> 'a -> bool }
  let create less = { a = Array.make 1 (Obj.magic 0); n = 0; less }
  let[@inline] swap { a; _ } i j = let t = a.(i) in a.(i) <- a.(j); a.(j) <- t
  let push h x =
    if h.n = Array.length h.a then h.a <- Array.append h.a h.a;
    h.a.(h.n) <- x;
    let i = ref h.n in
    h.n <- h.n + 1;
    while !i > 0 && h.less h.a.(!i) h.a.((!i - 1) / 2) do swap h !i ((!i - 1) / 2); i := (!i - 1) / 2 done
  let pop h =
    let rec down i =
      let pick m c = if c < h.n && h.less h.a.(c) h.a.(m) then c else m in
      let m = pick (pick i (2 * i + 1)) (2 * i + 2) in
      if m != i then (swap h i m; (down [@tailcall]) m) in
    if h.n = 0 then None else begin
      h.n <- h.n - 1; swap h 0 h.n; down 0; Some h.a.(h.n)
    end
end

type stats = { mutable busy : float; mutable lost : float }
type lift = { mutable at : int; mutable mode : [ `Idle | `Moving of int | `Broken ]; stops : int Queue.t; stats : stats }

let clock = ref 0.
let agenda = Heap.create (fun (t, i, _) (u, j, _) -> (t, i) < (u, j))
let after = let id = Atomic.make 0 in fun dt e -> Heap.push agenda (!clock +. dt, Atomic.fetch_and_add id 1, e)
let log fmt = Printf.kfprintf (fun oc -> output_char oc '\n') stdout ("%06.2f " ^^ fmt) !clock
let lift = { at = 0; mode = `Idle; stops = Queue.create (); stats = { busy = 0.; lost = 0. } }

let dispatch () =
  match lift.mode, Queue.peek_opt lift.stops with
  | `Idle, Some f ->
    let dt = 1.5 *. float (abs (f - lift.at)) in
    lift.mode <- `Moving (Queue.take lift.stops);
    lift.stats.busy <- lift.stats.busy +. dt;
    after dt (Arrive f)
  | (`Idle | `Moving _ | `Broken), _ -> ()

let handlers : (event -> bool) list ref = ref []
let on h = handlers := h :: !handlers

let () = on (function
    | Call ({ floor; _ } as c) ->
      log "call %d -> %d" floor c.target;
      Queue.add_seq lift.stops (List.to_seq [floor; c.target]); true
    | Arrive f ->
      log "at %d" f; lift.at <- f;
      if lift.mode <> `Broken then lift.mode <- `Idle;
      true
    | _ -> false)

let () = on Faults.(function
    | Jam d -> log "jammed for %gs" d; lift.mode <- `Broken; lift.stats.lost <- d; after d Repaired; true
    | Fixed -> log "repaired"; lift.mode <- `Idle; true
    | _ -> false)

type event += Inspection

let random = let s = ref 7 in fun n -> s := (!s * 421 + 1663) mod 7875; !s mod n

let rec run () = match Heap.pop agenda with
  | None -> ()
  | Some (t, _, e) ->
    clock := t;
    if not (List.exists (fun h -> h e) !handlers) then log "unhandled %s" Obj.Extension_constructor.(name (of_val e));
    dispatch ();
    run ()

let () =
  for i = 1 to 5 do after (float (i * 4)) (Call { target = random 8; floor = random 11 }) done;
  after 13. (Faults.Jam 20.);
  after 50. Inspection;
  run ();
  let (of_int, to_int), (of_float, to_float) = Univ.embed (), Univ.embed () in
  [ of_int lift.at; of_float lift.stats.busy; of_float lift.stats.lost ]
  |> List.iter (fun u -> match to_int u, to_float u with
      | Some n, None -> log "int %d" n
      | None, Some x -> log "float %F" x
      | _ -> assert false)
