(* Homework 3 -- toplevel style *)
open List;;
open Printf;;

exception ImplementMe;;
type 'a tree = Lf | Br of 'a * 'a tree * 'a tree;;
type suit = | Spades | Hearts | Diamonds | Clubs
and rank = Jack | Queen | King | Ace | Num of int;;

let rec insert x = function
    Lf -> Br(x,Lf,Lf)
  | Br(y,l,r) as t -> if x<y then Br(y,insert x l,r) else if x>y then Br(y,l,insert x r) else t;;
let rec inorder t = match t with Lf -> [] | Br(x,l,r) -> inorder l @ x::inorder r;;
let rec depth = function Lf -> 0 | Br(_,l,r) -> 1+max(depth l)(depth r);;
let string_of_list f l = "["^(String.concat "; " (map f l))^"]";;
let pl l = print_string(string_of_list string_of_int l); print_newline();;

let t = fold_right insert [5;3;9;1;-4;7;3;] Lf;;
pl (inorder t);;
print_int (depth t); print_newline ();;

(* Problem 2: big numbers as digit lists (* nested "comment *)" *) *)
let rec clone x n = if n<=0 then [] else x::(clone x (n-1));;
let padZero l1 l2 =
  let d = length l1 - length l2 in (clone 0 (-d) @ l1, clone 0 d @ l2);;
let rec removeZero = function 0::t -> removeZero t | l -> l;;
let bigAdd l1 l2 =
  let add (l1,l2) =
    let f (carry,acc) (a,b) = let s = a+b+carry in (s/10, s mod 10::acc) in
    let (c,res) = fold_left f (0,[]) (rev (combine l1 l2)) in c::res
  in removeZero (add (padZero l1 l2));;
let rec mulByDigit i l = if i=0 then [] else bigAdd l (mulByDigit (i-1) l);;
let bigMul l1 l2 = fold_left (fun a d -> bigAdd (a@[0]) (mulByDigit d l1)) [] l2;;
pl (bigMul [9;9;9;9] [9;9;9;9]);;
let _ = assert (bigAdd [9;9] [1;0;0;2] = [1;1;0;1]);;

(* Problem 3: cards *)
let value (r,_) = match r with Ace -> 11 | Num n -> n | _ -> 10;;
let name = function
  | Ace,Spades -> "the ace of spades"
  | (Jack|Queen|King),(Hearts|Diamonds) -> "a red picture"
  | Num n,_ when n mod 2==0 -> sprintf "an even %i" n
  | _ -> "something else";;
let hand = [Num 4,Clubs; Ace,Spades; King,Hearts; Num 7,Hearts; Jack,Clubs];;
iter (fun c -> printf "%-20s|%3d|\n" (name c) (value c)) (sort Stdlib.compare hand);;

(* Problem 4: derivatives *)
type e = X | C of float | Add of e*e | Mul of e*e | Sin of e | Cos of e;;
let rec d = function
  | X -> C 1. | C _ -> C 0.
  | Add(a,b) -> Add(d a,d b)
  | Mul(a,b) -> Add(Mul(d a,b),Mul(a,d b))
  | Sin a -> Mul(Cos a,d a)
  | Cos a -> Mul(C(-1.),Mul(Sin a,d a));;
let rec simp = function
  | Add(a,b) -> (match simp a,simp b with C 0.,x | x,C 0. -> x | a,b -> Add(a,b))
  | Mul(a,b) -> (match simp a,simp b with C 0.,_ | _,C 0. -> C 0. | C 1.,x | x,C 1. -> x | a,b -> Mul(a,b))
  | x -> x;;
let rec out oc = function
  | X -> output_char oc 'x'
  | C f -> output_string oc (string_of_float f)
  | Add(a,b) -> fprintf oc "(%a + %a)" out a out b
  | Mul(a,b) -> fprintf oc "%a*%a" out a out b
  | Sin a -> fprintf oc "sin(%a)" out a
  | Cos a -> fprintf oc "cos(%a)" out a;;
printf "%a\n" out (simp (d (Mul(Cos(Mul(C 2.5,X)),Sin X))));;

(* Problem 5: loops *)
let sieve n =
  let a = Array.make (n+1) true and res = ref [] in
  for i=2 to n do
    if a.(i) then begin
      res := i:: !res;
      let j = ref (i*i) in
      while !j<=n do a.(!j)<-false; j:= !j+i; done;
    end;
  done;
  rev !res;;
pl (sieve 60);;

let rec powerset = function [] -> [[]] | h::t -> let p = powerset t in p @ map (fun s->h::s) p;;
print_endline (string_of_list (string_of_list (String.make 1)) (powerset ['a';'b';'c']));;

let rec hanoi n a b c = if n>0 then (hanoi (n-1) a c b; printf "%s->%s " a c; hanoi (n-1) b a c) in
hanoi 3 "A" "B" "C";;
print_newline();;

let test name f =
  print_string (name ^ ": ");
  print_endline (try ignore (f ()); "passed" with
    | Failure s -> "failure " ^ s
    | Invalid_argument s -> "invalid " ^ s
    | e -> Printexc.to_string e);;
test "hd" (fun () -> hd []);;
test "nth" (fun () -> nth [1] 3);;
test "combine" (fun () -> combine [1] []);;
test "todo" (fun () -> raise ImplementMe);;
test "partial" (fun () -> let Br(x,_,_) = Lf in x);;
test "assoc" (fun () -> assoc 1 []);;
for i = 3 downto 1 do print_float (2. ** float i /. 3.); print_char ' ' done;;
assert (depth t = 0);;
