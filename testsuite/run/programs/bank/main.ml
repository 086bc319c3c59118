module L = Ledger.Make (Store)

let report : Types.error -> unit = function
  | `Bad_amount s -> Log.info "bad amount %S" s
  | `No_account s -> Log.info "no account %s" s
  | `Overdrawn { owner; balance; _ } -> Log.info "%s has only %a" owner Money.pp balance
  | `Usage -> Log.info "usage"

let script =
  [ "open Ada"; "open bob"; "pay ADA $120.50"; "move ada Bob $20.75"; "move bob ada $99.00"; "pay eve $1.00"; "pay bob 3"; "help" ]

let () =
  let run s line = Result.fold (L.step s (String.split_on_char ' ' line)) ~ok:Fun.id ~error:(fun e -> report e; s) in
  let s = List.fold_left run Store.empty script in
  Log.verbose := false;
  Log.info "not shown %d %a" 1 Money.pp (Money.of_cents 5);
  Store.all s
  |> List.iter (fun Types.{ owner; balance; history } ->
         Format.printf "%s: %a after %d entries@." owner Money.pp balance (List.length history));
  exit 3
