(* Each module has one mistake, and gets one error. *)

module _ = struct
  let f = fun x y -> x
  let g : int -> int = fun x y -> x
end

module _ = struct
  let x = if true then 1 else "a"
end

module _ = struct
  let x = [1; 2.0]
end

module _ = struct
  let f () = 1
  let x = f + 1
end

module _ = struct
  let x : nope = 1
end

module _ = struct
  let f () = for i = 1 to 2.0 do () done
end

module _ = struct
  let f () = while 1 do () done
end

module _ = struct
  let f () = assert 1
end

module _ = struct
  let f () = try 1 with Not_found -> "a"
end

module _ = struct
  let f x = match x with 1 when 2 -> 3
end

module _ = struct
  let x = 1 2
end

module _ = struct
  let x = (1, 2) + 3
end

module _ = struct
  let x = None 1
end

module _ = struct
  let x = "a".[0] + 1
end

module _ = struct
  let x = [|1|].(0) <- "a"
end

module _ = struct
  let f (x : int) : string = x
end

module _ = struct
  let x = raise 1
end

module _ = struct
  let x = 4611686018427387905
end
