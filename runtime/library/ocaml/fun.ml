external id : 'a -> 'a = "%identity"

let const x _ = x
let compose f g x = f (g x)
let flip f x y = f y x
let negate p x = not (p x)

exception Finally_raised of exn

let protect ~(finally : unit -> unit) work =
  let outcome = try Ok (work ()) with e -> Error e in
  (try finally () with e -> raise (Finally_raised e));
  match outcome with Ok x -> x | Error e -> raise e
