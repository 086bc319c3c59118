(* The public face of three layers: [Rt_oppen] breaks lines, [Rt_formatter] connects it to an
   output, and [Rt_directives] reads the [@] directives of formats. *)

open Rt_oppen

type formatter = Rt_oppen.t

(* Boxes *)

let pp_open_box p indent = open_box p Structural indent
let pp_open_hbox p () = open_box p Horizontal 0
let pp_open_vbox p indent = open_box p Vertical indent
let pp_open_hvbox p indent = open_box p Consistent indent
let pp_open_hovbox p indent = open_box p Packing indent
let pp_close_box p () = close_box p

(* Text *)

let pp_print_as = text
let pp_print_string = Rt_formatter.string
let pp_print_substring_as ~pos ~len p size s = text p size (String.sub s pos len)
let pp_print_substring ~pos ~len p s = pp_print_substring_as ~pos ~len p len s
let pp_print_bytes p b = pp_print_string p (Bytes.to_string b)
let pp_print_int p n = pp_print_string p (string_of_int n)
let pp_print_float p x = pp_print_string p (string_of_float x)
let pp_print_char p c = pp_print_string p (String.make 1 c)
let pp_print_bool p b = pp_print_string p (string_of_bool b)
let pp_print_nothing _ () = ()

(* Breaks *)

let pp_print_break = Rt_formatter.hint
let pp_print_space p () = pp_print_break p 1 0
let pp_print_cut p () = pp_print_break p 0 0

let pp_print_custom_break p ~fits ~breaks =
  let before, spaces, after = fits in
  break p (Break (fits, breaks)) (String.length before + spaces + String.length after)

let pp_force_newline p () = command p Newline
let pp_print_if_newline p () = command p If_newline
let pp_print_flush p () = Rt_formatter.flush p ~newline:false
let pp_print_newline p () = Rt_formatter.flush p ~newline:true

(* Tabulation *)

let pp_open_tbox p () = open_tabs p
let pp_close_tbox p () = close_tabs p
let pp_set_tab p () = command p Set_tab
let pp_print_tbreak p spaces offset = break p (Tab_break (spaces, offset)) spaces
let pp_print_tab p () = pp_print_tbreak p 0 0

(* Limits *)

let pp_infinity = infinity
let pp_get_margin p () = p.margin
let pp_get_max_indent p () = p.max_indent

let pp_set_max_indent p n =
  if n > 1 && n < p.margin then (p.max_indent <- n; p.reserve <- p.margin - n; restart p)

let pp_set_margin p n =
  if n >= 1 then (
    p.margin <- min n (pp_infinity - 1);
    pp_set_max_indent p
      (if p.max_indent <= p.margin then p.max_indent
       else max (p.margin - p.reserve) (p.margin / 2)))

let pp_get_max_boxes p () = p.max_boxes
let pp_set_max_boxes p n = if n > 1 then p.max_boxes <- n
let pp_over_max_boxes p () = p.depth = p.max_boxes
let pp_get_ellipsis_text p () = p.ellipsis
let pp_set_ellipsis_text p s = p.ellipsis <- s

type geometry = { max_indent : int; margin : int }

let check_geometry { max_indent; margin } = max_indent >= 2 && margin > max_indent
let pp_get_geometry p () = { max_indent = pp_get_max_indent p (); margin = pp_get_margin p () }
let impose p { max_indent; margin } = pp_set_margin p margin; pp_set_max_indent p max_indent
let pp_update_geometry p f = impose p (f (pp_get_geometry p ()))

let pp_safe_set_geometry p ~max_indent ~margin =
  if check_geometry { max_indent; margin } then impose p { max_indent; margin }

let pp_set_geometry p ~max_indent ~margin =
  if max_indent < 2 then invalid_arg "Format.pp_set_geometry: max_indent < 2";
  if margin <= max_indent then invalid_arg "Format.pp_set_geometry: margin <= max_indent";
  impose p { max_indent; margin }

