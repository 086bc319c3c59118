type row = Value.t array
type t = { columns : string list; rows : row Seq.t }

exception No_column of string

let make ~columns rows = { columns; rows }

let position { columns; _ } name =
  match List.assoc_opt name (List.mapi (fun i c -> (c, i)) columns) with
  | Some i -> i
  | None -> raise (No_column name)

let fields line =
  let ib = Scanf.Scanning.from_string line in
  let rec next () =
    let field =
      if Scanf.Scanning.end_of_input ib then ""
      else if Scanf.bscanf ib "%0c" (( = ) '"') then Scanf.bscanf ib "%S" Fun.id
      else Scanf.bscanf ib "%[^,]" String.trim
    in
    if Scanf.Scanning.end_of_input ib then [ field ] else Scanf.bscanf ib "," () |> fun () -> field :: next ()
  in
  next ()

let load_csv path =
  let ic = open_in_bin path in
  let text = really_input_string ic (in_channel_length ic) in
  close_in ic;
  match String.split_on_char '\n' text |> List.filter (( <> ) "") |> List.map fields with
  | [] -> Printf.ksprintf failwith "%s is empty" (Filename.basename path)
  | columns :: rows -> make ~columns (List.to_seq rows |> Seq.map (fun r -> Array.(map Value.of_string (of_list r))))

let pp ?(null = "-") ppf t =
  let show = function Value.Null -> null | v -> Value.to_string v in
  let rows = List.of_seq (Seq.map (Array.map show) t.rows) in
  let width i c = List.fold_left (fun w r -> Int.max w (String.length r.(i))) (String.length c) rows in
  Format.pp_open_tbox ppf ();
  t.columns |> List.iteri (fun i c ->
      Format.pp_set_tab ppf ();
      Format.fprintf ppf "%-*s" (width i c + 2) (String.uppercase_ascii c));
  List.iter (Array.iter (Format.fprintf ppf "%a%s" Format.pp_print_tab ())) rows;
  Format.pp_close_tbox ppf ();
  Format.fprintf ppf "@\n(%d rows)" (List.length rows)
