external raise : exn -> 'a = "%raise"
external raise_notrace : exn -> 'a = "%raise_notrace"

let invalid_arg text = raise (Invalid_argument text)
let failwith text = raise (Failure text)

exception Exit
exception Match_failure = Match_failure
exception Assert_failure = Assert_failure
exception Invalid_argument = Invalid_argument
exception Failure = Failure
exception Not_found = Not_found
exception Out_of_memory = Out_of_memory
exception Stack_overflow = Stack_overflow
exception Sys_error = Sys_error
exception End_of_file = End_of_file
exception Division_by_zero = Division_by_zero
exception Sys_blocked_io = Sys_blocked_io
exception Undefined_recursive_module = Undefined_recursive_module

external ( = ) : 'a -> 'a -> bool = "%equal"
external ( <> ) : 'a -> 'a -> bool = "%notequal"
external ( < ) : 'a -> 'a -> bool = "%lessthan"
external ( > ) : 'a -> 'a -> bool = "%greaterthan"
external ( <= ) : 'a -> 'a -> bool = "%lessequal"
external ( >= ) : 'a -> 'a -> bool = "%greaterequal"
external compare : 'a -> 'a -> int = "%compare"
external ( == ) : 'a -> 'a -> bool = "%eq"
external ( != ) : 'a -> 'a -> bool = "%noteq"

let min a b = if a <= b then a else b
let max a b = if a >= b then a else b

external not : bool -> bool = "%boolnot"
external ( && ) : bool -> bool -> bool = "%sequand"
external ( & ) : bool -> bool -> bool = "%sequand"
external ( || ) : bool -> bool -> bool = "%sequor"
external ( or ) : bool -> bool -> bool = "%sequor"
external ( |> ) : 'a -> ('a -> 'b) -> 'b = "%revapply"
external ( @@ ) : ('a -> 'b) -> 'a -> 'b = "%apply"
external ignore : 'a -> unit = "%ignore"
external fst : 'a * 'b -> 'a = "%first"
external snd : 'a * 'b -> 'b = "%second"

let rec ( @ ) front back =
  match front with
  | [] -> back
  | [ a ] -> a :: back
  | a :: b :: rest -> a :: b :: (rest @ back)

type ('a, 'b) result = Ok of 'a | Error of 'b
type 'a ref = { mutable contents : 'a }

external ref : 'a -> 'a ref = "%makemutable"
external ( ! ) : 'a ref -> 'a = "%field0"
external ( := ) : 'a ref -> 'a -> unit = "%setfield0"
external incr : int ref -> unit = "%incr"
external decr : int ref -> unit = "%decr"

external __LOC__ : string = "%loc_LOC"
external __FILE__ : string = "%loc_FILE"
external __LINE__ : int = "%loc_LINE"
external __MODULE__ : string = "%loc_MODULE"
external __POS__ : string * int * int * int = "%loc_POS"
external __FUNCTION__ : string = "%loc_FUNCTION"
external __LOC_OF__ : 'a -> string * 'a = "%loc_LOC"
external __LINE_OF__ : 'a -> int * 'a = "%loc_LINE"
external __POS_OF__ : 'a -> (string * int * int * int) * 'a = "%loc_POS"

external ( ~- ) : int -> int = "%negint"
external ( ~+ ) : int -> int = "%identity"
external succ : int -> int = "%succint"
external pred : int -> int = "%predint"
external ( + ) : int -> int -> int = "%addint"
external ( - ) : int -> int -> int = "%subint"
external ( * ) : int -> int -> int = "%mulint"
external ( / ) : int -> int -> int = "%divint"
external ( mod ) : int -> int -> int = "%modint"
external ( land ) : int -> int -> int = "%andint"
external ( lor ) : int -> int -> int = "%orint"
external ( lxor ) : int -> int -> int = "%xorint"
external ( lsl ) : int -> int -> int = "%lslint"
external ( lsr ) : int -> int -> int = "%lsrint"
external ( asr ) : int -> int -> int = "%asrint"

let lnot n = n lxor -1
let abs n = if n < 0 then -n else n
let max_int = -1 lsr 1
let min_int = max_int + 1

external ( ~-. ) : float -> float = "%negfloat"
external ( ~+. ) : float -> float = "%identity"
external ( +. ) : float -> float -> float = "%addfloat"
external ( -. ) : float -> float -> float = "%subfloat"
external ( *. ) : float -> float -> float = "%mulfloat"
external ( /. ) : float -> float -> float = "%divfloat"
external abs_float : float -> float = "%absfloat"
external float : int -> float = "%floatofint"
external float_of_int : int -> float = "%floatofint"
external truncate : float -> int = "%intoffloat"
external int_of_float : float -> int = "%intoffloat"

