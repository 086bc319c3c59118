%token <int> NUM
%token PLUS EOF
%start main
%type <int> main
%%
main: PLUS | EOF { 0 };
