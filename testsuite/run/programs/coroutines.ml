(* Cooperative threads from promises, with channels, a virtual clock and cancellation. *)

module Promise : sig
  type 'a t
  type 'a resolver
  val create : unit -> 'a t * 'a resolver
  val resolve : 'a resolver -> ('a, exn) result -> unit
  val return : 'a -> 'a t
  val fail : exn -> 'a t
  val catch : (unit -> 'a t) -> (exn -> 'a t) -> 'a t
  val first : 'a t list -> 'a t
  val all : 'a t list -> 'a list t
  val sleep : float -> unit t
  val now : unit -> float
  val run : 'a t -> 'a
  exception Deadlock of float
  module Syntax : sig
    val ( let* ) : 'a t -> ('a -> 'b t) -> 'b t
    val ( and* ) : 'a t -> 'b t -> ('a * 'b) t
    val ( >|= ) : 'a t -> ('a -> 'b) -> 'b t
  end
end = struct
  type 'a state = Waiting of (('a, exn) result -> unit) list | Settled of ('a, exn) result
  type 'a t = { mutable state : 'a state }
  type 'a resolver = 'a t
  exception Deadlock of float

  module Timers = Map.Make (struct type t = float * int let compare = compare end)

  let ready = Queue.create ()
  let timers = ref Timers.empty
  let clock = ref 0.
  let ticket = Atomic.make 0
  let now () = !clock
  let create () = let p = { state = Waiting [] } in (p, p)
  let return x = { state = Settled (Ok x) }
  let fail e = { state = Settled (Error e) }

  let upon p k =
    match p.state with
    | Settled r -> Queue.add (fun () -> k r) ready
    | Waiting ks -> p.state <- Waiting (k :: ks)

  let resolve p r =
    match p.state with
    | Settled _ -> ()
    | Waiting ks -> p.state <- Settled r; List.iter (upon p) (List.rev ks)

  let protect f x = try f x with e -> fail e

  let continue p ~ok ~error =
    let q, r = create () in
    upon p (fun outcome -> upon (protect (Result.fold ~ok ~error) outcome) (resolve r));
    q

  let catch f error = continue (protect f ()) ~ok:return ~error

  module Syntax = struct
    let ( let* ) p ok = continue p ~ok ~error:fail
    let ( >|= ) p f = let* x = p in return (f x)
    let ( and* ) p q = let* x = p in q >|= fun y -> (x, y)
  end
  open Syntax

  let first ps = let q, r = create () in List.iter (fun p -> upon p (resolve r)) ps; q
  let rec all = function [] -> return [] | p :: ps -> let* x = p and* xs = all ps in return (x :: xs)

  let sleep d =
    let p, r = create () in
    timers := Timers.add (!clock +. d, Atomic.fetch_and_add ticket 1) r !timers;
    p

  let rec run p =
    match (p.state, Queue.take_opt ready) with
    | _, Some job -> job (); run p
    | Settled (Ok x), None -> x
    | Settled (Error e), None -> Printexc.raise_with_backtrace e (Printexc.get_raw_backtrace ())
    | Waiting _, None ->
        let ((time, _) as key), r = try Timers.min_binding !timers with Not_found -> raise (Deadlock !clock) in
        timers := Timers.remove key !timers;
        clock := time;
        resolve r (Ok ());
        run p
end

open Promise
open Promise.Syntax

module Channel = struct
  type 'a t = { items : ('a * unit resolver) Queue.t; takers : 'a resolver Queue.t }

  let make () = { items = Queue.create (); takers = Queue.create () }

  let send c x =
    match Queue.take_opt c.takers with
    | Some r -> resolve r (Ok x); return ()
    | None -> let p, r = create () in Queue.push (x, r) c.items; p

  let receive c =
    match Queue.take_opt c.items with
    | Some (x, r) -> resolve r (Ok ()); return x
    | None -> let p, r = create () in Queue.push r c.takers; p
end

type level = Debug | Info | Warn

let threshold = ref Info

let log ?(level = Info) who fmt =
  if level >= !threshold then Printf.printf ("[%6.2f] %-8s " ^^ fmt ^^ "\n") (now ()) who
  else Printf.ifprintf stdout fmt

exception Timeout of { after : float; doing : string }

let within after ~doing p = first [ p; (let* () = sleep after in fail (Timeout { after; doing })) ]

let rec repeat ?(from = 1) n body =
  if from > n then return () else let* () = body from in repeat ~from:(from + 1) n body

let sieve count =
  let source = Channel.make () in
  let (_ : unit t) = repeat ~from:2 max_int (Channel.send source) in
  let rec filter p input output =
    let* n = Channel.receive input in
    let* () = if n mod p <> 0 then Channel.send output n else return () in
    filter p input output
  in
  let rec primes input = function
    | 0 -> return []
    | k ->
        let* p = Channel.receive input in
        log ~level:Debug "sieve" "found %d (%a)" p (fun _ () -> assert false) ();
        let output = Channel.make () in
        ignore (filter p input output);
        primes output (k - 1) >|= List.cons p
  in
  primes source count

let philosophers ~polite names =
  let n = List.length names in
  let forks = Array.init n (fun _ -> Channel.make ()) in
  let release i = ignore (Channel.send forks.(i) ()) in
  for i = 0 to n - 1 do release i done;
  let dine i name =
    let a, b = (i, (i + 1) mod n) in
    let a, b = if polite then (min a b, max a b) else (a, b) in
    repeat 2 @@ fun meal ->
    let* () = Channel.receive forks.(a) in
    let* () = sleep 0.1 in
    let* () = Channel.receive forks.(b) in
    log name "eats meal %d with forks %d and %d" meal a b;
    sleep (1. +. (float i /. 4.)) >|= fun () -> List.iter release [ a; b ]
  in
  all (List.mapi dine names) >|= ignore

let rec retry ~attempts ?(delay = 0.5) job =
  catch job (function
    | Timeout { doing; after } when attempts > 1 ->
        log ~level:Warn "retry" "%s took over %gs; waiting %gs" doing after delay;
        let* () = sleep delay in
        retry job ~attempts:(attempts - 1) ~delay:(2. *. delay)
    | e -> fail e)

let () =
  Printexc.record_backtrace false;
  run (sieve 12 >|= fun ps -> log "sieve" "%s" (String.concat " " (List.map string_of_int ps)));
  let table = [ "first"; "second"; "third" ] in
  run (philosophers ~polite:true table);
  let latency = ref 9. in
  let fetch () = latency := !latency /. 2.; within 2. ~doing:"fetch" (sleep !latency >|= fun () -> "payload") in
  log "main" "got %S" (run (retry ~attempts:4 fetch));
  (try run (within 1. ~doing:"a nap" (sleep 5.)) with e -> log "main" "%s" (Printexc.to_string e));
  (try run (return 0 >|= fun z -> ignore (1 / z)) with e -> log "main" "%s" (Printexc.exn_slot_name e));
  run (philosophers ~polite:false table)
