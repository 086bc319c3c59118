(* A binary archive format: LZW-compressed members, CRC-32 checks and a directory at the end. *)

external get16 : string -> int -> int = "%caml_string_get16"
external swap16 : int -> int = "%bswap16"

module Crc32 = struct
  let table =
    lazy
      (Array.init 256 (fun n ->
           let c = ref (Int32.of_int n) in
           for _ = 0 to 7 do
             let half = Int32.shift_right_logical !c 1 in
             c := if Int32.logand !c 1l <> 0l then Int32.logxor 0xEDB88320l half else half
           done;
           !c))

  let string s =
    let (lazy table) = table in
    let open Int32 in
    let step c ch = logxor table.(to_int (logand c 0xffl) lxor Char.code ch) (shift_right_logical c 8) in
    lognot (String.fold_left step minus_one s)
end

module Lzw = struct
  let width = 10

  let compress s =
    let out = Buffer.create 64 and acc = ref 0 and bits = ref 0 in
    let put code =
      acc := !acc lor (code lsl !bits);
      bits := !bits + width;
      while !bits >= 8 do
        Buffer.add_uint8 out (!acc land 0xff);
        acc := !acc lsr 8;
        bits := !bits - 8
      done
    in
    let codes = Hashtbl.create 512 in
    let extend prefix c =
      match prefix with
      | None -> Some (Char.code c)
      | Some p -> (
          try Some (Hashtbl.find codes (p, c))
          with Not_found ->
            put p;
            let n = 256 + Hashtbl.length codes in
            if n < 1 lsl width then Hashtbl.add codes (p, c) n;
            Some (Char.code c))
    in
    Option.iter put (Seq.fold_left extend None (String.to_seq s));
    if !bits > 0 then Buffer.add_uint8 out !acc;
    Buffer.to_bytes out

  let expand packed =
    let padded = Bytes.unsafe_to_string (Bytes.cat packed (Bytes.make 1 '\x00')) in
    let code i =
      let w = get16 padded (i * width / 8) in
      ((if Sys.big_endian then swap16 w else w) lsr (i * width mod 8)) land ((1 lsl width) - 1)
    in
    let words = Array.init (1 lsl width) (fun i -> if i < 256 then String.make 1 (Char.unsafe_chr i) else "") in
    let out = Buffer.create 64 and previous = ref "" in
    for i = 0 to (Bytes.length packed * 8 / width) - 1 do
      let word = match words.(code i) with "" -> !previous ^ String.sub !previous 0 1 | w -> w in
      if i > 0 && 255 + i < Array.length words then words.(255 + i) <- !previous ^ String.sub word 0 1;
      Buffer.add_string out word;
      previous := word
    done;
    Buffer.contents out
end

type entry = { name : string; offset : int; packed : int; crc : int32; stamp : float }

exception Corrupt of string * int32 * int32

let magic = "AR\o001\xfe"

let create path members =
  let oc = open_out_bin path in
  output_string oc magic;
  output_binary_int oc 0;
  let directory = Buffer.create 100 in
  members |> List.iteri (fun i (name, data) ->
      let packed = Lzw.compress data in
      let record = Bytes.create 19 in
      Bytes.set_int32_be record 0 (Int32.of_int (pos_out oc));
      Bytes.set_uint16_le record 4 (Bytes.length packed);
      Bytes.set_int32_le record 6 (Crc32.string data);
      Bytes.set_int64_be record 10 (Int64.bits_of_float (1.7e9 +. (0.25 *. float i)));
      Bytes.set_uint8 record 18 (String.length name);
      Buffer.add_bytes directory record;
      Buffer.add_string directory name;
      output_bytes oc packed);
  let start = pos_out oc in
  output_byte oc (List.length members);
  Buffer.output_buffer oc directory;
  seek_out oc (String.length magic);
  output_binary_int oc start;
  close_out oc

let directory ic =
  seek_in ic 0;
  if really_input_string ic 4 <> magic then failwith "not an archive";
  seek_in ic (input_binary_int ic);
  List.init (input_byte ic) (fun _ ->
      let r = really_input_string ic 19 in
      { name = really_input_string ic (String.get_uint8 r 18);
        offset = Int32.to_int (String.get_int32_be r 0);
        packed = String.get_uint16_le r 4;
        crc = String.get_int32_le r 6;
        stamp = Int64.float_of_bits (String.get_int64_be r 10) })

let extract ic e =
  let buf = Bytes.create e.packed in
  seek_in ic e.offset;
  really_input ic buf 0 e.packed;
  let data = Lzw.expand buf in
  let crc = Crc32.string data in
  if not (Int32.equal crc e.crc) then raise (Corrupt (e.name, e.crc, crc));
  data

let hexdump ic length =
  let line = Bytes.create 16 in
  seek_in ic 0;
  while pos_in ic < length do
    Printf.printf "%06o " (pos_in ic);
    let chunk = Bytes.sub line 0 (input ic line 0 16) in
    Bytes.iter (fun c -> Printf.printf " %02X" (Char.code c)) chunk;
    Printf.printf "  |%s|\n" Bytes.(to_string (map (function ' ' .. '~' as c -> c | _ -> '.') chunk))
  done

let list path =
  let ic = open_in_bin path in
  directory ic |> List.iter (fun e ->
      match extract ic e with
      | data ->
          Printf.printf "%-10s %5d -> %4d  %08lx %11ld  %.2f  %s\n" e.name (String.length data) e.packed e.crc e.crc
            e.stamp (Digest.to_hex (Digest.string data))
      | exception (Corrupt (_, want, got) as x) -> Printf.printf "%s: %lX, not %lX\n" (Printexc.to_string x) got want);
  hexdump ic 48;
  close_in ic;
  try ignore (input_char ic) with Sys_error m -> print_endline m

let () =
  let path = "test.ar" in
  create path
    [ ("check", "123456789"); ("empty", ""); ("runs", String.make 700 'a');
      ("squares", String.concat "," (List.init 200 (fun i -> string_of_int (i * i))));
      ("bytes", String.init 256 Char.chr) ];
  list path;
  let oc = open_out_gen [ Open_wronly; Open_binary ] 0 path in
  seek_out oc 8;
  output_char oc '7';
  close_out oc;
  list path;
  (try close_out (open_out_gen [ Open_wronly; Open_creat; Open_excl ] 0o600 path) with Sys_error m -> print_endline m);
  close_out (open_out path);
  Fun.protect (fun () -> list path) ~finally:(fun () -> Sys.remove path)
