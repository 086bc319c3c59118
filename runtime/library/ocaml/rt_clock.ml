open Rt_prim

let real = 0
let process = 2

let seconds clock =
  let b = create 16 in
  ignore (Rt_error.check (Rt_os.clock clock b));
  let low = if big_endian () then 4 else 0 in
  let whole = get32 b low and nanoseconds = Rt_i32.to_int (get32 b (8 + low)) in
  let upper = Rt_i32.(to_int (whole lsr 16)) and lower = Rt_i32.(to_int (whole land 0xFFFFl)) in
  (float upper *. 65536.) +. float lower +. (float (nanoseconds / 1000) /. 1e6)
