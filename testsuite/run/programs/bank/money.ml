type t = int

let of_cents n = n
let zero = 0

let of_string s =
  try Scanf.sscanf s "$%u.%2u%!" (fun d c -> Ok ((100 * d) + c))
  with Scanf.Scan_failure _ | End_of_file | Failure _ -> Error (`Bad_amount s)

let pp ppf n = Format.fprintf ppf "%s$%d.%02d" (if n < 0 then "-" else "") (abs n / 100) (abs n mod 100)

module Infix = struct
  let ( + ) = ( + )
  let ( - ) = ( - )
end
