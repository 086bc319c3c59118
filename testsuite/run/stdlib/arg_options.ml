(* Arg: every kind of option, every error, and aligned help. *)

open Arg

let say = Printf.printf
let flag = ref false and number = ref 0

let options =
  [ ("-u", Unit (fun () -> say "unit "), " Nothing");
    ("-on", Set flag, "");
    ("-b", Bool (say "%b "), "<bool> A truth value");
    ("-n", Set_int number, "the count\tHow many");
    ("-f", Float (say "%g "), "x");
    ("--name", String (say "%S "), " A name");
    ("-y", Symbol ([ "a"; "b" ], say "%s "), " A choice");
    ("-t", Tuple [ Int (say "%d "); String (say "%s ") ], " Two things");
    ("--", Rest (say "rest:%s "), " The rest");
    ("-all", Rest_all (fun l -> say "%d left " (List.length l)), " The rest at once");
    ("-e", Expand (fun s -> [| "-u"; s |]), " More words");
    ("-bad", Unit (fun () -> raise (Bad "refused")), " Always wrong") ]

let run line =
  let current = ref 0 and words = ref (Array.of_list ("prog" :: String.split_on_char ' ' line)) in
  say "%s => " line;
  (try parse_and_expand_argv_dynamic current words (ref options) (say "word:%s ") "Usage" with
  | Bad text -> say "bad %s " (List.hd (String.split_on_char '\n' text))
  | Help text -> say "help %b " (text = usage_string options "Usage"));
  say "(%d)\n" !current

let () =
  List.iter run
    [ "-u a -on -n 0x10"; "-b=true -f 1e3 --name=a=b"; "-y b -t 1 x y"; "-- -u z"; "-all 1 2";
      "-e v w";
      "-x"; "-u=1"; "-b maybe"; "-n=z"; "-f"; "-f q"; "-y c"; "-t 1"; "-bad"; "--help"; "-" ];
  say "%b %d\n" !flag !number;
  List.iter (fun o -> print_string (usage_string o "Usage")) [ options; align options;
    align ~limit:5 options ];
  let path = Filename.temp_file "words" "" in
  write_arg path [| "a b"; ""; "c\r" |];
  Array.iter (say "%S ") (read_arg path);
  write_arg0 path [| "d\ne"; "f" |];
  Array.iter (say "%S ") (read_arg0 path);
  Sys.remove path
