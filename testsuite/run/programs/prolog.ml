(* A small Prolog: operators, cut, negation, arithmetic, assert and findall. *)

type term =
  | Atom of string
  | Int of int
  | Var of var
  | Struct of string * term array
and var = { name : string; id : int; mutable binding : term option }

exception Syntax_error of int * string
exception Prolog_error of string * term

let fresh =
  let counter = ref 0 in
  fun name -> incr counter; Var { name; id = !counter; binding = None }

let nil = Atom "[]"
let cons h t = Struct (".", [| h; t |])
let rec deref = function Var { binding = Some t; _ } -> deref t | t -> t

(* ---------- reading ---------- *)

type token = TAtom of string | TFunctor of string | TVar of string | TInt of int | TPunct of char | TEnd

let tokenize text =
  let s = Stream.of_string text in
  let buf = Buffer.create 16 in
  let rec take p =
    match Stream.peek s with
    | Some c when p c -> Stream.junk s; Buffer.add_char buf c; take p
    | _ -> let w = Buffer.contents buf in Buffer.clear buf; w
  in
  let alnum = function 'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '_' -> true | _ -> false in
  let symbol = String.contains "+-*/\\<>=:.^" in
  let atom a = if Stream.peek s = Some '(' then (Stream.junk s; TFunctor a) else TAtom a in
  let rec next _ =
    match Stream.peek s with
    | None -> None
    | Some (' ' | '\n' | '\t') -> Stream.junk s; next 0
    | Some '%' -> ignore (take ((<>) '\n')); next 0
    | Some ('a' .. 'z') -> Some (atom (take alnum))
    | Some ('A' .. 'Z' | '_') -> Some (TVar (take alnum))
    | Some ('0' .. '9') -> Some (TInt (int_of_string (take alnum)))
    | Some ('!' | ';' as c) -> Stream.junk s; Some (TAtom (String.make 1 c))
    | Some ('(' | ')' | '[' | ']' | ',' | '|' as c) -> Stream.junk s; Some (TPunct c)
    | Some c when symbol c -> (match take symbol with "." -> Some TEnd | a -> Some (atom a))
    | Some c -> raise (Syntax_error (Stream.count s, Printf.sprintf "stray %C" c))
  in
  Stream.from next

let operators =
  [ 1200, `Xfx, [ ":-" ]; 1100, `Xfy, [ ";" ]; 1050, `Xfy, [ "->" ]; 1000, `Xfy, [ "," ];
    700, `Xfx, [ "="; "\\="; "is"; "<"; ">"; "=<"; ">="; "=:="; "=\\=" ];
    500, `Yfx, [ "+"; "-" ]; 400, `Yfx, [ "*"; "/"; "mod" ]; 200, `Xfy, [ "^" ] ]

