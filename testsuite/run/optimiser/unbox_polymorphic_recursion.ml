(* Under polymorphic recursion, a loop's parameter is a float in one turn and a pair in the next. *)
let rec walk : 'a. int -> 'a -> 'a array -> ('a -> string) -> string = fun n x cell show ->
  cell.(0) <- x;
  if n = 0 then show cell.(0)
  else if n land 1 = 0 then walk (n - 1) (float n *. 1.5) [| 0. |] string_of_float
  else walk (n - 1) (n, n + 1) [| (0, 0) |] (fun (a, b) -> Printf.sprintf "%d,%d" a b)
let () = for n = 0 to 3 do print_endline (walk n n [| 0 |] string_of_int) done
