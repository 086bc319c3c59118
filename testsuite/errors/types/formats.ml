(* Each module has one mistake, and gets one error. *)

module _ = struct
  let () = Printf.printf "%y" 1
end

module _ = struct
  let () = Printf.printf "100%"
end

module _ = struct
  let f = "%d"
  let () = Printf.printf f 1
end

module _ = struct
  let () = Printf.printf "%d %d\n" 1
end
