(* A signature is made with whole modules, so this checks every definition of the library. *)

module _ = Arg
module _ = Array
module _ = ArrayLabels
module _ = Atomic
module _ = Bool
module _ = Buffer
module _ = Bytes
module _ = BytesLabels
module _ = Char
module _ = Complex
module _ = Digest
module _ = Either
module _ = Filename
module _ = Float
module _ = Format
module _ = Fun
module _ = Gc
module _ = Hashtbl
module _ = Int
module _ = Int32
module _ = Int64
module _ = Lazy
module _ = Lexing
module _ = List
module _ = ListLabels
module _ = Map
module _ = MoreLabels
module _ = Nativeint
module _ = Obj
module _ = Option
module _ = Pervasives
module _ = Printexc
module _ = Printf
module _ = Queue
module _ = Random
module _ = Result
module _ = Scanf
module _ = Seq
module _ = Set
module _ = Stack
module _ = StdLabels
module _ = Stdlib
module _ = String
module _ = StringLabels
module _ = Sys
module _ = Uchar
module _ = Unit
module _ = Unix

(* These came after OCaml 4.13. *)
module _ = Dynarray
module _ = In_channel
module _ = Out_channel

let checked = true
