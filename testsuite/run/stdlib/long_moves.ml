(* Blits and fills on both sides of the length at which they become bulk moves, at odd offsets and overlapping. *)
let digest b = print_endline (Digest.to_hex (Digest.bytes b))

let () =
  List.iter
    (fun n ->
      let fresh () = Bytes.init 5000 (fun i -> Char.chr (i * i mod 251)) in
      let all = Buffer.create 16 in
      List.iter
        (fun (from, into) ->
          let b = fresh () in
          Bytes.blit b from b into n;
          Buffer.add_string all (Digest.bytes b);
          Bytes.fill b (from + 1) n 'x';
          Bytes.blit (fresh ()) into b (from + 5) (n - 9);
          Buffer.add_string all (Digest.bytes b))
        [ (0, 1); (1, 0); (3, 3 + n); (3 + n, 3); (2 + n, 3); (3, 2 + n) ];
      digest (Buffer.to_bytes all))
    [ 383; 384; 397; 2049 ];
  let a = Array.make 300 0.5 and b = Array.init 300 float in
  Array.blit b 7 a 11 200;
  Printf.printf "%g %g %g %g\n" a.(10) a.(11) a.(210) a.(211)
