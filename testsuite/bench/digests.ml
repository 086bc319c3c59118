(* Random generators and checksums on Int64 and Int32, with their state in records and arrays. *)
(* sizes: 2 300 *)

type generator = { mutable state : int64 }

let splitmix g =
  let open Int64 in
  g.state <- add g.state 0x9E3779B97F4A7C15L;
  let z = mul (logxor g.state (shift_right_logical g.state 30)) 0xBF58476D1CE4E5B9L in
  let z = mul (logxor z (shift_right_logical z 27)) 0x94D049BB133111EBL in
  logxor z (shift_right_logical z 31)

let crc_table =
  Array.init 256 (fun n ->
      let c = ref (Int32.of_int n) in
      for _ = 1 to 8 do
        let half = Int32.shift_right_logical !c 1 in
        c := if Int32.logand !c 1l <> 0l then Int32.logxor 0xEDB88320l half else half
      done;
      !c)

let crc text =
  let c = ref (-1l) in
  String.iter
    (fun ch ->
      let index = (Int32.to_int !c lxor Char.code ch) land 255 in
      c := Int32.logxor crc_table.(index) (Int32.shift_right_logical !c 8))
    text;
  Int32.lognot !c

let fnv text =
  String.fold_left (fun h c -> Int64.(mul (logxor h (of_int (Char.code c))) 0x100000001B3L)) 0xCBF29CE484222325L text

let () =
  let g = { state = 1L } and total = ref 0L and last = ref "" in
  for _ = 1 to int_of_string Sys.argv.(1) do
    let block = Bytes.create 65536 in
    for i = 0 to 8191 do
      Bytes.set_int64_le block (8 * i) (splitmix g);
      total := Int64.add !total (Int64.rem (splitmix g) 1000003L)
    done;
    let text = Bytes.to_string block in
    total := Int64.add (Int64.logxor !total (fnv text)) (Int64.of_int32 (crc text));
    last := Digest.string (!last ^ text)
  done;
  Printf.printf "%Lx %s\n" !total (Digest.to_hex !last)
