module type LATTICE = sig
  type t
  val bottom : t
  val join : t -> t -> t
  val equal : t -> t -> bool
end

module Work = Set.Make (Int)

module Solver (L : LATTICE) = struct
  let solve ?(direction = `Forward) ~transfer code =
    let n = Array.length code in
    let next = Array.make n [] and facts = Array.make n L.bottom in
    for i = 0 to n - 1 do
      Cfg.successors code i |> List.iter (fun j ->
        match direction with
        | `Forward -> next.(i) <- j :: next.(i)
        | `Backward -> next.(j) <- i :: next.(j))
    done;
    let rec loop work =
      match Work.min_elt_opt work with
      | None -> facts
      | Some i ->
        let out = transfer code.(i) facts.(i) in
        let changed j =
          let joined = L.join facts.(j) out in
          (not (L.equal joined facts.(j))) && (facts.(j) <- joined; true)
        in
        loop Work.(union (remove i work) (of_list (List.filter changed next.(i))))
    in
    loop (Work.of_list (List.init n Fun.id))
end
