type extern_flags = No_sharing | Closures | Compat_32

let to_bytes v flags = Rt_marshal.to_bytes (not (List.memq No_sharing flags)) (List.memq Compat_32 flags) v
let to_string v flags = Bytes.unsafe_to_string (to_bytes v flags)
let to_channel channel v flags = output_bytes channel (to_bytes v flags)
let check message b offset count = if Rt_string.outside (Bytes.length b) offset count then invalid_arg message

let to_buffer b offset room v flags =
  check "Marshal.to_buffer: substring out of bounds" b offset room;
  let written = to_bytes v flags in
  if Bytes.length written > room then failwith "Marshal.to_buffer: buffer overflow";
  Bytes.blit written 0 b offset (Bytes.length written);
  Bytes.length written

let header_size = Rt_marshal.header_size

let data_size b offset =
  check "Marshal.data_size" b offset header_size;
  Rt_unmarshal.data_size "Marshal.data_size" b offset

let total_size b offset = header_size + data_size b offset

let from_bytes b offset =
  check "Marshal.from_bytes" b offset header_size;
  check "Marshal.from_bytes" b offset (total_size b offset);
  Rt_unmarshal.of_bytes b offset

let from_string s offset = from_bytes (Bytes.unsafe_of_string s) offset
let from_channel channel = input_value channel
