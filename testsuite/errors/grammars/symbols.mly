%token <int> NUM
%token PLUS lower
%start main other
%type <int> main
%%
main: NUM PLUSS { $3 } | PLUS { $1 };
other: { 0 };
NUM: { 0 };
