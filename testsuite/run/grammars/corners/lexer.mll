{ let show = function Some c -> String.make 1 c | None -> "none" }

(* Only the last turn of a [+] binds, and a variable is an option if any mention of it can be left out. *)
rule token = parse
  | (('-' as minus) | ('+' as plus))+ 'd' { show minus ^ " " ^ show plus }
  | (('k' as c)? 'j')+ ';' { show c }
  | ('a' as c) ('b' as c)? { show c }