external float_of_bits : int64 -> float = "caml_int64_float_of_bits"
external hardware_sqrt : float -> float = "caml_sqrt_float"
external word_size : unit -> int = "%word_size"

let ( ** ) x y = Rt_pow.pow x y
let sqrt x = if word_size () = 64 then hardware_sqrt x else Rt_root.software_sqrt x
let exp x = Rt_exp.exp x
let expm1 x = Rt_exp.expm1 x
let log x = Rt_log.log x
let log10 x = Rt_log.log10 x
let log1p x = Rt_log.log1p x
let cos x = Rt_trig.cos x
let sin x = Rt_trig.sin x
let tan x = Rt_trig.tan x
let acos x = Rt_arc.acos x
let asin x = Rt_arc.asin x
let atan x = Rt_arc.atan x
let atan2 y x = Rt_arc.atan2 y x
let hypot x y = Rt_root.hypot x y
let cosh x = Rt_hyperbolic.cosh x
let sinh x = Rt_hyperbolic.sinh x
let tanh x = Rt_hyperbolic.tanh x
let acosh x = Rt_hyperbolic.acosh x
let asinh x = Rt_hyperbolic.asinh x
let atanh x = Rt_hyperbolic.atanh x
let ceil x = Rt_float.ceil x
let floor x = Rt_float.floor x
let copysign x y = Rt_float.copy_sign x y
let mod_float x y = Rt_float.rem x y
let frexp x = Rt_float.frexp x
let ldexp x n = Rt_float.ldexp x n
let modf x = Rt_float.modf x
let infinity = 1. /. 0.
let neg_infinity = -1. /. 0.
let nan = float_of_bits 0x7FF0_0000_0000_0001L
let max_float = 0x1.fffffffffffffp1023
let min_float = 0x1p-1022
let epsilon_float = 0x1p-52

type fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan

let classify_float x =
  if x <> x then FP_nan
  else if abs_float x > max_float then FP_infinite
  else if abs_float x >= min_float then FP_normal
  else if x = 0. then FP_zero
  else FP_subnormal

external int_of_char : char -> int = "%identity"
external chr : int -> char = "%identity"
external string_length : string -> int = "%string_length"
external bytes_length : bytes -> int = "%bytes_length"
external freeze : bytes -> string = "%identity"

let char_of_int n = if n < 0 || n > 255 then invalid_arg "char_of_int" else chr n
let ( ^ ) s t = Rt_string.( ^ ) s t
let string_of_bool b = if b then "true" else "false"
let bool_of_string_opt = function "true" -> Some true | "false" -> Some false | _ -> None

let bool_of_string s =
  match bool_of_string_opt s with Some b -> b | None -> invalid_arg "bool_of_string"

let string_of_int n = Rt_digits.decimal n
let int_of_string_opt s = Rt_read_int.int s
let int_of_string s = match int_of_string_opt s with Some n -> n | None -> failwith "int_of_string"
let string_of_float x = Rt_print_float.to_string x
let float_of_string_opt s = Rt_read_float.parse s

let float_of_string s =
  match float_of_string_opt s with Some x -> x | None -> failwith "float_of_string"

let valid_float_lexem s = Rt_print_float.with_point s

type in_channel = Rt_in.t
type out_channel = Rt_out.t

type open_flag =
  | Open_rdonly
  | Open_wronly
  | Open_append
  | Open_creat
  | Open_trunc
  | Open_excl
  | Open_binary
  | Open_text
  | Open_nonblock

let stdin = Rt_in.stdin
let stdout = Rt_out.stdout
let stderr = Rt_out.stderr

let rec flag_bits = function
  | [] -> 0
  | Open_wronly :: rest -> 1 lor flag_bits rest
  | Open_append :: rest -> 1025 lor flag_bits rest
  | Open_creat :: rest -> 64 lor flag_bits rest
  | Open_trunc :: rest -> 512 lor flag_bits rest
  | Open_excl :: rest -> 128 lor flag_bits rest
  | Open_nonblock :: rest -> 2048 lor flag_bits rest
  | (Open_rdonly | Open_binary | Open_text) :: rest -> flag_bits rest

let open_file flags permissions path =
  Rt_error.on_path path (fun path -> Rt_os.open_file path (flag_bits flags) permissions)

let check_range name size offset count =
  if Rt_string.outside size offset count then invalid_arg name

let open_out_gen flags permissions path = Rt_out.of_descriptor (open_file flags permissions path)
let open_out path = open_out_gen [ Open_wronly; Open_creat; Open_trunc ] 0o666 path
let open_out_bin path = open_out path
let flush c = Rt_out.flush c
let flush_all () = Rt_out.flush_all ()
let output_char c char = Rt_out.output_char c char
let output_string c s = Rt_out.output_string c s
let output_bytes c b = output_string c (freeze b)
let output_byte c n = output_char c (chr (n land 255))

