type backend_type = Native | Bytecode | Other of string
type extra_prefix = Plus | Tilde
type extra_info = extra_prefix * string
type ocaml_release_info = { major : int; minor : int; patchlevel : int; extra : extra_info option }

external opaque_identity : 'a -> 'a = "%opaque"

let word_size = Rt_prim.word_size ()
let int_size = word_size - 1
let big_endian = Rt_prim.big_endian ()
let max_string_length = Rt_string.max_length
let max_array_length = Rt_array.max_length
let max_floatarray_length = Rt_array.max_float_length
let os_type = "Unix"
let unix = true
let win32 = false
let cygwin = false
let backend_type = Native
let interactive = ref false
let ocaml_version = "4.13.1"
let ocaml_release = { major = 4; minor = 13; patchlevel = 1; extra = None }
let development_version = false
let runtime_variant () = ""
let runtime_parameters () = ""
let warnings = ref false
let enable_runtime_warnings on = warnings := on
let runtime_warnings_enabled () = !warnings

(* One string of a vector that the system passed to the process. *)
let entry fetch i =
  let b = Bytes.create (fetch i Bytes.empty) in
  ignore (fetch i b);
  Bytes.unsafe_to_string b

let rec count fetch i = if fetch i Bytes.empty < 0 then i else count fetch (i + 1)

let argv = Array.init (count Rt_os.argument 0) (entry Rt_os.argument)

(* Without /proc, or in the simulator, there is only the name by which the program was started. *)
let executable_name =
  let b = Bytes.create 4096 in
  let length = Rt_os.read_link "/proc/self/exe\000" b 4096 in
  if length > 0 then Bytes.sub_string b 0 length
  else if count Rt_os.argument 0 > 0 then entry Rt_os.argument 0
  else ""

let getenv_opt name =
  let prefix = name ^ "=" and total = count Rt_os.environment 0 in
  let rec from i =
    if i = total || name = "" then None
    else
      let binding = entry Rt_os.environment i and start = String.length prefix in
      if String.starts_with ~prefix binding then
        Some (String.sub binding start (String.length binding - start))
      else from (i + 1)
  in
  from 0

let getenv name = match getenv_opt name with Some value -> value | None -> raise Not_found
let time () = Rt_clock.seconds Rt_clock.process

let command line =
  if String.contains line '\000' then raise (Sys_error (line ^ ": Invalid argument"));
  let status = Rt_error.check (Rt_os.system (Rt_error.terminated line)) in
  if status land 127 = 0 then (status lsr 8) land 255 else 255

let perform path service = ignore (Rt_error.on_path path service)
let kind path = Rt_error.on_path path Rt_os.file_mode land 0o170000
let file_exists path = Rt_os.file_mode (Rt_error.terminated path) >= 0
let is_directory path = kind path = 0o040000
let is_regular_file path = kind path = 0o100000
let remove path = perform path Rt_os.unlink
let mkdir path permissions = perform path (fun path -> Rt_os.mkdir path permissions)
let rmdir path = perform path Rt_os.rmdir
let chdir path = perform path Rt_os.chdir

let rename source target =
  ignore Rt_error.(check (Rt_os.rename (terminated source) (terminated target)))

let getcwd () =
  let b = Bytes.create 4096 in
  Bytes.sub_string b 0 (Rt_error.check (Rt_os.getcwd b 4096) - 1)

(* A directory's record has its own length at byte 16, and a terminated name at byte 19. *)
let rec add_names b offset stop names =
  if offset >= stop then names
  else
    let start = offset + 19 in
    let name = Bytes.sub_string b start (Bytes.index_from b start '\000' - start) in
    add_names b (offset + Bytes.get_uint16_ne b (offset + 16)) stop
      (if name = "." || name = ".." then names else name :: names)

let readdir path =
  let descriptor = Rt_error.on_path path (fun path -> Rt_os.open_file path 2048 0) in
  let b = Bytes.create 8192 in
  let rec gather names =
    match Rt_error.on_path path (fun _ -> Rt_os.read_directory descriptor b 8192) with
    | 0 -> Array.of_list (List.rev names)
    | stop -> gather (add_names b 0 stop names)
  in
  match gather [] with
  | names -> ignore (Rt_os.close descriptor); names
  | exception e -> ignore (Rt_os.close descriptor); raise e

type signal_behavior = Signal_default | Signal_ignore | Signal_handle of (int -> unit)

exception Break

let sigabrt = -1
let sigalrm = -2
let sigfpe = -3
let sighup = -4
let sigill = -5
let sigint = -6
let sigkill = -7
let sigpipe = -8
let sigquit = -9
let sigsegv = -10
let sigterm = -11
let sigusr1 = -12
let sigusr2 = -13
let sigchld = -14
let sigcont = -15
let sigstop = -16
let sigtstp = -17
let sigttin = -18
let sigttou = -19
let sigvtalrm = -20
let sigprof = -21
let sigbus = -22
let sigpoll = -23
let sigsys = -24
let sigtrap = -25
let sigurg = -26
let sigxcpu = -27
let sigxfsz = -28

(* Linux's number for each of those, in order. *)
let linux_numbers =
  "\006\014\008\001\004\002\009\013\003\011\015\010\012\017\
   \018\019\020\021\022\026\027\007\029\031\005\023\024\025"

let behaviors = Array.make 65 Signal_default

let signal number behavior =
  let number =
    if number < 0 && number >= sigxfsz then Char.code linux_numbers.[-number - 1] else number
  in
  if number < 1 || number > 64 then invalid_arg "Sys.signal: unavailable signal";
  let ignored = match behavior with Signal_ignore -> 1 | Signal_default | Signal_handle _ -> 0 in
  ignore (Rt_error.check (Rt_os.ignore_signal number ignored));
  let old = behaviors.(number) in
  behaviors.(number) <- behavior;
  old

let set_signal number behavior = ignore (signal number behavior)

let catch_break on =
  set_signal sigint (if on then Signal_handle (fun _ -> raise Break) else Signal_default)
