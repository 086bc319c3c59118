type t = { name : string; price : int }

let () = print_endline "item"
let make name price = { name; price }

let label (currency : Shop.currency) item =
  match currency with
  | Euro -> Printf.sprintf "%s at %d euros" item.name item.price
  | Other sign -> Printf.sprintf "%s at %d%s" item.name item.price sign
