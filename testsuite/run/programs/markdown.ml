(* Markdown to HTML and to wrapped text, with parser combinators. *)

module P : sig
  type 'a t
  val return : 'a -> 'a t
  val ( >>= ) : 'a t -> ('a -> 'b t) -> 'b t
  val ( let+ ) : 'a t -> ('a -> 'b) -> 'b t
  val ( and+ ) : 'a t -> 'b t -> ('a * 'b) t
  val ( <$> ) : ('a -> 'b) -> 'a t -> 'b t
  val ( <|> ) : 'a t -> 'a t -> 'a t
  val ( *> ) : _ t -> 'a t -> 'a t
  val ( <* ) : 'a t -> _ t -> 'a t
  val satisfy : (char -> bool) -> char t
  val string : string -> unit t
  val take_while1 : (char -> bool) -> string t
  val many : 'a t -> 'a list t
  val until : _ t -> 'a t -> 'a list t
  val fix : ('a t -> 'a t) -> 'a t
  val run : 'a t -> string -> ('a, [> `Stopped_at of int ]) result
end = struct
  type 'a t = { go : 'r. string -> int -> fail:(unit -> 'r) -> ok:('a -> int -> 'r) -> 'r } [@@unboxed]

  let return x = { go = (fun _ i ~fail:_ ~ok -> ok x i) }
  let ( >>= ) p f = { go = (fun s i ~fail ~ok -> p.go s i ~fail ~ok:(fun x j -> (f x).go s j ~ok ~fail)) }
  let ( let+ ) p f = p >>= fun x -> return (f x)
  let ( and+ ) p q = p >>= fun x -> let+ y = q in (x, y)
  let ( <$> ) f p = ( let+ ) p f
  let ( <|> ) p q = { go = (fun s i ~fail ~ok -> p.go s i ~ok ~fail:(fun () -> q.go s i ~fail ~ok)) }
  let ( *> ) p q = snd <$> ( and+ ) p q
  let ( <* ) p q = fst <$> ( and+ ) p q
  let satisfy f = { go = (fun s i ~fail ~ok -> if i < String.length s && f s.[i] then ok s.[i] (i + 1) else fail ()) }
  let string = String.fold_left (fun p c -> p <* satisfy (Char.equal c)) (return ())
  let fix f =
    let rec p = lazy (f self)
    and self = { go = (fun s i ~fail ~ok -> (Lazy.force p).go s i ~fail ~ok) } in
    self
  let many p = fix (fun rest -> (let+ x = p and+ xs = rest in x :: xs) <|> return [])
  let until stop p = fix (fun rest -> stop *> return [] <|> let+ x = p and+ xs = rest in x :: xs)
  let take_while1 f =
    let+ c = satisfy f and+ cs = many (satisfy f) in
    String.of_seq (List.to_seq (c :: cs))
  let run p s =
    p.go s 0 ~fail:(fun () -> Error (`Stopped_at 0))
      ~ok:(fun x i -> if i = String.length s then Ok x else Error (`Stopped_at i))
end

type inline =
  | Text of string
  | Code of string
  | Emph of inline list
  | Strong of inline list
  | Link of { label : inline list; url : string }

type block =
  | Heading of int * inline list
  | Para of inline list
  | Quote of block list
  | Items of block list list
  | Verbatim of string list
  | Rule

let utf8 code =
  let b = Buffer.create 4 in
  Buffer.add_utf_8_uchar b (if Uchar.is_valid code then Uchar.of_int code else Uchar.rep);
  Buffer.contents b

let inline =
  let open P in
  fix @@ fun inline ->
  let between mark = string mark *> until (string mark) inline in
  let any = (fun c -> Text (String.make 1 c)) <$> satisfy (Fun.const true) in
  List.fold_right ( <|> )
    [ (let+ s = take_while1 (Fun.negate (String.contains "*`[]\\&")) in Text s);
      string "\\" *> any;
      (let+ n = string "&#" *> take_while1 (( <> ) ';') <* string ";" in Text (utf8 (int_of_string ("0" ^ n))));
      (let+ s = string "`" *> take_while1 (( <> ) '`') <* string "`" in Code s);
      (let+ l = between "**" in Strong l);
      (let+ l = between "*" in Emph l);
      (let+ label = string "[" *> until (string "](") inline
       and+ url = take_while1 (( <> ) ')') <* string ")" in
       Link { label; url }) ]
    any

let inlines s = Result.get_ok (P.run (P.many inline) s)
let drop n s = if n >= String.length s then "" else String.sub s n (String.length s - n)
let starts prefix = String.starts_with ~prefix

let rec span p = function
  | x :: xs when p x -> let yes, no = span p xs in (x :: yes, no)
  | xs -> ([], xs)

let rec blocks = function
  | [] -> []
  | "" :: rest -> blocks rest
  | ("---" | "***") :: rest -> Rule :: blocks rest
  | "```" :: rest ->
      let code, rest = span (( <> ) "```") rest in
      Verbatim code :: blocks (try List.tl rest with Failure _ -> [])
  | line :: rest when starts "#" line ->
      let level = String.index line ' ' in
      Heading (level, inlines (drop (level + 1) line)) :: blocks rest
  | line :: _ as lines when starts ">" line ->
      let quoted, rest = span (starts ">") lines in
      Quote (blocks (List.map (drop 2) quoted)) :: blocks rest
  | line :: rest when starts "- " line -> (
      let more, rest = span (starts "  ") rest in
      let item = blocks (List.map (drop 2) (line :: more)) in
      match blocks rest with Items others :: tl -> Items (item :: others) :: tl | tl -> Items [ item ] :: tl)
  | lines ->
      let para, rest = span (fun l -> l <> "" && not (starts "- " l)) lines in
      Para (inlines (String.concat " " para)) :: blocks rest

module Html = struct
  let escape b = String.iter (function
    | '<' -> Buffer.add_string b "&lt;"
    | '>' -> Buffer.add_string b "&gt;"
    | '&' -> Buffer.add_string b "&amp;"
    | c -> Buffer.add_char b c)

  let all f b = List.iter (f b)
  let tag ?(attrs = []) name f b x =
    Printf.bprintf b "<%s%a>%a</%s>" name (all (fun b (k, v) -> Printf.bprintf b " %s=%S" k v)) attrs f x name

  let rec inline b = function
    | Text s -> escape b s
    | Code s -> tag "code" escape b s
    | Emph l -> tag "em" (all inline) b l
    | Strong l -> tag "strong" (all inline) b l
    | Link l -> tag "a" ~attrs:[ ("href", l.url) ] (all inline) b l.label

  let rec block b x =
    (match x with
    | Heading (n, l) -> tag ("h" ^ string_of_int n) (all inline) b l
    | Para l -> tag "p" (all inline) b l
    | Quote l -> tag "blockquote" (all block) b l
    | Items l -> tag "ul" (all (tag "li" (all block))) b l
    | Verbatim l -> tag "pre" escape b (String.concat "\n" l)
    | Rule -> Buffer.add_string b "<hr>");
    Buffer.add_char b '\n'
end

module Plain = struct
  open Format

  let rec inline ppf = function
    | Text s -> pp_print_text ppf s
    | Code s -> fprintf ppf "'%s'" s
    | Emph l -> fprintf ppf "_%a_" inlines l
    | Strong l -> pp_print_text ppf (String.uppercase_ascii (asprintf "@[<h>%a@]" inlines l))
    | Link { label; url } -> fprintf ppf "%a@ <%s>" inlines label url
  and inlines ppf = List.iter (inline ppf)

  let rec block ppf = function
    | Heading (n, l) ->
        let s = asprintf "@[<h>%a@]" inlines l in
        fprintf ppf "%s@,%s" s (String.map (fun _ -> if n = 1 then '=' else '-') s)
    | Para l -> fprintf ppf "@[<hov>%a@]" inlines l
    | Quote l -> fprintf ppf "    %a" blocks l
    | Items l -> pp_print_list (fun ppf -> fprintf ppf "o %a" blocks) ppf l
    | Verbatim l -> pp_print_list (fun ppf -> fprintf ppf "| %s") ppf l
    | Rule -> pp_print_string ppf (String.make (pp_get_margin ppf () - 1) '~')
  and blocks ppf = fprintf ppf "@[<v>%a@]" (pp_print_list block)
end

let () =
  let source = Buffer.create 1024 in
  (try while true do Buffer.add_channel source stdin 1 done with End_of_file -> ());
  let doc = blocks (String.split_on_char '\n' (Buffer.contents source)) in
  let body = Buffer.create 1024 and page = Buffer.create 1024 in
  Html.(all block) body doc;
  Buffer.add_substitute page
    (function "body" -> Buffer.contents body | "size" -> string_of_int (Buffer.length body) | v -> v)
    "<html><!-- ${size} bytes, \\$0 -->\n$(body)</html>\n";
  Buffer.output_buffer stdout page;
  Format.set_margin 44;
  Format.printf "%a@." Plain.blocks doc
