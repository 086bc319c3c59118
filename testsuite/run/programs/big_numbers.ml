(* TP 7 : grands entiers et rationnels.  Les chiffres sont en base 10000, poids faible en tête. *)

let base = 10_000;;

type nat = int list;;
type signe = Plus | Moins;;
type entier = { signe : signe; abs : nat };;

let rec nat_of_int n = if n = 0 then [] else (n mod base) :: nat_of_int (n / base);;

let cons c = function [] when c = 0 -> [] | l -> c :: l;;

let rec compare_nat a b = match a, b with
    [], [] -> 0
  | [], _ -> -1
  | _, [] -> 1
  | x :: a', y :: b' -> let c = compare_nat a' b' in if c <> 0 then c else Pervasives.compare x y
;;

let add_nat a b =
  let rec aux r = function
      [], [] -> nat_of_int r
    | (x :: l, [] | [], x :: l) -> (x + r) mod base :: aux ((x + r) / base) (l, [])
    | x :: a, y :: b -> let s = x + y + r in s mod base :: aux (s / base) (a, b)
  in aux 0 (a, b);;

let sub_nat a b =
  let rec aux r a b = match a, b with
      [], [] when r = 0 -> []
    | [], _ -> invalid_arg "sub_nat: résultat négatif"
    | _, [] -> aux r a [0]
    | x :: a, y :: b ->
        let d = x - y - r in
        if d < 0 then cons (d + base) (aux 1 a b) else cons d (aux 0 a b)
  in aux 0 a b;;

let mul_chiffre a c =
  let rec aux r = function
      [] -> nat_of_int r
    | x :: l -> let p = x * c + r in cons (p mod base) (aux (p / base) l)
  in aux 0 a;;

let mul_nat a b = List.fold_right (fun c acc -> add_nat (mul_chiffre a c) (cons 0 acc)) b [];;

(* Division : chaque chiffre du quotient est trouvé par dichotomie. *)
let rec div_nat a b =
  if b = [] then raise Division_by_zero else
  match a with
    [] -> [], []
  | c :: reste ->
      let q, r = div_nat reste b in
      let r = cons c r in
      if compare_nat r b < 0 then cons 0 q, r else begin
        let lo = ref 1 and hi = ref base in
        while !hi - !lo > 1 do
          let m = (!lo + !hi) / 2 in
          if compare_nat (mul_chiffre b m) r <= 0 then lo := m else hi := m
        done;
        !lo :: q, sub_nat r (mul_chiffre b !lo)
      end
;;

let rec pgcd a b = if b = [] then a else pgcd b (snd (div_nat a b));;

let string_of_nat n = match List.rev n with
    [] -> "0"
  | t :: q -> String.concat "" (string_of_int t :: List.map (Printf.sprintf "%04d") q);;

let nat_of_string s =
  let r = ref [] in
  String.iter (fun c ->
    if c < '0' or c > '9' then failwith ("chiffre invalide : " ^ Char.escaped c);
    r := add_nat (mul_chiffre !r 10) (nat_of_int (int_of_char c - 48))) s;
  !r;;

let fabrique signe abs = { signe = if abs = [] then Plus else signe; abs };;
let entier n = fabrique (if n < 0 then Moins else Plus) (nat_of_int (abs n));;
let ( ~-! ) a = fabrique (if a.signe = Plus then Moins else Plus) a.abs;;
let ( +! ) a b =
  if a.signe = b.signe then { a with abs = add_nat a.abs b.abs }
  else if compare_nat a.abs b.abs >= 0 then fabrique a.signe (sub_nat a.abs b.abs)
  else fabrique b.signe (sub_nat b.abs a.abs);;
let ( -! ) a b = a +! ~-! b;;
let ( *! ) a b = fabrique (if a.signe = b.signe then Plus else Moins) (mul_nat a.abs b.abs);;
let ( /! ) a b = fabrique (if a.signe = b.signe then Plus else Moins) (fst (div_nat a.abs b.abs));;
let rec ( **! ) a n =
  if n = 0 then entier 1
  else let h = (a *! a) **! (n / 2) in if n land 1 = 1 then a *! h else h;;
let affiche a = (if a.signe = Moins then "-" else "") ^ string_of_nat a.abs;;

(* Question 5 : rationnels et nombres de Bernoulli *)
let reduit (n, d) = let g = fabrique d.signe (pgcd n.abs d.abs) in (n /! g, d /! g);;
let moins (a, b) (c, d) = reduit (a *! d -! c *! b, b *! d);;

let bernoulli n =
  let t = Array.create (n + 1) (entier 0, entier 1) in
  for m = 0 to n do
    t.(m) <- entier 1, entier (m + 1);
    for j = m downto 1 do
      let a, b = moins t.(j - 1) t.(j) in
      t.(j - 1) <- reduit (entier j *! a, b)
    done;
    if m mod 2 = 0 & m > 0 then
      Printf.printf "B(%2d) = %*s / %s\n" m 10 (affiche (fst t.(0))) (affiche (snd t.(0)))
  done;;

(* Question 6 : formule de Machin *)
let arctan_inverse x unite =
  let rec boucle somme terme k =
    if terme.abs = [] then somme
    else boucle (somme +! terme /! entier k) (~-! terme /! entier (x * x)) (k + 2)
  in boucle (entier 0) (unite /! entier x) 1;;

let pi n =
  let u = entier 10 **! (n + 5) in
  let s = affiche (entier 16 *! arctan_inverse 5 u -! entier 4 *! arctan_inverse 239 u) in
  String.sub s 0 1 ^ "," ^ String.sub s 1 n;;

let rec fact = function 0 -> entier 1 | n -> entier n *! fact (pred n);;

print_string "40! = "; print_string (affiche (fact 40)); print_newline ();;
print_endline (String.capitalize "puissance : " ^ affiche (entier (-7) **! 61));;
bernoulli 14;;
print_endline (pi 50);;
assert (string_of_nat (nat_of_string "000123456789012") = "123456789012");;
try ignore (nat_of_string "12\t4") with Failure m -> print_endline m;;
let _ = sub_nat [1] [2];;
