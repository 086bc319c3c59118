/* The corners of ocamlyacc's notation. A } or a %% in here means nothing. */
%{
(* %} in a comment *)
let closer = "%}"
type shadow = PLUS | EOF
%}
%left LATE, PLUS;  // Commas and semicolons are blanks.
%token <int * string> PAIR
%token <int -> int> FUN
%token <[ `A | `B of int list ]> TAG
%token PLUS LATE DOT EOF
%{ let ( + ) = ( ^ ) and fail = 0 %}
%type <string> first second
%start first, second
%nonassoc HIGH
%%
first : items EOF { String.concat " " (List.rev $1) }
second: | Optional { $1 }
items: { [] } | items item { $2::$1 } ; | items DOT {$1}
Optional: { "nothing" } | item { $1 } ;;
item
  : PAIR { let r = { contents = fst $1 } in string_of_int (!r*fst $1) + snd $1 + "}$1" + String.make 1 '}' (* } *) }
  | FUN PAIR { string_of_int (-$1 (fst $2)) + {|}|} }
  | TAG { match $1 with `A -> closer | `B l -> string_of_int (List.length l) }
  | item PLUS item {$1+$3}
  | LATE quiet item %prec HIGH { "late " + $3 }
quiet: {}
%%
let () = print_endline "trailer"
