let caml_format_float text (x : float) : string = Printf.sprintf (Rt_spec.of_source text) x
let caml_format_int text (n : int) : string = Printf.sprintf (Rt_spec.of_source text) n
