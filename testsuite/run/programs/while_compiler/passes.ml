open Cfg
module Names = Map.Make (String)
module Live = Set.Make (String)

module Constants = Dataflow.Solver (struct
  type t = int option Names.t
  let bottom = Names.empty
  let join = Names.union (fun _ a b -> Some (if a = b then a else None))
  let equal = Names.equal (Option.equal Int.equal)
end)

module Liveness = Dataflow.Solver (struct
  include Live
  let bottom = empty
  let join = union
end)

let simplify known instr =
  let use = function
    | Reg r as a -> Option.fold ~none:a ~some:(fun n -> Imm n) (Option.join (Names.find_opt r known))
    | a -> a
  in
  match map ~def:Fun.id ~use instr with
  | Arith ((Div | Rem), _, _, Imm 0) as i -> i
  | Arith (op, r, Imm a, Imm b) -> Move (r, Imm (Syntax.apply op a b))
  | Unless (Imm 0, l) -> Goto l
  | Unless (Imm _, _) -> Nop
  | i -> i

let propagate_constants code =
  let transfer i known =
    match simplify known i with
    | Move (r, Imm n) -> Names.add r (Some n) known
    | Move (r, _) | Arith (_, r, _, _) -> Names.add r None known
    | _ -> known
  in
  Array.map2 simplify (Constants.solve ~transfer code) code

let live_out =
  Liveness.solve ~direction:`Backward ~transfer:(fun i live ->
    Live.add_seq (List.to_seq (uses i)) (List.fold_right Live.remove (Option.to_list (def i)) live))

let rec remove_dead code =
  let prune i live = match def i with Some r when not (Live.mem r live) -> Nop | _ -> i in
  let pruned = Array.map2 prune code (live_out code) in
  if pruned = code then code else remove_dead pruned

let allocate code =
  let graph = ref Names.empty in
  let add a bs = graph := Names.update a (fun old -> Some (Live.union bs (Option.value old ~default:Live.empty))) !graph in
  Array.iter2
    (fun i live ->
      def i |> Option.iter (fun r ->
        let others = Live.remove r live in
        add r others;
        Live.iter (fun o -> add o (Live.singleton r)) others))
    code (live_out code);
  let colour colours (name, neighbours) =
    let rec free c = if Live.exists (fun n -> Names.find_opt n colours = Some c) neighbours then free (c + 1) else c in
    Names.add name (free 0) colours
  in
  let colours =
    Names.bindings !graph
    |> List.stable_sort (fun (_, a) (_, b) -> Live.cardinal b - Live.cardinal a)
    |> List.fold_left colour Names.empty
  in
  let def r = Names.find r colours in
  (Array.map (map ~def ~use:(function Reg r -> Reg (def r) | Imm n -> Imm n)) code, colours)
