open Types

module Make (S : STORE) = struct
  let ( let* ) = Result.bind

  let post entry name s =
    let* a = S.find s name in
    let balance = Money.Infix.(match entry with Credit m -> a.balance + m | Debit m -> a.balance - m) in
    if (balance :> int) < 0 then Error (`Overdrawn a)
    else Ok (S.save { a with balance; history = entry :: a.history } s)

  let step s : string list -> (S.t, error) result = function
    | [ "open"; owner ] -> Ok (S.save { owner; balance = Money.zero; history = [] } s)
    | [ "pay"; name; m ] ->
        let* m = Money.of_string m in
        post (Credit m) name s
    | [ "move"; a; b; m ] ->
        let* m = Money.of_string m in
        let* s = post (Debit m) a s in
        post (Credit m) b s
    | _ -> Error `Usage
end
