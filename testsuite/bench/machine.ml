(* A stack machine that counts Collatz steps, and a scanner of mutually recursive local functions. *)
(* sizes: 300 30000 *)

type instruction =
  | Push of int | Load of int | Store of int | Jump of int | Unless of int | Call of int
  | Add | Sub | Mul | Div | Rem | Less | Dup | Drop | Return | Halt

type machine = { stack : int array; cells : int array; mutable sp : int; mutable pc : int; mutable calls : int list }

let push m x =
  m.stack.(m.sp) <- x;
  m.sp <- m.sp + 1

let pop m =
  m.sp <- m.sp - 1;
  m.stack.(m.sp)

let binary m f =
  let b = pop m in
  push m (f (pop m) b)

let run code m =
  let running = ref true in
  while !running do
    let instruction = code.(m.pc) in
    m.pc <- m.pc + 1;
    match instruction with
    | Push n -> push m n
    | Load i -> push m m.cells.(i)
    | Store i -> m.cells.(i) <- pop m
    | Jump target -> m.pc <- target
    | Unless target -> if pop m = 0 then m.pc <- target
    | Call target -> m.calls <- m.pc :: m.calls; m.pc <- target
    | Add -> binary m ( + )
    | Sub -> binary m ( - )
    | Mul -> binary m ( * )
    | Div -> binary m ( / )
    | Rem -> binary m ( mod )
    | Less -> binary m (fun a b -> Bool.to_int (a < b))
    | Dup -> push m m.stack.(m.sp - 1)
    | Drop -> ignore (pop m)
    | Return -> m.pc <- List.hd m.calls; m.calls <- List.tl m.calls
    | Halt -> running := false
  done

let collatz =
  [| Push 1; Load 0; Less; Unless 12; Load 0; Call 13; Store 0; Load 1; Push 1; Add; Store 1; Jump 0; Halt;
     Dup; Push 2; Rem; Unless 21; Push 3; Mul; Push (-1); Sub; Push 2; Div; Return |]

let tokens text =
  let n = String.length text in
  let rec start i count =
    if i = n then count
    else match text.[i] with
      | 'a' .. 'z' -> word (i + 1) count
      | '0' .. '9' -> number (i + 1) count
      | '"' -> quoted (i + 1) count
      | ' ' -> start (i + 1) count
      | _ -> start (i + 1) (count + 1)
  and word i count = match text.[i] with 'a' .. 'z' | '0' .. '9' | '_' -> word (i + 1) count | _ -> start i (count + 1)
  and number i count = match text.[i] with '0' .. '9' | '.' -> number (i + 1) count | _ -> start i (count + 1)
  and quoted i count =
    match text.[i] with '"' -> start (i + 1) (count + 1) | '\\' -> quoted (i + 2) count | _ -> quoted (i + 1) count
  in
  start 0 0

let () =
  let n = int_of_string Sys.argv.(1) and cells = [| 0; 0 |] and count = ref 0 in
  let text = String.concat " " (List.init 20 (Printf.sprintf "let total_%d = 3.25 * (rate + \"a \\\" b\");")) in
  for i = 1 to n do
    cells.(0) <- i;
    run collatz { stack = Array.make 8 0; cells; sp = 0; pc = 0; calls = [] };
    count := !count + tokens text
  done;
  Printf.printf "%d steps, %d tokens\n" cells.(1) !count
