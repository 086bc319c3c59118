type account = { owner : string; balance : Money.t; history : entry list }
and entry = Credit of Money.t | Debit of Money.t

type error = [ `Bad_amount of string | `No_account of string | `Overdrawn of account | `Usage ]

module type STORE = sig
  type t

  val empty : t
  val find : t -> string -> (account, [> `No_account of string ]) result
  val save : account -> t -> t
  val all : t -> account list
end
