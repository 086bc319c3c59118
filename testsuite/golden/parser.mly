%token ONE EOF
%start count
%type <int> count
%%
count: EOF { 0 } | ONE count { $2 + 1 }
%%
let () = print_int (count (fun _ -> EOF) (Lexing.from_string ""))
