%token <int> INT
%token <float> FLOAT
%token <string> STRING
%token TRUE FALSE NULL LBRACE RBRACE LBRACKET RBRACKET COLON COMMA EOF
%start document
%type <Json.t> document
%%
document: value EOF { $1 };
value:
  | NULL { Json.Null }
  | TRUE { Json.Bool true }
  | FALSE { Json.Bool false }
  | INT { Json.Int $1 }
  | FLOAT { Json.Float $1 }
  | STRING { Json.String $1 }
  | LBRACKET RBRACKET { Json.Array [] }
  | LBRACKET elements RBRACKET { Json.Array (List.rev $2) }
  | LBRACE RBRACE { Json.Object [] }
  | LBRACE members RBRACE { Json.Object (List.rev $2) };
elements: value { [ $1 ] } | elements COMMA value { $3 :: $1 };
members: member { [ $1 ] } | members COMMA member { $3 :: $1 };
member: STRING COLON value { ($1, $3) };
