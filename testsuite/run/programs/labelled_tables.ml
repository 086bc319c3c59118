open StdLabels
open MoreLabels

type align = [ `Left | `Right | `Centre ]
type 'row column = { title : string; align : align; cell : 'row -> string; max : int option }

let column ?(align = `Left) ?max title ~f:cell = { title; align; cell; max }
let number ?max ?(fmt : (_, _, _) format = "%.1f") title ~f =
  column ?max ~align:`Right title ~f:(fun r -> Printf.sprintf fmt (f r))

let pad ?(fill = ' ') ~width ~align s =
  let s = if String.length s > width then String.sub s ~pos:0 ~len:(width - 1) ^ "~" else s in
  let gap = width - String.length s in
  let left = match align with `Left -> 0 | `Right -> gap | `Centre -> gap / 2 in
  let b = Bytes.make width fill in
  Bytes.blit_string ~src:s ~dst:b ~src_pos:0 ~dst_pos:left ~len:(String.length s);
  Bytes.to_string b

let render ?(out = stdout) ?(sep = " | ") ?title ~columns rows =
  let widths = List.map columns ~f:(fun c ->
      let w = List.fold_left rows ~init:(String.length c.title) ~f:(fun w r -> max w (String.length (c.cell r))) in
      Option.fold c.max ~none:w ~some:(min w)) in
  let line f = String.concat ~sep (List.map2 columns widths ~f:(fun c width -> pad ~width ~align:c.align (f c))) in
  let head = line (fun c -> c.title) in
  let rule = pad ~fill:'=' ~align:`Centre ~width:(String.length head) in
  Printf.fprintf out "%s\n%s\n%t" (rule (Option.value title ~default:"")) head (fun oc ->
      List.iter rows ~f:(fun r -> output_string oc (line (fun c -> c.cell r) ^ "\n")))

module Person = struct
  type t = { name : string; team : string; age : int; pay : float }
  let make ?(team = "none") ~name ~age ?(pay = float age *. 100.) () = { name; team; age; pay }
end
module Team = struct
  type t = { name : string; members : Person.t list }
end

let people =
  let red = Person.make ~team:"red" and blue = Person.make ~team:"blue" ~pay:2500. in
  [ red ~name:"Ann" ~age:31 ();
    red ~age:45 ~name:"Bartholomew the Long" ~pay:5100.5 ();
    blue ~name:"Cy" ~age:22 ();
    blue () ~age:45 ~name:"Di";
    Person.make ~name:"Ed" ?pay:None ~age:58 () ]

let group_by ~key l =
  let h = Hashtbl.create ~random:false 8 in
  List.iter l ~f:(fun x ->
      let key = key x in
      Hashtbl.replace h ~key ~data:(x :: Option.value ~default:[] (Hashtbl.find_opt h key)));
  Hashtbl.fold h ~init:[] ~f:(fun ~key ~data acc -> (key, List.rev data) :: acc)

let sort_by ?(descending = false) ~key =
  List.stable_sort ~cmp:(fun a b -> (if descending then ( ~- ) else Fun.id) (compare (key a) (key b)))

let range ?(from = 0) ?(step = 1) until = List.init ~len:((until - from + step - 1) / step) ~f:(fun i -> from + i * step)

let () =
  sort_by people ~descending:true ~key:(fun p -> p.Person.age)
  |> render ~title:" people " ~columns:Person.[
      column "name" ~max:10 ~f:(fun p -> p.name);
      column "team" ~align:`Centre ~f:(fun p -> String.uppercase_ascii p.team);
      number "age" ~fmt:"%.0f" ~f:(fun p -> float p.age);
      number "pay" ~f:(fun p -> p.pay) ]

let () =
  let teams = group_by people ~key:(fun (p : Person.t) -> p.team)
              |> List.map ~f:(fun (name, members) -> { Team.name; members }) in
  let total (t : Team.t) = List.fold_left ~f:(fun s { Person.pay; _ } -> s +. pay) ~init:0. t.members in
  render teams ~sep:"  " ~columns:[ column "team" ~f:(fun (t : Team.t) -> t.name); number "total" ~f:total ]

module Ages = Map.Make (Int)
let () =
  let ages = List.fold_left people ~init:Ages.empty ~f:(fun m Person.{ age; name; _ } ->
      Ages.update m ~key:(age / 10) ~f:(function None -> Some [name] | Some l -> Some (name :: l))) in
  Ages.iter ages ~f:(fun ~key ~data -> Printf.printf "%d0s: %s\n" key (String.concat data ~sep:", "));
  let young, old = List.partition_map people ~f:(fun { Person.age; name; _ } ->
      if age < 40 then Left name else Right age) in
  Printf.printf "%d %d\n" (List.length young) (List.fold_left ~f:( + ) ~init:0 old)

let () =
  let times = Array.make_matrix ~dimx:4 ~dimy:4 0 in
  Array.iteri times ~f:(fun i row -> Array.fill row ~pos:i ~len:(4 - i) (i + 1));
  List.map ~f:range [1; 3] @ [range ~from:3 ~step:4 20] @ Array.(to_list (map ~f:to_list times))
  |> List.iter ~f:(fun l -> print_endline (String.concat ~sep:" " (List.map l ~f:string_of_int)));
  let trace name v = print_string name; v in
  let f ~a ~b ?(c = trace "default" 0) () = a + b + c in
  print_int (f ~b:(trace "b" 1) ~a:(trace "a" 2) ());
  print_newline ();
  let b = Buffer.create 16 in
  Buffer.add_substitute b (function "who" -> "world" | v -> String.uppercase_ascii v) "hello $who, ${x}y $(z) \\$\n";
  Buffer.output_buffer stdout b
