open Rt_prim

let actions : (unit -> unit) list ref = ref []
let at_exit action = actions := action :: !actions

(* An action leaves the list before it runs, since it may itself exit or raise. *)
let rec finish () =
  match !actions with
  | [] -> Rt_out.flush_all ()
  | action :: rest ->
    actions := rest;
    action ();
    finish ()

let halt status = magic (Rt_os.exit status)

let exit status =
  finish ();
  halt status

let slot e = if tag (repr e) = 0 then field (repr e) 0 else repr e

let describe argument e =
  let open Rt_string in
  let rec from block i =
    argument (field block i) ^ if i + 1 < size block then ", " ^ from block (i + 1) else ")"
  in
  let name : string = magic (field (slot e) 0) in
  match e with
  | Match_failure _ | Assert_failure _ | Undefined_recursive_module _ ->
    name ^ "(" ^ from (field (repr e) 1) 0
  | _ -> if slot e == repr e then name else name ^ "(" ^ from (repr e) 1

let plain_argument v =
  if is_int v then Rt_digits.decimal (magic v)
  else if tag v = 252 then Rt_string.("\"" ^ magic v ^ "\"")
  else "_"

let complain text =
  Rt_out.(output_string stderr Rt_string.("Fatal error: exception " ^ text ^ "\n"))

let fail report e =
  (try finish () with _ -> ());
  (try
     report e;
     Rt_out.flush_all ()
   with _ -> ());
  halt 2

let uncaught e = fail (fun e -> complain (describe plain_argument e)) e
let handler : (exn -> unit) option ref = ref None
