(* A functor is expanded where it is applied, and labels are resolved. *)
module Largest (Order : sig type t val less : t -> t -> bool end) = struct
  let rec among ?(least = []) ~first rest = match least @ rest with
    | [] -> first
    | x :: rest -> among rest ~first:(if Order.less first x then x else first)
end

module Numbers = Largest (struct type t = int let less = ( < ) end)

let () = exit (Numbers.among [3; 9; 4] ~first:0)
