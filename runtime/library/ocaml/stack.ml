type 'a t = { mutable items : 'a list; mutable length : int }

exception Empty

let create () = { items = []; length = 0 }
let copy s = { s with length = s.length }
let clear s = s.items <- []; s.length <- 0
let length s = s.length
let is_empty s = s.length = 0
let push x s = s.items <- x :: s.items; s.length <- s.length + 1
let top s = match s.items with x :: _ -> x | [] -> raise Empty
let top_opt s = if is_empty s then None else Some (top s)

let pop s =
  match s.items with
  | x :: rest -> s.items <- rest; s.length <- s.length - 1; x
  | [] -> raise Empty

let pop_opt s = if is_empty s then None else Some (pop s)
let drop s = ignore (pop s)
let iter f s = List.iter f s.items
let fold f acc s = List.fold_left f acc s.items
let to_seq s = List.to_seq s.items
let add_seq s items = Seq.iter (fun x -> push x s) items
let of_seq items = let s = create () in add_seq s items; s
