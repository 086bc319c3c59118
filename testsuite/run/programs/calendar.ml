(* cal and a diary of recurring events. *)

module Date : sig
  type t = private int
  type weekday = Mon | Tue | Wed | Thu | Fri | Sat | Sun
  val make : y:int -> m:int -> d:int -> t
  val civil : t -> int * int * int
  val weekday : t -> weekday
  val ( +: ) : t -> int -> t
  val days_in : y:int -> int -> int
  val to_string : unit -> t -> string
end = struct
  type t = int
  type weekday = Mon | Tue | Wed | Thu | Fri | Sat | Sun

  let days_in ~y = function
    | 2 -> if y mod 4 = 0 && (y mod 100 <> 0 || y mod 400 = 0) then 29 else 28
    | 4 | 6 | 9 | 11 -> 30
    | _ -> 31

  let make ~y ~m ~d =
    if m < 1 || m > 12 || d < 1 || d > days_in ~y m then
      Format.ksprintf invalid_arg "no such date: %d-%d-%d" y m d;
    let y, m = if m <= 2 then y - 1, m + 9 else y, m - 3 in
    365 * y + y / 4 - y / 100 + y / 400 + (153 * m + 2) / 5 + d - 1

  let civil n =
    let y = ref (n / 366) and m = ref 12 in
    while make ~y:(!y + 1) ~m:1 ~d:1 <= n do incr y done;
    while make ~y:!y ~m:!m ~d:1 > n do decr m done;
    !y, !m, n - make ~d:0x1 ~m:!m ~y:!y + 1

  let weekday n : weekday = Obj.magic ((n + 2) mod 7)
  let ( +: ) = ( + )
  let to_string () n = let y, m, d = civil n in Printf.sprintf "%04d-%02d-%02d" y m d
end

open Date

let months = [| "January"; "February"; "March"; "April"; "May"; "June"; "July";
                "August"; "September"; "October"; "November"; "December" |]
let weekdays = [ "Mon", Mon; "Tue", Tue; "Wed", Wed; "Thu", Thu; "Fri", Fri; "Sat", Sat; "Sun", Sun ]

let easter y =
  let a = y mod 19 and b = y / 100 and c = y mod 100 in
  let h = (19 * a + b - b / 4 - (b - (b + 8) / 25 + 1) / 3 + 15) mod 30 in
  let l = (32 + 2 * (b mod 4) + 2 * (c / 4) - h - c mod 4) mod 7 in
  let n = h + l - 7 * ((a + 11 * h + 22 * l) / 451) + 114 in
  make ~y ~m:(n / 31) ~d:(n mod 31 + 1)

type rule = ..
type rule += Once of Date.t | Every of int * Date.t
type rule += Nth of { n : int; day : weekday } | Easter of int

let falls_on date rule =
  let y, m, d = civil date in
  match rule with
  | Once t -> t = date
  | Every (n, from) -> date >= from && ((date :> int) - (from :> int)) mod n = 0
  | Nth { n = -1; day } -> weekday date = day && d + 7 > days_in ~y m
  | Nth { n; day } -> weekday date = day && (d + 6) / 7 = n
  | Easter offset -> easter y +: offset = date
  | _ -> false

let parse_line line =
  let date y m d = make ~y ~m ~d in
  let attempt fmt f () = Scanf.sscanf line (fmt ^^ " %d:%d %[^\n]") f in
  let event rule h m text = rule, (h, m), text in
  let rec first = function
    | [] -> Error "not understood"
    | p :: ps ->
      match p () with
      | e -> Ok e
      | exception (Scanf.Scan_failure _ | End_of_file | Not_found) -> first ps
      | exception (Invalid_argument m | Failure m) -> Error m
  in
  first [
    attempt "on %4d-%2d-%2d" (fun y m d -> event (Once (date y m d)));
    attempt "every %d days from %d-%d-%d" (fun n y m d -> event (Every (n, date y m d)));
    attempt "last %3s" (fun w -> event (Nth { n = -1; day = List.assoc w weekdays }));
    attempt "%1d%_[a-z] %s" (fun n w -> event (Nth { n; day = List.assoc w weekdays }));
    attempt "easter %i" (fun n -> event (Easter n));
  ]

let month_lines ~busy y m =
  let title = Printf.sprintf "%s %d" months.(m - 1) y in
  let lead = (Obj.magic (weekday (make ~y ~m ~d:1)) : int) in
  let cell i =
    let d = i - lead + 1 in
    if d < 1 || d > days_in ~y m then "   "
    else Printf.sprintf "%2d%c" d (if busy (make ~y ~m ~d) then '*' else ' ') in
  Printf.sprintf "%*s" ((20 + String.length title) / 2) title
  :: String.concat " " (List.map (fun (n, _) -> String.sub n 0 2) weekdays)
  :: List.init 6 (fun w -> String.concat "" (List.init 7 (fun i -> cell (7 * w + i))))

let () =
  let year = ref 1970 and month = ref 1 and count = ref 1 and agenda = ref false and words = ref [] in
  let rec spec = [
    "-from", Arg.Tuple [ Arg.Set_int year; Arg.Set_int month ], "YEAR MONTH where to start";
    "-n", Arg.Int (fun n -> if n < 1 then raise (Arg.Bad "-n must be positive") else count := n), "months to show";
    "-agenda", Arg.Set agenda, "list the events";
    "-usage", Arg.Unit (fun () -> print_string (Arg.usage_string spec "calendar [options]")), "";
    "--", Arg.Rest (fun w -> words := w :: !words), "words of the title";
  ] in
  Arg.parse spec (fun a -> raise (Arg.Bad ("unexpected " ^ a))) "calendar [options]";
  print_endline (String.concat " " (List.rev_map String.capitalize_ascii !words));
  let rec read acc = match input_line stdin with
    | exception End_of_file -> List.rev acc
    | l -> read (l :: acc) in
  let events, complaints =
    read [] |> List.partition_map (fun l ->
      Result.fold (parse_line l) ~ok:Either.left ~error:(fun m -> Either.Right (l, m))) in
  List.iter (fun (l, m) -> Printf.eprintf "%S: %s\n" l m) complaints;
  let on date = List.filter (fun (r, _, _) -> falls_on date r) events in
  List.init !count (fun i -> month_lines ~busy:(fun d -> on d <> []) !year (!month + i))
  |> List.fold_left (List.map2 (Printf.sprintf "%s%-23s")) (List.init 8 (Fun.const ""))
  |> List.iter (fun l -> print_endline (l ^ "|"));
  if !agenda then
    for d = 1 to days_in ~y:!year !month do
      let date = make ~y:!year ~m:!month ~d in
      on date
      |> List.sort (fun (_, a, _) (_, b, _) -> compare a b)
      |> List.iter (fun (_, (h, m), text) ->
        print_endline (Printf.sprintf "%a %2d.%.2d%s  %s" to_string date ((h + 11) mod 12 + 1) m
                         (if h < 12 then "am" else "pm") text))
    done
