open Stdlib

type t = {
  name : string;
  read : bytes -> int;
  close : unit -> unit;
  chunk : bytes;
  mutable next : int;
  mutable limit : int;
  mutable ahead : int;
  mutable chars : int;
  mutable lines : int;
  mutable tokens : int;
  token : Buffer.t;
  mutable width : int;
}

exception Mismatch of string

(* The values of [ahead] that are no character. *)
let unread = -2
let ended = -1

let make name chunk limit read close =
  { name; read; close; chunk; next = 0; limit; ahead = unread; chars = 0; lines = 0; tokens = 0;
    token = Buffer.create 32; width = max_int }

let fetch s =
  if s.next = s.limit then (s.limit <- s.read s.chunk; s.next <- 0);
  if s.limit = 0 then s.ahead <- ended
  else (
    s.ahead <- Char.code (Bytes.unsafe_get s.chunk s.next);
    s.next <- s.next + 1;
    s.chars <- s.chars + 1;
    if s.ahead = Char.code '\n' then s.lines <- s.lines + 1)

let at_end s = if s.ahead = unread then fetch s; s.ahead = ended
let peek s = if at_end s then '\000' else Char.unsafe_chr s.ahead
let require s = if at_end s then raise End_of_file else Char.unsafe_chr s.ahead
let position s = if s.ahead >= 0 then s.chars - 1 else s.chars
let sees s p = s.width <> 0 && (not (at_end s)) && p (Char.unsafe_chr s.ahead)
let advance s = s.ahead <- unread
let drop s = advance s; s.width <- s.width - 1
let replace s c = Buffer.add_char s.token c; drop s
let keep s = replace s (Char.unsafe_chr s.ahead)
let keep_while s p = while sees s p do keep s done
let start s width = Buffer.clear s.token; s.width <- width
let finish s = s.tokens <- s.tokens + 1; Buffer.contents s.token
