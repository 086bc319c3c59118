(* A calculator in the style of older textbooks: Stream, Genlex and the old String functions. *)
open Genlex

type expr =
    Const of float
  | Name of string
  | Binary of char * expr * expr
  | Call of string * expr list
  | If of expr * expr * expr

type phrase = Def of string * string list * expr | Eval of expr

let lexer = make_lexer ["+"; "-"; "*"; "/"; "<"; "("; ")"; ","; ";"; "="; "def"; "if"; "then"; "else"]

let accept s k =
  match Stream.peek s with
    Some (Kwd k') when k = k' -> Stream.junk s; true
  | _ -> false

let expect s k = if not (accept s k) then raise (Stream.Error (k ^ " expected"))

let rec level ops next s =
  let rec more left =
    match List.find_opt (accept s) ops with
      Some op -> more (Binary (op.[0], left, next s))
    | None -> left
  in more (next s)

and expr s =
  if accept s "if" then begin
    let c = expr s in
    expect s "then";
    let a = expr s in
    expect s "else";
    If (c, a, expr s)
  end else level ["<"] (level ["+"; "-"] (level ["*"; "/"] atom)) s

and arguments s =
  let e = expr s in
  if accept s "," then e :: arguments s else (expect s ")"; [e])

and atom s =
  match Stream.next s with
    Int n -> Const (float n)
  | Float f -> Const f
  | Char c -> Const (float (Char.code c))
  | String t -> Const (float (String.length t))
  | Ident x -> if accept s "(" then Call (String.lowercase x, arguments s) else Name x
  | Kwd "(" -> let e = expr s in expect s ")"; e
  | Kwd k -> raise (Stream.Error ("unexpected " ^ k))

let phrase s =
  let p =
    if accept s "def" then
      match atom s with
        Call (f, xs) ->
          expect s "=";
          Def (f, List.map (function Name x -> x | _ -> failwith "parameter") xs, expr s)
      | _ -> raise (Stream.Error "bad definition")
    else Eval (expr s)
  in expect s ";"; p

let functions : (string, float list -> float) Hashtbl.t = Hashtbl.create 17

let rec eval env = function
    Const f -> f
  | Name x -> List.assoc x env
  | If (c, a, b) -> eval env (if eval env c <> 0.0 then a else b)
  | Call (f, args) -> Hashtbl.find functions f (List.map (eval env) args)
  | Binary (op, a, b) ->
      let a = eval env a and b = eval env b in
      match op with
        '+' -> a +. b | '-' -> a -. b | '*' -> a *. b | '/' -> a /. b
      | _ -> if a < b then 1.0 else 0.0

let run text =
  let s = lexer (Stream.of_string text) in
  let phrases = Stream.from (fun _ -> if Stream.peek s = None then None else Some (phrase s)) in
  try
    Stream.iter (function
        Def (f, xs, body) ->
          Hashtbl.replace functions f (fun vs -> eval (List.combine xs vs) body);
          Printf.printf "%s defined\n" (String.capitalize f)
      | Eval e -> Printf.printf "%d: %s\n" (Stream.count phrases) (string_of_float (eval [] e)))
      phrases
  with
    Stream.Error m -> Printf.printf "error after %d tokens: %s\n" (Stream.count s) m
  | Stream.Failure -> print_string "unexpected end\n"
  | Not_found -> print_string "unknown name\n"

let _ =
  Hashtbl.add functions "sqrt" (fun l -> Pervasives.sqrt (List.hd l));
  run "1 + 2 * 3; (* a comment *) SQRT(2.0e2); 'a' + \"four\" ;";
  run "def fib(n) = if n < 2 then n else fib(n - 1) + fib(n - 2); fib(12);";
  run "def hyp(a, b) = sqrt(a * a + b * b); hyp(3, -4); 1 / 0;";
  run "(1 + 2; 3;";
  run "1 +";
  run "nothing(1);";
  let s = Stream.of_list [1; 2; 3] in
  List.iter print_int (Stream.npeek 2 s);
  print_newline ()
