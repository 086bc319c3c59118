(** To be opened, so that the usual modules take labelled arguments. *)

module Array = ArrayLabels
module Bytes = BytesLabels
module List = ListLabels
module String = StringLabels
