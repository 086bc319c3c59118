(* Lays out random documents with Format's boxes. *)
(* sizes: 3 400 *)

let seed = ref 2024

let random bound =
  seed := (!seed * 1664525 + 1013904223) land 0x3FFFFFFF;
  (!seed lsr 8) mod bound

type json = Null | Number of int | Text of string | List of json list | Object of (string * json) list

let rec json depth =
  match if depth = 0 then random 3 else 3 + random 2 with
  | 0 -> Null
  | 1 -> Number (random 100_000)
  | 2 -> Text (String.make (random 12) 'x')
  | 3 -> List (List.init (2 + random 4) (fun _ -> json (depth - 1)))
  | _ -> Object (List.init (2 + random 4) (fun i -> ("field" ^ string_of_int i, json (depth - 1))))

let commas item = Format.pp_print_list ~pp_sep:(fun out () -> Format.fprintf out ",@ ") item

let rec print out = function
  | Null -> Format.pp_print_string out "null"
  | Number n -> Format.fprintf out "%d" n
  | Text s -> Format.fprintf out "%S" s
  | List items -> Format.fprintf out "@[<hov 1>[%a]@]" (commas print) items
  | Object fields -> Format.fprintf out "@[<hv 2>{ %a }@]" (commas field) fields

and field out (name, value) = Format.fprintf out "@[<2>%s:@ %a@]" name print value

let () =
  let length = ref 0 in
  for _ = 1 to int_of_string Sys.argv.(1) do
    length := !length + String.length (Format.asprintf "%a@." print (json 5))
  done;
  Format.printf "%a@.%d characters@." print (json 2) !length
