(* Regular expressions over any alphabet: derivatives, automata, minimisation, equivalence. *)

module type ALPHABET = sig
  type t
  val compare : t -> t -> int
  val all : t list
  val pp : Format.formatter -> t -> unit
end

module Regex (A : ALPHABET) : sig
  type t = private Empty | Eps | Sym of A.t | Cat of t * t | Alt of t list | And of t list | Star of t | Not of t
  val eps : t
  val sym : A.t -> t
  val any : t
  val ( ^. ) : t -> t -> t
  val ( |. ) : t -> t -> t
  val ( &. ) : t -> t -> t
  val star : t -> t
  val ( !! ) : t -> t
  val nullable : t -> bool
  val derive : A.t -> t -> t
  val compare : t -> t -> int
  val pp : Format.formatter -> t -> unit
end = struct
  type t = Empty | Eps | Sym of A.t | Cat of t * t | Alt of t list | And of t list | Star of t | Not of t
  let compare = Stdlib.compare
  let eps = Eps and sym a = Sym a
  let rec ( ^. ) a b = match a, b with
    | Empty, _ | _, Empty -> Empty
    | Eps, r | r, Eps -> r
    | Cat (x, y), z -> x ^. y ^. z
    | _ -> Cat (a, b)
  let ( |. ) a b =
    let parts = function Alt l -> l | Empty -> [] | r -> [r] in
    match List.sort_uniq compare (parts a @ parts b) with [] -> Empty | [r] -> r | l -> Alt l
  let ( &. ) a b =
    let parts = function And l -> l | r -> [r] in
    match List.sort_uniq compare (parts a @ parts b) with Empty :: _ -> Empty | [r] -> r | l -> And l
  let star = function Empty | Eps -> Eps | Star _ as r -> r | r -> Star r
  let ( !! ) = function Not r -> r | r -> Not r
  let any = List.fold_left ( |. ) Empty (List.map sym A.all)
  let rec nullable = function
    | Eps | Star _ -> true
    | Empty | Sym _ -> false
    | Cat (a, b) -> nullable a && nullable b
    | Alt l -> List.exists nullable l
    | And l -> List.for_all nullable l
    | Not r -> not @@ nullable r
  let rec derive c = function
    | Empty | Eps -> Empty
    | Sym d -> if A.compare c d = 0 then Eps else Empty
    | Cat (a, b) -> (derive c a ^. b) |. (if nullable a then derive c b else Empty)
    | Alt l -> List.fold_left (fun r x -> r |. derive c x) Empty l
    | And l -> List.fold_left (fun r x -> r &. derive c x) (derive c (List.hd l)) (List.tl l)
    | Star r as s -> derive c r ^. s
    | Not r -> !!(derive c r)
  let rec pp ppf =
    let open Format in
    let sep s ppf () = fprintf ppf "@ %s " s in
    function
    | Empty -> fprintf ppf "@<1>%s" "∅"
    | Eps -> pp_print_as ppf 1 "ε"
    | Sym a -> A.pp ppf a
    | Cat (a, b) -> fprintf ppf "%a@,%a" pp a pp b
    | Alt l -> fprintf ppf "@[<hov 1>(%a)@]" (pp_print_list ~pp_sep:(sep "|") pp) l
    | And l -> fprintf ppf "@[<hv 1>(%a)@]" (pp_print_list ~pp_sep:(sep "&") pp) l
    | Star (Cat _ as r) -> fprintf ppf "(%a)*" pp r
    | Star r -> fprintf ppf "%a*" pp r
    | Not r -> fprintf ppf "~[@[%a@]]" pp r
end

