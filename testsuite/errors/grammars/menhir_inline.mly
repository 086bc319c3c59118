%token <int> NUM
%token PLUS EOF
%start main
%type <int> main
%%
main: op EOF { 0 };
%inline op: PLUS { 0 };
