(* Exact printing and reading of floats. *)
let () =
  List.iter
    (fun x ->
      Printf.printf "%s %.17g %g %.0e %.3e %h %.1h %F\n" (string_of_float x) x x x x x x x;
      if abs_float x < 1e30 then Printf.printf "  %f %.0f %.2f %.30f\n" x x x x)
    [ 0.; -0.; 0.5; 1.5; 2.5; 0.125; 0.375; 0.1; 0.49999999999999994; 9.995; 999999.5; 0.0001;
      0.00001; 100000.; 1e6; 123456789012.5; 1e22; 1e23; -1. /. 3.; max_float; min_float; 5e-324;
      infinity; neg_infinity; nan ];
  Printf.printf "%.0f\n%.1074f\n" max_float 5e-324;
  List.iter
    (fun s ->
      match float_of_string_opt s with
      | Some x -> Printf.printf "%S: %h\n" s x
      | None -> Printf.printf "%S: none\n" s)
    [ ""; "."; "1."; "-.5"; "1_0.0_1e1"; "1e"; "e1"; " 1"; "1 "; "+1E+2"; "--1"; "NaN"; "-Infinity";
      "infi"; "0x"; "0x.8"; "0x1p"; "0X1P-1074"; "0x1p-1075"; "0x1.0000000000001p-1075";
      "0x1.00000000000008p0"; "0x1.000000000000080000000000000000001p0"; "0x1.fffffffffffff8p1023";
      "9007199254740993"; "9007199254740995"; "9007199254740993.000000000000000000000000001";
      "0.30000000000000004"; "1e23"; "8.41e21"; "2.2250738585072011e-308"; "2.4703282292062327e-324";
      "2.4703282292062328e-324"; "1.7976931348623158e308"; "1.7976931348623159e308"; "1e400";
      "1e-400"; "0e99999999999999999999"; "1e99999999999999999999" ];
  let x = ref 5e-324 and count = ref 0 in
  while !x < infinity do
    assert (float_of_string (Printf.sprintf "%.17g" !x) = !x);
    assert (float_of_string (Printf.sprintf "%h" !x) = !x);
    incr count;
    x := !x *. 77777.7
  done;
  Printf.printf "%d read back\n" !count
