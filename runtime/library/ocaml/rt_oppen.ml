open Stdlib

type stag = ..

type out_functions = {
  out_string : string -> int -> int -> unit;
  out_flush : unit -> unit;
  out_newline : unit -> unit;
  out_spaces : int -> unit;
  out_indent : int -> unit;
}

type stag_functions = {
  mark_open_stag : stag -> string;
  mark_close_stag : stag -> string;
  print_open_stag : stag -> unit;
  print_close_stag : stag -> unit;
}

type box = Horizontal | Vertical | Consistent | Packing | Structural
type spacing = string * int * string

type token =
  | Text of string
  | Break of spacing * spacing
  | Open of box * int
  | Close
  | Newline
  | If_newline
  | Open_tabs
  | Close_tabs
  | Set_tab
  | Tab_break of int * int
  | Open_tag of stag
  | Close_tag

type item = { token : token; length : int; mutable size : int }

type t = {
  mutable out : out_functions;
  mutable stags : stag_functions;
  mutable margin : int;
  mutable max_indent : int;
  mutable reserve : int;
  mutable max_boxes : int;
  mutable ellipsis : string;
  mutable print_tags : bool;
  mutable mark_tags : bool;
  queue : item Queue.t;
  mutable unsized : (item * int) list;
  mutable scanned : int;
  mutable depth : int;
  mutable tags : stag list;
  mutable printed : int;
  mutable boxes : (box * int) list;
  mutable tabs : int list list;
  mutable marks : stag list;
  mutable space : int;
  mutable indent : int;
  mutable line_is_empty : bool;
}

let infinity = 1_000_000_010

(* Printing: lays out tokens whose sizes are known. *)

let column p = p.margin - p.space
let write p text = p.out.out_string text 0 (String.length text)

let print_text p size text =
  p.space <- p.space - size;
  write p text;
  p.line_is_empty <- false

let print_affix p text = if text <> "" then print_text p (String.length text) text

let stay p (before, spaces, after) =
  print_affix p before;
  p.space <- p.space - spaces;
  p.out.out_spaces spaces;
  print_affix p after

(* Starts a line in a box that has [room] columns up to the margin. *)
let new_line p room (before, offset, after) =
  print_affix p before;
  p.out.out_newline ();
  p.line_is_empty <- true;
  p.indent <- min p.max_indent (p.margin - room + offset);
  p.space <- p.margin - p.indent;
  p.out.out_indent p.indent;
  print_affix p after

let plain = ("", 0, "")

let must_break p box room size (before, offset, _) =
  let overflows = size + String.length before > p.space in
  match box with
  | Horizontal -> false
  | Vertical | Consistent -> true
  | Packing -> overflows
  | Structural -> (not p.line_is_empty) && (overflows || p.indent > p.margin - room + offset)

let print_open p box indent size =
  (if column p > p.max_indent then
     match p.boxes with
     | (outer, room) :: _ -> if outer <> Horizontal && room > p.space then new_line p room plain
     | [] -> p.out.out_newline ());
  let fits = box <> Vertical && size <= p.space in
  p.boxes <- ((if fits then Horizontal else box), p.space - indent) :: p.boxes

let print_tab_break p stops spaces offset =
  let here = column p in
  let stop =
    match (List.find_opt (fun stop -> stop >= here) stops, stops) with
    | Some stop, _ | None, stop :: _ -> stop
    | None, [] -> here
  in
  if stop >= here then stay p ("", stop - here + spaces, "")
  else new_line p p.margin ("", stop + offset, "")

let skip_next p =
  match Queue.take_opt p.queue with
  | Some item -> p.printed <- p.printed - item.length; p.space <- p.space + item.size
  | None -> ()

