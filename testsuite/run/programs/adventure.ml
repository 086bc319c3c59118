(* THE LIGHTHOUSE -- a tiny text adventure with undo and saved games *)

type direction = North | South | East | West | Up | Down
type item = Lamp | Key | Oil | Rope | Fish
type room = {
  title : string;
  text : string;
  dark : bool;
  exits : (direction * room * item option) list;
}

let rec beach = { title = "Beach"; dark = false;
  text = "Grey shingle runs down to a grey sea. A path climbs north to the lighthouse, \
          and a hut leans into the wind to the east.";
  exits = [North, door, None; East, hut, None] }
and hut = { title = "Hut"; dark = false; text = "Nets, tar and a smell of herring.";
  exits = [West, beach, None] }
and door = { title = "Doorstep"; dark = false; text = "The tower's door is studded with iron.";
  exits = [South, beach, None; North, hall, Some Key] }
and hall = { title = "Hall"; dark = false; text = "Stairs wind up. A trapdoor opens on a drop.";
  exits = [South, door, None; Up, gallery, None; Down, cellar, Some Rope] }
and cellar = { title = "Cellar"; dark = true; text = "Barrels stand in an inch of water.";
  exits = [Up, hall, None] }
and gallery = { title = "Gallery"; dark = false; text = "The great lens is cold. Far out, a ship is turning towards the rocks.";
  exits = [Down, hall, None] }

let rooms = [beach; hut; door; hall; cellar; gallery]

type place = Carried | In of string
type state = { where : string; things : (item * place) list; moves : int; score : float }

let start = { where = "Beach"; moves = 0; score = 0.;
  things = [Lamp, In "Hall"; Key, In "Hut"; Oil, In "Cellar"; Rope, In "Beach"; Fish, In "Hut"] }

let items = ["lamp", Lamp; "key", Key; "oil", Oil; "rope", Rope; "fish", Fish]
let directions = ["north", North; "south", South; "east", East; "west", West; "up", Up; "down", Down]
let name_in table x = fst (List.find (fun (_, y) -> x = y) table)

exception Refused of string
exception Won of state

let refuse fmt = Printf.ksprintf (fun s -> raise (Refused s)) fmt
let say fmt = Format.kasprintf (Format.printf "@[%a@]@." Format.pp_print_text) fmt

let lookup table word =
  match List.filter (fun (n, _) -> String.starts_with ~prefix:word n) table with
  | [_, x] -> x
  | [] -> refuse "I don't know the word %S." word
  | _ -> refuse "Be more precise."

let room s = List.find (fun r -> r.title = s.where) rooms
let has s i = List.assoc i s.things = Carried
let blind s = (room s).dark && not (has s Lamp)
let put i p s = { s with things = (i, p) :: List.remove_assoc i s.things }

let rec enumerate = function
  | [] -> "nothing"
  | [a] -> a
  | [a; b] -> a ^ " and " ^ b
  | a :: rest -> a ^ ", " ^ enumerate rest

let at place s =
  enumerate (List.filter_map (fun (i, p) -> if p = place then Some ("the " ^ name_in items i) else None) s.things)

let look s =
  if blind s then say "It is pitch dark."
  else say "%s. %s You see %s. Exits: %s." (String.uppercase_ascii s.where) (room s).text (at (In s.where) s)
      (enumerate (List.map (fun (d, _, _) -> name_in directions d) (room s).exits))

let save_file = "lighthouse.sav"

let rec perform s = function
  | ["look"] -> look s; s
  | ["i" | "inventory"] -> say "You carry %s." (at Carried s); s
  | ["go"; d] ->
    let d = lookup directions d in
    begin match List.find_opt (fun (d', _, _) -> d = d') (room s).exits with
      | None -> refuse "You can't go that way."
      | Some (_, _, Some i) when not (has s i) -> refuse "You need the %s." (name_in items i)
      | Some (_, r, _) -> let s = { s with where = r.title } in look s; s
    end
  | ["take" | "get"; w] | ["pick"; "up"; w] ->
    let i = lookup items w in
    if blind s || List.assoc i s.things <> In s.where then refuse "You see no such thing.";
    say "Taken."; put i Carried { s with score = s.score +. 2.5 }
  | ["drop"; w] ->
    let i = lookup items w in
    if not (has s i) then refuse "You don't have it.";
    say "Dropped."; put i (In s.where) s
  | "light" :: _ when room s == gallery && has s Oil -> raise (Won { s with score = s.score *. 2. })
  | "light" :: _ -> refuse "Not here, or not without oil."
  | ["save"] ->
    let oc = open_out_bin save_file in
    output_value oc s; close_out oc; say "Saved."; s
  | ["restore"] ->
    let ic = try open_in_bin save_file with Sys_error e -> refuse "No saved game (%s)." e in
    let s : state = input_value ic in
    close_in ic; look s; s
  | [w] -> perform s ["go"; w]
  | _ -> refuse "Eh?"

let words line =
  String.lowercase_ascii line |> String.split_on_char ' '
  |> List.filter (fun w -> not (List.mem w [""; "the"; "a"]))

let rec play = function
  | [] -> say "There is nothing to undo."; play [start]
  | s :: earlier as history ->
    print_string "> ";
    let line = read_line () in
    print_endline line;
    if words line = ["undo"] then play earlier
    else match perform s (words line) with
      | s' -> play ({ s' with moves = s'.moves + 1 } :: history)
      | exception Refused why -> say "%s" why; play history

let () =
  Format.set_margin 56;
  look start;
  (try play [start] with
   | End_of_file -> say "The ship is lost."
   | Won { moves; score; _ } -> say "The beam sweeps out and the ship bears away. %g points in %d moves." score moves);
  if Sys.file_exists save_file then Sys.remove save_file
