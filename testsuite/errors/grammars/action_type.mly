%token <int> NUM
%token PLUS EOF
%start main
%type <int> main
%%
main: sum EOF { $1 };
sum: NUM { $1 }
   | sum PLUS NUM { $1 +. $3 };
