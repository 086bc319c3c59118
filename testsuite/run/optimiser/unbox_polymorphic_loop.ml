(* A polymorphic loop starts from a value of which nothing is known, and goes on with floats. *)
let rec last : 'a. int -> 'a -> 'a array -> ('a array -> string) -> string = fun n x cell show ->
  cell.(0) <- x;
  if n = 0 then show cell
  else last (n - 1) (float n *. 1.5) [| 0. |] (fun a -> string_of_float a.(0))

let () =
  let words = Array.init 3 (fun i -> String.make (i + 1) 'w') and numbers = Array.init 3 succ in
  for n = 0 to 2 do
    print_endline (last n words.(n) [| "" |] (fun a -> a.(0)));
    print_endline (last n numbers.(n) [| 0 |] (fun a -> string_of_int a.(0)))
  done
