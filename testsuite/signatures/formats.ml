(* Format strings. *)

module Conversions = struct
  let a = Printf.sprintf "%d %s %5.2f %c %b %ld %Ld %nd %x %S %*d %.*f %% %!"
  let i () = Printf.printf "%-5s|%+d|%05.1f|%#x|% d|%-*s|%3c|%B|%i|%u|%e|%h"
  let j () = Format.printf "@%d" 1; Format.printf "@@%d" 1; Format.printf "@%%"; Printf.printf "a@%s" "b"
  let k () = Printf.printf "%(%d%)" "%x" 1
  let l () = Scanf.sscanf "" "%r %_r %[]a] %0c %{%d%}" (fun _ -> 1) (fun _ -> ()) (fun a b c d -> a, b, c)
  let m () = Format.printf "@[<hov %d>@{<%s>a@}@;<1 2>@<%d>%s@]" 1 "a" 2 "b"
  let debug fmt = if true then Printf.eprintf fmt else Printf.ifprintf stderr fmt
end
