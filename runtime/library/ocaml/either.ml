type ('a, 'b) t = Left of 'a | Right of 'b

let left x = Left x
let right x = Right x
let is_left = function Left _ -> true | Right _ -> false
let is_right e = not (is_left e)
let get_left = function Left x -> x | Right _ -> invalid_arg "Either.t is Right _"
let get_right = function Right x -> x | Left _ -> invalid_arg "Either.t is Left _"
let find_left = function Left x -> Some x | Right _ -> None
let find_right = function Right x -> Some x | Left _ -> None
let map_left f = function Left x -> Left (f x) | Right _ as other -> other
let map_right f = function Right x -> Right (f x) | Left _ as other -> other
let map ~left ~right = function Left x -> Left (left x) | Right x -> Right (right x)
let fold ~left ~right = function Left x -> left x | Right x -> right x
let retract (Left x | Right x) = x
let iter = fold
let for_all = fold

let equal ~left ~right e1 e2 =
  match (e1, e2) with Left x, Left y -> left x y | Right x, Right y -> right x y | _ -> false

let compare ~left ~right e1 e2 =
  match (e1, e2) with
  | Left x, Left y -> left x y
  | Right x, Right y -> right x y
  | _ -> if is_left e1 then -1 else 1
