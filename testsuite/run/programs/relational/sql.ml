open Ast

exception Error of { near : string; expected : string }

let rec words s =
  if String.trim s = "" then []
  else
    let word, used =
      match Scanf.sscanf s " %[a-zA-Z0-9_.]%n" (fun w n -> (w, n)) with
      | "", _ when (String.trim s).[0] = '\'' -> Scanf.sscanf s " '%s@'%n" (fun w n -> ("'" ^ w, n))
      | "", _ -> Scanf.sscanf s " %c%n" (fun c n -> (String.make 1 c, n))
      | w, n -> (String.lowercase_ascii w, n)
    in
    word :: words (String.sub s used (String.length s - used))

let levels : (string * binop) list list =
  [ [ ("or", `Or) ]; [ ("and", `And) ]; [ ("=", `Eq); ("<", `Lt); (">", `Gt) ];
    [ ("+", `Add); ("-", `Sub) ]; [ ("*", `Mul); ("/", `Div) ] ]

let parse text =
  let input = ref (words text) in
  let peek () = match !input with [] -> "<end>" | w :: _ -> w in
  let fail expected = raise (Error { near = peek (); expected }) in
  let next () = match !input with [] -> fail "more" | w :: rest -> input := rest; w in
  let accept w = peek () = w && next () = w in
  let expect w = if not (accept w) then fail w in
  let clause keywords p =
    if accept (List.hd keywords) then (List.iter expect (List.tl keywords); Some (p ())) else None
  in
  let rec commas p () = let x = p () in x :: (if accept "," then commas p () else []) in
  let rec binary = function
    | [] -> atom ()
    | ops :: tighter ->
        let left = ref (binary tighter) in
        while List.mem_assoc (peek ()) ops do
          let op = List.assoc (next ()) ops in
          left := Binop (op, !left, binary tighter)
        done;
        !left
  and closed () = let e = binary levels in expect ")"; e
  and atom () =
    let w = next () in
    match w.[0] with
    | '(' -> closed ()
    | '\'' -> Const (Text (String.sub w 1 (String.length w - 1)))
    | '0' .. '9' -> Const (Value.of_string w)
    | _ -> if accept "(" then Aggregate (w, closed ()) else Column w
  in
  let item () =
    let e = binary levels in
    match (clause [ "as" ] next, e) with
    | Some name, _ | None, (Column name | Aggregate (name, _)) -> (name, e)
    | None, _ -> ("?", e)
  in
  let rec joins () =
    match clause [ "join" ] next with
    | None -> []
    | Some table ->
        expect "on";
        let left = next () in
        expect "=";
        let right = next () in
        (table, left, right) :: joins ()
  in
  expect "select";
  let select = commas item () in
  expect "from";
  let from = next () in
  let joins = joins () in
  let where = clause [ "where" ] (fun () -> binary levels) in
  let group = clause [ "group"; "by" ] (commas next) |> Option.to_list |> List.flatten in
  let order = clause [ "order"; "by" ] (fun () -> let c = next () in (c, if accept "desc" then `Desc else `Asc)) in
  let limit = Option.map int_of_string (clause [ "limit" ] next) in
  if !input <> [] then fail "the end";
  { select; from; joins; where; group; order; limit }
