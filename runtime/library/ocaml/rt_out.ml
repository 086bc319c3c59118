open Rt_prim

(* A write that stays within [limit] only copies. The limit is 0 whenever there is more to do:
   the buffer is not yet made, or the channel is closed or unbuffered. *)
type t = {
  mutable descriptor : int;
  number : int;
  mutable buffer : bytes;
  mutable used : int;
  mutable limit : int;
  mutable offset : int; (* in the file, of the buffer's start *)
  mutable buffered : bool;
}

let buffer_size = 65536

let make descriptor number =
  by_number { descriptor; number; buffer = thaw ""; used = 0; limit = 0; offset = 0; buffered = true }

let of_descriptor descriptor = make descriptor (Rt_slot.next_number ())
let stdout = make 1 1
let stderr = make 2 2
let descriptor c = c.descriptor

(* The open channels that have been written to. *)
let active : t list ref = ref []

let flush c =
  while c.used > 0 do
    let count = Rt_os.write c.descriptor c.buffer 0 c.used in
    if count >= 0 then begin
      c.used <- c.used - count;
      c.offset <- c.offset + count;
      blit c.buffer count c.buffer 0 c.used
    end
    else if count <> Rt_error.interrupted then Rt_error.fail count
  done

let append c s offset count =
  blit (thaw s) offset c.buffer c.used count;
  c.used <- c.used + count

let rec overflow c s offset count =
  if c.descriptor < 0 then Rt_error.fail Rt_error.bad_descriptor;
  if capacity c.buffer = 0 then begin
    c.buffer <- create buffer_size;
    active := c :: !active
  end;
  if c.buffered then c.limit <- buffer_size;
  let room = buffer_size - c.used in
  append c s offset (if count < room then count else room);
  if count >= room || not c.buffered then flush c;
  if count > room then overflow c s (offset + room) (count - room)

let output_substring c s offset count =
  if c.used + count <= c.limit then append c s offset count else overflow c s offset count

let output_string c s = output_substring c s 0 (length s)

let output_char c char =
  let used = c.used in
  if used < c.limit then begin
    set c.buffer used char;
    c.used <- used + 1
  end
  else overflow c (Rt_string.make 1 char) 0 1

let rec flush_each = function
  | [] -> ()
  | c :: older ->
    flush_each older;
    try flush c with Sys_error _ -> ()

let flush_all () = flush_each !active

let close c =
  let rec without = function [] -> [] | d :: rest -> if d == c then rest else d :: without rest in
  let descriptor = c.descriptor in
  active := without !active;
  c.descriptor <- -1;
  c.buffer <- thaw "";
  c.used <- 0;
  c.limit <- 0;
  if descriptor >= 0 then ignore (Rt_error.check (Rt_os.close descriptor))

let position c = c.offset + c.used

let seek c position =
  flush c;
  c.offset <- Rt_error.check (Rt_os.seek c.descriptor position 0)

let set_buffered c buffered =
  c.buffered <- buffered;
  c.limit <- 0;
  if not buffered then flush c

let is_buffered c = c.buffered
