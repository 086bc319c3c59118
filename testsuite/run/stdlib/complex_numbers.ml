(* Complex: every operation, in each quadrant and near overflow. *)

open Complex

let show z = Printf.printf " (%.10g, %.10g)" z.re z.im
let w = { re = 0.5; im = -2. }

let () =
  List.iter
    (fun (re, im) ->
      let z = { re; im } in
      List.iter show [ neg z; conj z; add z w; sub z w; mul z w; div z w; inv z; sqrt z; log z ];
      Printf.printf " %.10g %.10g\n" (norm z) (arg z))
    [ (3., 4.); (-3., 1.); (-1., -5.); (2., -1.); (-4., 0.); (1e200, 2e200) ];
  List.iter show [ sqrt zero; mul i i; exp w; pow w w; polar 2. 1.; one ];
  Printf.printf " %g\n" (norm2 w)
