open Rt_prim

(* What follows the backslash: a letter, '0' for three digits, or ' ' if there is no backslash. *)
let escape quote c =
  if c >= ' ' && c <= '~' then if c = quote || c = '\\' then c else ' '
  else match c with '\n' -> 'n' | '\t' -> 't' | '\r' -> 'r' | '\b' -> 'b' | _ -> '0'

let escaped quote s =
  let width = ref 0 in
  for i = 0 to length s - 1 do
    width := !width + match escape quote (char_at s i) with ' ' -> 1 | '0' -> 4 | _ -> 2
  done;
  if !width = length s then s
  else begin
    let b = Rt_string.create !width and next = ref 0 in
    let put c =
      set b !next c;
      incr next
    in
    let put_digit n = put (chr (48 + (n mod 10))) in
    for i = 0 to length s - 1 do
      let c = char_at s i in
      match escape quote c with
      | ' ' -> put c
      | '0' -> put '\\'; put_digit (code c / 100); put_digit (code c / 10); put_digit (code c)
      | letter -> put '\\'; put letter
    done;
    freeze b
  end

let char c = escaped '\'' (Rt_string.make 1 c)
let string s = escaped '"' s
