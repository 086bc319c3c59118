%token <int> NUM
%token PLUS EOF
%start main
%type <int> main
%%
main: NUM EOF { $1 + }
    | EOF { (0 };
