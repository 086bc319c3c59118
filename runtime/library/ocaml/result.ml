type ('a, 'e) t = ('a, 'e) result = Ok of 'a | Error of 'e

let ok x = Ok x
let error e = Error e
let value r ~default = match r with Ok x -> x | Error _ -> default
let get_ok = function Ok x -> x | Error _ -> invalid_arg "result is Error _"
let get_ok' = function Ok x -> x | Error message -> invalid_arg message
let get_error = function Error e -> e | Ok _ -> invalid_arg "result is Ok _"
let error_to_failure = function Ok x -> x | Error message -> failwith message
let bind r f = match r with Ok x -> f x | Error _ as failed -> failed
let join r = bind r (fun inner -> inner)
let map f r = bind r (fun x -> Ok (f x))
let map_error f = function Error e -> Error (f e) | Ok _ as fine -> fine
let product r1 r2 = bind r1 (fun x -> map (fun y -> (x, y)) r2)
let fold ~ok ~error = function Ok x -> ok x | Error e -> error e
let retract (Ok x | Error x) = x
let iter f = function Ok x -> f x | Error _ -> ()
let iter_error f = function Error e -> f e | Ok _ -> ()
let is_ok = function Ok _ -> true | Error _ -> false
let is_error r = not (is_ok r)

let equal ~ok ~error r1 r2 =
  match (r1, r2) with Ok x, Ok y -> ok x y | Error x, Error y -> error x y | _ -> false

let compare ~ok ~error r1 r2 =
  match (r1, r2) with
  | Ok x, Ok y -> ok x y
  | Error x, Error y -> error x y
  | _ -> if is_ok r1 then -1 else 1

let to_option = function Ok x -> Some x | Error _ -> None
let to_list = function Ok x -> [ x ] | Error _ -> []
let to_seq = function Ok x -> Seq.return x | Error _ -> Seq.empty

module Syntax = struct
  let ( let* ) = bind
  let ( and* ) = product
  let ( let+ ) r f = map f r
  let ( and+ ) = product
end
