(** An old name for [Stdlib]. *)

include module type of struct include Stdlib end
