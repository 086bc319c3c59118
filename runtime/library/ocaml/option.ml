type 'a t = 'a option = None | Some of 'a

let none = None
let some x = Some x
let value o ~default = match o with Some x -> x | None -> default
let get = function Some x -> x | None -> invalid_arg "option is None"
let bind o f = match o with Some x -> f x | None -> None
let join o = value o ~default:None
let map f = function Some x -> Some (f x) | None -> None
let fold ~none ~some = function Some x -> some x | None -> none
let iter f = function Some x -> f x | None -> ()
let is_none = function Some _ -> false | None -> true
let is_some o = not (is_none o)

let equal eq o1 o2 =
  match (o1, o2) with Some x, Some y -> eq x y | _ -> is_some o1 = is_some o2

let compare cmp o1 o2 =
  match (o1, o2) with Some x, Some y -> cmp x y | _ -> compare (is_some o1) (is_some o2)

let to_result ~none = function Some x -> Ok x | None -> Error none
let to_list = function Some x -> [ x ] | None -> []
let to_seq = function Some x -> Seq.return x | None -> Seq.empty
