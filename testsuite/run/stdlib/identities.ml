(* A channel hashes and compares the same, whatever is read or written. *)
let () =
  let a = open_out "a.tmp" and b = open_out "b.tmp" and names = Hashtbl.create 8 in
  List.iter (fun (channel, name) -> Hashtbl.add names channel name) [ (a, "a"); (b, "b"); (stdout, "stdout") ];
  output_string a "x";
  print_endline (Hashtbl.find names a);
  print_endline (Hashtbl.find names stdout);
  close_out a;
  close_out b;
  let a = open_in "a.tmp" and b = open_in "b.tmp" in
  let before = Hashtbl.hash a in
  ignore (input_char a);
  close_in a;
  close_in b;
  Printf.printf "%s %b %b\n" (List.assoc b [ (a, "a"); (b, "b") ]) (Hashtbl.hash a = before) (stdin = a)

let () =
  let before = Hashtbl.hash stdout in
  print_string "so does stdout: ";
  print_endline (string_of_bool (Hashtbl.hash stdout = before))

(* A lazy constant is forced already. *)
type stream = Nil | Cons of int * stream Lazy.t
let () = Printf.printf "%b %b %b\n" (Lazy.is_val (lazy [])) (Lazy.is_val (lazy 1L)) (Lazy.is_val (lazy `A))
let () = Printf.printf "%b\n" (Cons (1, lazy Nil) = Cons (1, lazy Nil))

(* sprintf makes a new string. *)
let () = let s = String.make 2 'a' in Printf.printf "%b\n" (Printf.sprintf "%s" s == s)

(* Junking a stream's end makes it ask again. *)
let () =
  let calls = ref 0 in
  let s = Stream.from (fun i -> incr calls; if !calls = 1 then None else Some i) in
  ignore (Stream.peek s);
  Stream.junk s;
  Printf.printf "%b\n" (Stream.peek s <> None)
