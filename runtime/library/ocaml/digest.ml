module type S = Rt_digest_types.S

(* A hash that takes its input in blocks. The last block, even if full, goes to [finish]. *)
module Make (Hash : sig
  val hash_length : int
  val block_size : int
  val start : unit -> bytes
  val absorb : bytes -> bytes -> int -> int64 -> unit
  val finish : bytes -> bytes -> int -> int -> int64 -> string
end) =
struct
  type t = string

  let hash_length = Hash.hash_length
  let compare = String.compare
  let equal = String.equal

  let subbytes data start n =
    if start < 0 || n < 0 || start > Bytes.length data - n then invalid_arg "Digest.substring";
    let state = Hash.start () and used = ref 0 in
    while n - !used > Hash.block_size do
      Hash.absorb state data (start + !used) (Int64.of_int (!used + Hash.block_size));
      used := !used + Hash.block_size
    done;
    Hash.finish state data (start + !used) (n - !used) (Int64.of_int n)

  let bytes data = subbytes data 0 (Bytes.length data)
  let substring text start n = subbytes (Bytes.unsafe_of_string text) start n
  let string text = bytes (Bytes.unsafe_of_string text)

  (* One byte is read beyond a block to learn that the block is not the last. *)
  let channel source limit =
    let size = Hash.block_size in
    let state = Hash.start () and block = Bytes.create (size + 1) in
    let rec fill held absorbed wanted =
      if held > size then (
        let absorbed = Int64.add absorbed (Int64.of_int size) in
        Hash.absorb state block 0 absorbed;
        Bytes.set block 0 (Bytes.get block size);
        fill 1 absorbed wanted)
      else
        let room = size + 1 - held in
        let asked = if wanted < 0 then room else min room wanted in
        match if asked = 0 then 0 else input source block held asked with
        | 0 when wanted > 0 -> raise End_of_file
        | 0 -> Hash.finish state block 0 held (Int64.add absorbed (Int64.of_int held))
        | n -> fill (held + n) absorbed (if wanted < 0 then wanted else wanted - n)
    in
    fill 0 0L limit

  let file path =
    let source = open_in_bin path in
    Fun.protect ~finally:(fun () -> close_in source) (fun () -> channel source (-1))

  let output target digest = output_string target digest
  let input source = really_input_string source hash_length

  let to_hex digest =
    if String.length digest <> hash_length then invalid_arg "Digest.to_hex";
    String.init (2 * hash_length) (fun i ->
        let byte = Char.code digest.[i lsr 1] in
        "0123456789abcdef".[if i land 1 = 0 then byte lsr 4 else byte land 15])

  let decode caller text =
    let digit i =
      match text.[i] with
      | '0' .. '9' as c -> Char.code c - Char.code '0'
      | ('a' .. 'f' | 'A' .. 'F') as c -> (Char.code c land 15) + 9
      | _ -> invalid_arg caller
    in
    if String.length text <> 2 * hash_length then invalid_arg caller;
    String.init hash_length (fun i -> Char.chr ((16 * digit (2 * i)) + digit ((2 * i) + 1)))

  let of_hex text = decode "Digest.of_hex" text
end

module Blake (Size : sig
  val hash_length : int
end) =
Make (struct
  include Rt_blake2
  include Size

  let start () = start hash_length
  let finish state tail at n total = finish hash_length state tail at n total
end)

module BLAKE128 = Blake (struct let hash_length = 16 end)
module BLAKE256 = Blake (struct let hash_length = 32 end)
module BLAKE512 = Blake (struct let hash_length = 64 end)
module MD5 = Make (Rt_md5)
include MD5

let from_hex text = decode "Digest.from_hex" text
