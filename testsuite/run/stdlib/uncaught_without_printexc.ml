(* Neither [Fun.id] nor the library's own use of [Fun] brings in [Printexc]'s wording. *)
exception Odd of float * string

let () = try ignore (Digest.file "absent") with Sys_error m -> print_endline (Fun.id m)
let () = raise (Odd (1.5, "a\t\"b\""))
