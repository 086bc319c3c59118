(* StdLabels and MoreLabels: labels in any order, and types shared with the plain modules. *)

module Plain = Map.Make (Int)
module Plain_table = Hashtbl
open StdLabels
open MoreLabels
module M = Map.Make (Int)
module S = Set.Make (Int)

let () =
  let l = List.init ~f:succ ~len:5 |> List.sort ~cmp:(Fun.flip compare) in
  List.iteri l ~f:(Printf.printf "%d:%d ");
  Printf.printf "%d %b\n" (List.fold_right l ~init:0 ~f:( - )) (List.mem ~set:l 3);
  let a = Array.init 6 ~f:Fun.id in
  Array.blit ~len:2 ~dst:a ~dst_pos:0 ~src:a ~src_pos:4;
  Array.iter (Array.sub a ~len:3 ~pos:1) ~f:print_int;
  print_endline (String.concat ~sep:"," [ ""; "x" ]);
  let t = Hashtbl.create 4 in
  Hashtbl.add t ~data:"one" ~key:1;
  Hashtbl.iter t ~f:(fun ~key ~data -> Printf.printf "%d=%s " key data);
  print_endline (Plain_table.find t 1);
  let m = M.add ~data:2 ~key:1 (Plain.singleton 3 4) in
  Printf.printf "%d %d " (M.fold m ~init:0 ~f:(fun ~key ~data n -> n + (key * data)))
    (Plain.cardinal m);
  print_int (S.fold (S.filter (S.of_list l) ~f:(( < ) 2)) ~init:0 ~f:( + ))
