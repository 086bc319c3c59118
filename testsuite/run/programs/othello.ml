(* Othello on 64-bit bitboards, played by a generic alpha-beta search. *)

module type GAME = sig
  type position
  type move
  val moves : position -> move list
  val play : position -> move -> position
  val score : position -> int
  module Key : Hashtbl.HashedType with type t = position
end

module Search (G : GAME) = struct
  module Table = Hashtbl.Make (G.Key)
  let best_moves : G.move Table.t = Table.create 1024
  let nodes = ref 0

  let rec perft p = function
    | 0 -> 1
    | d -> List.fold_left (fun n m -> n + perft (G.play p m) (d - 1)) 0 (G.moves p)

  let rec negamax ?(alpha = -max_int) ?(beta = max_int) ~depth p =
    incr nodes;
    match if depth = 0 then [] else G.moves p with
    | [] -> G.score p
    | moves ->
      let first, later = List.partition (fun m -> Some m = Table.find_opt best_moves p) moves in
      let rec loop alpha = function
        | m :: rest when alpha < beta ->
          let v = -negamax (G.play p m) ~depth:(depth - 1) ~alpha:(-beta) ~beta:(-alpha) in
          if v > alpha then Table.replace best_moves p m;
          loop (max v alpha) rest
        | _ -> alpha
      in
      loop alpha (first @ later)

  let choose ~depth p =
    for depth = 1 to depth do ignore (negamax ~depth p) done;
    Table.find_opt best_moves p
end

module Bits = struct
  external ( land ) : int64 -> int64 -> int64 = "%int64_and"
  external ( lor ) : int64 -> int64 -> int64 = "%int64_or"
  external ( lxor ) : int64 -> int64 -> int64 = "%int64_xor"
  external ( lsl ) : int64 -> int -> int64 = "%int64_lsl"
  external ( lsr ) : int64 -> int -> int64 = "%int64_lsr"
  external flip_vertical : int64 -> int64 = "%bswap_int64"
  let lnot = Int64.lognot

  let count x =
    let open Int64 in
    let x = sub x ((x lsr 1) land 0x5555_5555_5555_5555L) in
    let x = add (x land 0x3333333333333333L) ((x lsr 2) land 0x3333333333333333L) in
    let x = add x (x lsr 4) land 0x0f0f0f0f0f0f0f0fL in
    to_int (mul x 0x0101010101010101L lsr 56)

  let rec squares = function
    | 0L -> []
    | x -> let low = x land Int64.neg x in count (Int64.pred low) :: squares (x lxor low)
end

module Othello = struct
  open Bits
  type position = { mine : int64; theirs : int64 }
  type move = Pass | Put of int

  let start = { mine = 0x0000000810000000L; theirs = 0x0000001008000000L }
  let not_a = 0xfefefefefefefefeL and not_h = 0x7f7f7f7f7f7f7f7fL
  let directions = [| 1, not_a; 9, not_a; -7, not_a; -1, not_h; -9, not_h; 7, not_h; 8, -1L; -8, -1L |]
  let shift (n, mask) b = (if n > 0 then b lsl n else b lsr -n) land mask

  let run dir from through =
    let r = ref (shift dir from land through) in
    for _ = 1 to 5 do r := !r lor (shift dir !r land through) done;
    !r

  let legal mine theirs =
    Array.fold_left (fun acc d -> acc lor shift d (run d mine theirs)) 0L directions land lnot (mine lor theirs)

  let moves { mine; theirs } =
    match legal mine theirs with
    | 0L -> if Int64.equal (legal theirs mine) Int64.zero then [] else [ Pass ]
    | set -> List.map (fun s -> Put s) (squares set)

  let play { mine; theirs } = function
    | Pass -> { mine = theirs; theirs = mine }
    | Put s ->
      let disc = 1L lsl s in
      let flips = ref 0L in
      directions |> Array.iter (fun d ->
        let line = run d disc theirs in
        if shift d line land mine <> 0L then flips := !flips lor line);
      { mine = theirs lxor !flips; theirs = mine lor !flips lor disc }

  let score p =
    let worth b = count b + (20 * count (b land 0x8100000000000081L)) - (6 * count (b land 0x0042000000004200L)) in
    worth p.mine - worth p.theirs

  module Key = struct
    type t = position
    let equal = ( = )
    let hash p = Hashtbl.hash (p.mine, p.theirs)
  end

  let name = function Pass -> "--" | Put s -> Printf.sprintf "%c%d" "abcdefgh".[s mod 8] ((s / 8) + 1)

  let draw black white =
    for row = 0 to 7 do
      print_endline @@ String.init 8 (fun col ->
        let bit = 1L lsl ((8 * row) + col) in
        if black land bit <> 0L then 'X' else if white land bit <> 0L then 'O' else '.')
    done;
    Printf.printf "X %016Lx (%Lu) %d\nO %#Lx (%Ld) %d\nmirrored %LX\n"
      black black (count black) white white (count white) (flip_vertical black)
end

module Player = Search (Othello)

let () =
  let depth = try int_of_string Sys.argv.(1) with _ -> 2 in
  for d = 1 to 3 do Printf.printf "perft %d = %d\n" d (Player.perft Othello.start d) done;
  let rec game p ply =
    match if ply < 24 then Player.choose p ~depth:(if ply mod 2 = 0 then depth else 1) else None with
    | Some m ->
      Printf.printf "%s%s" (Othello.name m) (if ply mod 12 = 11 then "\n" else " ");
      game (Othello.play p m) (ply + 1)
    | None -> Othello.(if ply mod 2 = 0 then draw p.mine p.theirs else draw p.theirs p.mine)
  in
  game Othello.start 0;
  let { Hashtbl.num_bindings; max_bucket_length; num_buckets; _ } = Player.Table.stats Player.best_moves in
  Printf.printf "%d nodes, %d positions in %d buckets, longest %d\n" !Player.nodes num_bindings num_buckets max_bucket_length
