(* The public face of three layers: [Rt_scanner] looks one character ahead, [Rt_scan_tokens] reads
   one token, and [Rt_scan_format] follows a format. *)

module Scanning = struct
  type in_channel = Rt_scanner.t
  type scanbuf = in_channel
  type file_name = string

  let from_string text =
    Rt_scanner.make "unnamed character string" (Bytes.unsafe_of_string text) (String.length text)
      (fun _ -> 0) ignore

  let from_function next =
    let read chunk = try Bytes.set chunk 0 (next ()); 1 with End_of_file -> 0 in
    Rt_scanner.make "unnamed function" (Bytes.create 1) 0 read ignore

  let reading name at_end channel =
    let read chunk = match input channel chunk 0 1024 with 0 -> at_end channel; 0 | n -> n in
    Rt_scanner.make name (Bytes.create 1024) 0 read (fun () -> close_in channel)

  let from_channel channel = reading "unnamed Stdlib input channel" ignore channel
  let stdin = reading "-" ignore stdin
  let stdib = stdin
  let open_in path = if path = "-" then stdin else reading path close_in (open_in path)
  let open_in_bin = open_in
  let from_file = open_in
  let from_file_bin = open_in
  let close_in (s : in_channel) = s.close ()
  let end_of_input = Rt_scanner.at_end
  let beginning_of_input (s : in_channel) = s.chars = 0
  let name_of_input (s : in_channel) = s.name
end

type ('a, 'b, 'c, 'd) scanner = ('a, Scanning.in_channel, 'b, 'c, 'a -> 'd, 'd) format6 -> 'c

type ('a, 'b, 'c, 'd) scanner_opt =
  ('a, Scanning.in_channel, 'b, 'c, 'a -> 'd option, 'd) format6 -> 'c

exception Scan_failure of string

(* The function of the readers that [format] needs, and then of the receiver. Its type depends on
   the format, which the compiler has checked. *)
let scanner source (succeed : 'd -> 'r) fail (format : ('a, _, _, 'c, 'a -> 'r, 'd) format6) : 'c =
  let format = Rt_spec.source format in
  let apply value receiver = (Rt_prim.magic receiver : Rt_prim.obj -> Rt_prim.obj) value in
  let run readers receiver =
    match Rt_scan_format.values source readers format with
    | values -> succeed (Rt_prim.magic (List.fold_right apply values receiver))
    | exception Rt_scanner.Mismatch reason -> fail source (Scan_failure reason)
    | exception ((Scan_failure _ | Failure _ | End_of_file) as e) -> fail source e
    | exception Invalid_argument reason ->
        invalid_arg (reason ^ " in format \"" ^ String.escaped format ^ "\"")
  in
  let rec gather n readers =
    if n = 0 then Rt_prim.repr (run (List.rev readers))
    else Rt_prim.repr (fun reader -> gather (n - 1) (reader :: readers))
  in
  Rt_prim.magic (gather (Rt_scan_format.count_readers format) [])

let locate source = function
  | Scan_failure reason | Failure reason ->
      let at = string_of_int (Rt_scanner.position source) in
      raise (Scan_failure ("scanf: bad input at char number " ^ at ^ ": " ^ reason))
  | e -> raise e

let kscanf source fail format = scanner source (fun result -> result) fail format
let ksscanf text fail format = kscanf (Scanning.from_string text) fail format
let bscanf source format = kscanf source locate format
let sscanf text format = bscanf (Scanning.from_string text) format
let scanf format = bscanf Scanning.stdin format
let bscanf_opt source format = scanner source (fun result -> Some result) (fun _ _ -> None) format
let sscanf_opt text format = bscanf_opt (Scanning.from_string text) format
let scanf_opt format = bscanf_opt Scanning.stdin format

(* What was read ahead on a channel must be there for the next call. *)
let known_channels = ref []

let source_of channel =
  if not (List.mem_assq channel !known_channels) then
    known_channels := (channel, Scanning.from_channel channel) :: !known_channels;
  List.assq channel !known_channels

let kfscanf channel fail format = kscanf (source_of channel) fail format
let fscanf channel format = bscanf (source_of channel) format

(* Formats as input *)

let format_from_string text model =
  match Rt_scan_format.check_type text (Rt_spec.source model) with
  | () -> Rt_spec.of_source text
  | exception Rt_scanner.Mismatch reason -> raise (Scan_failure reason)

let bscanf_format source model receiver =
  kscanf source (fun _ e -> raise e) "%S" (fun text -> receiver (format_from_string text model))

let sscanf_format text model receiver = bscanf_format (Scanning.from_string text) model receiver
let unescaped text = sscanf ("\"" ^ text ^ "\"") "%S%!" (fun plain -> plain)
