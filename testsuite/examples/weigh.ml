let rec sum f = function
  | [] -> 0
  | x :: rest -> f x + sum f rest

let weigh k items = sum (fun x -> k * x) items

let () = print_int (weigh (read_int ()) [ 1; 2; 3 ])
