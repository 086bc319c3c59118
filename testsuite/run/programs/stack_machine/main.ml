let attempt i text =
  (try Reader.program ~file:(Printf.sprintf "input%d" i) text |> Vm.compile |> Vm.run
   with Ast.Error (Lexing.{ pos_fname; pos_lnum; pos_cnum; _ }, m) -> Printf.printf "%s:%d:%d: %s" pos_fname pos_lnum pos_cnum m);
  print_newline ()

let () =
  List.iteri attempt [ "n = 1 f = 1\nwhile < n 11 f = * f n print f n = + n 1 end"; "x = 1\n  print + x y"; "x 3" ];
  Vm.(run [| Push 1; Op Add |])
