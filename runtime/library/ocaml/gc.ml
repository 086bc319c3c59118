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

external collect : bool -> unit = "caml_gc_collect"
external counter : int -> int = "caml_gc_counter"

let forced = ref 0
let compactions = ref 0
let minor () = collect false
let major () = incr forced; collect true
let full_major () = major ()
let compact () = incr compactions; major ()
let major_slice (_ : int) = minor (); 0
let minor_words () = float (counter 0)
let get_minor_free () = counter 6
let huge_fallback_count () = 0
let eventlog_pause () = ()
let eventlog_resume () = ()
let allocated_bytes () = minor_words () *. float (Rt_prim.word_size () / 8)
let counters () = (minor_words (), float (counter 1), float (counter 1))

let stat () =
  let minor_words, promoted_words, major_words = counters () and heap_words = counter 4 in
  { minor_words; promoted_words; major_words; minor_collections = counter 2;
    major_collections = counter 3; heap_words; heap_chunks = 1; live_words = heap_words;
    live_blocks = 0; free_words = 0; free_blocks = 0; largest_free = 0; fragments = 0;
    compactions = !compactions; top_heap_words = heap_words; stack_size = 0;
    forced_major_collections = !forced }

let quick_stat () = stat ()

let print_stat c =
  let line name n = output_string c (name ^ ": " ^ string_of_int n ^ "\n") in
  line "minor_collections" (counter 2);
  line "major_collections" (counter 3);
  line "minor_words" (counter 0);
  line "promoted_words" (counter 1);
  line "heap_words" (counter 4)

let tuning = ref None
let copy control = { control with verbose = control.verbose }
let set control = tuning := Some (copy control)

let get () =
  match !tuning with
  | Some control -> copy control
  | None ->
    { minor_heap_size = counter 5; major_heap_increment = 15; space_overhead = 120; verbose = 0;
      max_overhead = 500; stack_limit = 0; allocation_policy = 2; window_size = 1;
      custom_major_ratio = 44; custom_minor_ratio = 100; custom_minor_max_size = 8192 }