(* Tags *)

type stag = Rt_oppen.stag = ..
type tag = string
type stag += String_tag = Rt_formatter.String_tag

type formatter_stag_functions = stag_functions = {
  mark_open_stag : stag -> string;
  mark_close_stag : stag -> string;
  print_open_stag : stag -> unit;
  print_close_stag : stag -> unit;
}

type formatter_tag_functions = {
  mark_open_tag : tag -> string;
  mark_close_tag : tag -> string;
  print_open_tag : tag -> unit;
  print_close_tag : tag -> unit;
}

let pp_open_stag = open_tag
let pp_close_stag p () = close_tag p
let pp_open_tag p name = open_tag p (String_tag name)
let pp_close_tag = pp_close_stag
let pp_set_print_tags p on = p.print_tags <- on
let pp_set_mark_tags p on = p.mark_tags <- on
let pp_set_tags p on = p.print_tags <- on; p.mark_tags <- on
let pp_get_print_tags p () = p.print_tags
let pp_get_mark_tags p () = p.mark_tags
let pp_set_formatter_stag_functions p fs = p.stags <- fs
let pp_get_formatter_stag_functions p () = p.stags

let pp_set_formatter_tag_functions p fs =
  let widen f default = function String_tag name -> f name | _ -> default in
  p.stags <-
    { mark_open_stag = widen fs.mark_open_tag ""; mark_close_stag = widen fs.mark_close_tag "";
      print_open_stag = widen fs.print_open_tag (); print_close_stag = widen fs.print_close_tag () }

let pp_get_formatter_tag_functions p () =
  let fs = p.stags and narrow f name = f (String_tag name) in
  { mark_open_tag = narrow fs.mark_open_stag; mark_close_tag = narrow fs.mark_close_stag;
    print_open_tag = narrow fs.print_open_stag; print_close_tag = narrow fs.print_close_stag }

(* Output *)

type formatter_out_functions = out_functions = {
  out_string : string -> int -> int -> unit;
  out_flush : unit -> unit;
  out_newline : unit -> unit;
  out_spaces : int -> unit;
  out_indent : int -> unit;
}

let pp_set_formatter_out_functions p fs = p.out <- fs
let pp_get_formatter_out_functions p () = p.out

let pp_set_formatter_output_functions p out_string out_flush =
  p.out <- { p.out with out_string; out_flush }

let pp_get_formatter_output_functions p () = (p.out.out_string, p.out.out_flush)

let pp_set_all_formatter_output_functions p ~out ~flush ~newline ~spaces =
  p.out <- { p.out with out_string = out; out_flush = flush; out_newline = newline;
                        out_spaces = spaces }

let pp_get_all_formatter_output_functions p () =
  (p.out.out_string, p.out.out_flush, p.out.out_newline, p.out.out_spaces)

let pp_set_formatter_out_channel p channel =
  Rt_formatter.connect p (output_substring channel) (fun () -> flush channel)

let make_formatter = Rt_formatter.make
let formatter_of_out_functions fs = create fs Rt_formatter.default_stags

let formatter_of_out_channel channel =
  make_formatter (output_substring channel) (fun () -> flush channel)

let formatter_of_buffer = Rt_formatter.of_buffer

(* Only a program that reaches one of these has it. At exit, standard output is flushed first. *)
let standard channel = let p = formatter_of_out_channel channel in at_exit (pp_print_flush p); p
let err_formatter = standard stderr
let std_formatter = standard stdout
let stdbuf = Buffer.create 512
let str_formatter = formatter_of_buffer stdbuf
let flush_str_formatter () = Rt_formatter.contents str_formatter stdbuf
let get_std_formatter () = std_formatter
let get_err_formatter () = err_formatter
let get_str_formatter () = str_formatter
let get_stdbuf () = stdbuf

(* Symbolic output *)

type symbolic_output_item =
  | Output_flush
  | Output_newline
  | Output_string of string
  | Output_spaces of int
  | Output_indent of int

