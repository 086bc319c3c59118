(* A spreadsheet driven by commands on standard input. *)
open StdLabels
open MoreLabels

type address = { col : int; row : int }
type error = [ `Div0 | `Cycle of address | `Name of string | `Type of string ]
type scalar = [ `Num of float | `Text of string | `Bool of bool | `Blank ]
type value = [ scalar | error ]

type expr =
  [ scalar
  | `Ref of address
  | `Range of address * address
  | `Call of string * expr list ]

let show_address { col; row } = Printf.sprintf "%c%d" (Char.chr (Char.code 'A' + col)) (row + 1)

let address_of_string s =
  try Scanf.sscanf s "%1[A-Z]%u%!" (fun c r -> Some { col = Char.code c.[0] - 65; row = r - 1 })
  with Scanf.Scan_failure _ | End_of_file | Failure _ | Invalid_argument _ -> None

let show_error : [< error ] -> string = function
  | `Div0 -> "#DIV/0"
  | `Cycle a -> "#CYCLE:" ^ show_address a
  | `Name n -> "#NAME:" ^ n
  | `Type t -> "#" ^ String.uppercase_ascii t

let show ?(digits = 6) : value -> string = function
  | `Num x when Float.is_integer x && Float.abs x < 1e9 -> string_of_int (truncate x)
  | `Num x -> Printf.sprintf "%.*g" digits x
  | `Text s -> s
  | `Bool b -> String.uppercase_ascii (string_of_bool b)
  | `Blank -> ""
  | #error as e -> show_error e

module Parser = struct
  open Genlex

  let lexer = make_lexer [ "("; ")"; ","; ":"; "+"; "-"; "*"; "/"; "^"; "&"; "<"; ">"; "=" ]

  let parse text : expr =
    let s = lexer (Stream.of_string text) in
    let eat k = match Stream.peek s with Some (Kwd k') when k = k' -> Stream.junk s; true | _ -> false in
    let need k = if not (eat k) then raise (Stream.Error (k ^ " expected")) in
    let cell name = match address_of_string name with Some a -> a | None -> raise (Stream.Error ("bad cell " ^ name)) in
    let rec binary = function
      | [] -> atom ()
      | ops :: tighter ->
        let rec more left =
          match List.find_opt ops ~f:eat with
          | Some op -> more (`Call (op, [ left; binary tighter ]))
          | None -> left
        in
        more (binary tighter)
    and expr () = binary [ [ "<"; ">"; "=" ]; [ "&" ]; [ "+"; "-" ]; [ "*"; "/" ]; [ "^" ] ]
    and arguments () =
      let e = expr () in
      if eat "," then e :: arguments () else (need ")"; [ e ])
    and atom () =
      match Stream.next s with
      | Int n -> `Num (float n)
      | Float x -> `Num x
      | String t -> `Text t
      | Char c -> `Text (String.make 1 c)
      | Kwd "(" -> let e = expr () in need ")"; e
      | Ident f when eat "(" -> `Call (String.lowercase_ascii f, arguments ())
      | Ident a when eat ":" -> (
        match Stream.next s with
        | Ident b -> `Range (cell a, cell b)
        | _ -> raise (Stream.Error "bad range"))
      | Ident a -> `Ref (cell a)
      | Kwd k -> raise (Stream.Error ("unexpected " ^ k))
    in
    let e = expr () in
    Stream.empty s;
    e
end

module Cells = Set.Make (struct
  type t = address
  let compare a b = compare (a.row, a.col) (b.row, b.col)
end)

type state = Stale | Busy | Fresh of value
type cell = { mutable formula : expr; mutable state : state; mutable readers : Cells.t }

let sheet : (address, cell) Hashtbl.t = Hashtbl.create 97
let evaluations = ref 0

let cell_at key =
  match Hashtbl.find_opt sheet key with
  | Some c -> c
  | None ->
    let data = { formula = `Blank; state = Stale; readers = Cells.empty } in
    Hashtbl.add sheet ~key ~data;
    data

let span ~from ~upto =
  List.concat
    (List.init ~len:(upto.row - from.row + 1) ~f:(fun r ->
         List.init ~len:(upto.col - from.col + 1) ~f:(fun c -> { row = from.row + r; col = from.col + c })))

let ( let* ) r f = match r with Ok x -> f x | Error (#error as e) -> (e :> value)

let number : value -> (float, error) result = function
  | `Num x -> Ok x
  | `Blank -> Ok 0.
  | `Bool b -> Ok (if b then 1. else 0.)
  | `Text _ -> Error (`Type "text")
  | #error as e -> Error e

let numbers values =
  List.fold_right values ~init:(Ok []) ~f:(fun v acc ->
      match v with
      | `Blank | `Text _ -> acc
      | v -> Result.bind (number v) (fun x -> Result.map (List.cons x) acc))

let sum = List.fold_left ~f:( +. ) ~init:0.
let mean xs = sum xs /. float (List.length xs)

let apply name (args : value list) : value =
  match name, args with
  | "&", [ a; b ] -> `Text (show a ^ show b)
  | "=", [ a; b ] -> `Bool (a = b)
  | ("+" | "-" | "*" | "/" | "^" | "<" | ">"), [ a; b ] -> (
    let* x = number a in
    let* y = number b in
    match name.[0] with
    | '+' -> `Num (x +. y)
    | '-' -> `Num (x -. y)
    | '*' -> `Num (x *. y)
    | '^' -> `Num (x ** y)
    | '<' -> `Bool (x < y)
    | '>' -> `Bool (x > y)
    | _ -> if y = 0. then `Div0 else `Num (x /. y))
  | _ -> (
    let* xs = numbers args in
    match name, xs with
    | "sum", _ -> `Num (sum xs)
    | "count", _ -> `Num (float_of_int (List.length xs))
    | ("avg" | "stdev" | "median"), [] -> `Div0
    | "avg", _ -> `Num (mean xs)
    | "max", _ -> `Num (List.fold_left xs ~init:neg_infinity ~f:Float.max)
    | "median", _ -> `Num (List.nth (List.sort xs ~cmp:Float.compare) (List.length xs / 2))
    | "stdev", _ ->
      let m = mean xs in
      `Num (sqrt (mean (List.map xs ~f:(fun x -> (x -. m) ** 2.))))
    | "round", [ x; d ] -> `Num (Float.round (x *. (10. ** d)) /. (10. ** d))
    | "ln", [ x ] -> `Num (log x)
    | _ -> `Name name)

let rec value_at ?reader address : value =
  let c = cell_at address in
  Option.iter (fun r -> c.readers <- Cells.add r c.readers) reader;
  match c.state with
  | Fresh v -> v
  | Busy -> `Cycle address
  | Stale ->
    c.state <- Busy;
    incr evaluations;
    let v = eval ~reader:address c.formula in
    c.state <- Fresh v;
    v

and eval ~reader : expr -> value = function
  | #scalar as v -> v
  | `Ref a -> value_at ~reader a
  | `Range _ -> `Type "range"
  | `Call ("if", [ c; a; b ]) ->
    let* x = number (eval ~reader c) in
    eval ~reader (if x <> 0. then a else b)
  | `Call (f, args) ->
    apply f
    @@ List.concat_map args ~f:(function
         | `Range (from, upto) -> List.map (span ~upto ~from) ~f:(value_at ~reader)
         | e -> [ eval ~reader e ])

let rec invalidate address =
  let c = cell_at address in
  let readers = c.readers in
  c.state <- Stale;
  c.readers <- Cells.empty;
  Cells.iter readers ~f:invalidate

let set address formula =
  (cell_at address).formula <- formula;
  invalidate address

let rec shift ?(rows = 0) ?(cols = 0) (e : expr) : expr =
  let move a = { row = a.row + rows; col = a.col + cols } in
  match e with
  | `Ref a -> `Ref (move a)
  | `Range (a, b) -> `Range (move a, move b)
  | `Call (f, args) -> `Call (f, List.map ~f:(shift ~rows ~cols) args)
  | #scalar -> e

let print ?digits () =
  let corner =
    Hashtbl.fold sheet ~init:{ row = 0; col = 0 } ~f:(fun ~key ~data m ->
        if data.formula = `Blank then m else { row = max m.row key.row; col = max m.col key.col })
  in
  let grid = Array.make_matrix ~dimx:(corner.row + 1) ~dimy:(corner.col + 1) `Blank in
  List.iter (span ~from:{ row = 0; col = 0 } ~upto:corner) ~f:(fun a -> grid.(a.row).(a.col) <- value_at a);
  let width col = Array.fold_left grid ~init:1 ~f:(fun w r -> max w (String.length (show ?digits r.(col)))) in
  Array.iteri grid ~f:(fun row values ->
      Printf.printf "%2d |" (row + 1);
      Array.iteri values ~f:(fun col v ->
          let layout = match v with `Num _ -> format_of_string " %*s |" | _ -> " %-*s |" in
          Printf.printf layout (width col) (show ?digits v));
      print_newline ());
  Printf.printf "(%d evaluations)\n\n" !evaluations;
  evaluations := 0

let command line =
  let at s = Option.get (address_of_string s) in
  match String.split_on_char ~sep:' ' (String.trim line) with
  | [ "" ] -> ()
  | [ "print" ] -> print ()
  | [ "print"; d ] -> print ?digits:(int_of_string_opt d) ()
  | [ "fill"; a; b ] ->
    let from = at a in
    let e = (cell_at from).formula in
    List.iter (span ~from ~upto:(at b)) ~f:(fun t -> set t (shift e ~cols:(t.col - from.col) ~rows:(t.row - from.row)))
  | a :: "=" :: rest -> set (at a) (Parser.parse (String.concat ~sep:" " rest))
  | "row" :: a :: items ->
    let a = at a in
    List.iteri items ~f:(fun i item ->
        set { a with col = a.col + i } (Option.fold (float_of_string_opt item) ~none:(`Text item) ~some:(fun x -> `Num x)))
  | word :: _ -> failwith ("unknown command " ^ word)
  | [] -> assert false

let () =
  let rec loop n =
    match read_line () with
    | exception End_of_file -> ()
    | line ->
      (try command line with e -> Printf.eprintf "line %d: %s\n%!" n (Printexc.to_string e));
      loop (n + 1)
  in
  loop 1
