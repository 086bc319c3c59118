(* Factorials, Fibonacci numbers and long division, on arrays of decimal limbs. *)
(* sizes: 200 5000 *)

let base = 10_000

let normalise a =
  let n = ref (Array.length a) in
  while !n > 1 && a.(!n - 1) = 0 do decr n done;
  Array.sub a 0 !n

let add a b =
  let limb x i = if i < Array.length x then x.(i) else 0 and carry = ref 0 in
  normalise
    (Array.init (max (Array.length a) (Array.length b) + 1) (fun i ->
         let sum = limb a i + limb b i + !carry in
         carry := sum / base;
         sum mod base))

let multiply a b =
  let product = Array.make (Array.length a + Array.length b) 0 in
  for i = 0 to Array.length a - 1 do
    let carry = ref 0 in
    for j = 0 to Array.length b - 1 do
      let sum = product.(i + j) + (a.(i) * b.(j)) + !carry in
      product.(i + j) <- sum mod base;
      carry := sum / base
    done;
    product.(i + Array.length b) <- !carry
  done;
  normalise product

let divide a d =
  let quotient = Array.copy a and rest = ref 0 in
  for i = Array.length a - 1 downto 0 do
    let x = (!rest * base) + a.(i) in
    quotient.(i) <- x / d;
    rest := x mod d
  done;
  normalise quotient

let rec factorial n = if n = 0 then [| 1 |] else multiply [| n |] (factorial (n - 1))
let rec fibonacci n a b = if n = 0 then a else fibonacci (n - 1) b (add a b)
let show name a = Printf.printf "%s: %d limbs, sum %d\n" name (Array.length a) (Array.fold_left ( + ) 0 a)

let () =
  let n = int_of_string Sys.argv.(1) in
  let f = factorial n in
  show "square" (multiply f f);
  show "fibonacci" (fibonacci (4 * n) [| 0 |] [| 1 |]);
  show "quotient" (List.fold_left divide f (List.init (n / 2) succ))