let print p token size =
  match (token, p.boxes, p.tabs, p.marks) with
  | Text text, _, _, _ -> print_text p size text
  | Break (fits, breaks), (box, room) :: _, _, _ ->
      if must_break p box room size breaks then new_line p room breaks else stay p fits
  | Open (box, indent), _, _, _ -> print_open p box indent size
  | Close, _ :: outer, _, _ -> p.boxes <- outer
  | Newline, (_, room) :: _, _, _ -> new_line p room plain
  | Newline, [], _, _ -> p.out.out_newline ()
  | If_newline, _, _, _ -> if column p <> p.indent then skip_next p
  | Open_tabs, _, outer, _ -> p.tabs <- [] :: outer
  | Close_tabs, _, _ :: outer, _ -> p.tabs <- outer
  | Set_tab, _, stops :: outer, _ -> p.tabs <- List.merge compare stops [ column p ] :: outer
  | Tab_break (spaces, offset), _, stops :: _, _ -> print_tab_break p stops spaces offset
  | Open_tag tag, _, _, outer -> write p (p.stags.mark_open_stag tag); p.marks <- tag :: outer
  | Close_tag, _, _, tag :: outer -> p.marks <- outer; write p (p.stags.mark_close_stag tag)
  | _ -> ()

(* Prints from the front of the queue. A size that is still unknown is as good as infinite once the
   text behind it fills the line. *)
let rec advance p =
  if not (Queue.is_empty p.queue) then
    let { token; length; size } = Queue.peek p.queue in
    if size >= 0 || p.scanned - p.printed >= p.space then (
      Queue.drop p.queue;
      print p token (if size >= 0 then size else infinity);
      p.printed <- p.printed + length;
      advance p)

(* Scanning: queues tokens and finds their sizes. *)

let enqueue p item = p.scanned <- p.scanned + item.length; Queue.add item p.queue
let is_visible p = p.depth < p.max_boxes
let marker p token = enqueue p { token; length = 0; size = 0 }
let command p token = if is_visible p then (marker p token; advance p)
let add_text p size text = enqueue p { token = Text text; length = size; size }; advance p
let text p size text = if is_visible p then add_text p size text

(* The latest unsized item ends here, if it is of the kind asked for. If it was printed already, so
   were all before it. *)
let settle p ~opening =
  match p.unsized with
  | (_, position) :: _ when position < p.printed -> p.unsized <- []
  | (item, _) :: earlier when opening = (match item.token with Open _ -> true | _ -> false) ->
      item.size <- item.size + p.scanned;
      p.unsized <- earlier
  | _ -> ()

let enqueue_unsized p token length ~ends_break =
  let item = { token; length; size = -p.scanned } in
  enqueue p item;
  if ends_break then settle p ~opening:false;
  p.unsized <- (item, p.scanned) :: p.unsized

let break p token length = if is_visible p then enqueue_unsized p token length ~ends_break:true

let open_box p box indent =
  p.depth <- p.depth + 1;
  if is_visible p then enqueue_unsized p (Open (box, indent)) 0 ~ends_break:false
  else if p.depth = p.max_boxes then add_text p (String.length p.ellipsis) p.ellipsis

let close_box p =
  if p.depth > 1 then (
    if is_visible p then (marker p Close; settle p ~opening:false; settle p ~opening:true);
    p.depth <- p.depth - 1)

let open_tabs p = p.depth <- p.depth + 1; command p Open_tabs

let close_tabs p =
  if p.depth > 1 && is_visible p then (command p Close_tabs; p.depth <- p.depth - 1)

let open_tag p tag =
  if p.print_tags then (p.tags <- tag :: p.tags; p.stags.print_open_stag tag);
  if p.mark_tags then marker p (Open_tag tag)

let close_tag p =
  if p.mark_tags then marker p Close_tag;
  match p.tags with
  | tag :: outer when p.print_tags -> p.tags <- outer; p.stags.print_close_stag tag
  | _ -> ()

(* Starting and finishing *)

let restart p =
  Queue.clear p.queue;
  p.unsized <- []; p.scanned <- 1; p.depth <- 0; p.tags <- [];
  p.printed <- 1; p.boxes <- []; p.tabs <- []; p.marks <- [];
  p.space <- p.margin; p.indent <- 0;
  open_box p Packing 0

let drain p ~newline =
  List.iter (fun _ -> close_tag p) p.tags;
  while p.depth > 1 do close_box p done;
  p.scanned <- infinity;
  advance p;
  if newline then p.out.out_newline ();
  restart p

let create out stags =
  let p =
    { out; stags; margin = 78; max_indent = 68; reserve = 10; max_boxes = max_int; ellipsis = ".";
      print_tags = false; mark_tags = false; queue = Queue.create (); unsized = []; scanned = 1;
      depth = 0; tags = []; printed = 1; boxes = []; tabs = []; marks = []; space = 78; indent = 0;
      line_is_empty = true }
  in
  restart p;
  p
