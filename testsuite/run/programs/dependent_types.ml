(* A bidirectional checker for a dependent type theory, by normalisation by evaluation. *)

module Syntax = struct
  type pos = Lexing.position

  type t = { desc : desc; pos : pos }
  and desc =
    | Var of string
    | Lam of string * t
    | App of t * t
    | Pi of string * t * t
    | Ann of t * t
    | Num of int

  type decl =
    | Def of { name : string; typ : t; body : t }
    | Axiom of { name : string; typ : t }
    | Eval of t
end

exception Error of Syntax.pos * string

let error pos fmt = Format.kasprintf (fun s -> raise (Error (pos, s))) fmt

module Parse = struct
  open Syntax

  type token = Id of string | Nat of int | Key of string

  let scan fname text =
    let n = String.length text in
    let rec go (p : pos) acc =
      let i = p.pos_cnum in
      let upto j = { p with Lexing.pos_cnum = j } in
      let rec span f j = if j < n && f text.[j] then span f (j + 1) else j in
      let emit j f = go (upto j) ((f (String.sub text i (j - i)), p) :: acc) in
      if i >= n then List.rev ((Key "eof", p) :: acc)
      else match text.[i] with
        | '\n' -> go { p with pos_lnum = p.pos_lnum + 1; pos_bol = i + 1; pos_cnum = i + 1 } acc
        | ' ' -> go (upto (i + 1)) acc
        | '0'..'9' -> emit (span (fun c -> '0' <= c && c <= '9') i) (fun s -> Nat (int_of_string s))
        | 'a'..'z' | 'A'..'Z' | '_' ->
          emit (span (function 'a'..'z' | 'A'..'Z' | '_' | '\'' -> true | _ -> false) i)
            (function ("def" | "axiom" | "eval" | "fun") as k -> Key k | s -> Id s)
        | ('-' | '=') when text.[i + 1] = '>' -> emit (i + 2) (fun s -> Key s)
        | _ -> emit (i + 1) (fun s -> Key s)
    in
    go Lexing.{ pos_fname = fname; pos_lnum = 1; pos_bol = 0; pos_cnum = 0 } []

  let expect k = function
    | (Key k', _) :: rest when k = k' -> rest
    | (_, p) :: _ -> error p "expected `%s'" k
    | [] -> assert false

  let rec names = function
    | (Id x, _) :: rest -> let xs, rest = names rest in x :: xs, rest
    | rest -> [], rest

  let rec term = function
    | (Key "fun", pos) :: rest ->
      let xs, rest = names rest in
      let body, rest = term (expect "=>" rest) in
      List.fold_right (fun x b -> { desc = Lam (x, b); pos }) xs body, rest
    | (Key "[", pos) :: rest ->
      let xs, rest = names rest in
      let a, rest = term (expect ":" rest) in
      let b, rest = term (expect "]" rest) in
      List.fold_right (fun x b -> { desc = Pi (x, a, b); pos }) xs b, rest
    | tokens ->
      match spine (atom tokens) with
      | a, (Key "->", _) :: rest -> let b, rest = term rest in { a with desc = Pi ("_", a, b) }, rest
      | result -> result

  and spine = function
    | f, (((Id _ | Nat _ | Key "("), _) :: _ as rest) ->
      let a, rest = atom rest in spine ({ f with desc = App (f, a) }, rest)
    | result -> result

  and atom = function
    | (Id x, pos) :: rest -> { desc = Var x; pos }, rest
    | (Nat n, pos) :: rest -> { desc = Num n; pos }, rest
    | tokens ->
      match term (expect "(" tokens) with
      | e, (Key ":", pos) :: rest -> let t, rest = term rest in { desc = Ann (e, t); pos }, expect ")" rest
      | e, rest -> e, expect ")" rest

  let rec decls tokens () =
    match tokens with
    | (Key "def", _) :: (Id name, _) :: rest ->
      let typ, rest = term (expect ":" rest) in
      let body, rest = term (expect "=" rest) in
      Seq.Cons (Def { name; typ; body }, decls rest)
    | (Key "axiom", _) :: (Id name, _) :: rest ->
      let typ, rest = term (expect ":" rest) in
      Cons (Axiom { name; typ }, decls rest)
    | (Key "eval", _) :: rest -> let e, rest = term rest in Cons (Eval e, decls rest)
    | rest -> ignore (expect "eof" rest : _ list); Nil
end

module Value = struct
  type t =
    | Lam of string * (t Lazy.t -> t)
    | Pi of string * t * (t Lazy.t -> t)
    | Stuck of string * t Lazy.t list

  let const c = Stuck (c, [])
  let var x = lazy (const x)

  let rec apply f a =
    match f, a with
    | Lam (_, body), _ -> body a
    | Stuck ("ind", [ _; lazy z; _ ]), lazy (Stuck ("zero", [])) -> z
    | Stuck ("ind", [ lazy s; _; _ ]), lazy (Stuck ("succ", [ n ])) -> apply (apply s n) (lazy (apply f n))
    | Stuck ("subst", [ px; _; _; _; _ ]), lazy (Stuck ("refl", _)) -> Lazy.force px
    | Stuck (h, args), _ -> Stuck (h, a :: args)
    | Pi _, _ -> invalid_arg __FUNCTION__

  let rec equal depth a b =
    let x = var ("#" ^ Int.to_string depth) in
    match a, b with
    | Pi (_, a, f), Pi (_, b, g) -> equal depth a b && equal (depth + 1) (f x) (g x)
    | Lam (_, f), (Lam _ | Stuck _ as g) | (Stuck _ as g), Lam (_, f) -> equal (depth + 1) (f x) (apply g x)
    | Stuck (f, xs), Stuck (g, ys) ->
      String.equal f g && List.equal (fun (lazy x) (lazy y) -> equal depth x y) xs ys
    | _, _ -> false

  let rec numeral = function
    | Stuck ("zero", []) -> Some 0
    | Stuck ("succ", [ lazy n ]) -> Option.map succ (numeral n)
    | _ -> None

  let rec unused used x = if List.mem x used then unused used (x ^ "'") else x

  let rec pp ?(prec = 0) used ppf v =
    let parens level fmt =
      if prec > level then Format.fprintf ppf ("@[<1>(" ^^ fmt ^^ ")@]") else Format.fprintf ppf fmt in
    match v, numeral v with
    | _, Some n -> Format.fprintf ppf "@{<num>%i@}" n
    | Stuck (x, []), _ -> Format.pp_print_string ppf x
    | Stuck (f, args), _ ->
      parens 1 "@[<2>%s%t@]" f (fun ppf ->
          List.iter (fun (lazy a) -> Format.fprintf ppf "@ %a" (pp ~prec:2 used) a) (List.rev args))
    | Lam (x, f), _ ->
      let x = unused used x in
      parens 0 "@[<hov 2>@{<key>fun@} %s =>@ %a@]" x (pp (x :: used)) (f (var x))
    | Pi ("_", a, f), _ -> parens 0 "%a ->@ %a" (pp ~prec:1 used) a (pp used) (f (var "_"))
    | Pi (x, a, f), _ ->
      let x = unused used x in
      parens 0 "[@[%s :@;<1 2>%a@]]@ %a" x (pp used) a (pp (x :: used)) (f (var x))
end

module Check = struct
  module Env = Map.Make (String)

  type entry = { typ : Value.t; value : Value.t Lazy.t }

  let universe = Value.const "Type"

  let rec eval env (e : Syntax.t) : Value.t =
    let under x body v = eval (Env.add x { typ = universe; value = v } env) body in
    match e.desc with
    | Var x -> Lazy.force (Env.find x env).value
    | Lam (x, b) -> Lam (x, under x b)
    | Pi (x, a, b) -> Pi (x, eval env a, under x b)
    | App (f, a) -> Value.apply (eval env f) (lazy (eval env a))
    | Ann (e, _) -> eval env e
    | Num 0 -> Value.const "zero"
    | Num n -> Stuck ("succ", [ lazy (eval env { e with desc = Num (n - 1) }) ])

  let assume x typ env =
    let value = Value.(var (unused (List.map fst (Env.bindings env)) x)) in
    Env.add x { typ; value } env, value

  let pp ppf v = Format.fprintf ppf "@[<hov>%a@]" (Value.pp []) v

  let rec infer env ({ desc; pos } : Syntax.t) =
    match desc with
    | Var x -> (try (Env.find x env).typ with Not_found -> error pos "unbound name %S" x)
    | Num _ -> Value.const "Nat"
    | Pi (x, a, b) -> ignore (as_type (fst (assume x (as_type env a) env)) b); universe
    | Ann (e, t) -> let t = as_type env t in check env e t; t
    | Lam _ -> error pos "cannot infer the type of a function"
    | App (f, a) ->
      begin match infer env f with
        | Value.Pi (_, dom, cod) -> check env a dom; cod (lazy (eval env a))
        | t -> error f.pos "this has type %a and cannot be applied" pp t
      end

  and check env e expected =
    match e.Syntax.desc, expected with
    | Lam (x, b), Pi (_, dom, cod) -> let env, v = assume x dom env in check env b (cod v)
    | _ ->
      let actual = infer env e in
      if not (Value.equal 0 actual expected) then
        error e.pos "@[<v>type mismatch@,  expected %a@,  found    %a@]" pp expected pp actual

  and as_type env t = check env t universe; eval env t

  let declare env : Syntax.decl -> _ = function
    | Axiom { name; typ } -> Env.add name { typ = as_type env typ; value = Value.var name } env
    | Def d ->
      let typ = as_type env d.typ in
      check env d.body typ;
      Format.printf "@[<2>@{<key>def@} %s :@ %a@]@." d.name pp typ;
      Env.add d.name { typ; value = lazy (eval env d.body) } env
    | Eval e ->
      let typ = infer env e in
      Format.printf "@[<hv>%a@;<1 2>: %a@]@." pp (eval env e) pp typ;
      env

  let initial = Env.singleton "Type" { typ = universe; value = Lazy.from_val universe }
end

let source = {|
axiom Nat : Type
axiom zero : Nat
axiom succ : Nat -> Nat
axiom ind : [P : Nat -> Type] P 0 -> ([n : Nat] P n -> P (succ n)) -> [n : Nat] P n
axiom Eq : [A : Type] A -> A -> Type
axiom refl : [A : Type] [x : A] Eq A x x
axiom subst : [A : Type] [P : A -> Type] [x y : A] P x -> Eq A x y -> P y
def plus : Nat -> Nat -> Nat = fun m n => ind (fun _ => Nat) n (fun _ r => succ r) m
def times : Nat -> Nat -> Nat = fun m n => ind (fun _ => Nat) 0 (fun _ => plus n) m
def cong : [f : Nat -> Nat] [x y : Nat] Eq Nat x y -> Eq Nat (f x) (f y) =
  fun f x y => subst Nat (fun z => Eq Nat (f x) (f z)) x y (refl Nat (f x))
def plus_zero : [n : Nat] Eq Nat (plus n 0) n =
  ind (fun n => Eq Nat (plus n 0) n) (refl Nat 0) (fun n => cong succ (plus n 0) n)
eval times 6 7
eval plus_zero 3
eval times 2
eval cong
def wrong : Eq Nat (plus 2 2) 5 = refl Nat 5
eval zero zero
eval fun x => x
eval (fun x => y : Nat -> Nat)
eval (succ 1
|}

let () =
  let open Format in
  set_geometry ~max_indent:50 ~margin:60;
  set_tags true;
  set_formatter_stag_functions
    { (get_formatter_stag_functions ()) with
      mark_open_stag = (function String_tag "key" -> "*" | _ -> "");
      mark_close_stag = (function String_tag "key" -> "*" | String_tag "num" -> "n" | _ -> "") };
  let failures = ref 0 in
  let report ({ pos_fname; pos_lnum; pos_bol; pos_cnum } : Lexing.position) msg =
    incr failures;
    eprintf "%s:%d:%d: %s@." pos_fname pos_lnum (pos_cnum - pos_bol) msg in
  at_exit (fun () -> printf "%d error%s@." !failures (if !failures = 1 then "" else "s"));
  let step env d = try Check.declare env d with Error (p, m) -> report p m; env in
  match Seq.fold_left step Check.initial Parse.(decls (scan "nat.tt" source)) with
  | _ -> ()
  | exception Error (p, m) -> report p m; exit 3
