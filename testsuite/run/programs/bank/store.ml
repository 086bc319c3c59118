module M = Map.Make (struct
  type t = string

  let compare a b = String.(compare (lowercase_ascii a) (lowercase_ascii b))
end)

type t = Types.account M.t

let empty = M.empty
let find t name = M.find_opt name t |> Option.to_result ~none:(`No_account name)
let save (a : Types.account) = M.add a.owner a
let all t = List.map snd (M.bindings t)
let () = Log.info "store ready in %s" __MODULE__
