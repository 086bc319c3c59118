(* Each of these would let a value be used at another type than its own. *)
let _ = (fun (type a) (k : a -> unit) (v : a) -> k v) (fun x -> print_string x) 1

let inject, project = fun (type a) ->
  let module M = struct exception E of a end in
  ((fun x -> M.E x), function M.E x -> x | _ -> assert false)
let _ = print_string (project (inject 1))

let rec leak : 'a. 'a -> 'b = fun x -> x

type +'a open_type = ..
type 'a open_type += Cell of 'a ref
module Marked : sig type +'a t = .. end = struct type 'a t = .. end

let cell = ref []
module Share (X : sig type t end) : sig val cell : X.t list ref end = struct let cell = cell end

type 'a element = 'b constraint 'a = 'b list and wrong = int element

type 'a box = { mutable items : 'b list } constraint 'a = [> `A of 'b ]
let box = { items = [] }
let _ = box.items <- [ 1 ]; print_string (List.hd box.items)

type 'a unit_of = private { n : int }
let convert (x : int unit_of) = (x :> string unit_of)

module Outer (X : sig type t end) = struct module Inner (Y : sig type u = X.t end) = struct end end
module Applied = Outer (struct type t = A end)
