(* Labels, special versions of polymorphic functions, boxed integers, and a local function that nothing calls. *)
external create : int -> bytes = "caml_create_bytes"

let scale ~by ~x = by * x
let doubled = scale ~x:2

let () =
  let unused x = x in
  let n = Bytes.length (create 3) in
  match (doubled ~by:n |> min 9, Int32.of_int __LINE__) with
  | 0, _ -> ()
  | _, line -> exit (Int32.to_int (Int32.add line 1l))
