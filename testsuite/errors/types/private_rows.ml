module M : sig
  type wide = private [> `A of int ]
  type narrow = private [< `A | `B > `A ]
  val wide : wide
  val narrow : narrow
end = struct
  type wide = [ `A of int | `Hidden ]
  type narrow = [ `A ]
  let wide = `Hidden
  let narrow = `A
end

let unknown_tag : M.wide = `Hidden
let wrong_argument : M.wide = `A "one"
let only_allowed : M.narrow = `B
let not_closed = (M.wide :> [ `A of int ])
let too_few = (M.narrow :> [ `A ])
let closes (f : [< `A of int ] -> int) = f M.wide
module Lacks : sig type t = private [> `A | `B ] end = struct type t = [ `A ] end
module Exceeds : sig type t = private [< `A ] end = struct type t = [ `A | `B ] end
module Reveals : sig type wide = [ `A of int ] end = M
let disagree x = (match x with `A n -> n + 1 | `B -> 0) + match x with `A s -> String.length s | _ -> 1
