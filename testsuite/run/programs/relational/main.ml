let folder = "tables"

let write (name, lines) =
  let temporary, oc = Filename.open_temp_file ~temp_dir:folder name ".part" in
  List.iter (Printf.fprintf oc "%s\n") lines;
  close_out oc;
  Sys.rename temporary (Filename.concat folder (name ^ ".csv"))

let files () = Sys.readdir folder |> Array.to_list |> List.sort String.compare

module Db = Engine.Make (struct
  let find name = Table.load_csv (Filename.concat folder name ^ ".csv")
end)

let () =
  Sys.mkdir folder 0o755;
  at_exit (fun () ->
      List.iter (fun f -> Sys.remove (Filename.concat folder f)) (files ());
      Sys.rmdir folder);
  List.iter write
    [ ("parts", [ "id,part,weight,maker"; {|1,"bolt, long",0.25,10|}; "2,gear,1.5,20"; "3,axle,12,20";
                  {|4,"3\" pipe",,30|}; "5,spring,0.05,10" ]);
      ("makers", [ "mid,firm,city"; "10,Acme,Leeds"; "20,Borg,Turku"; "30,Cogs,Leeds" ]);
      ("orders", "item,quantity" :: List.init 40 (fun i -> Printf.sprintf "%d,%d" ((i * i mod 7 mod 5) + 1) (i * 37 mod 23)));
      ("nothing", []) ];
  Format.printf "tables: %s@." (String.concat ", " (List.map (fun f -> Filename.chop_suffix f ".csv") (files ())));
  let attempt text =
    Format.printf "@.> %s@." text;
    match Db.run (Sql.parse text) with
    | table -> Format.printf "%a@." (Table.pp ?null:None) table
    | exception Sql.Error e -> Format.printf "expected %s near %s@." e.expected e.near
    | exception e -> Format.printf "failed: %s@." (Printexc.to_string e)
  in
  List.iter attempt
    [ "SELECT part, weight * 2 AS pair FROM parts ORDER BY pair DESC";
      "select part, firm from parts join makers on maker = mid where city = 'Leeds' and id > 1";
      "select part, count(item), sum(quantity * weight), avg(quantity) from orders join parts on item = id group by part";
      "select city, max(part) from parts join makers on maker = mid group by city order by city limit 1";
      "select part + 1 from parts"; "select id / 0 from parts"; "select colour from parts";
      "select id from stock"; "select id from nothing"; "select id parts" ];
  ignore (Sql.parse "select (1 from parts")
