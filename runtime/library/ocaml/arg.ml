type spec =
  | Unit of (unit -> unit)
  | Bool of (bool -> unit)
  | Set of bool ref
  | Clear of bool ref
  | String of (string -> unit)
  | Set_string of string ref
  | Int of (int -> unit)
  | Set_int of int ref
  | Float of (float -> unit)
  | Set_float of float ref
  | Tuple of spec list
  | Symbol of string list * (string -> unit)
  | Rest of (string -> unit)
  | Rest_all of (string list -> unit)
  | Expand of (string -> string array)

type key = string
type doc = string
type usage_msg = string
type anon_fun = string -> unit

exception Help of string
exception Bad of string

(* Raised by the actions of the built-in help options. *)
exception Wants_help

let from text i = String.sub text i (String.length text - i)

let lookup key options =
  List.find_map (fun (k, spec, _) -> if k = key then Some spec else None) options

(* Usage messages *)

let with_help options =
  let entry key =
    if Option.is_some (lookup key options) then []
    else [ (key, Unit (fun () -> raise Wants_help), " Display this list of options") ]
  in
  options @ entry "-help" @ entry "--help"

let choices before separator after = function
  | [] -> "<none>"
  | symbols -> before ^ String.concat separator symbols ^ after

let usage_string options message =
  let line = function
    | _, _, "" -> ""
    | key, Symbol (symbols, _), doc -> "  " ^ key ^ " " ^ choices "{" "|" "}" symbols ^ doc ^ "\n"
    | key, _, doc -> "  " ^ key ^ " " ^ doc ^ "\n"
  in
  String.concat "" (message :: "\n" :: List.map line (with_help options))

let usage options message = prerr_string (usage_string options message)

(* A doc names the option's argument up to its first tab, or else its first space. This is where
   the description starts. *)
let description doc =
  let rec skip i = if i < String.length doc && doc.[i] = ' ' then skip (i + 1) else i in
  match (String.index_opt doc '\t', String.index_opt doc ' ') with
  | Some i, _ | None, Some i -> skip (i + 1)
  | None, None -> String.length doc

let untab doc =
  match String.index_opt doc '\t' with
  | Some i -> String.sub doc 0 i ^ " " ^ from doc (i + 1)
  | None -> doc

let align ?(limit = max_int) options =
  let options = with_help options in
  let width = function
    | key, Symbol _, _ -> String.length key
    | key, _, doc -> String.length key + description doc
  in
  let column = min limit (List.fold_left (fun widest o -> max widest (width o)) 0 options) in
  let spaces n = String.make (max 0 n) ' ' in
  let pad ((key, spec, doc) as option) =
    let cut = description doc and plain = untab doc in
    match spec with
    | _ when doc = "" -> option
    | Symbol _ -> (key, spec, "\n   " ^ spaces (column - cut) ^ plain)
    | _ -> (key, spec, String.sub plain 0 cut ^ spaces (column - width option) ^ from plain cut)
  in
  List.map pad options

(* Parsing *)

let current = ref 0

