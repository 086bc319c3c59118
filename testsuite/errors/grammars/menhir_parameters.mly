%token <int> NUM
%token PLUS EOF
%start main
%type <int> main
%%
main: separated_list(PLUS, NUM) EOF { 0 };
