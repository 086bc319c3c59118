%token <int> NUM
%token PLUS EOF
%start main
%type <int> main
%%
main: n = NUM; EOF { n };
