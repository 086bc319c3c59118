open Rt_prim

external bit : bool -> int = "%identity"

let int (a : int) b = bit (a > b) - bit (a < b)

let float (a : float) b =
  if a < b then -1 else if a > b then 1 else if a = b then 0 else bit (a = a) - bit (b = b)

let int32 (a : int32) b = bit (a > b) - bit (a < b)
let int64 (a : int64) b = bit (a > b) - bit (a < b)
let nativeint (a : nativeint) b = bit (a > b) - bit (a < b)
