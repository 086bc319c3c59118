(* Checksums, generators and encodings on Int32, Int64 and Bytes. *)
let fnv1a s =
  let h = ref 0xcbf29ce484222325L in
  String.iter (fun c -> h := Int64.(mul (logxor !h (of_int (Char.code c))) 0x100000001b3L)) s;
  !h

let crc_table = lazy (Array.init 256 (fun n ->
    let c = ref (Int32.of_int n) in
    for _k = 0 to 7 do
      c := Int32.(if logand !c 1l <> 0l then logxor 0xedb88320l (shift_right_logical !c 1) else shift_right_logical !c 1)
    done; !c))

let crc32 s =
  let (lazy table) = crc_table in
  let open Int32 in
  String.to_seq s
  |> Seq.fold_left (fun c ch -> logxor table.(to_int (logand c 255l) lxor Char.code ch) (shift_right_logical c 8)) minus_one
  |> lognot

module Sha1 : sig val hex : string -> string end = struct
  external ( +% ) : int32 -> int32 -> int32 = "%int32_add"
  let ( &% ), ( |% ), ( ^% ) = Int32.(logand, logor, logxor)
  let rol x n = Int32.shift_left x n |% Int32.shift_right_logical x (32 - n)
  let pad s =
    let b = Buffer.create 64 in
    Buffer.add_string b s;
    Buffer.add_uint8 b 0x80;
    while Buffer.length b mod 64 <> 56 do Buffer.add_char b '\000' done;
    Buffer.add_int64_be b (Int64.of_int (8 * String.length s));
    Buffer.to_bytes b
  let hex s =
    let m = pad s and w = Array.make 80 0l in
    let h = [| 0x67452301l; 0xEFCDAB89l; 0x98BADCFEl; 0x10325476l; 0xC3D2E1F0l |] in
    for block = 0 to Bytes.length m / 64 - 1 do
      for i = 0 to 79 do
        w.(i) <- if i < 16 then Bytes.get_int32_be m (64 * block + 4 * i)
          else rol (w.(i-3) ^% w.(i-8) ^% w.(i-14) ^% w.(i-16)) 1
      done;
      let rec round i a b c d e =
        if i = 80 then List.iteri (fun j x -> h.(j) <- h.(j) +% x) [a; b; c; d; e] else
          let f, k = match i / 20 with
            | 0 -> (b &% c) |% (Int32.lognot b &% d), 0x5A827999l
            | 1 -> b ^% c ^% d, 0x6ED9EBA1l
            | 2 -> (b &% c) |% (b &% d) |% (c &% d), 0x8F1BBCDCl
            | _ -> b ^% c ^% d, 0xCA62C1D6l in
          round (i + 1) (rol a 5 +% f +% e +% k +% w.(i)) a (rol b 30) c d in
      round 0 h.(0) h.(1) h.(2) h.(3) h.(4)
    done;
    Array.to_list h |> List.map (Printf.sprintf "%08lx") |> String.concat ""
end

type rng = { mutable state : int64 }
let next r =
  let open Int64 in
  let mix z k m = mul (logxor z (shift_right_logical z k)) m in
  r.state <- add r.state 0x9e3779b97f4a7c15L;
  mix (mix (mix r.state 30 0xbf58476d1ce4e5b9L) 27 0x94d049bb133111ebL) 31 one
let uniform r = Int64.to_float (Int64.shift_right_logical (next r) 11) *. 0x1p-53

let alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ\
                abcdefghijklmnopqrstuvwxyz0123456789+/"
let base64 s =
  let n = String.length s in
  let out = Bytes.make ((n + 2) / 3 * 4) '=' in
  let byte i = if i < n then int_of_char (String.unsafe_get s i) else 0 in
  for g = 0 to (n + 2) / 3 - 1 do
    let v = byte (3*g) lsl 16 lor (byte (3*g+1) lsl 8) lor byte (3*g+2) in
    for k = 0 to min 3 (n - 3*g) do
      Bytes.set out (4*g + k) alphabet.[(v lsr (18 - 6*k)) land 0b11_1111]
    done
  done;
  Bytes.unsafe_to_string out

let hexdump b =
  Bytes.iteri (fun i c ->
      if i mod 16 = 0 then Printf.printf "%s%04X:" (if i > 0 then "\n" else "") i;
      Printf.printf " %02x" (Char.code c)) b;
  print_newline ()

let () =
  List.iter (fun s ->
      Printf.printf "%.12S\n  fnv %016Lx %Lu\n  crc %#lx %ld\n  sha %s\n  md5 %s\n  b64 %s\n  hash %d\n"
        s (fnv1a s) (fnv1a s) (crc32 s) (crc32 s) (Sha1.hex s) Digest.(to_hex (string s)) (base64 s) (Hashtbl.hash s))
    [ ""; "abc"; "\xff\x00\o101\u{1F42B}"; String.make 70 'z' ]

let () =
  let r = { state = 42L } and b = Bytes.create 40 in
  for i = 0 to 4 do Bytes.set_int64_le b (8 * i) (next r) done;
  hexdump b;
  Printf.printf "%d %d %d\n" (Bytes.get_int8 b 0) (Bytes.get_int16_be b 3) (Bytes.get_uint16_le b 9);
  let buckets = Array.make 7 0 in
  for _ = 1 to 700 do
    let i = Int64.(to_int (unsigned_rem (next r) 7L)) in
    buckets.(i) <- buckets.(i) + 1
  done;
  Array.iter (Printf.printf "%+5d") buckets;
  let x = uniform r in
  Printf.printf "\n%h %e %F %Lo\n" x x x (Int64.bits_of_float x);
  Printf.printf "%s %b\n" (Int64.to_string Int64.min_int) (Int64.of_string_opt "9223372036854775808" = None)
