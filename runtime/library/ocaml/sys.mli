(** The system. A request that it refuses raises [Sys_error]. *)

(** {1 The program and its machine} *)

type backend_type = Native | Bytecode | Other of string
type extra_prefix = Plus | Tilde
type extra_info = extra_prefix * string
type ocaml_release_info = { major : int; minor : int; patchlevel : int; extra : extra_info option }

external opaque_identity : 'a -> 'a = "%opaque" (** Hides a value from the optimiser. *)
val word_size : int (** Bits in a word: 32 or 64. *)
val int_size : int (** Bits in an [int]. *)
val big_endian : bool (** Whether a word's highest byte comes first. *)
val max_string_length : int (** The most bytes in a string. *)
val max_array_length : int (** The most elements in an array. *)
val max_floatarray_length : int (** The most in an array of floats. *)
val os_type : string (** ["Unix"]. *)
val unix : bool (** True. *)
val win32 : bool (** False. *)
val cygwin : bool (** False. *)
val backend_type : backend_type (** [Native]. *)
val interactive : bool ref (** False: this is no toplevel. *)
val ocaml_version : string (** The release of OCaml whose behaviour is followed. *)
val ocaml_release : ocaml_release_info (** The same, in parts. *)
val development_version : bool (** False. *)
val runtime_variant : unit -> string (** Empty: there is one runtime. *)
val runtime_parameters : unit -> string (** Empty: it has none of OCaml's parameters. *)
val enable_runtime_warnings : bool -> unit (** Sets the next; the runtime has no warnings. *)
val runtime_warnings_enabled : unit -> bool (** What was last set. *)

(** {1 The process} *)

val argv : string array (** The command line, the program's name first. *)
val executable_name : string (** The absolute path of the running program. *)
val getenv_opt : string -> string option (** The value of an environment variable. *)
val getenv : string -> string (** The same, or [Not_found]. *)
val time : unit -> float (** Seconds of processor time used so far. *)
val command : string -> int (** Runs a shell command: its status, or 255 if a signal ended it. *)

(** {1 Files} *)

val file_exists : string -> bool (** Whether a path leads to anything. *)
val is_directory : string -> bool (** Whether what it leads to is a directory. *)
val is_regular_file : string -> bool (** Whether it is an ordinary file. *)
val remove : string -> unit (** Removes a file. *)
val mkdir : string -> int -> unit (** Makes a directory, with permissions. *)
val rmdir : string -> unit (** Removes an empty directory. *)
val chdir : string -> unit (** Sets the working directory. *)

(** Moves a file to the second path, replacing what is there. *)
val rename : string -> string -> unit

val getcwd : unit -> string (** The working directory. *)
val readdir : string -> string array (** The names in a directory, without [.] and [..]. *)

(** {1 Signals} *)

(** A signal can be ignored, but a handler is never run: the signal has its default effect. *)
type signal_behavior = Signal_default | Signal_ignore | Signal_handle of (int -> unit)

exception Break (** What OCaml raises on an interrupt, after [catch_break true]. *)

val sigabrt : int (** Abort. *)
val sigalrm : int (** Timer. *)
val sigfpe : int (** Arithmetic fault. *)
val sighup : int (** Hang-up. *)
val sigill : int (** Illegal instruction. *)
val sigint : int (** Interrupt from the keyboard. *)
val sigkill : int (** Kill. *)
val sigpipe : int (** Broken pipe. *)
val sigquit : int (** Quit from the keyboard. *)
val sigsegv : int (** Bad address. *)
val sigterm : int (** Termination. *)
val sigusr1 : int (** The program's own, first. *)
val sigusr2 : int (** The program's own, second. *)
val sigchld : int (** A child ended. *)
val sigcont : int (** Continue. *)
val sigstop : int (** Stop. *)
val sigtstp : int (** Stop from the keyboard. *)
val sigttin : int (** Terminal input in the background. *)
val sigttou : int (** Terminal output in the background. *)
val sigvtalrm : int (** Virtual timer. *)
val sigprof : int (** Profiling timer. *)
val sigbus : int (** Bus error. *)
val sigpoll : int (** Pollable event. *)
val sigsys : int (** Bad system call. *)
val sigtrap : int (** Breakpoint. *)
val sigurg : int (** Urgent data on a socket. *)
val sigxcpu : int (** Processor time limit. *)
val sigxfsz : int (** File size limit. *)
val signal : int -> signal_behavior -> signal_behavior (** Sets a behaviour; returns the old one. *)
val set_signal : int -> signal_behavior -> unit (** Only sets it. *)
val catch_break : bool -> unit (** Sets [sigint]'s handler to one that raises [Break], or none. *)
