(* Each module has one mistake, and gets one error. *)

module _ = struct
  let rec f = if true then (fun x -> f x) else fun x -> x
end

module _ = struct
  let rec l = 1 :: List.tl l
end

module _ = struct
  let rec x = x
end

module _ = struct
  let rec (a, b) = (1, 2)
end

module _ = struct
  let memo f = f
  let rec fib = memo (fun n -> fib n)
end
