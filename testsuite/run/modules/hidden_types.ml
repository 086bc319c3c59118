(* An included type that a later one hides takes its constructors and fields with it. *)
type order = B | A
type user = { name : string }
exception Empty

module Base = struct
  type t = A | B | Empty
  type u = { id : int; name : int }
end

module M = struct include Base type t = int type u = int end
open M

let () = Printf.printf "%d %s\n" (compare A B) ((fun it -> it.name) { name = "x" })
let () = print_endline (match Empty with (e : exn) -> Printexc.to_string e)

module type S = sig include module type of Base type t = int type u = int end
module N : S = struct type t = int type u = int end
open N

let () = Printf.printf "%d\n" (compare A B)
