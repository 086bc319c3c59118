open Rt_prim

external set_field : obj -> int -> obj -> unit = "%obj_set_field"
external set_tag : obj -> int -> unit = "caml_obj_set_tag"

exception Undefined

let pending = 246
let forced = 250
let undefined () = raise Undefined

let compute cell =
  let suspended : unit -> obj = magic (field cell 0) in
  set_field cell 0 (repr undefined);
  match suspended () with
  | result ->
    set_field cell 0 result;
    set_tag cell forced;
    result
  | exception e ->
    set_field cell 0 (repr (fun () -> raise e));
    raise e

let is_forced l = tag (repr l) <> pending
let force l = magic (if is_forced l then field (repr l) 0 else compute (repr l))
