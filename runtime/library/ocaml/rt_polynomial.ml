open Rt_prim

let linear x a b = a +. (x *. b)
let quadratic x a b c = linear x a b +. (x *. x *. c)
let cubic x a b c d = linear x a b +. (x *. x *. linear x c d)
