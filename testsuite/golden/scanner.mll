let digit = ['0'-'9']
rule price = parse (digit+ as whole) ("." digit+)? { whole }
{ let () = print_string (price (Lexing.from_string "12.5")) }
