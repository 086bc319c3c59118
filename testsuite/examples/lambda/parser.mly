%{
open Syntax

let test holds a b = Binary ((fun x y -> Bool.to_int (holds x y)), a, b)
let curry parameters body = List.fold_right (fun x body -> Fun (x, body)) parameters body
%}

%token <int> INT
%token <string> NAME
%token LET IN FUN ARROW IF THEN ELSE EQUAL LESS PLUS MINUS TIMES LPAREN RPAREN SEMI EOF

/* From the loosest to the tightest. */
%nonassoc IN ARROW ELSE
%nonassoc EQUAL LESS
%left PLUS MINUS
%left TIMES

%start phrase
%type <Syntax.phrase> phrase

%%

phrase:
  | LET NAME names EQUAL expr SEMI     { Define ($2, curry $3 $5) }
  | expr SEMI                          { Print $1 }
  | error SEMI                         { Printf.printf "line %d: syntax error\n" (rhs_start_pos 1).pos_lnum; Skip }
  | EOF                                { Quit }
;
names:
  |                                    { [] }
  | NAME names                         { $1 :: $2 }
;
expr:
  | call                               { $1 }
  | expr PLUS expr                     { Binary (( + ), $1, $3) }
  | expr MINUS expr                    { Binary (( - ), $1, $3) }
  | expr TIMES expr                    { Binary (( * ), $1, $3) }
  | expr EQUAL expr                    { test ( = ) $1 $3 }
  | expr LESS expr                     { test ( < ) $1 $3 }
  | IF expr THEN expr ELSE expr        { If ($2, $4, $6) }
  | FUN NAME names ARROW expr          { curry ($2 :: $3) $5 }
  | LET NAME names EQUAL expr IN expr  { Let ($2, curry $3 $5, $7) }
;
call:
  | atom                               { $1 }
  | call atom                          { Apply ($1, $2) }
;
atom:
  | INT                                { Int $1 }
  | NAME                               { Var ($1, symbol_start_pos ()) }
  | LPAREN expr RPAREN                 { $2 }
;
