open Rt_prim

let report e =
  match !Rt_exit.handler with
  | Some handler -> handler e
  | None -> Rt_exit.complain (Printexc.to_string e)

let uncaught e = Rt_exit.fail report e
