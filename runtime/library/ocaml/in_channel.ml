type t = in_channel

type open_flag = Stdlib.open_flag =
  | Open_rdonly
  | Open_wronly
  | Open_append
  | Open_creat
  | Open_trunc
  | Open_excl
  | Open_binary
  | Open_text
  | Open_nonblock

external raw : t -> Rt_in.t = "%identity"

let stdin = stdin
let open_bin = open_in_bin
let open_text = open_in
let open_gen = open_in_gen
let close = close_in
let close_noerr = close_in_noerr

let using c f =
  match f c with
  | result -> close_noerr c; result
  | exception e -> close_noerr c; raise e

let with_open_bin path f = using (open_bin path) f
let with_open_text path f = using (open_text path) f
let with_open_gen flags permissions path f = using (open_gen flags permissions path) f
let input_char c = try Some (input_char c) with End_of_file -> None
let input_byte c = try Some (input_byte c) with End_of_file -> None
let input_line c = try Some (input_line c) with End_of_file -> None
let input = input

let really_input c b offset count =
  try Some (really_input c b offset count) with End_of_file -> None

let really_input_string c count = try Some (really_input_string c count) with End_of_file -> None
let input_all c = Rt_in.input_all (raw c)

let rec fold_lines f acc c =
  match input_line c with Some line -> fold_lines f (f acc line) c | None -> acc

let input_lines c = List.rev (fold_lines (fun lines line -> line :: lines) [] c)
let seek = LargeFile.seek_in
let pos = LargeFile.pos_in
let length = LargeFile.in_channel_length
let set_binary_mode = set_binary_mode_in
let is_binary_mode (_ : t) = true
let isatty c = Rt_os.isatty (Rt_in.descriptor (raw c)) = 1
