(* Two shifts are one rotation, and on 64 bits the sign is extended once. *)
let mix h k =
  let x = Int32.mul (Int32.add h k) 5l in
  Int32.add (Int32.logor (Int32.shift_left x 13) (Int32.shift_right_logical x 19)) k

let () = exit (Int32.to_int ((Sys.opaque_identity mix) 1l 2l))
