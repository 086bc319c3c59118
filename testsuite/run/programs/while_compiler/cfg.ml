(* Three-address code; an instruction's successors are indices. *)
type 'r operand = Imm of int | Reg of 'r

type 'r instr =
  | Move of 'r * 'r operand
  | Arith of Syntax.op * 'r * 'r operand * 'r operand
  | Out of 'r operand
  | Unless of 'r operand * int ref
  | Goto of int ref
  | Nop

let successors code i =
  List.filter (( > ) (Array.length code))
    (match code.(i) with Goto { contents = l } -> [ l ] | Unless (_, l) -> [ i + 1; !l ] | _ -> [ i + 1 ])

let def = function Move (r, _) | Arith (_, r, _, _) -> Some r | _ -> None

let uses i =
  (match i with Move (_, a) | Out a | Unless (a, _) -> [ a ] | Arith (_, _, a, b) -> [ a; b ] | Goto _ | Nop -> [])
  |> List.filter_map (function Reg r -> Some r | Imm _ -> None)

let map ~def ~use = function
  | Move (r, a) -> Move (def r, use a)
  | Arith (op, r, a, b) -> Arith (op, def r, use a, use b)
  | Out a -> Out (use a)
  | Unless (a, l) -> Unless (use a, l)
  | (Goto _ | Nop) as i -> i

let lower program =
  let code = ref [] and temps = ref 0 in
  let emit i = code := i :: !code and here () = List.length !code in
  let rec operand ?into : Syntax.expr -> _ = function
    | Lit n -> Imm n
    | Var x -> Reg x
    | Op (op, a, b) ->
      let a = operand a in
      let b = operand b in
      let r = match into with Some r -> r | None -> incr temps; "t" ^ string_of_int !temps in
      emit (Arith (op, r, a, b));
      Reg r
  in
  let rec stmt = let open Syntax in function
    | Assign (x, e) -> let v = operand ~into:x e in if v <> Reg x then emit (Move (x, v))
    | Print e -> emit (Out (operand e))
    | If (c, yes, no) ->
      let other = ref 0 and finish = ref 0 in
      emit (Unless (operand c, other));
      List.iter stmt yes;
      if no <> [] then emit (Goto finish);
      other := here ();
      List.iter stmt no;
      finish := here ()
    | While (c, body) ->
      let top = ref (here ()) and finish = ref 0 in
      emit (Unless (operand c, finish));
      List.iter stmt body;
      emit (Goto top);
      finish := here ()
  in
  List.iter stmt program;
  Array.of_list (List.rev !code)

let pp reg ppf instr =
  let f fmt = Format.fprintf ppf fmt in
  let arg ppf = function Imm n -> Format.fprintf ppf "#%d" n | Reg r -> reg ppf r in
  match instr with
  | Move (r, a) -> f "%a <- %a" reg r arg a
  | Arith (op, r, a, b) -> f "%a <- %a %c %a" reg r arg a (List.assoc op Syntax.symbols) arg b
  | Out a -> f "out %a" arg a
  | Unless (a, l) -> f "unless %a goto @@%d" arg a !l
  | Goto l -> f "goto @@%d" !l
  | Nop -> f "nop"
