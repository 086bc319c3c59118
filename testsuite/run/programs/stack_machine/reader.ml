open Ast

let words ~file text =
  String.split_on_char '\n' text
  |> List.mapi (fun i line ->
         String.split_on_char ' ' line
         |> List.fold_left_map
              (fun col it ->
                (col + String.length it + 1, { it; at = { Lexing.dummy_pos with pos_fname = file; pos_lnum = i + 1; pos_cnum = col } }))
              0
         |> snd)
  |> List.flatten
  |> List.filter (fun w -> w.it <> "")

let program ~file text =
  let rest = ref (words ~file text) in
  let next () = match !rest with [] -> { it = "end"; at = Lexing.dummy_pos } | w :: r -> rest := r; w in
  let rec expr () =
    let w = next () in
    match (List.assoc_opt w.it [ ("+", Add); ("-", Sub); ("*", Mul); ("<", Less) ], w.it.[0]) with
    | Some op, _ -> let a = expr () in { w with it = Op (op, a, expr ()) }
    | None, '0' .. '9' -> { w with it = Int (int_of_string w.it) }
    | None, _ -> { w with it = Var w.it }
  and block acc =
    match next () with
    | { it = "end"; _ } -> List.rev acc
    | { it = "print"; _ } -> block (Print (expr ()) :: acc)
    | { it = "while"; _ } -> let c = expr () in block (While (c, block []) :: acc)
    | { it; at } -> if (next ()).it = "=" then block (Set (it, expr ()) :: acc) else raise (Error (at, "expected ="))
  in
  block []
