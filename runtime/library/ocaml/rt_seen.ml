open Rt_prim

external address : obj -> int = "caml_gc_address"
external collect : bool -> unit = "caml_gc_collect"
external counter : int -> int = "caml_gc_counter"
external set_field : obj -> int -> obj -> unit = "%obj_set_field"

(* A small set is searched from end to end. A larger one has an [index] of numbers by address, with
   open addressing. Its blocks are old, so it holds until the major collection after [epoch]. *)
type t = { mutable blocks : obj; mutable count : int; mutable index : int array; mutable epoch : int }

let few = 32
let majors () = counter 3
let create () = { blocks = repr (make_block few ()); count = 0; index = [||]; epoch = 0 }
let count set = set.count

(* Where the index has the block, or would have. Neighbours stay near each other, to spare the cache. *)
let place set block =
  let mask = size (repr set.index) - 1 and address = address block in
  let mixed = (address lsr 5) * 0x1E35_A7BD in
  let rec probe i =
    let number = set.index.%(i) in
    if number < 0 || field set.blocks number == block then i else probe ((i + 1) land mask)
  in
  probe (((mixed lxor (mixed lsr 15)) + (address land 31)) land mask)

let reindex set =
  set.index <- Rt_array.make (2 * size set.blocks) (-1);
  set.epoch <- majors ();
  for number = 0 to set.count - 1 do set.index.%(place set (field set.blocks number)) <- number done

let grow set =
  let blocks = repr (Rt_array.make (2 * set.count) ()) in
  for i = 0 to set.count - 1 do set_field blocks i (field set.blocks i) done;
  set.blocks <- blocks;
  if set.count = few then collect false;
  reindex set

let add set block =
  set_field set.blocks set.count block;
  set.count <- set.count + 1;
  if set.count = size set.blocks then grow set;
  -1

let visit set block =
  let rec search i =
    if i = set.count then add set block else if field set.blocks i == block then i else search (i + 1)
  in
  if set.count < few then search 0
  else begin
    if set.epoch <> majors () then reindex set;
    let i = place set block in
    if set.index.%(i) >= 0 then set.index.%(i)
    else begin
      set.index.%(i) <- set.count;
      add set block
    end
  end
