(* Binding operators, a locally abstract type, string patterns, polymorphic variants and a cyclic value. *)
let ( let* ) option next = match option with None -> None | Some x -> next x
let first : type a. a list -> a option = function [] -> None | x :: _ -> Some x
let rec words = "one" :: "two" :: words
let number = function "one" -> `Small 1 | _ -> `Large

let () =
  match let* word = first words in Some (number word) with
  | Some (`Small n) -> exit n
  | Some `Large | None -> ()