let output c b offset count =
  check_range "output" (bytes_length b) offset count;
  Rt_out.output_substring c (freeze b) offset count

let output_substring c s offset count =
  check_range "output_substring" (string_length s) offset count;
  Rt_out.output_substring c s offset count

let output_binary_int c n = for i = 3 downto 0 do output_byte c (n asr (8 * i)) done
let output_value c v = output_bytes c (Rt_marshal.to_bytes true false v)
let seek_out c position = Rt_out.seek c position
let pos_out c = Rt_out.position c
let out_channel_length c = Rt_in.file_length (Rt_out.descriptor c)
let close_out c = flush c; Rt_out.close c

let close_out_noerr c =
  (try flush c with _ -> ());
  try Rt_out.close c with _ -> ()

let set_binary_mode_out (_ : out_channel) (_ : bool) = ()
let print_char char = output_char stdout char
let print_string s = output_string stdout s
let print_bytes b = output_bytes stdout b
let print_int n = print_string (string_of_int n)
let print_float x = print_string (string_of_float x)
let print_newline () = print_char '\n'; flush stdout
let print_endline s = print_string s; print_newline ()
let prerr_char char = output_char stderr char
let prerr_string s = output_string stderr s
let prerr_bytes b = output_bytes stderr b
let prerr_int n = prerr_string (string_of_int n)
let prerr_float x = prerr_string (string_of_float x)
let prerr_newline () = prerr_char '\n'; flush stderr
let prerr_endline s = prerr_string s; prerr_newline ()

let open_in_gen flags permissions path = Rt_in.of_descriptor (open_file flags permissions path)
let open_in path = open_in_gen [] 0 path
let open_in_bin path = open_in path
let input_char c = Rt_in.input_char c
let input_byte c = int_of_char (input_char c)
let input_line c = Rt_in.input_line c

let input c b offset count =
  check_range "input" (bytes_length b) offset count;
  Rt_in.input c b offset count

let unsafe_really_input c b offset count = Rt_in.really_input c b offset count

let really_input c b offset count =
  check_range "really_input" (bytes_length b) offset count;
  unsafe_really_input c b offset count

let really_input_string c count =
  let b = Rt_string.create count in
  unsafe_really_input c b 0 count;
  freeze b

let input_binary_int c =
  let n = ref ((input_byte c lxor 128) - 128) in
  for _ = 1 to 3 do n := (!n lsl 8) lor input_byte c done;
  !n

let input_value c = Rt_unmarshal.of_channel c
let seek_in c position = Rt_in.seek c position
let pos_in c = Rt_in.position c
let in_channel_length c = Rt_in.file_length (Rt_in.descriptor c)
let close_in c = Rt_in.close c
let close_in_noerr c = try close_in c with _ -> ()
let set_binary_mode_in (_ : in_channel) (_ : bool) = ()
let read_line () = flush stdout; input_line stdin
let read_int () = int_of_string (read_line ())
let read_int_opt () = int_of_string_opt (read_line ())
let read_float () = float_of_string (read_line ())
let read_float_opt () = float_of_string_opt (read_line ())

external int64_of_int : int -> int64 = "%int64_of_int"
external int_of_int64 : int64 -> int = "%int64_to_int"

module LargeFile = struct
  let narrow position =
    if int64_of_int (int_of_int64 position) = position then int_of_int64 position
    else Rt_error.fail Rt_error.overflow

  let seek_out c position = seek_out c (narrow position)
  let pos_out c = int64_of_int (pos_out c)
  let out_channel_length c = int64_of_int (out_channel_length c)
  let seek_in c position = seek_in c (narrow position)
  let pos_in c = int64_of_int (pos_in c)
  let in_channel_length c = int64_of_int (in_channel_length c)
end

type nonrec ('a, 'b, 'c, 'd, 'e, 'f) format6 = ('a, 'b, 'c, 'd, 'e, 'f) format6
type ('a, 'b, 'c, 'd) format4 = ('a, 'b, 'c, 'c, 'c, 'd) format6
type ('a, 'b, 'c) format = ('a, 'b, 'c, 'c) format4

external format_of_string : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('a, 'b, 'c, 'd, 'e, 'f) format6
  = "%identity"

let string_of_format format = Rt_spec.source format

let ( ^^ ) first second =
  Rt_spec.of_source (string_of_format first ^ "%," ^ string_of_format second)

let exit status = Rt_exit.exit status
let at_exit action = Rt_exit.at_exit action
let do_at_exit () = Rt_exit.finish ()
