(* Algorithm J with levels, a Stream-free lexer and a recursive descent parser. *)
type expr = Var of string | Int of int | App of expr * expr | Lam of string * expr | Let of string * expr * expr
type ty = Con of string * ty list | Arrow of ty * ty | TVar of tv ref | Gen of int
and tv = Unbound of { id : int; mutable level : int } | Link of ty

exception Type_error of string
exception Parse_error of { at : string list }
let error fmt = Format.kasprintf (fun s -> raise (Type_error s)) fmt

let tokenize s =
  let b = Buffer.create 16 and out = ref [] in
  let flush () = if Buffer.length b > 0 then (out := Buffer.contents b :: !out; Buffer.clear b) in
  String.iter (function
      | ' ' | '\n' -> flush ()
      | ('(' | ')' | '\\' | '.' | '=') as c -> flush (); out := Char.escaped c :: !out
      | c -> Buffer.add_char b c) s;
  flush ();
  List.rev !out

let rec expr = function
  | "\\\\" :: x :: "." :: r -> let e, r = expr r in Lam (x, e), r
  | "let" :: x :: "=" :: r ->
    begin match expr r with
      | a, "in" :: r -> let b, r = expr r in Let (x, a, b), r
      | _, at -> raise (Parse_error { at })
    end
  | r -> let f, r = atom r in apps f r
and apps f = function
  | ([] | (")" | "in") :: _) as r -> f, r
  | r -> let a, r = atom r in apps (App (f, a)) r
and atom = function
  | "(" :: r -> (match expr r with e, ")" :: r -> e, r | _, at -> raise (Parse_error { at }))
  | x :: r -> Option.fold ~none:(Var x) ~some:(fun i -> Int i) (int_of_string_opt x), r
  | [] -> raise (Parse_error { at = [] })

let fresh = let c = ref 0 in fun level -> incr c; TVar (ref (Unbound { id = !c; level }))
let rec repr = function TVar { contents = Link t } -> repr t | t -> t

let pp ppf t =
  let names = ref [] in
  let name id =
    if not (List.mem_assoc id !names) then names := (id, Char.chr (97 + List.length !names)) :: !names;
    List.assoc id !names in
  let rec go left ppf t = match repr t with
    | Con (c, []) -> Format.pp_print_string ppf c
    | Con (c, ts) ->
      Format.(fprintf ppf "@[<1>(%a)@ %s@]" (pp_print_list ~pp_sep:(fun p () -> fprintf p ",@ ") (go false)) ts c)
    | Arrow (a, b) ->
      Format.fprintf ppf (if left then "@[<1>(%a ->@ %a)@]" else "@[%a ->@ %a@]") (go true) a (go false) b
    | TVar { contents = Unbound { id; _ } } | Gen id -> Format.fprintf ppf "'%c" (name id)
    | TVar _ -> assert false in
  go false ppf t

let rec unify a b = match repr a, repr b with
  | TVar r, TVar s when r == s -> ()
  | TVar ({ contents = Unbound u } as r), t | t, TVar ({ contents = Unbound u } as r) ->
    let rec occurs t' = match repr t' with
      | TVar s when s == r -> error "@[<2>recursive type@ %a@]" pp t
      | TVar { contents = Unbound v } -> v.level <- min v.level u.level
      | Arrow (a, b) -> occurs a; occurs b
      | Con (_, ts) -> List.iter occurs ts
      | _ -> () in
    occurs t; r := Link t
  | Arrow (a, b), Arrow (c, d) -> unify a c; unify b d
  | Con (c, ts), Con (d, us) when c = d -> List.iter2 unify ts us
  | a, b -> error "cannot unify %a with %a" pp a pp b

let rec map f t = match repr t with
  | Arrow (a, b) -> let a = map f a in Arrow (a, map f b)
  | Con (c, ts) -> Con (c, List.map (map f) ts)
  | t -> f t
let generalize l = map (function TVar { contents = Unbound u } when u.level > l -> Gen u.id | t -> t)
let instantiate l t =
  let h = Hashtbl.create 4 in
  t |> map @@ function
  | Gen i -> if not (Hashtbl.mem h i) then Hashtbl.add h i (fresh l); Hashtbl.find h i
  | t -> t

module Env = Map.Make (String)
let rec infer ?(level = 0) env = function
  | Int _ -> Con ("int", [])
  | Var x -> (match Env.find_opt x env with Some t -> instantiate level t | None -> error "unbound %S" x)
  | Lam (x, e) -> let a = fresh level in Arrow (a, infer ~level (Env.add x a env) e)
  | App (f, a) -> let r = fresh level in unify (infer ~level env f) (Arrow (infer ~level env a, r)); r
  | Let (x, a, b) -> infer ~level (Env.add x (generalize level (infer ~level:(level + 1) env a)) env) b

let ( @-> ) a b = Arrow (a, b)
let env =
  let a = Gen (-1) and b = Gen (-2) and list t = Con ("list", [t]) in
  Env.of_seq @@ List.to_seq
    [ "pair", a @-> b @-> Con ("pair", [a; b]); "nil", list a; "cons", a @-> list a @-> list a; "fix", (a @-> a) @-> a ]

let () =
  Format.set_margin 50;
  [ {|\x.x|}; {|\f.\g.\x.f x (g x)|}; {|let id = \x.x in pair (id 1) (id nil)|}; {|\x.x x|}; "cons 1 (cons nil nil)";
    {|let d = \x.pair x x in \y.d (d (d y))|}; "(fix"; "oops 3" ]
  |> List.iter @@ fun s ->
  match infer env (fst (expr (tokenize s))) with
  | t -> Format.printf "@[<hov 2>%s :@ %a@]@." s pp t
  | exception Type_error m -> Format.printf "%s: %s@." s m
  | exception Parse_error { at } -> Format.printf "%s: syntax error, %d tokens left@." s (List.length at)
