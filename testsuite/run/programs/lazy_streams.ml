(* Infinite streams, power series and two of Okasaki's queues. *)
type 'a stream = Cons of 'a * 'a stream Lazy.t

let hd (Cons (x, _)) = x
let tl (Cons (_, lazy t)) = t
let rec from n = Cons (n, lazy (from (n + 1)))
let rec map f s = Cons (f (hd s), lazy (map f (tl s)))
let rec map2 f a b = Cons (f (hd a) (hd b), lazy (map2 f (tl a) (tl b)))
let rec filter p (Cons (x, t)) = if p x then Cons (x, lazy (filter p (Lazy.force t))) else filter p (Lazy.force t)
let rec take n s = if n = 0 then [] else hd s :: take (n - 1) (tl s)
let rec merge a b = match compare (hd a) (hd b) with
  | 0 -> Cons (hd a, lazy (merge (tl a) (tl b)))
  | c when c < 0 -> Cons (hd a, lazy (merge (tl a) b))
  | _ -> merge b a

let rec fibs = Cons (0, lazy (Cons (1, lazy (map2 ( + ) fibs (tl fibs)))))
let rec hamming = Cons (1, lazy (let by k = map (( * ) k) hamming in merge (by 2) (merge (by 3) (by 5))))
let rec primes = Cons (2, lazy (filter is_prime (from 3)))
and is_prime n =
  let rec go s = let p = hd s in p * p > n || (n mod p <> 0 && go (tl s)) in go primes

let integrate c s = Cons (c, lazy (map2 (fun a n -> a /. float n) (Lazy.force s) (from 1)))
let rec sine = lazy (integrate 0. cosine)
and cosine = lazy (integrate 1. (lazy (map Float.neg (Lazy.force sine))))

let show name to_string l = print_endline (name ^ ": " ^ String.concat " " (List.map to_string l))

module type QUEUE = sig
  type +'a t
  exception Empty
  val empty : 'a t
  val snoc : 'a t -> 'a -> 'a t
  val uncons : 'a t -> 'a * 'a t
end

module Real_time : QUEUE = struct
  type 'a cell = Nil | More of 'a * 'a cell lazy_t
  type 'a t = 'a cell lazy_t * 'a list * 'a cell lazy_t
  exception Empty
  let empty = lazy Nil, [], lazy Nil
  let rec rotate = function
    | lazy Nil, y :: _, a -> lazy (More (y, a))
    | lazy (More (x, xs)), y :: ys, a -> lazy (More (x, rotate (xs, ys, Lazy.from_val (More (y, a)))))
    | _, [], _ -> assert false
  let exec = function
    | f, r, lazy (More (_, s)) -> f, r, s
    | f, r, lazy Nil -> let f = rotate (f, r, lazy Nil) in f, [], f
  let snoc (f, r, s) x = exec (f, x :: r, s)
  let uncons = function lazy Nil, _, _ -> raise Empty | lazy (More (x, f)), r, s -> x, exec (f, r, s)
end

module Nested = struct
  type 'a t = Nil | Zero of ('a * 'a) t | One of 'a * ('a * 'a) t
  let rec cons : 'a. 'a -> 'a t -> 'a t = fun x -> function
    | Nil -> One (x, Nil)
    | Zero ps -> One (x, ps)
    | One (y, ps) -> Zero (cons (x, y) ps)
  let rec get : type a. int -> a t -> a = fun i l -> match l with
    | Nil -> raise Not_found
    | One (x, _) when i = 0 -> x
    | One (_, ps) -> get (i - 1) (Zero ps)
    | Zero ps -> (if i land 1 = 0 then fst else snd) (get (i / 2) ps)
end

let drain q =
  Seq.unfold (fun q -> try Some (Real_time.uncons q) with Real_time.Empty -> None) q |> List.of_seq

let collatz = Seq.unfold (function
    | 0 -> None
    | 1 -> Some (1, 0)
    | n -> Some (n, if n mod 2 = 0 then n asr 1 else 3 * n + 1))

let () =
  show "fibs" string_of_int (take 30 fibs);
  show "hamming" Int.to_string (take 40 hamming);
  show "primes" string_of_int (take 30 primes);
  show "sine" (Printf.sprintf "%.5g") (take 8 (Lazy.force sine));
  let q = List.fold_left Real_time.snoc Real_time.empty (take 12 (from 5)) in
  show "queue" string_of_int (drain q);
  show "again" string_of_int (drain (Real_time.snoc q 0));
  let l = List.fold_right Nested.cons [0.5; 1.5; 2.5; 3.5; 4.5; 5.5] Nested.Nil in
  show "nested" string_of_float (List.init 6 (Fun.flip Nested.get l));
  show "collatz" string_of_int (List.of_seq (collatz 19))

let () =
  let noisy = lazy (print_endline "forced"; 3.25) in
  Printf.printf "%b\n" (Lazy.is_val noisy);
  let twice = Lazy.map (fun x -> x *. 2.) noisy in
  Printf.printf "%g %g\n" (Lazy.force twice) (Lazy.force noisy);
  Printf.printf "%b\n" (Lazy.is_val noisy);
  let rec knot = lazy (1 + Lazy.force knot) in
  (try print_int (Lazy.force knot) with Lazy.Undefined -> print_endline "undefined");
  let failing = lazy (print_endline "once"; failwith "no") in
  for _ = 1 to 2 do try Lazy.force failing with Failure m -> print_endline m done;
  let rec cycle = 1 :: 2 :: 3 :: cycle in
  show "cycle" string_of_int (List.init 7 (List.nth cycle))
