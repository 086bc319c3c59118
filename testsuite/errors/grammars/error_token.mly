%token A error
%start main error
%type <int> main
%%
main: A { 1 } | error { $1 };
error: A { 0 };
