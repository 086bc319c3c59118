type t = Rt_prim.obj

external repr : 'a -> t = "%identity"
external obj : t -> 'a = "%identity"
external magic : 'a -> 'b = "%identity"
external is_int : t -> bool = "%obj_is_int"

let is_block v = not (is_int v)
let first_non_constant_constructor_tag = 0
let last_non_constant_constructor_tag = 245
let lazy_tag = 246
let closure_tag = 247
let object_tag = 248
let infix_tag = 249
let forward_tag = 250
let no_scan_tag = 251
let abstract_tag = 251
let string_tag = 252
let double_tag = 253
let double_array_tag = 254
let custom_tag = 255
let final_tag = custom_tag
let int_tag = 1000
let out_of_heap_tag = 1001
let unaligned_tag = 1002

let tag v =
  if is_int v then int_tag else match Rt_prim.tag v with 249 | 251 -> custom_tag | tag -> tag

external words : t -> int = "%obj_size"
external set_word : t -> int -> t -> unit = "%obj_set_field"
external set_tag : t -> int -> unit = "caml_obj_set_tag"
external float_count : t -> int = "%floatarray_length"
external float_at : t -> int -> float = "%floatarray_unsafe_get"
external set_float : t -> int -> float -> unit = "%floatarray_unsafe_set"

let is_flat v = tag v = double_array_tag
let size v = if is_flat v then float_count v else words v
let field v i = if is_flat v then repr (float_at v i) else Rt_prim.field v i
let set_field v i x = if is_flat v then set_float v i (obj x) else set_word v i x
let double_field v i = float_at v i
let set_double_field v i x = set_float v i x

let new_block tag count =
  if tag < 0 || tag > last_non_constant_constructor_tag || count < 0 || (count = 0 && tag > 0) then
    invalid_arg "Obj.new_block";
  let block = repr (Rt_array.make count ()) in
  if tag > 0 then set_tag block tag;
  block

let copy_into block v =
  for i = 0 to size v - 1 do set_field block i (field v i) done;
  block

let with_tag tag v = copy_into (new_block tag (size v)) v

let dup v =
  if tag v <= last_non_constant_constructor_tag then with_tag (tag v) v
  else if is_flat v then copy_into (repr (Rt_array.create_float (size v))) v
  else if tag v = string_tag then repr (obj v ^ "")
  else v

module Extension_constructor = struct
  type t = extension_constructor

  let of_val v : t =
    let v = repr v in
    let slot = if tag v = 0 && size v > 0 then field v 0 else v in
    if tag slot = object_tag then obj slot else invalid_arg "Obj.extension_constructor"

  let name (slot : t) : string = obj (field (repr slot) 0)
  let id (slot : t) : int = obj (field (repr slot) 1)
end

let extension_constructor = Extension_constructor.of_val
let extension_name = Extension_constructor.name
let extension_id = Extension_constructor.id
