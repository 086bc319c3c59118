type currency = Euro | Other of string

(* A module of the same name as a file is not that file. *)
module Main = struct let stock = [ Item.make "tea" 3; Item.make "jam" 5 ] end

let () = print_endline "shop"
let list () = List.map (fun (item : Item.t) -> item.name) Main.stock
