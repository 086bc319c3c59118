open Rt_prim

let is_plain quote c = c >= ' ' && c <= '~' && c <> quote && c <> '\\'

(* What follows the backslash for any other character; '0' stands for three digits. *)
let escape = function
  | '\n' -> 'n'
  | '\t' -> 't'
  | '\r' -> 'r'
  | '\b' -> 'b'
  | ' ' .. '~' as c -> c
  | _ -> '0'

let escaped quote s =
  let width = ref (length s) in
  for i = 0 to length s - 1 do
    let c = char_at s i in
    if not (is_plain quote c) then width := !width + if escape c = '0' then 3 else 1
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
      if is_plain quote c then put c
      else
        match escape c with
        | '0' -> put '\\'; put_digit (code c / 100); put_digit (code c / 10); put_digit (code c)
        | letter -> put '\\'; put letter
    done;
    freeze b
  end

let char c = escaped '\'' (Rt_string.make 1 c)
let string s = escaped '"' s
