%token A
%%
main: A { 0 };
