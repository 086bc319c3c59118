%token <int> ITEM
%token EOF
%start left right placed
%type <int list> left right
%type <int> placed
%%
left: backwards EOF { $1 };
backwards: { [] } | backwards ITEM { $2 :: $1 };
right: EOF { [] } | ITEM right { $1 :: $2 };
placed: EOF { 0 } | ITEM placed { $2 + symbol_end () - rhs_end 2 + 1 };