module Dfa (A : ALPHABET) = struct
  module R = Regex (A)
  module States = Map.Make (R)
  module Ints = Set.Make (struct type t = int let compare = ( - ) end)
  type t = { next : int list array; final : Ints.t }

  let of_regex r =
    let rows = Hashtbl.create 16 in
    let rec visit seen r =
      match States.find_opt r seen with
      | Some i -> seen, i
      | None ->
        let i = States.cardinal seen in
        let seen, row = List.fold_left_map (fun seen a -> visit seen (R.derive a r)) (States.add r i seen) A.all in
        Hashtbl.add rows i row;
        seen, i in
    let seen, _ = visit States.empty r in
    { next = Array.init (Hashtbl.length rows) (Hashtbl.find rows);
      final = States.(filter (fun r _ -> R.nullable r) seen |> to_seq) |> Seq.map snd |> Ints.of_seq }

  let minimise { next; final } =
    let rec refine count cls =
      let names = Hashtbl.create 16 in
      let name key = try Hashtbl.find names key with Not_found ->
        let n = Hashtbl.length names in Hashtbl.add names key n; n in
      let cls' = Array.mapi (fun q row -> name (cls.(q), List.map (Array.get cls) row)) next in
      if Hashtbl.length names = count then count, cls' else refine (Hashtbl.length names) cls' in
    let count, cls = refine 0 (Array.mapi (fun q _ -> if Ints.mem q final then 1 else 0) next) in
    let next' = Array.make count [] in
    Array.iteri (fun q row -> next'.(cls.(q)) <- List.map (Array.get cls) row) next;
    { next = next'; final = Ints.map (Array.get cls) final }

  let words { next; final } =
    let rec level states () =
      let here = List.to_seq states |> Seq.filter_map (fun (q, w) -> if Ints.mem q final then Some (List.rev w) else None) in
      let deeper () = level (List.concat_map (fun (q, w) -> List.map2 (fun a q -> q, a :: w) A.all next.(q)) states) () in
      Seq.append here deeper () in
    if Ints.is_empty final then Seq.empty else level [0, []]

  let rec take n s = if n = 0 then [] else match s () with Seq.Nil -> [] | Seq.Cons (x, s) -> x :: take (n - 1) s
  let pp_word ppf w = Format.fprintf ppf "\"%a\"" (fun ppf -> List.iter (A.pp ppf)) w

  let describe name r =
    let d = of_regex r in
    let m = minimise d in
    Format.printf "@[<v 2>%s:@ @[%a@]@ %d states, %d when minimal@ " name R.pp r (Array.length d.next) (Array.length m.next);
    m.next |> Array.iteri (fun q row ->
        Format.printf "@[<h>%c%2d ->%t@]@," (if Ints.mem q m.final then '*' else ' ') q
          (fun ppf -> List.iter2 (Format.fprintf ppf "@ %a:%d" A.pp) A.all row));
    Format.printf "@[<hov 4>first:@ %a@]@]@." Format.(pp_print_list ~pp_sep:pp_print_space pp_word) (take 9 (words m))

  let equivalent a b =
    match take 1 (words (of_regex R.((a &. !!b) |. (b &. !!a)))) with
    | [] -> Format.printf "@[<2>%a@ =@ %a@]@." R.pp a R.pp b
    | w :: _ -> Format.printf "@[<2>%a@ and %a@ differ on %a@]@." R.pp a R.pp b pp_word w
end

module Letters = Dfa (struct include Char let all = ['a'; 'b'] let pp = Format.pp_print_char end)
module Bits = Dfa (struct include Bool let all = [false; true] let pp f b = Format.pp_print_int f (to_int b) end)

let () =
  Format.set_margin 40;
  let open Letters in
  let open! R in
  let a = sym 'a' and b = sym 'b' in
  let containing r = star any ^. r ^. star any in
  describe "third from the end" (star any ^. a ^. any ^. any);
  describe "aa but never bb" (containing (a ^. a) &. !!(containing (b ^. b)));
  equivalent (star (a |. b)) (star (star a ^. star b));
  equivalent (a ^. star (b ^. a)) (star (a ^. b) ^. a);
  equivalent (star (a ^. b) |. eps) (star a ^. star b)

let () =
  let o, i = Bits.R.(sym false, sym true) in
  Bits.describe "multiples of three" Bits.R.(star (o |. (i ^. star (o ^. star i ^. o) ^. i)))
