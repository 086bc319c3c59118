(* [ahead] has what was produced and is not yet consumed. It ends in [None] once the end has been seen. *)
type 'a t = { produce : int -> 'a option; mutable ahead : 'a option list; mutable count : int }

exception Failure
exception Error of string

let from produce = { produce; ahead = []; count = 0 }
let count s = s.count

let of_list l =
  let rest = ref l in
  from (fun _ -> match !rest with [] -> None | x :: l -> rest := l; Some x)

let of_bytes b =
  let at = ref 0 in
  from (fun _ -> if !at < Bytes.length b then (incr at; Some (Bytes.get b (!at - 1))) else None)

let of_string s = of_bytes (Bytes.unsafe_of_string s)
let of_channel channel = from (fun _ -> try Some (input_char channel) with End_of_file -> None)

let peek s =
  match s.ahead with
  | first :: _ -> first
  | [] ->
    let first = s.produce s.count in
    s.ahead <- [ first ];
    first

let junk s =
  if Option.is_some (peek s) then s.count <- s.count + 1;
  s.ahead <- List.tl s.ahead

let next s = match peek s with Some x -> junk s; x | None -> raise Failure
let empty s = if Option.is_some (peek s) then raise Failure
let rec iter f s = match peek s with Some x -> junk s; f x; iter f s | None -> ()

(* Consumes them, so that [produce] is told the right positions, and puts them back. *)
let npeek n s =
  let rec take n taken = if n > 0 && Option.is_some (peek s) then take (n - 1) (next s :: taken) else taken in
  let taken = take n [] in
  List.iter (fun x -> s.ahead <- Some x :: s.ahead; s.count <- s.count - 1) taken;
  List.rev taken

let take s = match peek s with Some _ as first -> junk s; first | None -> None
let slazy make = let s = lazy (make ()) in from (fun _ -> take (Lazy.force s))
let iapp front back = from (fun _ -> match take front with None -> take back | first -> first)
let ising x = of_list [ x ]
let icons x s = iapp (ising x) s
let lsing make = slazy (fun () -> ising (make ()))
let lcons make s = iapp (lsing make) s
let lapp make s = iapp (slazy make) s

(* It may have every type, since no element is ever put in it. *)
let sempty = Rt_prim.magic (of_list [])
