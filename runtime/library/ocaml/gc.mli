(** The collector. *)

(** Counters, in words. Free space is not tracked: the whole heap counts as live. *)
type stat = {
  minor_words : float;
  promoted_words : float;
  major_words : float;
  minor_collections : int;
  major_collections : int;
  heap_words : int;
  heap_chunks : int;
  live_words : int;
  live_blocks : int;
  free_words : int;
  free_blocks : int;
  largest_free : int;
  fragments : int;
  compactions : int;
  top_heap_words : int;
  stack_size : int;
  forced_major_collections : int;
}

(** OCaml's tuning. It is remembered, but this collector takes its own from the environment. *)
type control = {
  mutable minor_heap_size : int;
  mutable major_heap_increment : int;
  mutable space_overhead : int;
  mutable verbose : int;
  mutable max_overhead : int;
  mutable stack_limit : int;
  mutable allocation_policy : int;
  window_size : int;
  custom_major_ratio : int;
  custom_minor_ratio : int;
  custom_minor_max_size : int;
}

val minor : unit -> unit (** Empties the nursery. *)
val major : unit -> unit (** Collects the whole heap. *)
val full_major : unit -> unit (** The same. *)
val compact : unit -> unit (** The same. *)
val major_slice : int -> int (** Empties the nursery, as the rest is not collected in slices; 0. *)
val minor_words : unit -> float (** How many words have been allocated. *)
val allocated_bytes : unit -> float (** How many bytes. *)
val counters : unit -> float * float * float (** [minor_words], [promoted_words], [major_words]. *)
val get_minor_free : unit -> int (** How many words of the nursery are free. *)
val huge_fallback_count : unit -> int (** 0, as in OCaml unless it is told to use huge pages. *)
val eventlog_pause : unit -> unit (** Nothing, as in OCaml without its instrumented runtime. *)
val eventlog_resume : unit -> unit (** The same. *)
val stat : unit -> stat (** All the counters. *)
val quick_stat : unit -> stat (** The same. *)
val print_stat : out_channel -> unit (** Writes the main ones, a line each. *)
val set : control -> unit (** Remembers a tuning. *)
val get : unit -> control (** The last that was set, or else OCaml's defaults. *)
