module P : Plan.Printer = struct
  let print = function
    | Plan.Look -> List.iter print_endline (Shop.list ())
    | Buy item -> List.iter (fun it -> print_endline (Item.label it item)) [ Euro; Other "p" ]
end

let () = List.iter P.print [ Look; Buy (Item.make "bun" 2) ]
