(* Primes and smooth numbers as lazy streams, and Pythagorean triples as a Seq. *)
(* sizes: 100 2000 *)

type 'a stream = Cons of 'a * 'a stream Lazy.t

let rec from n = Cons (n, lazy (from (n + 1)))
let rec map f (Cons (x, rest)) = Cons (f x, lazy (map f (Lazy.force rest)))
let rec filter p (Cons (x, rest)) = if p x then Cons (x, lazy (filter p (Lazy.force rest))) else filter p (Lazy.force rest)
let rec nth (Cons (x, rest)) n = if n = 0 then x else nth (Lazy.force rest) (n - 1)
let rec sieve (Cons (p, rest)) = Cons (p, lazy (sieve (filter (fun n -> n mod p <> 0) (Lazy.force rest))))

let rec merge (Cons (x, xs) as a) (Cons (y, ys) as b) =
  if x < y then Cons (x, lazy (merge (Lazy.force xs) b))
  else if y < x then Cons (y, lazy (merge a (Lazy.force ys)))
  else Cons (x, lazy (merge (Lazy.force xs) (Lazy.force ys)))

let smooth n =
  let rec all = lazy (Cons (1, lazy (merge (times 2) (merge (times 3) (times 5)))))
  and times k = map (( * ) k) (Lazy.force all) in
  nth (Lazy.force all) n

let rec range a b () = if a > b then Seq.Nil else Seq.Cons (a, range (a + 1) b)

let triples limit =
  range 1 limit
  |> Seq.flat_map (fun c -> range 1 c |> Seq.flat_map (fun b -> range 1 b |> Seq.map (fun a -> (a, b, c))))
  |> Seq.filter (fun (a, b, c) -> (a * a) + (b * b) = c * c)

let () =
  let n = int_of_string Sys.argv.(1) in
  Printf.printf "prime %d\n" (nth (sieve (from 2)) n);
  Printf.printf "smooth %d\n" (Seq.fold_left (fun sum i -> sum + (smooth (i mod 1000) mod 1000)) 0 (range 1 n));
  Printf.printf "triples %d\n" (Seq.fold_left (fun sum (a, b, c) -> sum + a + b + c) 0 (triples (n / 7)))