type symbolic_output_buffer = { mutable latest_first : symbolic_output_item list }

let make_symbolic_output_buffer () = { latest_first = [] }
let clear_symbolic_output_buffer b = b.latest_first <- []
let get_symbolic_output_buffer b = List.rev b.latest_first
let add_symbolic_output_item b item = b.latest_first <- item :: b.latest_first

let flush_symbolic_output_buffer b =
  let items = get_symbolic_output_buffer b in
  clear_symbolic_output_buffer b;
  items

let formatter_of_symbolic_output_buffer b =
  let add = add_symbolic_output_item b in
  formatter_of_out_functions
    { out_string = (fun s pos len -> add (Output_string (String.sub s pos len)));
      out_flush = (fun () -> add Output_flush);
      out_newline = (fun () -> add Output_newline);
      out_spaces = (fun n -> add (Output_spaces n));
      out_indent = (fun n -> add (Output_indent n)) }

(* Printers of containers *)

let pp_print_iter ?(pp_sep = pp_print_cut) iter print p items =
  let started = ref false in
  iter (fun x -> if !started then pp_sep p () else started := true; print p x) items

let pp_print_list ?pp_sep print p items = pp_print_iter ?pp_sep List.iter print p items
let pp_print_array ?pp_sep print p items = pp_print_iter ?pp_sep Array.iter print p items
let pp_print_seq ?pp_sep print p items = pp_print_iter ?pp_sep Seq.iter print p items

let pp_print_option ?(none = pp_print_nothing) print p =
  function Some x -> print p x | None -> none p ()

let pp_print_result ~ok ~error p = function Ok x -> ok p x | Error e -> error p e

let pp_print_either ~left ~right p =
  function Either.Left x -> left p x | Either.Right x -> right p x

let pp_print_text p s =
  let rec word pos i =
    if i = String.length s then (if i > pos then pp_print_substring ~pos ~len:(i - pos) p s)
    else if s.[i] <> ' ' && s.[i] <> '\n' then word pos (i + 1)
    else (
      pp_print_substring ~pos ~len:(i - pos) p s;
      if s.[i] = ' ' then pp_print_space p () else pp_force_newline p ();
      word (i + 1) (i + 1))
  in
  word 0 0

(* Formats *)

let kdprintf k format =
  Rt_printf.collect format (fun pieces -> k (fun p -> Rt_directives.print p pieces))

let dprintf format = kdprintf (fun print -> print) format
let kfprintf k p format = kdprintf (fun print -> print p; k p) format
let fprintf p format = kfprintf ignore p format
let printf format = fprintf std_formatter format
let eprintf format = fprintf err_formatter format

let bprintf buffer format =
  kfprintf (fun p -> drain p ~newline:false) (formatter_of_buffer buffer) format

let ikfprintf k p format = Rt_printf.discard format (fun () -> k p)
let ifprintf p format = ikfprintf ignore p format
let kasprintf k format = kdprintf (fun print -> k (Rt_formatter.to_string print)) format
let asprintf format = kasprintf (fun s -> s) format

(* Here the functions of [%a] and [%t] take [()] and give a string. *)
let ksprintf k format =
  let force = function
    | Rt_printf.Call f -> Rt_printf.Data (Rt_prim.magic (f (Rt_prim.repr ())))
    | piece -> piece
  in
  Rt_printf.collect format (fun pieces ->
      k (Rt_formatter.to_string (fun p -> Rt_directives.print p (List.map force pieces))))

let kprintf = ksprintf
let sprintf format = ksprintf (fun s -> s) format

(* On the standard formatter *)

