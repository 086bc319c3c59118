(* A Scheme in continuation-passing style, with call/cc. *)
type value =
  | Nil | Bool of bool | Num of int | Sym of string
  | Pair of { mutable car : value; mutable cdr : value }
  | Proc of (value list -> cont -> value)
and cont = value -> value
type env = { vars : (string, value) Hashtbl.t; parent : env option }

exception Scheme_error of string * value

let cons car cdr = Pair { car; cdr }
let of_list l = List.fold_right cons l Nil
let rec to_list = function Pair p -> p.car :: to_list p.cdr | _ -> []

let rec write () = function
  | Nil -> "()" | Bool b -> if b then "#t" else "#f"
  | Num n -> string_of_int n | Sym s -> s | Proc _ -> "#<procedure>"
  | Pair { car; cdr } -> Printf.sprintf "(%a%a)" write car tail cdr
and tail () = function
  | Nil -> ""
  | Pair { car; cdr } -> Printf.sprintf " %a%a" write car tail cdr
  | v -> " . " ^ write () v

let () = Printexc.register_printer (function
    | Scheme_error (m, v) -> Some (m ^ ": " ^ write () v)
    | _ -> None)

let rec read ib =
  Scanf.bscanf ib " %0c" @@ function
  | '(' -> Scanf.bscanf ib "(" (); read_tail ib
  | '\'' -> Scanf.bscanf ib "'" (); of_list [Sym "quote"; read ib]
  | ';' -> Scanf.bscanf ib "%_[^\n]" (); read ib
  | _ -> Scanf.bscanf ib "%[^() \n]" (function
      | "#t" -> Bool true | "#f" -> Bool false
      | s -> try Num (int_of_string s) with _ -> Sym s)
and read_tail ib =
  if Scanf.bscanf ib " %0c" (( = ) ')') then Scanf.bscanf ib ")" Nil
  else let v = read ib in cons v (read_tail ib)

let rec owner env x =
  if Hashtbl.mem env.vars x then env.vars else
    match env.parent with Some p -> owner p x | None -> raise (Scheme_error ("unbound", Sym x))

let rec eval env e k = match e with
  | Sym x -> k (Hashtbl.find (owner env x) x)
  | Pair _ -> begin match to_list e with
      | [Sym "quote"; v] -> k v
      | [Sym "if"; c; a; b] -> eval env c (function Bool false -> eval env b k | _ -> eval env a k)
      | [Sym ("define" | "set!" as how); Sym x; e] ->
        eval env e (fun v -> Hashtbl.replace (if how = "define" then env.vars else owner env x) x v; k (Sym x))
      | Sym "lambda" :: params :: body ->
        k (Proc (fun args k ->
            let vars = Hashtbl.create 1 in
            List.iter2 (fun p -> Hashtbl.add vars (write () p)) (to_list params) args;
            sequence { vars; parent = Some env } body k))
      | l -> all env l (function [@warning "-8"]
          | Proc f :: args -> f args k
          | v :: _ -> raise (Scheme_error ("not a procedure", v)))
    end
  | v -> k v
and sequence env l k = match l with
  | [] -> k Nil | [e] -> eval env e k
  | e :: r -> eval env e (fun _ -> sequence env r k)
and all env l k = match l with
  | [] -> k []
  | e :: r -> eval env e (fun v -> all env r (fun vs -> k (v :: vs)))

let global = { vars = Hashtbl.create 32; parent = None }
let () =
  let wrong l = raise (Scheme_error ("wrong arguments", of_list l)) in
  let def name f = Hashtbl.add global.vars name (Proc (fun a k -> k (f a))) in
  List.iter (fun (name, op) -> def name (function [Num a; Num b] -> Num (op a b) | l -> wrong l))
    ["+", ( + ); "-", ( - ); "*", ( * ); "/", ( / )];
  def "<" (function [a; b] -> Bool (a < b) | l -> wrong l);
  def "equal?" (function [a; b] -> Bool (a = b) | l -> wrong l);
  def "cons" (function [a; b] -> cons a b | l -> wrong l);
  def "car" (function [Pair p] -> p.car | l -> wrong l);
  def "cdr" (function [Pair { cdr; _ }] -> cdr | l -> wrong l);
  def "set-cdr!" (function [Pair p as v; x] -> p.cdr <- x; v | l -> wrong l);
  Hashtbl.add global.vars "call/cc" @@ Proc (fun a k -> match a with
      | [Proc f] -> f [Proc (fun v _ -> k (List.hd v))] k
      | l -> wrong l)

let () =
  try while true do
      let e = read Scanf.Scanning.stdin in
      print_endline (try write () (eval global e Fun.id) with e -> "error: " ^ Printexc.to_string e)
    done
  with End_of_file -> ignore (eval global (Sym "goodbye") Fun.id)
