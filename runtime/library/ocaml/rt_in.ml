open Rt_prim

(* The bytes from [next] up to [stop] are unread. The buffer is made by the first read. *)
type t = {
  mutable descriptor : int;
  number : int;
  mutable buffer : bytes;
  mutable next : int;
  mutable stop : int;
  mutable offset : int; (* in the file, of [stop] *)
}

let buffer_size = 65536
let make descriptor number = by_number { descriptor; number; buffer = thaw ""; next = 0; stop = 0; offset = 0 }
let of_descriptor descriptor = make descriptor (Rt_slot.next_number ())
let stdin = make 0 0
let descriptor c = c.descriptor

let rec refill c =
  if capacity c.buffer = 0 then c.buffer <- create buffer_size;
  let count = Rt_os.read c.descriptor c.buffer 0 buffer_size in
  if count = Rt_error.interrupted then refill c
  else begin
    c.stop <- Rt_error.check count;
    c.next <- 0;
    c.offset <- c.offset + count;
    count > 0
  end

let has_more c = c.next < c.stop || refill c

let input_char c =
  if not (has_more c) then raise End_of_file;
  let i = c.next in
  c.next <- i + 1;
  get c.buffer i

let take c stop =
  let start = c.next in
  c.next <- stop;
  Rt_string.sub (freeze c.buffer) start (stop - start)

let rec line_end buffer i stop =
  if i < stop && get buffer i <> '\n' then line_end buffer (i + 1) stop else i

let rec rest_of_line c parts =
  if has_more c then begin
    let stop = line_end c.buffer c.next c.stop in
    let part = take c stop in
    if stop = c.stop then rest_of_line c (part :: parts)
    else begin
      c.next <- stop + 1;
      if parts == [] then part else Rt_string.join_reversed (part :: parts)
    end
  end
  else if parts == [] then raise End_of_file
  else Rt_string.join_reversed parts

let input_line c = rest_of_line c []

let input c b offset wanted =
  if wanted > 0 && has_more c then begin
    let count = if wanted < c.stop - c.next then wanted else c.stop - c.next in
    blit c.buffer c.next b offset count;
    c.next <- c.next + count;
    count
  end
  else 0

let rec really_input c b offset wanted =
  if wanted > 0 then
    match input c b offset wanted with
    | 0 -> raise End_of_file
    | count -> really_input c b (offset + count) (wanted - count)

let input_all c =
  let rec gather parts = if has_more c then gather (take c c.stop :: parts) else parts in
  Rt_string.join_reversed (gather [])

let close c =
  let descriptor = c.descriptor in
  c.descriptor <- -1;
  c.next <- c.stop;
  if descriptor >= 0 then ignore (Rt_error.check (Rt_os.close descriptor))

let position c = c.offset - (c.stop - c.next)

let seek c position =
  if c.descriptor >= 0 && position >= c.offset - c.stop && position <= c.offset then
    c.next <- c.stop - (c.offset - position)
  else begin
    c.offset <- Rt_error.check (Rt_os.seek c.descriptor position 0);
    c.next <- 0;
    c.stop <- 0
  end

let file_length descriptor =
  let seek offset whence = Rt_error.check (Rt_os.seek descriptor offset whence) in
  let here = seek 0 1 in
  let length = seek 0 2 in
  ignore (seek here 0);
  length
