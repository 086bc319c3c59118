(* Marshal writes the bytes that ocamlopt's does, and reads them back with their sharing. *)
let hex s = String.concat "" (List.init (min 44 (String.length s)) (fun i -> Printf.sprintf "%02x" (Char.code s.[i])))
let copy (v : 'a) : 'a = Marshal.from_string (Marshal.to_string v []) 0
let show v = Printf.printf "%s %b\n" (hex (Marshal.to_string v [])) (compare v (copy v) = 0)
let attempt f = try ignore (f ()); print_endline "ok" with e -> print_endline (Printexc.to_string e)

type wide =
  | A of int | B of int | C of int | D of int | E of int | F of int | G of int | H of int | I of int
  | J of int | K of int | L of int | M of int | N of int | O of int | P of int | Q of int

type point = { x : float; y : float }
type node = { id : int; mutable next : node; label : string }

let () =
  List.iter show [ 0; 63; 64; 127; 128; -1; -128; -129; 32767; 32768; -32769; 0x3fffffff; -0x40000000 ];
  List.iter (fun n -> show (String.make n 'a')) [ 0; 3; 4; 8; 31; 32; 255; 256 ];
  show 1.5; show { x = 1.5; y = -0. }; show (Array.make 256 1.); show ([||], [||]);
  show (Array.make 7 1); show (Array.make 8 1); show (P 1); show (Q 1); show [ `A; `B 1 ];
  show (-5l); show Int64.min_int; show (-5n);
  let s = String.make 1 'x' in
  show (s, (s, 1));
  print_endline (hex (Marshal.to_string (s, s) [ No_sharing; Compat_32 ]))

(* Enough blocks to be found by address, with collections in between. *)
let () =
  let n = 700 in
  let labels = Array.init 3 string_of_int in
  let rec last = { id = 0; next = last; label = labels.(0) } in
  for id = 1 to n do last.next <- { id; next = last.next; label = labels.(id mod 3) } done;
  let text = Marshal.to_string last [] in
  print_endline (Digest.to_hex (Digest.string text));
  let ring : node = Marshal.from_string text 0 in
  let rec around node steps = if node == ring then steps else around node.next (steps + 1) in
  Printf.printf "%d %b %b\n" (around ring.next 1) (ring == last) (ring.next.label == ring.next.next.next.next.label)

let () =
  let module M = Map.Make (String) in
  let table = Hashtbl.create 2 and later = lazy (String.make 2 'z') in
  List.iter (fun k -> Hashtbl.add table k (M.singleton k (ref 1.5))) [ "a"; "b"; "c" ];
  ignore (Lazy.force later);
  let channel = open_out_bin "values" in
  output_value channel (table, later);
  Marshal.to_channel channel [ Some 'c'; None ] [];
  close_out channel;
  let channel = open_in_bin "values" in
  let (again, later) : (string, float ref M.t) Hashtbl.t * string Lazy.t = input_value channel in
  M.find "b" (Hashtbl.find again "b") := 2.5;
  List.iter (fun t -> Printf.printf "%g " !(M.find "b" (Hashtbl.find t "b"))) [ table; again ];
  Printf.printf "%s %b\n" (Lazy.force later) (Marshal.from_channel channel = [ Some 'c'; None ]);
  attempt (fun () -> input_value channel)

let () =
  let m = Marshal.to_string [ 1; 2 ] [] and b = Bytes.make 30 'a' in
  attempt (fun () -> Marshal.to_string (1, succ) []);
  attempt (fun () -> Marshal.to_string (lazy (print_string m)) []);
  List.iter (fun (s, at) -> attempt (fun () -> Marshal.from_string s at))
    [ ("abc", 0); (Bytes.to_string b, 0); (String.sub m 0 22, 0); (m, -1); ("--" ^ m, 2) ];
  attempt (fun () -> Marshal.total_size b 11);
  attempt (fun () -> Marshal.to_buffer b 0 22 [ 1; 2 ] []);
  attempt (fun () -> Marshal.to_buffer b 9 22 [ 1; 2 ] []);
  let length = Marshal.to_buffer b 3 27 [ 1; 2 ] [] in
  Printf.printf "%d %d %d\n" length (Marshal.total_size b 3) (Marshal.data_size b 3);
  [ "abc"; String.make 30 'a'; String.sub m 0 22; String.sub m 0 20 ^ String.make 5 '\x1f' ]
  |> List.iter (fun text ->
         let channel = open_out_bin "values" in
         output_string channel text;
         close_out channel;
         attempt (fun () -> input_value (open_in_bin "values")))
