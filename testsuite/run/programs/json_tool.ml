(** JSON with polymorphic variants: parser combinators in, Format out. *)
type json = [ `Null | `Bool of bool | `Int of int | `Float of float | `String of string
            | `List of json list | `Assoc of (string * json) list ]
type scalar = [ `Null | `Bool of bool | `Int of int | `Float of float | `String of string ]

module Parser = struct
  type 'a t = string -> int -> ('a * int, int * string) result
  let return x : 'a t = fun _ i -> Ok (x, i)
  let ( >>= ) (p : 'a t) (f : 'a -> 'b t) : 'b t = fun s i -> Result.bind (p s i) (fun (x, j) -> f x s j)
  let ( >>| ) p f = p >>= fun x -> return (f x)
  let ( *> ) a b = a >>= fun _ -> b
  let ( <* ) a b = a >>= fun x -> b *> return x
  let ( <|> ) a b s i = match a s i with Error (j, _) when j = i -> b s i | r -> r
  let satisfy ?(what = "a character") f s i =
    if i < String.length s && f s.[i] then Ok (s.[i], i + 1) else Error (i, what)
  let char c = satisfy ~what:(Printf.sprintf "%C" c) (Char.equal c)
  let rec many p = (p >>= fun x -> many p >>| List.cons x) <|> return []
  let implode l = String.of_seq (List.to_seq l)
  let span f = satisfy f >>= fun c -> many (satisfy f) >>| fun cs -> implode (c :: cs)
  let word w = String.fold_left (fun p c -> p <* char c) (return ()) w
  let spaces = many (satisfy (String.contains " \t\r\n"))
  let token c = char c <* spaces
  let sep_by sep p = (p >>= fun x -> many (sep *> p) >>| List.cons x) <|> return []
  let fix f = let rec p = lazy (f r) and r s i = (Lazy.force p) s i in r
end

let json : json Parser.t =
  let open Parser in
  let utf8 code = let b = Buffer.create 4 in Buffer.add_utf_8_uchar b (Uchar.of_int code); Buffer.contents b in
  let any = satisfy (Fun.const true) in
  let escape = char '\\' *> any >>= function
    | 'n' -> return "\n"
    | 'u' -> fun s i -> Ok (utf8 (int_of_string ("0x" ^ String.sub s i 4)), i + 4)
    | c -> return (String.make 1 c) in
  let string = char '"' *> many (escape <|> span (fun c -> c <> '"' && c <> '\\')) <* token '"' >>| String.concat "" in
  let number = span (function '0' .. '9' | '-' | '.' | 'e' | '+' -> true | _ -> false) >>| fun s ->
    try `Int (int_of_string s) with Failure _ -> `Float (float_of_string s) in
  fix @@ fun value ->
  let member = string <* token ':' >>= fun k -> value >>| fun v -> (k, v) in
  (word "null" *> return `Null <|> word "true" *> return (`Bool true) <|> word "false" *> return (`Bool false)
   <|> (string >>| fun s -> `String s)
   <|> (token '[' *> sep_by (token ',') value <* token ']' >>| fun l -> `List l)
   <|> (token '{' *> sep_by (token ',') member <* token '}' >>| fun l -> `Assoc l)
   <|> number)
  <* spaces

open Format

let pp_scalar ppf : [< scalar ] -> unit = function
  | `Null -> pp_print_string ppf "null"
  | `Bool b -> pp_print_bool ppf b
  | `Int i -> fprintf ppf "@{<num>%d@}" i
  | `Float f -> fprintf ppf "@{<num>%.12g@}" f
  | `String s -> fprintf ppf "%S" s

let comma ppf () = fprintf ppf ",@ "
let rec pp ppf : json -> unit = function
  | #scalar as s -> pp_scalar ppf s
  | `List l -> fprintf ppf "[@[<hov>%a@]]" (pp_print_list ~pp_sep:comma pp) l
  | `Assoc l ->
    let field ppf (k, v) = fprintf ppf "@[<hv 2>%S:@ %a@]" k pp v in
    fprintf ppf "@[<hv>{@;<1 2>@[<hv>%a@]@ }@]" (pp_print_list ~pp_sep:comma field) l

let rec leaves ?(path = "$") : json -> (string * scalar) Seq.t = function
  | #scalar as s -> Seq.return (path, s)
  | `List l ->
    List.mapi (fun i v -> leaves ~path:(sprintf "%s[%d]" path i) v) l |> List.to_seq |> Seq.flat_map Fun.id
  | `Assoc l -> List.to_seq l |> Seq.flat_map (fun (k, v) -> leaves v ~path:(path ^ "." ^ k))

let text = {json|{"name": "caf\u00e9\n", "primes": [2,3,5,7,11,13,17,19,23,29,31,37,41,43,47],
  "nested": {"pi": 3.14159, "tiny": -1e-9, "flags": [true, false, null], "empty": {}}}|json}

let () =
  match json text 0 with
  | Error (i, what) -> eprintf "expected %s at %d@." what i; exit 1
  | Ok (v, _) ->
    List.iter (fun m -> set_margin m; printf "%a@." pp v) [78; 30];
    set_margin 60;
    set_tags true;
    set_formatter_stag_functions { (get_formatter_stag_functions ()) with
      mark_open_stag = (function String_tag s -> "<" ^ s ^ ">" | _ -> "");
      mark_close_stag = (fun _ -> "</>") };
    printf "@[<v 2>leaves:";
    leaves v |> Seq.filter (fun (p, _) -> not (String.starts_with ~prefix:"$.primes" p))
    |> Seq.iter (fun (p, s) -> printf "@,%-20s %a" p pp (s :> json));
    printf "@]@.";
    let again = asprintf "%a" pp (`List [`Int 1; `Null]) in
    printf "%B@." (Result.map fst (json again 0) = Ok (`List [`Int 1; `Null]))

let () =
  List.iter (fun s -> match json s 0 with
      | Ok _ -> printf "%s: accepted@." s
      | Error (i, what) -> printf "%s: expected %s at %d@." s what i)
    [ "[1, 2"; "{\"a\" 1}"; "nul"; "[]" ]