(* Carries out the option [word], which is at [!current]. [attached] is what followed its [=]. *)
let perform expands current argv word attached spec =
  let wrong text expected =
    raise (Bad ("wrong argument '" ^ text ^ "'; option '" ^ word ^ "' expects " ^ expected))
  in
  let no_argument () = Option.iter (fun text -> wrong text "no argument") attached in
  let with_argument action =
    match attached with
    | Some text -> action text
    | None when !current + 1 < Array.length !argv -> action !argv.(!current + 1); incr current
    | None -> raise (Bad ("option '" ^ word ^ "' needs an argument"))
  in
  let converted convert expected action =
    with_argument (fun text ->
        match convert text with Some x -> action x | None -> wrong text expected)
  in
  let after i = Array.sub !argv (i + 1) (Array.length !argv - i - 1) in
  let rec run = function
    | Unit action -> no_argument (); action ()
    | Set flag -> no_argument (); flag := true
    | Clear flag -> no_argument (); flag := false
    | Bool action -> converted bool_of_string_opt "a boolean" action
    | String action -> with_argument action
    | Int action -> converted int_of_string_opt "an integer" action
    | Float action -> converted float_of_string_opt "a float" action
    | Set_string cell -> run (String (( := ) cell))
    | Set_int cell -> run (Int (( := ) cell))
    | Set_float cell -> run (Float (( := ) cell))
    | Symbol (symbols, action) ->
        let known text = List.find_opt (String.equal text) symbols in
        converted known ("one of: " ^ choices "" " " "" symbols) action
    | Tuple specs -> no_argument (); List.iter run specs
    | Rest action ->
        no_argument ();
        Array.iter (fun text -> action text; incr current) (after !current)
    | Rest_all action ->
        no_argument ();
        let rest = after !current in
        current := !current + Array.length rest;
        action (Array.to_list rest)
    | Expand expand ->
        if not expands then
          invalid_arg "Arg.Expand is is only allowed with Arg.parse_and_expand_argv_dynamic";
        let added = ref [||] in
        with_argument (fun text -> added := expand text);
        argv := Array.concat [ Array.sub !argv 0 (!current + 1); !added; after !current ]
  in
  run spec

let parse_words expands current argv options anonymous message =
  let program = if !current < Array.length !argv then !argv.(!current) else "(?)" in
  let parse_option word =
    let unknown () = raise (Bad ("unknown option '" ^ word ^ "'")) in
    match (lookup word !options, String.index_opt word '=') with
    | Some spec, _ -> perform expands current argv word None spec
    | None, None -> if word = "-help" || word = "--help" then raise Wants_help else unknown ()
    | None, Some i -> (
        match lookup (String.sub word 0 i) !options with
        | Some spec -> perform expands current argv word (Some (from word (i + 1))) spec
        | None -> unknown ())
  in
  incr current;
  try
    while !current < Array.length !argv do
      let word = !argv.(!current) in
      if word <> "" && word.[0] = '-' then parse_option word else anonymous word;
      incr current
    done
  with
  | Wants_help -> raise (Help (usage_string !options message))
  | Bad reason -> raise (Bad (program ^ ": " ^ reason ^ ".\n" ^ usage_string !options message))

let parse_and_expand_argv_dynamic current argv options anonymous message =
  parse_words true current argv options anonymous message

let parse_argv_dynamic ?(current = current) argv options anonymous message =
  parse_words false current (ref argv) options anonymous message

let parse_argv ?current argv options anonymous message =
  parse_argv_dynamic ?current argv (ref options) anonymous message

let parse_or_exit expands current options anonymous message =
  try parse_words expands current (ref Sys.argv) options anonymous message with
  | Bad text -> prerr_string text; exit 2
  | Help text -> print_string text; exit 0

let parse_dynamic options anonymous message = parse_or_exit false current options anonymous message
let parse options anonymous message = parse_dynamic (ref options) anonymous message

let parse_expand options anonymous message =
  parse_or_exit true (ref !current) (ref options) anonymous message

(* Files of arguments *)

let read_words terminator path =
  let channel = open_in_bin path and word = Buffer.create 64 in
  let rec read () =
    match input_char channel with
    | c when c = terminator -> let text = Buffer.contents word in Buffer.clear word; text :: read ()
    | c -> Buffer.add_char word c; read ()
    | exception End_of_file -> if Buffer.length word = 0 then [] else [ Buffer.contents word ]
  in
  Array.of_list (Fun.protect ~finally:(fun () -> close_in channel) read)

let without_return line =
  if String.ends_with ~suffix:"\r" line then String.sub line 0 (String.length line - 1) else line

let read_arg path = Array.map without_return (read_words '\n' path)
let read_arg0 path = read_words '\000' path

let write_words terminator path words =
  let channel = open_out_bin path in
  Array.iter (fun word -> output_string channel word; output_char channel terminator) words;
  close_out channel

let write_arg path words = write_words '\n' path words
let write_arg0 path words = write_words '\000' path words
