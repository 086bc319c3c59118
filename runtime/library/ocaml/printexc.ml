type t = exn = ..

open Rt_prim

let exn_slot_name e : string = magic (field (Rt_exit.slot e) 0)
let exn_slot_id e : int = magic (field (Rt_exit.slot e) 1)

let argument v =
  if is_int v then string_of_int (magic v)
  else
    match tag v with
    | 252 -> "\"" ^ Rt_escape.string (magic v) ^ "\""
    | 253 -> string_of_float (magic v)
    | _ -> "_"

let located (file, line, column) width what =
  Rt_string.join
    [ "File \""; file; "\", line "; string_of_int line; ", characters "; string_of_int column; "-";
      string_of_int (column + width); ": "; what ]

let to_string_default = function
  | Out_of_memory -> "Out of memory"
  | Stack_overflow -> "Stack overflow"
  | Match_failure place -> located place 5 "Pattern matching failed"
  | Assert_failure place -> located place 6 "Assertion failed"
  | Undefined_recursive_module place -> located place 6 "Undefined recursive module"
  | Rt_lazy.Undefined -> "CamlinternalLazy.Undefined"
  | e -> Rt_exit.describe argument e

let printers : (exn -> string option) list ref = ref []

let use_printers e =
  let rec first = function
    | [] -> None
    | printer :: older -> (
      match printer e with
      | Some _ as text -> text
      | None | (exception _) -> first older)
  in
  first !printers

(* [Fun] has no printer of its own, so that [Fun.protect] need not bring in this module. *)
let rec to_string e =
  match use_printers e with
  | Some text -> text
  | None when exn_slot_name e = "Stdlib.Fun.Finally_raised" ->
    "Fun.Finally_raised: " ^ to_string (magic (field (repr e) 1))
  | None -> to_string_default e

let complain e = prerr_endline ("Uncaught exception: " ^ to_string e)
let print f x = try f x with e -> complain e; raise e
let catch f x = try f x with e -> flush stdout; complain e; exit 2

type raw_backtrace = unit
type raw_backtrace_entry = int
type raw_backtrace_slot = unit
type backtrace_slot = unit
type location = { filename : string; line_number : int; start_char : int; end_char : int }

let default_uncaught_exception_handler e () = Rt_exit.complain (to_string e); flush stderr
let register_printer printer = printers := printer :: !printers
let set_uncaught_exception_handler f = Rt_exit.handler := Some (fun e -> f e ())
let recording = ref false
let record_backtrace on = recording := on
let backtrace_status () = !recording
let get_backtrace () = ""
let print_backtrace (_ : out_channel) = ()
let get_raw_backtrace () = ()
let get_callstack (_ : int) = ()
let raw_backtrace_to_string () = ""
let print_raw_backtrace (_ : out_channel) () = ()
let raise_with_backtrace e () = raise e
let raw_backtrace_length () = 0
let raw_backtrace_entries () = [||]
let backtrace_slots () = None
let backtrace_slots_of_raw_entry (_ : int) = None

let get_raw_backtrace_slot () (_ : int) =
  invalid_arg "Printexc.get_raw_backtrace_slot: index out of bounds"

let get_raw_backtrace_next_slot () = None
let convert_raw_backtrace_slot () = ()

module Slot = struct
  type t = backtrace_slot

  let is_raise () = false
  let is_inline () = false
  let location () = None
  let name () = None
  let format (_ : int) () = None
end
