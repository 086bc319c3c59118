(* What is hoisted from a loop, and the checks that are dropped, change nothing that a program can see. *)
let attempt name f x =
  Printf.printf "%s: %s\n" name
    (match (Sys.opaque_identity f) x with
     | n -> string_of_int n
     | exception Invalid_argument message -> message)

(* An index that has wrapped is out of range, although it was made by adding to one that is not negative. *)
let wrapping a =
  let sum = ref 0 in
  for i = 1 to 3 do
    let j = i + max_int in
    if j < Array.length a then sum := !sum + a.(j)
  done;
  !sum

let leaping a =
  let rec go i sum = if i < Array.length a then go (i + max_int) (sum + a.(i)) else sum in
  go 1 0

(* The row is another in each turn. *)
let replaced m =
  let sum = ref 0 and rows = [| [| 10 |]; [| 200 |]; [||] |] in
  for i = 0 to 2 do
    sum := !sum + m.(0).(0);
    m.(0) <- rows.(i)
  done;
  !sum

(* A loop that ends at once does not look at its array, which need not even be one. *)
let untouched ((a : int array), n) =
  let rec go i sum = if i >= n then sum else go (i + 1) (sum + a.(i)) in
  go 0 0

(* The store of the first turn comes before the failure. *)
let stored (a, k) =
  let b = [| 0; 0 |] in
  (try for i = 0 to 1 do b.(i) <- 5; b.(i) <- a.(k) done with Invalid_argument _ -> ());
  b.(0)

let () =
  attempt "wrapping" wrapping [| 1; 2; 3 |];
  attempt "leaping" leaping [| 1; 2; 3 |];
  attempt "replaced" replaced [| [| 1 |] |];
  attempt "untouched" untouched (Obj.magic 0, 0);
  attempt "too far" untouched ([| 1; 2 |], 3);
  attempt "stored" stored ([| 7 |], 1)
