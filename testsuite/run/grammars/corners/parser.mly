%token A
%start main
%type <int> main
%%
/* The production has no third symbol. */
main: A A { ignore (Parsing.rhs_end_pos 3); 1 };
