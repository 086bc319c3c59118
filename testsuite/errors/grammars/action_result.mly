%token <int> NUM
%token PLUS EOF
%start main
%type <int> main
%%
main: NUM EOF { string_of_int $1 };
