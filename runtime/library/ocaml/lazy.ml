type 'a t = 'a lazy_t

exception Undefined = Rt_lazy.Undefined

external force : 'a t -> 'a = "%lazy_force"

let force_val l = force l
let is_val l = Rt_lazy.is_forced l
let from_fun f = lazy (f ())

let from_val v =
  let l = lazy v in
  ignore (force l);
  l

let map f l = lazy (f (force l))
let map_val f l = if is_val l then from_val (f (force l)) else map f l
let lazy_from_fun = from_fun
let lazy_from_val = from_val
let lazy_is_val = is_val
