(* A chain of links from the oldest element to the newest. [front] and [back] are both [End] in an
   empty queue. *)

type 'a link = End | Link of { item : 'a; mutable next : 'a link }
type 'a t = { mutable length : int; mutable front : 'a link; mutable back : 'a link }

exception Empty

let create () = { length = 0; front = End; back = End }
let clear q = q.length <- 0; q.front <- End; q.back <- End
let length q = q.length
let is_empty q = q.length = 0

(* Puts the chain of [count] links from [front] to [back] at the end of [q]. *)
let attach q front back count =
  (match q.back with Link last -> last.next <- front | End -> q.front <- front);
  q.back <- back;
  q.length <- q.length + count

let add item q = let link = Link { item; next = End } in attach q link link 1
let push = add
let peek q = match q.front with Link first -> first.item | End -> raise Empty
let peek_opt q = if is_empty q then None else Some (peek q)
let top = peek

let take q =
  match q.front with
  | End -> raise Empty
  | Link { item; next } ->
      if next == End then clear q else (q.front <- next; q.length <- q.length - 1);
      item

let take_opt q = if is_empty q then None else Some (take q)
let pop = take
let drop q = ignore (take q)

let transfer source target =
  if not (is_empty source) then (
    attach target source.front source.back source.length;
    clear source)

let fold f acc q =
  let rec loop acc = function End -> acc | Link { item; next } -> loop (f acc item) next in
  loop acc q.front

let iter f q = fold (fun () item -> f item) () q
let copy q = let twin = create () in iter (fun item -> add item twin) q; twin

let to_seq q =
  let rec from link () =
    match link with End -> Seq.Nil | Link { item; next } -> Seq.Cons (item, from next)
  in
  from q.front

let add_seq q items = Seq.iter (fun item -> add item q) items
let of_seq items = let q = create () in add_seq q items; q
