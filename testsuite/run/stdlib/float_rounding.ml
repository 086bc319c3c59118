(* Short decimals are found by wide arithmetic, and ties exactly. Both ways must round as the C library does. *)
let () =
  [ 0.5; 1.5; 2.5; 0.125; 0.375; 1.005; 9.995; 9.9999999999995; 99999.5; 999999999999999.4; 999999999999999.5; 1e15;
    1e22; 1e23; 0.1; 1e-5; 9.9999999999999995e-8; 1.234e-200; 9.5e-251; 7.25e249; 1.7e308; 5e-324; 0.; -0.0049 ]
  |> List.iter (fun x ->
         Printf.printf "%.0e %.1e %g %.12g %.14e %.15e" x x x x x x;
         if Float.abs x < 1e30 then Printf.printf " %.0f %.2f %.22f" x x x;
         print_newline ());
  [ "1."; "-0"; "+.5"; "."; "-"; "1.2.3"; "0.1"; "123456789012345"; "1234567.8901234"; "9007199254740993"; "1_0" ]
  |> List.iter (fun s -> print_endline (Option.fold ~none:"none" ~some:(Printf.sprintf "%h") (float_of_string_opt s)))

external format_float : string -> float -> string = "caml_format_float"
external format_int : string -> int -> string = "caml_format_int"

let () = List.iter print_endline [ format_float "%.17g" 0.1; format_float "%.15G" 1e-20; format_int "%04x" 255 ]
