(* The library's modules are members of Stdlib, however it is reached. *)
module S = Stdlib
let () = Printf.printf "%d\n" (S.Queue.length (S.Queue.create ()))

module Import = struct
  include Stdlib
  module List = struct include List let second l = nth l 1 end
end
let () = Printf.printf "%d %d\n" (Import.List.second [ 1; 2 ]) (Import.String.length "abc")

module Described : module type of Stdlib = Stdlib
let () = Printf.printf "%c\n" (Described.Char.chr 65)

module Count (X : sig module Stack : sig type 'a t val create : unit -> 'a t val length : 'a t -> int end end) = struct
  let n = X.Stack.length (X.Stack.create ())
end
module Counted = Count (Stdlib)
let () = Printf.printf "%d\n" Counted.n

module List = struct let length _ = 42 end
module Restored = struct include Stdlib let n = List.length [ 1 ] end
let () = Printf.printf "%d %d\n" Restored.n (List.length [ 1 ])
