type instr = Push of int | Load of int | Store of int | Op of Ast.op | Print | Jump of int | Unless of int

let compile (p : Ast.stmt list) : instr array =
  let vars = ref [] in
  let rec expr ({ it; at } : Ast.expr) : instr list =
    match it with
    | Int n -> [ Push n ]
    | Op (op, a, b) -> expr a @ expr b @ [ Op op ]
    | Var x -> ( match List.index x !vars with Some i -> [ Load i ] | None -> raise (Ast.Error (at, "unset " ^ x)))
  and stmt : Ast.stmt -> _ = function
    | Print e -> expr e @ [ Print ]
    | Set (x, e) ->
        let code = expr e in
        if not (List.mem x !vars) then vars := !vars @ [ x ];
        code @ [ Store (Option.get (List.index x !vars)) ]
    | While (c, body) ->
        let c = expr c and body = List.concat_map stmt body in
        List.(concat [ c; [ Unless (length body + 2) ]; body; [ Jump (-(length c + length body + 1)) ] ])
  in
  Array.of_list (List.concat_map stmt p)

let run code =
  let mem = Array.make 8 0 in
  let rec go pc stack =
    if pc < Array.length code then
      match (code.(pc), stack) with
      | Push n, s -> go (pc + 1) (n :: s)
      | Load i, s -> go (pc + 1) (mem.(i) :: s)
      | Store i, v :: s -> mem.(i) <- v; go (pc + 1) s
      | Op op, b :: a :: s ->
          go (pc + 1) ((match op with Add -> a + b | Sub -> a - b | Mul -> a * b | Less -> if a < b then 1 else 0) :: s)
      | Print, v :: s -> Printf.printf "%d " v; go (pc + 1) s
      | (Jump d, s | Unless d, 0 :: s) -> go (pc + d) s
      | Unless _, _ :: s -> go (pc + 1) s
      | _, [] | Op _, [ _ ] -> failwith "stack underflow"
  in
  go 0 []
