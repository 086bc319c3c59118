%token <int> NUM
%token PLUS EOF
%start main
%type <int> main
%%
main: sum EOF { $1 };
sum: NUM { $1 } | same { $1 } | sum PLUS sum { $1 + $3 };
same: NUM { $1 };
