open Rt_prim

external strings : string -> string -> int = "caml_string_compare"
external float_count : floatarray -> int = "%floatarray_length"
external float_at : floatarray -> int -> float = "%floatarray_unsafe_get"

(* Pairs of blocks whose fields from some index on are still to be compared. *)
type pending = Nothing | Fields of obj * obj * int * pending

(* The fourth outcome, beside -1, 0 and 1, when the order is not [total]. *)
let unordered = 2
let forced = 250
let ints (a : int) b = if a < b then -1 else if a > b then 1 else 0

let floats total (a : float) b =
  if total || (a = a && b = b) then Rt_order.float a b else unordered

let rec float_arrays total a b i =
  if i = float_count a then 0
  else if float_at a i = float_at b i then float_arrays total a b (i + 1)
  else
    match floats total (float_at a i) (float_at b i) with
    | 0 -> float_arrays total a b (i + 1)
    | c -> c

(* Two blocks of one tag that have no fields to descend into. *)
let leaves total tag a b =
  match tag with
  | 252 -> strings (magic a) (magic b)
  | 253 -> floats total (magic a) (magic b)
  | 254 ->
    let c = ints (float_count (magic a)) (float_count (magic b)) in
    if c <> 0 then c else float_arrays total (magic a) (magic b) 0
  | 248 -> ints (magic (field a 1)) (magic (field b 1))
  | 249 -> Rt_order.int32 (magic a) (magic b)
  | 251 -> Rt_order.nativeint (magic a) (magic b)
  | 255 -> Rt_order.int64 (magic a) (magic b)
  | _ -> raise (Invalid_argument "compare: functional value")

let rec values total a b pending =
  if a == b && (total || is_int a) then resume total pending
  else if is_int a then
    if is_int b then ints (magic a) (magic b)
    else if tag b = forced then values total a (field b 0) pending
    else -1
  else
    let kind = tag a in
    if kind = forced then values total (field a 0) b pending
    else if is_int b then 1
    else if tag b <> kind then
      if tag b = forced then values total a (field b 0) pending else ints kind (tag b)
    else if kind > 246 then match leaves total kind a b with 0 -> resume total pending | c -> c
    else if size a <> size b then ints (size a) (size b)
    else if size a = 0 then resume total pending
    else fields total a b 0 pending

and fields total a b i pending =
  let x = field a i and y = field b i in
  if i + 1 = size a then values total x y pending
  else if is_int x && is_int y then
    if x == y then fields total a b (i + 1) pending else ints (magic x) (magic y)
  else values total x y (Fields (a, b, i + 1, pending))

and resume total = function Nothing -> 0 | Fields (a, b, i, pending) -> fields total a b i pending

let order total a b =
  if is_int (repr a) && is_int (repr b) then Rt_order.int (magic a) (magic b)
  else values total (repr a) (repr b) Nothing

let compare a b = order true a b
let equal a b = order false a b = 0
let notequal a b = order false a b <> 0
let lessthan a b = order false a b < 0
let lessequal a b = order false a b <= 0
let greaterthan a b = order false a b = 1
let greaterequal a b = order false a b lsr 1 = 0
