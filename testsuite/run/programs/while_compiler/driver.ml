let execute code =
  let registers = Hashtbl.create 8 and output = Queue.create () in
  let value = Cfg.(function Imm n -> n | Reg r -> Hashtbl.find registers r) in
  let rec go pc steps =
    if pc >= Array.length code then steps
    else
      match (code.(pc) : _ Cfg.instr) with
      | Nop -> go (pc + 1) steps
      | Goto l -> go !l (steps + 1)
      | Unless (a, l) -> go (if value a = 0 then !l else pc + 1) (steps + 1)
      | Out a -> Queue.add (value a) output; go (pc + 1) (steps + 1)
      | Move (r, a) -> Hashtbl.replace registers r (value a); go (pc + 1) (steps + 1)
      | Arith (op, r, a, b) ->
        Hashtbl.replace registers r (Syntax.apply op (value a) (value b));
        (go [@tailcall]) (pc + 1) (steps + 1)
  in
  let steps = go 0 0 in
  Format.printf "@[<hov 2>%d steps:%t@]@." steps (fun ppf -> Queue.iter (Format.fprintf ppf "@ %d") output)

let compile (name, text) =
  Format.printf "== %s ==@." name;
  match Reader.program text with
  | Error { line; message } -> Format.eprintf "%s, line %d: %s@." name line message
  | Ok program ->
    let plain = Cfg.lower program in
    let final, colours = Passes.(plain |> propagate_constants |> remove_dead |> allocate) in
    Array.combine plain final |> Array.iteri (fun i (before, after) ->
      Format.printf "%3d  %-26s%a@\n" i
        (Format.asprintf "%a" (Cfg.pp Format.pp_print_string) before)
        (Cfg.pp (fun ppf -> Format.fprintf ppf "r%d")) after);
    Format.printf "@[<hov>";
    Passes.Names.iter (Format.printf "%s:r%d@ ") colours;
    Format.printf "@]@.";
    execute plain;
    execute final

let () =
  List.iter compile
    [ "primes", "limit = 10 * 10; n = 2; unused = limit * n;\n\
                 while n < limit {\n\
                \  d = 2; prime = 1;  # until shown otherwise\n\
                \  while d * d < n + 1 { if n % d ? 0 { prime = 0; } d = d + 1; }\n\
                \  if prime { print n; }\n\
                \  n = n + 1;\n\
                 }";
      "collatz", {|debug = 0; x = 27;
                   while 1 < x { if debug { print 0; } if x % 2 { x = 3 * x + 1; } { x = x / 2; } print x; }|};
      "typo", "x = 1;\ny = (x + 2;\n";
      "crash", "z = 5 - 5; print 1 / z;" ]
