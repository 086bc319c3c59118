let call print device = Rt_prim.(magic (print (repr device)))

let rec write add_string flush device = function
  | [] -> ()
  | piece :: rest ->
    (match piece with
     | Rt_printf.Literal text | Rt_printf.Data text -> add_string device text
     | Rt_printf.Call print -> (call print device : unit)
     | Rt_printf.Flush -> flush device);
    write add_string flush device rest

let rec gather texts = function
  | [] -> Rt_string.join_reversed texts
  | (Rt_printf.Literal text | Rt_printf.Data text) :: rest -> gather (text :: texts) rest
  | Rt_printf.Call print :: rest -> gather (call print () :: texts) rest
  | Rt_printf.Flush :: rest -> gather texts rest

let kfprintf k channel format =
  Rt_printf.collect format (fun pieces -> write output_string flush channel pieces; k channel)

let kbprintf k buffer format =
  Rt_printf.collect format (fun pieces -> write Buffer.add_string ignore buffer pieces; k buffer)

let ksprintf k format = Rt_printf.collect format (fun pieces -> k (gather [] pieces))
let ikfprintf k device format = Rt_printf.discard format (fun () -> k device)
let ikbprintf k buffer format = ikfprintf k buffer format
let kprintf k format = ksprintf k format
let fprintf channel format = kfprintf ignore channel format
let printf format = fprintf stdout format
let eprintf format = fprintf stderr format
let sprintf format = ksprintf (fun text -> text) format
let bprintf buffer format = kbprintf ignore buffer format
let ifprintf device format = ikfprintf ignore device format
let ibprintf buffer format = ikfprintf ignore buffer format
