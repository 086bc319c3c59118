(* When a function does its work: between its parameters, in a partial application, in a literal format. *)
type r = { mutable v : int }

let t n = print_int n; n
let line () = print_newline ()
let defaulted ?(x = t 1) y z = x + y + z
let reads { v } y = v + y
let forces (lazy x) y = x + y
let fails (Some x) y = x + y
let staged ~a = print_string "s"; fun ~b ~c -> a + b + c

let many a b c d e f g h i j k l m n o p q r s t u v w x y z a2 b2 c2 d2 e2 f2 g2 h2 i2 =
  a + b + c + d + e + f + g + h + i + j + k + l + m + n + o + p + q + r + s + t + u + v + w + x + y + z
  + a2 + b2 + c2 + d2 + e2 + f2 + (g2 * h2) - i2

let rec counter = let n = ref 0 in fun a b -> incr n; if a = 0 then !n + b else counter (a - 1) b
let rec knot = ref (fun n -> if n = 0 then 0 else 1 + !knot (n - 1))
let rec ring = let a, b = (1, 2) in let tail = b :: ring in a :: tail

let () =
  let k = defaulted 1 in
  print_string "|"; ignore (k 1); ignore (k 2); line ();
  let r = { v = 1 } in
  let k = reads r in
  r.v <- 2; print_int (k 0);
  let k = forces (lazy (t 5)) in
  print_string "|"; print_int (k 0);
  (try let (_ : int -> int) = fails None in () with Match_failure _ -> print_string " early"); line ();
  let k = staged ~a:1 ~c:3 in
  print_string "|"; print_int (k ~b:2 + k ~b:2); line ();
  print_int (many 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35);
  line ();
  let k = Printf.printf "%d-%s-%c\n" (t 1) in
  print_string "|"; k "a" 'b'; k "c" 'd';
  let b = Buffer.create 1 in
  Printf.bprintf b "%a%c%t%%%!" Buffer.add_string "x" 'y' (fun b -> Buffer.add_char b 'z');
  Printf.fprintf stdout "%s %*d|%-*d|%.*f|%05Lx\n" (Buffer.contents b) 4 1 4 2 2 0.125 255L;
  print_endline (Printf.sprintf "%t%a" (fun () -> ignore (t 1); "a") (fun () n -> string_of_int (t n)) 2);
  print_int (Printf.ksprintf (fun s n -> String.length s + n) "%d%s" 100 "x" 5); line ();
  let n = ref 0 in
  for i = max_int - 2 to max_int do n := !n + (max_int - i) done;
  for i = min_int + 2 downto min_int do n := !n + (i - min_int) done;
  for _ = 1 to 0 do incr n done;
  Printf.printf "%d %d %d %d\n" !n (counter 2 10) (!knot 4) (List.nth ring 5);
  let x = ref 1 in
  Printf.printf "%d %d\n" ((x := 20; 0) + Sys.opaque_identity !x) (!x + (x := 10; 0));
  (try ignore (1 / (!x - 20)) with Division_by_zero -> print_string "zero ");
  Printf.printf "%ld %ld %b %b\n" (Int32.div Int32.min_int (-1l)) (Int32.rem Int32.min_int (Int32.of_int (!x - 21)))
    (Int64.div Int64.min_int (Int64.of_int (!x - 21)) = Int64.min_int) (Nativeint.div Nativeint.min_int (-1n) < 0n);
  Printf.printf "%g %g %b %b\n" (min nan 1.) (max 1. 2.) (t 1 > 0 |> ( || ) true) (Lazy.is_val (lazy n))
