(* The header opens a functor that the trailer closes, so each application has a scanner of its own. *)
{
module Make (Out : sig val word : string -> unit end) = struct
  let quotes = ref 0
}

rule scan = parse
  | ['a'-'z' ''']+ as word { Out.word word; scan lexbuf }
  | ''' ' '                { incr quotes; scan lexbuf }
  | _                      { scan lexbuf }
  | eof                    { !quotes }

{
  let run text = scan (Lexing.from_string text)
end
}
