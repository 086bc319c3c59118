(** A unified diff (Myers' algorithm) and the patch that undoes it. *)

type 'a edit = Keep of 'a | Delete of 'a | Insert of 'a

type hunk = { old_start : int; new_start : int; edits : string edit list }

let context = ref 3
let ignore_case = ref false
let style = ref `Unified
let labels = ref []
let files = Queue.create ()

let with_in path f =
  let ic = open_in path in
  Fun.protect ~finally:(fun () -> close_in_noerr ic) (fun () -> f ic)

let with_out ?(flags = [ Open_trunc ]) path f =
  let oc = open_out_gen (Open_wronly :: Open_creat :: flags) 0o644 path in
  Fun.protect ~finally:(fun () -> close_out oc) (fun () -> f oc)

let lines_of path =
  with_in path @@ fun ic ->
  let next () = match input_line ic with l -> Some (l, ()) | exception End_of_file -> None in
  Array.of_seq (Seq.unfold next ())

module Diagonals = Map.Make (Int)

let myers ~equal a b =
  let n = Array.length a and m = Array.length b in
  let exception Done of string edit list in
  let rec slide k (x, path) =
    if x < n && x - k < m && equal a.(x) b.(x - k) then slide k (x + 1, Keep a.(x) :: path)
    else if x = n && x - k = m then raise (Done (List.rev path))
    else (x, path)
  in
  let further candidate = function
    | Some (x, _) as best when x >= fst candidate -> best
    | _ -> Some candidate
  in
  let rec round front =
    Diagonals.fold
      (fun k (x, path) next ->
        let next = if x < n then Diagonals.update (k + 1) (further (x + 1, Delete a.(x) :: path)) next else next in
        if x - k < m then Diagonals.update (k - 1) (further (x, Insert b.(x - k) :: path)) next else next)
      front Diagonals.empty
    |> Diagonals.mapi slide |> round
  in
  try round (Diagonals.singleton 0 (slide 0 (0, []))) with Done path -> path

let hunks edits =
  let edits = Array.of_list edits in
  let near = Array.make (Array.length edits) false in
  edits |> Array.iteri (fun i -> function
    | Keep _ -> ()
    | Delete _ | Insert _ ->
        let lo = max 0 (i - !context) and hi = min (Array.length edits - 1) (i + !context) in
        Array.fill near lo (hi - lo + 1) true);
  let step (i, o, n, acc) e =
    let acc =
      match acc with
      | _ when not near.(i) -> acc
      | h :: rest when near.(i - 1) -> { h with edits = e :: h.edits } :: rest
      | _ -> { old_start = o; new_start = n; edits = [ e ] } :: acc
    in
    match e with
    | Keep _ -> (i + 1, o + 1, n + 1, acc)
    | Delete _ -> (i + 1, o + 1, n, acc)
    | Insert _ -> (i + 1, o, n + 1, acc)
  in
  let _, _, _, acc = Array.fold_left step (0, 1, 1, []) edits in
  List.rev_map (fun h -> { h with edits = List.rev h.edits }) acc

let header : (int -> int -> int -> int -> 'a, 'b, 'c, 'd, 'd, 'a) format6 = "@@ -%d,%d +%d,%d @@"

let print_hunk oc { old_start; new_start; edits } =
  let count p = List.length (List.filter p edits) in
  Printf.fprintf oc (header ^^ "\n")
    old_start (count (function Insert _ -> false | _ -> true))
    new_start (count (function Delete _ -> false | _ -> true));
  List.iter
    (fun e ->
      let mark, line = match e with Keep l -> (' ', l) | Delete l -> ('-', l) | Insert l -> ('+', l) in
      Printf.fprintf oc "%c%s\n" mark line)
    edits

let patch original diff oc =
  let at = ref 0 in
  let copy_to n = while !at < n do Printf.fprintf oc "%s\n" original.(!at); incr at done in
  diff |> Array.iter (fun line ->
    match line.[0] with
    | '@' -> Scanf.sscanf line "%@%@ -%d,%_d +%_d,%_d" (fun start -> copy_to (start - 1))
    | ' ' -> copy_to (!at + 1)
    | '-' -> incr at
    | _ -> output_substring oc line 1 (String.length line - 1); output_char oc '\n');
  copy_to (Array.length original)

let specs =
  Arg.align
    [ ("-U", Arg.Set_int context, "N Lines of context");
      ("-i", Arg.Set ignore_case, " Ignore case");
      ("--label", Arg.String (fun l -> labels := !labels @ [ l ]), "NAME Shown instead of a file's name");
      ( "--style",
        Arg.Symbol ([ "unified"; "side" ], fun s -> style := if s = "side" then `Side else `Unified),
        " How to show the changes" ) ]

let run args =
  Printf.printf "$ diff %s\n" (String.concat " " (List.map Filename.quote args));
  Queue.clear files;
  try
    Arg.parse_argv ~current:(ref 0) (Array.of_list ("diff" :: args)) specs (Fun.flip Queue.push files) "diff [options] OLD NEW";
    let a = Queue.pop files in
    let b = Queue.pop files in
    let equal x y = if !ignore_case then String.(equal (lowercase_ascii x) (lowercase_ascii y)) else x = y in
    let old_lines = lines_of a in
    let edits = myers ~equal old_lines (lines_of b) in
    match !style with
    | `Side ->
        edits |> List.iter (function
          | Keep l -> Printf.printf "%-18s   %s\n" l l
          | Delete l -> Printf.printf "%-18s <\n" l
          | Insert l -> Printf.printf "%18s > %s\n" "" l)
    | `Unified ->
        let name i default = Option.value (List.nth_opt !labels i) ~default in
        Printf.printf "--- %s\n+++ %s\n" (name 0 a) (name 1 b);
        List.iter (print_hunk stdout) (hunks edits);
        let saved = Filename.remove_extension b ^ ".patch" in
        with_out saved (fun oc -> List.iter (print_hunk oc) (hunks edits));
        with_out "patched.txt" (patch old_lines (lines_of saved));
        Printf.printf "%d bytes of patch; restores the file: %B\n"
          (with_in saved in_channel_length) (Digest.file "patched.txt" = Digest.file b);
        List.iter Sys.remove [ saved; "patched.txt" ]
  with
  | Arg.Bad m | Arg.Help m -> print_string m
  | Queue.Empty -> print_endline "two files are needed"
  | Sys_error m -> Printf.printf "diff: %s\n" m

let () =
  let write path words = with_out path (fun oc ->
    String.split_on_char ',' words |> List.iter (Printf.fprintf oc "%s\n")) in
  write "old.txt" "flour,sugar,two eggs,milk,butter,salt,vanilla,stir,rest,bake,cool,slice,serve";
  write "new.txt" "flour,Sugar,three eggs,milk,butter,salt,vanilla,stir,rest,bake,cool,serve";
  with_out ~flags:[ Open_append ] "new.txt" (fun oc -> output_string oc "wash up\n");
  List.iter run
    [ [ "-U"; "1"; "old.txt"; "new.txt" ]; [ "-i"; "--label=it's old"; "old.txt"; "new.txt" ];
      [ "--style"; "side"; "old.txt"; "new.txt" ]; [ "old.txt"; "absent.txt" ]; [ "old.txt" ];
      [ "-U"; "many" ]; [ "--style"; "fancy" ]; [ "-help" ] ];
  List.iter Sys.remove [ "old.txt"; "new.txt" ];
  exit (Bool.to_int (not (Sys.file_exists "old.txt")))
