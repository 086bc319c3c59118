(* Whatever depends on a mistake is not reported again. *)
type point = { x : int; y : coordinate }

let origin = { x = 0; y = "anything" }
let broken = missing 1
let () = print_int broken; print_string broken; broken ~label:1 ()
let field = broken.unknown

module Table = Hashtbl.Mak (String)

let table : int Table.t = Table.create 1

module Sealed : sig val twice : int -> int end = struct
  let twice x = x ^ undefined
end

let independent = 1 + "two"

open Nowhere

let found = somewhere_else
