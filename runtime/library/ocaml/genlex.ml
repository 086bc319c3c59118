type token = Kwd of string | Ident of string | Int of int | Float of float | String of string | Char of char

let is_digit c = '0' <= c && c <= '9'
let is_letter = function 'a' .. 'z' | 'A' .. 'Z' | '_' | '\192' .. '\255' -> true | _ -> false
let in_name c = is_letter c || is_digit c || c = '\''
let is_symbol c = String.contains "!%&$#+-/:<=>?@\\~^|*" c

let malformed () = raise (Stream.Error "")
let required s = try Stream.next s with Stream.Failure -> malformed ()
let sees wanted s = match Stream.peek s with Some c -> wanted c | None -> false
let skips c s = sees (Char.equal c) s && (Stream.junk s; true)

(* These move characters to the text of the token. *)
let one wanted text s = sees wanted s && (Buffer.add_char text (Stream.next s); true)
let many wanted text s = while one wanted text s do () done

let number text s =
  many is_digit text s;
  let fraction = one (Char.equal '.') text s in
  many is_digit text s;
  let exponent = one (String.contains "eE") text s in
  if exponent then ignore (one (String.contains "+-") text s);
  many is_digit text s;
  let text = Buffer.contents text in
  if fraction || exponent then Float (float_of_string text) else Int (int_of_string text)

let character s =
  let digit c = if is_digit c then Char.code c - Char.code '0' else malformed () in
  if not (skips '\\' s) then Stream.next s
  else
    match required s with
    | 'n' -> '\n'
    | 'r' -> '\r'
    | 't' -> '\t'
    | '0' .. '9' as first ->
      let tens = digit (required s) in
      Char.chr ((100 * digit first) + (10 * tens) + digit (required s))
    | c -> c

let rec skip_comment depth s =
  if depth > 0 then
    match Stream.next s with
    | '(' when skips '*' s -> skip_comment (depth + 1) s
    | '*' when skips ')' s -> skip_comment (depth - 1) s
    | _ -> skip_comment depth s

let make_lexer keywords =
  let table = Hashtbl.create 16 in
  List.iter (fun keyword -> Hashtbl.replace table keyword ()) keywords;
  let word wanted text s =
    many wanted text s;
    let word = Buffer.contents text in
    if Hashtbl.mem table word then Kwd word else Ident word
  in
  let starting first s =
    let text = Buffer.create 16 and alone = String.make 1 first in
    if first <> '"' then Buffer.add_char text first;
    match first with
    | '"' ->
      while not (skips '"' s) do Buffer.add_char text (character s) done;
      String (Buffer.contents text)
    | '\'' ->
      let c = try character s with Stream.Failure -> malformed () in
      if skips '\'' s then Char c else malformed ()
    | _ when is_digit first || (first = '-' && sees is_digit s) -> number text s
    | _ when is_letter first -> word in_name text s
    | _ when is_symbol first -> word is_symbol text s
    | _ when Hashtbl.mem table alone -> Kwd alone
    | _ -> raise (Stream.Error ("Illegal character " ^ alone))
  in
  let rec token s =
    match Stream.next s with
    | exception Stream.Failure -> None
    | ' ' | '\t' | '\n' | '\r' | '\012' | '\026' -> token s
    | '(' when skips '*' s -> skip_comment 1 s; token s
    | first -> Some (starting first s)
  in
  fun s -> Stream.from (fun _ -> token s)
