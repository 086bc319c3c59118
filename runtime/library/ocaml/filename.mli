(** Unix paths, as text. *)

val current_dir_name : string
(** ["."]. *)

val parent_dir_name : string
(** [".."]. *)

val dir_sep : string
(** ["/"]. *)

val null : string
(** The file that is always empty. *)

val concat : string -> string -> string
(** The path of a name in a directory. *)

val is_relative : string -> bool
(** Whether a path does not start at the root. *)

val is_implicit : string -> bool
(** Whether it is relative and starts with neither [./] nor [../]. *)

val basename : string -> string
(** The last component, as POSIX defines it. *)

val dirname : string -> string
(** What comes before the last component, as POSIX defines it. *)

(** {1 Suffixes} *)

val check_suffix : string -> string -> bool
(** Whether a path ends with a suffix. *)

val chop_suffix : string -> string -> string
(** Shortens a path by a suffix's length; [Invalid_argument] if it is too short. *)

val chop_suffix_opt : suffix:string -> string -> string option
(** A path without a suffix, if it has it. *)

val extension : string -> string
(** The last component from its last dot, or [""]. Leading dots do not count. *)

val remove_extension : string -> string
(** A path without its [extension]. *)

val chop_extension : string -> string
(** [remove_extension], with [Invalid_argument] if there is none. *)

(** {1 Temporary files} Their names are a given start, six random digits, and a given end. *)

val get_temp_dir_name : unit -> string
(** Their default directory: at first [$TMPDIR], or else [/tmp]. *)

val set_temp_dir_name : string -> unit
(** Changes that directory. *)

val temp_dir_name : string
(** That directory as it was at first. *)

val temp_file : ?temp_dir:string -> string -> string -> string
(** Creates an empty file that only its owner can use, and gives its path. *)

val open_temp_file :
  ?mode:open_flag list -> ?perms:int -> ?temp_dir:string -> string -> string -> string * out_channel
(** [temp_file], leaving the file open for writing. *)

val temp_dir : ?temp_dir:string -> ?perms:int -> string -> string -> string
(** Creates an empty directory, and gives its path. *)

(** {1 The shell} *)

val quote : string -> string
(** A string as one word for the shell. *)

val quote_command :
  string -> ?stdin:string -> ?stdout:string -> ?stderr:string -> string list -> string
(** A shell command from a program, its redirections and its arguments. *)
