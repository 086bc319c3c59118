(* A placeholder that is never read may come from the heap, where nothing shows that it is no float. *)
type 'a best = { mutable found : bool; mutable value : 'a }
let create () = { found = false; value = Obj.magic 0 }
let rec improve f found value = function
  | [] -> value
  | x :: rest -> improve f true (if found then f value x else x) rest
let offer f best l =
  best.value <- improve f best.found best.value l;
  best.found <- best.found || l <> []
let total = create ()
let () =
  offer ( +. ) total [ 1.; 2. ];
  offer ( +. ) total [ 3. ];
  Printf.printf "%g\n" total.value
