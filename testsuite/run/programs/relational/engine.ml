module V = Value

module type CATALOG = sig
  val find : string -> Table.t
end

(* An expression is compiled to a function of a group of rows. *)
let rec compile table : Ast.expr -> Table.row list -> V.t = function
  | Const v -> Fun.const v
  | Column c -> let i = Table.position table c in fun rows -> (List.hd rows).(i)
  | Binop (op, a, b) -> (
      let a = compile table a and b = compile table b in
      match op with
      | (`Add | `Sub | `Mul | `Div) as op -> fun r -> V.arith op (a r) (b r)
      | `And -> fun r -> V.(of_bool (is_true (a r) && is_true (b r)))
      | `Or -> fun r -> V.(of_bool (is_true (a r) || is_true (b r)))
      | #Ast.comparison as op ->
          let sign = match op with `Eq -> 0 | `Lt -> -1 | `Gt -> 1 in
          fun r -> V.of_bool (V.compare (a r) (b r) = sign))
  | Aggregate (f, e) -> (
      let e = compile table e in
      fun rows ->
        let values = List.filter_map (fun r -> match e [ r ] with Null -> None | v -> Some v) rows in
        let sum () = List.fold_left (V.arith `Add) (Int 0) values in
        match f with
        | "count" -> Int (List.length values)
        | "sum" -> sum ()
        | "avg" -> V.arith `Div (sum ()) (Real (float (List.length values)))
        | "max" -> List.fold_left max V.Null values
        | _ -> raise Not_found)

let rec aggregates = function
  | Ast.Aggregate _ -> true
  | Binop (_, a, b) -> aggregates a || aggregates b
  | Const _ | Column _ -> false

module Make (C : CATALOG) = struct
  let join (left : Table.t) (name, l, r) =
    let right = C.find name in
    let l = Table.position left l and r = Table.position right r in
    let index = Hashtbl.create 16 in
    Hashtbl.add_seq index (Seq.map (fun row -> (row.(r), row)) right.rows);
    left.rows
    |> Seq.flat_map (fun row -> Hashtbl.find_all index row.(l) |> List.to_seq |> Seq.map (Array.append row))
    |> Table.make ~columns:(left.columns @ right.columns)

  let run Ast.{ select; from; joins; where; group; order; limit } =
    let source = List.fold_left join (C.find from) joins in
    let keep = compile source (Option.value where ~default:(Ast.Const (Int 1))) in
    let rows = Seq.filter (fun r -> V.is_true (keep [ r ])) source.rows in
    let columns, exprs = List.split select in
    let groups =
      if List.exists aggregates exprs then begin
        let keys = List.map (Table.position source) group and found = Hashtbl.create 8 in
        rows |> Seq.iter (fun r ->
            let key = List.map (Array.get r) keys in
            Hashtbl.replace found key (r :: (try Hashtbl.find found key with Not_found -> [])));
        Hashtbl.to_seq_values found
      end
      else Seq.map (fun r -> [ r ]) rows
    in
    let outputs = Array.of_list (List.map (compile source) exprs) in
    let result = Table.make ~columns (Seq.map (fun g -> Array.map (( |> ) g) outputs) groups) in
    let all = Array.of_seq result.rows in
    order |> Option.iter (fun (c, direction) ->
        let i = Table.position result c and sign = if direction = `Asc then 1 else -1 in
        Array.stable_sort (fun a b -> sign * V.compare a.(i) b.(i)) all);
    let n = Option.fold ~none:Fun.id ~some:min limit (Array.length all) in
    Table.make ~columns (Array.to_seq (Array.sub all 0 n))
end
