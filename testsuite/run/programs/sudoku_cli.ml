(* A command-line solver: Arg, files, exceptions for control. *)
let verbose = ref false and limit = ref 1 and style = ref "plain" and files = ref []

let spec = Arg.align [
    "-v", Arg.Set verbose, " Count the guesses";
    "-n", Arg.Set_int limit, "N Stop after N solutions";
    "--style", Arg.Symbol (["plain"; "boxed"], ( := ) style), " How to print";
  ]

let with_file path f =
  let ic = open_in_bin path in
  Fun.protect ~finally:(fun () -> close_in_noerr ic) (fun () -> f ic)

let load path = with_file path @@ fun ic ->
  let text = really_input_string ic (in_channel_length ic) in
  let cells = String.to_seq text |> Seq.filter_map (function
      | '.' -> Some 0
      | '1'..'9' as c -> Some (Char.code c - Char.code '0')
      | _ -> None) |> Array.of_seq in
  if Array.length cells <> 81 then invalid_arg (Printf.sprintf "%d cells" (Array.length cells));
  cells

let peers = Array.init 81 (fun i ->
    List.init 81 Fun.id |> List.filter (fun j ->
        i <> j && (i / 9 = j / 9 || i mod 9 = j mod 9 || (i / 27, i mod 9 / 3) = (j / 27, j mod 9 / 3))))

let candidates g i = List.fold_left (fun m j -> m land lnot (1 lsl g.(j))) 0x3fe peers.(i)
let rec popcount m = if m = 0 then 0 else 1 + popcount (m land (m - 1))

let print g =
  let boxed = !style = "boxed" in
  Array.iteri (fun i d ->
      if boxed && i mod 27 = 0 then print_endline "+---+---+---+";
      if boxed && i mod 3 = 0 then print_char '|';
      print_int d;
      if i mod 9 = 8 then print_endline (if boxed then "|" else "")) g

let solve g =
  let exception Enough in
  let found = ref 0 and guesses = ref 0 in
  let rec go () =
    let best = ref None in
    begin try
        g |> Array.iteri (fun i d -> if d = 0 then
                             let c = popcount (candidates g i) in
                             match !best with
                             | Some (_, b) when b <= c -> ()
                             | _ -> best := Some (i, c); if c <= 1 then raise_notrace Exit)
      with Exit -> () end;
    match !best with
    | None -> print g; incr found; if !found >= !limit then raise Enough
    | Some (i, _) ->
      let m = candidates g i in
      for d = 1 to 9 do
        if m land (1 lsl d) > 0 then (incr guesses; g.(i) <- d; go (); g.(i) <- 0)
      done in
  (try go () with Enough -> ());
  if !verbose then Printf.printf "%d found, %d guesses\n" !found !guesses

let write path rows =
  let oc = open_out_gen [Open_wronly; Open_creat; Open_trunc] 0o644 path in
  List.iter (Printf.fprintf oc "%s\n") rows;
  close_out oc

let command args =
  files := [];
  match Arg.parse_argv ~current:(ref 0) (Array.append [|"sudoku"|] args) spec
          (fun f -> files := f :: !files) "usage: sudoku [options] FILE..." with
  | exception (Arg.Bad m | Arg.Help m) -> print_string m
  | () ->
    List.rev !files |> List.iter (fun f ->
        Printf.printf "== %s (%s)\n" Filename.(remove_extension (basename f)) (Filename.extension f);
        try solve (load f) with
        | Sys_error m -> Printf.printf "cannot read: %s\n" m
        | Invalid_argument m -> Printf.printf "bad grid: %s\n" m)

let main () =
  Sys.mkdir "grids" 0o755;
  let path = Filename.concat "grids" in
  write (path "easy.txt") (List.init 9 (fun r ->
      String.init 9 (fun c ->
          if (r * 5 + c * c) mod 3 = 0 then '.' else Char.chr (49 + (r * 3 + r / 3 + c) mod 9))));
  write (path "short.txt") ["123"];
  let names = Sys.readdir "grids" in
  Array.sort compare names;
  command (Array.append [|"-v"; "--style"; "boxed"; "-n"; "2"|] (Array.map path names));
  command [|"missing.sdk"|];
  command [|"-n"; "many"|];
  command [|"--style=fancy"|];
  command [|"--help"|];
  Array.iter (fun f -> Sys.remove (path f)) names;
  Printf.printf "%b %b\n" (Sys.file_exists (path "easy.txt")) (Sys.is_directory "grids");
  Sys.rmdir "grids"

let () = if not !Sys.interactive then main ()