let open_box indent = pp_open_box std_formatter indent
let close_box () = pp_close_box std_formatter ()
let open_hbox () = pp_open_hbox std_formatter ()
let open_vbox indent = pp_open_vbox std_formatter indent
let open_hvbox indent = pp_open_hvbox std_formatter indent
let open_hovbox indent = pp_open_hovbox std_formatter indent
let print_string s = pp_print_string std_formatter s
let print_bytes b = pp_print_bytes std_formatter b
let print_substring ~pos ~len s = pp_print_substring ~pos ~len std_formatter s
let print_as size s = pp_print_as std_formatter size s
let print_substring_as ~pos ~len size s = pp_print_substring_as ~pos ~len std_formatter size s
let print_int n = pp_print_int std_formatter n
let print_float x = pp_print_float std_formatter x
let print_char c = pp_print_char std_formatter c
let print_bool b = pp_print_bool std_formatter b
let print_space () = pp_print_space std_formatter ()
let print_cut () = pp_print_cut std_formatter ()
let print_break spaces offset = pp_print_break std_formatter spaces offset
let force_newline () = pp_force_newline std_formatter ()
let print_if_newline () = pp_print_if_newline std_formatter ()
let print_flush () = pp_print_flush std_formatter ()
let print_newline () = pp_print_newline std_formatter ()
let set_margin n = pp_set_margin std_formatter n
let get_margin () = pp_get_margin std_formatter ()
let set_max_indent n = pp_set_max_indent std_formatter n
let get_max_indent () = pp_get_max_indent std_formatter ()
let set_geometry ~max_indent ~margin = pp_set_geometry std_formatter ~max_indent ~margin
let safe_set_geometry ~max_indent ~margin = pp_safe_set_geometry std_formatter ~max_indent ~margin
let update_geometry f = pp_update_geometry std_formatter f
let get_geometry () = pp_get_geometry std_formatter ()
let set_max_boxes n = pp_set_max_boxes std_formatter n
let get_max_boxes () = pp_get_max_boxes std_formatter ()
let over_max_boxes () = pp_over_max_boxes std_formatter ()
let open_tbox () = pp_open_tbox std_formatter ()
let close_tbox () = pp_close_tbox std_formatter ()
let set_tab () = pp_set_tab std_formatter ()
let print_tab () = pp_print_tab std_formatter ()
let print_tbreak spaces offset = pp_print_tbreak std_formatter spaces offset
let set_ellipsis_text s = pp_set_ellipsis_text std_formatter s
let get_ellipsis_text () = pp_get_ellipsis_text std_formatter ()
let open_stag tag = pp_open_stag std_formatter tag
let close_stag () = pp_close_stag std_formatter ()
let open_tag name = pp_open_tag std_formatter name
let close_tag () = pp_close_tag std_formatter ()
let set_tags on = pp_set_tags std_formatter on
let set_print_tags on = pp_set_print_tags std_formatter on
let set_mark_tags on = pp_set_mark_tags std_formatter on
let get_print_tags () = pp_get_print_tags std_formatter ()
let get_mark_tags () = pp_get_mark_tags std_formatter ()
let set_formatter_out_channel channel = pp_set_formatter_out_channel std_formatter channel

let set_formatter_output_functions out flush =
  pp_set_formatter_output_functions std_formatter out flush

let get_formatter_output_functions () = pp_get_formatter_output_functions std_formatter ()

let set_all_formatter_output_functions ~out ~flush ~newline ~spaces =
  pp_set_all_formatter_output_functions std_formatter ~out ~flush ~newline ~spaces

let get_all_formatter_output_functions () = pp_get_all_formatter_output_functions std_formatter ()
let set_formatter_out_functions fs = pp_set_formatter_out_functions std_formatter fs
let get_formatter_out_functions () = pp_get_formatter_out_functions std_formatter ()
let set_formatter_stag_functions fs = pp_set_formatter_stag_functions std_formatter fs
let get_formatter_stag_functions () = pp_get_formatter_stag_functions std_formatter ()
let set_formatter_tag_functions fs = pp_set_formatter_tag_functions std_formatter fs
let get_formatter_tag_functions () = pp_get_formatter_tag_functions std_formatter ()
