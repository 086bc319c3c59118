open Stdlib
open Rt_oppen

type stag += String_tag of string

let default_stags =
  let mark before = function String_tag name -> before ^ name ^ ">" | _ -> "" in
  { mark_open_stag = mark "<"; mark_close_stag = mark "</"; print_open_stag = ignore;
    print_close_stag = ignore }

let blanks = String.make 80 ' '

(* Layout goes through whatever [out_string] the formatter has at the time. *)
let connect p out_string out_flush =
  let rec out_spaces n =
    if n > 0 then (p.out.out_string blanks 0 (min n 80); out_spaces (n - 80))
  in
  let out_newline () = p.out.out_string "\n" 0 1 in
  p.out <- { out_string; out_flush; out_newline; out_spaces; out_indent = out_spaces }

let make out_string out_flush =
  let bare =
    { out_string; out_flush; out_newline = ignore; out_spaces = ignore; out_indent = ignore }
  in
  let p = create bare default_stags in
  connect p out_string out_flush;
  p

let of_buffer buffer = make (Buffer.add_substring buffer) ignore

let contents p buffer =
  drain p ~newline:false;
  let text = Buffer.contents buffer in
  Buffer.reset buffer;
  text

let to_string print =
  let buffer = Buffer.create 128 in
  let p = of_buffer buffer in
  print p;
  contents p buffer

let string p s = text p (String.length s) s
let hint p spaces offset = break p (Break (("", spaces, ""), ("", offset, ""))) spaces
let flush p ~newline = drain p ~newline; p.out.out_flush ()
