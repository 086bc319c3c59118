let () = print_int Counter.zero
let dot = Shapes.Dot
