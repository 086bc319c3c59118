/* An action calls the parser, which may fail; a Parse_error from the scanner starts no recovery. */
%{
let inner : (string -> string) ref = ref Fun.id
let parse_error _ = Printf.printf "error after %d-%d\n" (symbol_start ()) (symbol_end ())
%}
%token <string> QUOTE
%token <(string -> string)> SELF
%token WORD SEMI EOF
%start main
%type <string> main
%%
main: self items EOF { $2 };
self: SELF { inner := $1 };
items: { "" } | items item SEMI { $1 ^ $2 } | items error SEMI { $1 ^ "?" };
item:
  | WORD { Printf.sprintf "(%d-%d)" (symbol_start ()) (symbol_end ()) }
  | WORD QUOTE { let text = !inner $2 in Printf.sprintf "[%s]" text };
