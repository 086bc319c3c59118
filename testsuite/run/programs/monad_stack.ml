module type MONAD = sig
  type 'a t
  val return : 'a -> 'a t
  val bind : 'a t -> ('a -> 'b t) -> 'b t
end

module Ops (M : MONAD) = struct
  include M
  let ( >>= ) = bind
  let ( let* ) = bind
  let ( let+ ) m f = m >>= fun x -> return (f x)
  let ( and+ ) a b = let* x = a in let+ y = b in x, y
  let ( >> ) a b = a >>= fun _ -> b
  let rec map_m f = function
    | [] -> return []
    | x :: xs -> let+ y = f x and+ ys = map_m f xs in y :: ys
end

module Id : MONAD with type 'a t = 'a = struct
  type 'a t = 'a
  let return x = x
  let bind x f = f x
end

module ListM = struct
  type 'a t = 'a list
  let return x = [x]
  let bind l f = List.concat_map f l
end

module StateT (S : sig type t end) (M : MONAD) : sig
  include MONAD
  val get : S.t t
  val put : S.t -> unit t
  val lift : 'a M.t -> 'a t
  val run : 'a t -> init:S.t -> ('a * S.t) M.t
end = struct
  type 'a t = S.t -> ('a * S.t) M.t
  let return x s = M.return (x, s)
  let bind m f s = M.bind (m s) (fun (x, s) -> f x s)
  let get s = M.return (s, s)
  let put s _ = M.return ((), s)
  let lift m s = M.bind m (fun x -> M.return (x, s))
  let run m ~init = m init
end

module ErrorT = functor (M : MONAD) -> struct
  type 'a t = ('a, [ `Msg of string | `Div_by_zero ]) result M.t
  let return x : _ t = M.return (Ok x)
  let bind (m : 'a t) (f : 'a -> 'b t) : 'b t = M.bind m (function Ok x -> f x | Error _ as e -> M.return e)
  let fail e : _ t = M.return (Error e)
  let lift m : _ t = M.bind m return
end

module Cont = struct
  type 'a t = { run : 'r. ('a -> 'r) -> 'r } [@@unboxed]
  let return x = { run = fun k -> k x }
  let bind m f = { run = fun k -> m.run (fun x -> (f x).run k) }
end

type term = Num of int | Div of term * term | Sum of term list | Fail of string

module Eval (Base : MONAD) = struct
  module St = StateT (Int) (Base)
  module E = ErrorT (St)
  open Ops (E)
  let tick = E.lift (St.bind St.get (fun n -> St.put (succ n)))
  let rec eval t = tick >> match t with
    | Num n -> return n
    | Fail s -> E.fail (`Msg s)
    | Sum ts -> let+ l = map_m eval ts in List.fold_left ( + ) 0 l
    | Div (a, b) ->
      let* a = eval a in
      let* b = eval b in
      if b = 0 then E.fail `Div_by_zero else return (a / b)
  let run t = St.run (eval t) ~init:0
end

let show (r, steps) = match r with
  | Ok n -> Printf.printf "%d in %d steps\n" n steps
  | Error (`Msg m) -> Printf.printf "failed: %s (%d)\n" m steps
  | Error `Div_by_zero -> Printf.printf "division by zero (%d)\n" steps

let () =
  let module A = Eval (Id) in
  let module B = Eval (Cont) in
  List.iter (fun t -> show (A.run t); (B.run t).run show)
    [ Div (Num 84, Num 2); Sum [Num 1; Div (Num 1, Sum []); Fail "late"]; Sum [Fail "early"; Num 2];
      Sum (List.init 200 (fun i -> Num i)) ]

module Search = StateT (struct type t = int list end) (ListM)
let () =
  let open Ops (Search) in
  let pick =
    let* pool = Search.get in
    let* x = Search.lift pool in
    Search.put (List.filter (( <> ) x) pool) >> return x in
  let guard c = Search.lift (if c then [()] else []) in
  let p = let* a = pick in let* b = pick in let* c = pick in
    let+ () = guard (a < b && a * a + b * b = c * c) in a, b, c in
  Search.run p ~init:(List.init 17 succ) |> List.iter (fun ((a, b, c), _) -> Printf.printf "%d %d %d\n" a b c)
