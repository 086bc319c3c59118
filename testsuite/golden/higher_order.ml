(* A higher-order function is specialised, and what it builds for the occasion disappears. *)
let rec map f = function [] -> [] | x :: rest -> let y = f x in y :: map f rest
let rec both f n = if n = 0 then (0, 1) else let a, b = both f (n - 1) in (f b, a + b)
let rec ping f unused n = if n = 0 then 0 else f (pong f unused (n - 1))
and pong f unused n = if n = 0 then 1 else f (ping f unused (n - 1)) * 2
let compose f g = let h x = f (g x) in ignore (h 0); h
let first = function [] -> None | x :: _ -> Some x
let n = Array.length Sys.argv

let () =
  let doubled = map (compose succ (fun x -> 2 * x)) [ n; 2 ] in
  let a, b = both succ n in
  print_int (match first doubled with Some x -> x + a + b | None -> ping (fun x -> x * x + n) 7 n)
