open Stdlib
open Rt_printf
open Rt_formatter

let slice s first stop =
  if stop - first = String.length s then s else String.sub s first (stop - first)

let rec skip p s i = if i < String.length s && p s.[i] then skip p s (i + 1) else i
let is_at s i c = i < String.length s && s.[i] = c
let is_digit c = c >= '0' && c <= '9'

(* An integer between optional spaces at [i], and the index after them. *)
let integer s i =
  let first = skip (( = ) ' ') s i in
  let stop = skip is_digit s (if is_at s first '-' then first + 1 else first) in
  Option.map (fun n -> (n, skip (( = ) ' ') s stop)) (int_of_string_opt (slice s first stop))

(* One or two integers in angle brackets at [i], and the index after them. *)
let bracketed s i =
  match if is_at s i '<' then integer s (i + 1) else None with
  | None -> None
  | Some (a, i) when is_at s i '>' -> Some (a, None, i + 1)
  | Some (a, i) -> (
      match integer s i with Some (b, i) when is_at s i '>' -> Some (a, Some b, i + 1) | _ -> None)

let open_box p description =
  let invalid () = failwith ("invalid box description \"" ^ String.escaped description ^ "\"") in
  let blanks = skip (fun c -> c = ' ' || c = '\t') description in
  let name = blanks 0 in
  let name_end = skip (fun c -> c >= 'a' && c <= 'z') description name in
  let number = blanks name_end in
  let number_end = skip (fun c -> is_digit c || c = '-') description number in
  let box : Rt_oppen.box =
    match slice description name name_end with
    | "" | "b" -> Structural
    | "h" -> Horizontal
    | "v" -> Vertical
    | "hv" -> Consistent
    | "hov" -> Packing
    | _ -> invalid ()
  in
  let digits = slice description number number_end in
  match if digits = "" then Some 0 else int_of_string_opt digits with
  | Some indent when blanks number_end = String.length description -> Rt_oppen.open_box p box indent
  | _ -> invalid ()

let open_tag p name = Rt_oppen.open_tag p (String_tag name)

(* The pieces before the first [>] in the format's own text, and the place after it. *)
let rec until_bracket before s i rest =
  let upto stop = Literal (slice s i stop) :: before in
  let rec later before = function
    | [] -> None
    | Literal s :: rest -> until_bracket before s 0 rest
    | piece :: rest -> later (piece :: before) rest
  in
  match String.index_from_opt s i '>' with
  | Some stop -> Some (List.rev (upto stop), s, stop + 1, rest)
  | None -> later (upto (String.length s)) rest

(* [size] is that of a preceding [@<n>], and applies to the text that comes next. *)
let show p size s = match size with Some n -> Rt_oppen.text p n s | None -> string p s

let rec pieces p size = function
  | [] -> ()
  | Literal s :: rest -> literal p size s 0 rest
  | Data s :: rest -> show p size s; pieces p None rest
  | Call print :: rest -> ignore (print (Rt_prim.repr p)); pieces p None rest
  | Flush :: rest -> flush p ~newline:false; pieces p None rest

and literal p size s i rest =
  if i = String.length s then pieces p size rest
  else if s.[i] <> '@' then (
    let stop = skip (fun c -> c <> '@') s i in
    show p size (slice s i stop);
    literal p None s stop rest)
  else if i + 1 < String.length s then directive p s.[i + 1] s (i + 2) rest
  else
    match rest with
    | Literal "%" :: _ -> pieces p None rest
    | _ -> show p size "@"; pieces p None rest

(* Carries out [@c]; [i] is the index after it. *)
and directive p c s i rest =
  let continue () = literal p None s i rest in
  match c with
  | '[' -> described open_box p s i rest
  | '{' -> described open_tag p s i rest
  | ']' -> Rt_oppen.close_box p; continue ()
  | '}' -> Rt_oppen.close_tag p; continue ()
  | ' ' -> hint p 1 0; continue ()
  | ',' -> hint p 0 0; continue ()
  | '\n' -> Rt_oppen.command p Newline; continue ()
  | '.' | '?' -> flush p ~newline:(c = '.'); continue ()
  | '@' -> string p "@"; continue ()
  | _ -> (
      match (c, bracketed s (if c = ';' then i else i - 1)) with
      | ';', Some (spaces, offset, i) ->
          hint p spaces (Option.value offset ~default:0);
          literal p None s i rest
      | ';', None -> hint p 1 0; continue ()
      | '<', Some (size, None, i) -> literal p (Some size) s i rest
      | _ -> string p "@"; string p (String.make 1 c); continue ())

(* Opens a box or a tag. What is in its angle brackets is a format too. *)
and described start p s i rest =
  match if is_at s i '<' then until_bracket [] s (i + 1) rest else None with
  | None -> start p ""; literal p None s i rest
  | Some (inside, s, i, rest) ->
      (match inside with
      | [ Literal text ] when not (String.contains text '@') -> start p text
      | _ -> start p (to_string (fun inner -> pieces inner None inside)));
      literal p None s i rest

let print p all = pieces p None all