let infix name =
  operators |> List.find_map (fun (p, kind, names) ->
    if not (List.mem name names) then None
    else match kind with
      | `Xfx -> Some (p, p - 1, p - 1)
      | `Xfy -> Some (p, p - 1, p)
      | `Yfx -> Some (p, p, p - 1))

let read_term tokens =
  let vars = ref [] in
  let fail msg = raise (Syntax_error (Stream.count tokens, msg)) in
  let accept t = Stream.peek tokens = Some t && (Stream.junk tokens; true) in
  let expect t what = if not (accept t) then fail ("expected " ^ what) in
  let rec primary () =
    match Stream.next tokens with
    | TInt n -> Int n
    | TVar "_" -> fresh "_"
    | TVar v ->
      (try List.assoc v !vars with Not_found -> let x = fresh v in vars := (v, x) :: !vars; x)
    | TAtom "\\+" -> Struct ("\\+", [| term 900 |])
    | TAtom a -> Atom a
    | TFunctor f -> let a = arguments () in expect (TPunct ')') ")"; Struct (f, Array.of_list a)
    | TPunct '(' -> let t = term 1200 in expect (TPunct ')') ")"; t
    | TPunct '[' when accept (TPunct ']') -> nil
    | TPunct '[' ->
      let items = arguments () in
      let tail = if accept (TPunct '|') then term 999 else nil in
      expect (TPunct ']') "]";
      List.fold_right cons items tail
    | TPunct _ | TEnd -> fail "expected a term"
    | exception Stream.Failure -> fail "unexpected end"
  and arguments () =
    let t = term 999 in
    if accept (TPunct ',') then t :: arguments () else [ t ]
  and term max =
    let rec loop left prec =
      let name = match Stream.peek tokens with Some (TAtom a) -> a | Some (TPunct ',') -> "," | _ -> "" in
      match infix name with
      | Some (p, l, r) when p <= max && prec <= l ->
        Stream.junk tokens;
        let right = term r in
        loop (Struct (name, [| left; right |])) p
      | _ -> left
    in
    loop (primary ()) 0
  in
  let t = term 1200 in
  expect TEnd "a full stop";
  t, List.rev !vars

(* ---------- writing ---------- *)

let rec write prec out t =
  match deref t with
  | Atom a -> output_string out a
  | Int n -> Printf.fprintf out "%d" n
  | Var v -> Printf.fprintf out "_%s" v.name
  | Struct (".", [| h; t |]) -> Printf.fprintf out "[%a%a]" (write 999) h write_tail t
  | Struct (f, [| a; b |]) when infix f <> None ->
    let p, l, r = Option.get (infix f) in
    Printf.fprintf out (if p > prec then "(%a%s%a)" else "%a%s%a") (write l) a f (write r) b
  | Struct (f, args) ->
    Printf.fprintf out "%s(%t)" f (fun out ->
      Array.iteri (fun i a -> if i > 0 then output_char out ','; write 999 out a) args)
and write_tail out t =
  match deref t with
  | Atom "[]" -> ()
  | Struct (".", [| h; t |]) -> Printf.fprintf out ",%a%a" (write 999) h write_tail t
  | t -> Printf.fprintf out "|%a" (write 999) t

(* ---------- solving ---------- *)

let trail : var Stack.t = Stack.create ()
let undo mark = while Stack.length trail > mark do (Stack.pop trail).binding <- None done

let rec unify a b =
  match deref a, deref b with
  | Var v, Var w when v == w -> true
  | Var v, t | t, Var v -> v.binding <- Some t; Stack.push v trail; true
  | Struct (f, xs), Struct (g, ys) ->
    f = g && Array.length xs = Array.length ys && Array.for_all2 unify xs ys
  | (Atom _ | Int _ as a), (Atom _ | Int _ as b) -> a = b
  | _ -> false

let copy t =
  let seen = Hashtbl.create 8 in
  let rec go t =
    match deref t with
    | Var { id; name; _ } ->
      if not (Hashtbl.mem seen id) then Hashtbl.add seen id (fresh name);
      Hashtbl.find seen id
    | Struct (f, args) -> Struct (f, Array.map go args)
    | t -> t
  in
  go t

let database : (string * int, term Queue.t) Hashtbl.t = Hashtbl.create 64

let key t =
  match deref t with
  | Atom a -> a, 0
  | Struct (f, args) -> f, Array.length args
  | t -> raise (Prolog_error ("not callable", t))

let assertz t =
  let head, body = match copy t with Struct (":-", [| h; b |]) -> h, b | h -> h, Atom "true" in
  let k = key head in
  if not (Hashtbl.mem database k) then Hashtbl.replace database k (Queue.create ());
  Queue.add (Struct (":-", [| head; body |])) (Hashtbl.find database k)

let rec eval t =
  match deref t with
  | Int n -> n
  | Struct (("+" | "-" | "*" | "/" | "mod" as op), [| a; b |]) -> begin
      let f = List.assoc op [ "+", ( + ); "-", ( - ); "*", ( * ); "/", ( / ); "mod", ( mod ) ] in
      try f (eval a) (eval b) with Division_by_zero -> raise (Prolog_error ("zero divisor", t))
    end
  | t -> raise (Prolog_error ("not a number", t))

let inferences = ref 0

let rec solve goal ~cut k =
  incr inferences;
  let test c = if c then k () in
  match deref goal with
  | Atom "true" -> k ()
  | Atom "fail" -> ()
  | Atom "!" -> k (); raise cut
  | Struct (",", [| a; b |]) -> solve a ~cut (fun () -> solve b ~cut k)
  | Struct (";", [| Struct ("->", [| c; a |]); b |]) -> solve (if once c then a else b) ~cut k
  | Struct (";", [| a; b |]) ->
    let mark = Stack.length trail in
    solve a ~cut k; undo mark; solve b ~cut k
  | Struct ("\\+", [| g |]) -> test (not (once g))
  | Struct ("=", [| a; b |]) -> test (unify a b)
  | Struct ("\\=", args) -> test (not (once (Struct ("=", args))))
  | Struct ("is", [| a; b |]) -> test (unify a (Int (eval b)))
  | Struct ("<", [| a; b |]) -> test (eval a < eval b)
  | Struct (">", [| a; b |]) -> test (eval a > eval b)
  | Struct ("=<", [| a; b |]) -> test (eval a <= eval b)
  | Struct ("=\\=", [| a; b |]) -> test (eval a <> eval b)
  | Struct ("assertz", [| t |]) -> assertz t; k ()
  | Struct ("findall", [| t; g; l |]) ->
    let found = ref [] and mark = Stack.length trail in
    solve g ~cut (fun () -> found := copy t :: !found);
    undo mark;
    test (unify l (List.fold_left (Fun.flip cons) nil !found))
  | goal ->
    let exception Cut in
    match Hashtbl.find_opt database (key goal) with
    | None -> raise (Prolog_error ("unknown procedure", goal))
    | Some clauses ->
      let mark = Stack.length trail in
      try
        Queue.copy clauses |> Queue.iter (fun clause ->
          let[@warning "-8"] (Struct (_, [| head; body |])) = copy clause in
          if unify head goal then solve body ~cut:Cut k;
          undo mark)
      with Cut -> undo mark

and once goal =
  let exception Found in
  let mark = Stack.length trail in
  match solve goal ~cut:Exit (fun () -> raise_notrace Found) with
  | () | (exception Exit) -> undo mark; false
  | exception Found -> true

let query text =
  Printf.printf "?- %s\n" text;
  try
    let goal, vars = read_term (tokenize text) in
    let answers = ref 0 in
    (try
       solve goal ~cut:Exit (fun () ->
         List.iter (fun (name, t) -> Printf.printf "  %s = %a" name (write 699) t) vars;
         print_endline (if vars = [] then "  yes" else "");
         incr answers;
         if !answers = 5 then raise Exit)
     with Exit -> ());
    if !answers = 0 then print_endline "  no";
    undo 0
  with
  | Prolog_error (what, t) -> Printf.printf "  error: %s: %a\n" what (write 1200) t
  | Syntax_error _ as e -> Printf.printf "  %s\n" (Printexc.to_string e)

let program = {prolog|
  append([], L, L).
  append([H|T], L, [H|R]) :- append(T, L, R).
  select(X, [X|T], T).
  select(X, [H|T], [H|R]) :- select(X, T, R).
  range(N, N, [N]) :- !.
  range(I, N, [I|T]) :- J is I + 1, range(J, N, T).
  % the queens, a column at a time
  queens(N, Qs) :- range(1, N, Ns), place(Ns, [], Qs).
  place([], Qs, Qs).
  place(Ns, Acc, Qs) :- select(Q, Ns, Rest), safe(Q, 1, Acc), place(Rest, [Q|Acc], Qs).
  safe(_, _, []).
  safe(Q, D, [H|T]) :- Q =\= H + D, Q =\= H - D, E is D + 1, safe(Q, E, T).
  d(X, X, 1) :- !.
  d(U + V, X, A + B) :- !, d(U, X, A), d(V, X, B).
  d(U * V, X, A * V + U * B) :- !, d(U, X, A), d(V, X, B).
  d(_, _, 0).
  max(A, B, M) :- (A > B -> M = A ; M = B).
|prolog}

let () =
  let tokens = tokenize program in
  while Stream.peek tokens <> None do assertz (fst (read_term tokens)) done;
  List.iter query
    [ "append(X, Y, [a,b,c])."; "queens(5, Q)."; "d(x * (x + 3), x, D)."; "max(3, 9, M).";
      "findall(X - R, select(X, [1,2,3], R), L)."; "\\+ append(_, [z], [a,b]).";
      "assertz(likes(sam, tea)), likes(Who, What)."; "X is 1 / 0."; "missing(1).";
      "append([1], T, L)."; "a = b."; "foo(1, ."; "x # y." ];
  Printf.printf "%d inferences\n" !inferences
