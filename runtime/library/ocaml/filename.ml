let current_dir_name = "."
let parent_dir_name = ".."
let dir_sep = "/"
let null = "/dev/null"
let prefix path n = String.sub path 0 n
let from path i = String.sub path i (String.length path - i)

let concat dir name =
  if dir = "" || dir.[String.length dir - 1] = '/' then dir ^ name else dir ^ dir_sep ^ name

let is_relative path = path = "" || path.[0] <> '/'

let is_implicit path =
  is_relative path
  && not (String.starts_with ~prefix:"./" path || String.starts_with ~prefix:"../" path)

(* Components *)

(* The length of the first [n] characters, less those at their end that pass a test. *)
let rec trim p path n = if n > 0 && p path.[n - 1] then trim p path (n - 1) else n

(* Where the last component starts and stops. *)
let last_component path =
  let stop = trim (( = ) '/') path (String.length path) in
  (trim (( <> ) '/') path stop, stop)

let basename path =
  match last_component path with
  | _, 0 -> if path = "" then current_dir_name else dir_sep
  | start, stop -> String.sub path start (stop - start)

let dirname path =
  match trim (( = ) '/') path (fst (last_component path)) with
  | 0 -> if is_relative path then current_dir_name else dir_sep
  | stop -> prefix path stop

(* Suffixes *)

let check_suffix path suffix = String.ends_with ~suffix path

let chop_suffix path suffix =
  let n = String.length path - String.length suffix in
  if n < 0 then invalid_arg "Filename.chop_suffix" else prefix path n

let chop_suffix_opt ~suffix path =
  if check_suffix path suffix then Some (chop_suffix path suffix) else None

(* The index of the extension's dot, or the length. Dots that start a name begin no extension. *)
let stem path =
  let dot = trim (fun c -> c <> '.' && c <> '/') path (String.length path) - 1 in
  let name_end = trim (( = ) '.') path dot in
  if name_end > 0 && path.[dot] = '.' && path.[name_end - 1] <> '/' then dot else String.length path

let extension path = from path (stem path)
let remove_extension path = prefix path (stem path)

let chop_extension path =
  if extension path = "" then invalid_arg "Filename.chop_extension" else remove_extension path

(* Temporary files *)

let default_temp_dir () = Option.value (Sys.getenv_opt "TMPDIR") ~default:"/tmp"
let temp_dir_name = default_temp_dir ()
let chosen_temp_dir = ref None
let set_temp_dir_name dir = chosen_temp_dir := Some dir
let get_temp_dir_name () = match !chosen_temp_dir with Some dir -> dir | None -> default_temp_dir ()

(* Calls [create], which must fail if the path exists, on random paths until it succeeds. *)
let create_fresh create dir start finish =
  let dir = match dir with Some dir -> dir | None -> get_temp_dir_name () in
  let noise = Bytes.make 6 '\000' in
  let rec attempt tries =
    ignore (Rt_os.random noise 6);
    let middle = String.init 6 (fun i -> "0123456789abcdef".[Bytes.get_uint8 noise i land 15]) in
    let path = concat dir (start ^ middle ^ finish) in
    try create path with Sys_error _ when tries > 0 && Sys.file_exists path -> attempt (tries - 1)
  in
  attempt 1000

let open_temp_file ?(mode = [ Open_text ]) ?(perms = 0o600) ?temp_dir start finish =
  let flags = Open_wronly :: Open_creat :: Open_excl :: mode in
  create_fresh (fun path -> (path, open_out_gen flags perms path)) temp_dir start finish

let temp_file ?temp_dir start finish =
  let path, channel = open_temp_file ?temp_dir start finish in
  close_out channel;
  path

let temp_dir ?temp_dir ?(perms = 0o700) start finish =
  create_fresh (fun path -> Sys.mkdir path perms; path) temp_dir start finish

(* The shell *)

let quote word = "'" ^ String.concat "'\\''" (String.split_on_char '\'' word) ^ "'"

let quote_command program ?stdin ?stdout ?stderr arguments =
  let redirect operator = function Some path -> operator ^ quote path | None -> "" in
  String.concat " " (List.map quote (program :: arguments))
  ^ redirect " <" stdin ^ redirect " >" stdout
  ^ if stderr <> None && stderr = stdout then " 2>&1" else redirect " 2>" stderr
