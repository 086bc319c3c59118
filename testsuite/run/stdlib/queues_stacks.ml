(* Queue and Stack: order, copies, transfer, and emptiness. *)

let attempt name f =
  print_string (name ^ ": ");
  (try f () with e -> print_string (Printexc.to_string e));
  print_newline ()

let ints l = print_string ("[" ^ String.concat ";" (List.map string_of_int l) ^ "] ")

let queue q = ints (Queue.length q :: List.of_seq (Queue.to_seq q))
let stack s = ints (Stack.length s :: List.of_seq (Stack.to_seq s))
let option o = ints (Option.to_list o)

let () =
  let q = Queue.of_seq (List.to_seq [ 1; 2; 3 ]) in
  let twin = Queue.copy q in
  attempt "take" (fun () ->
      print_int (Queue.take q); print_int (Queue.peek q); Queue.add 4 q; queue q);
  attempt "transfer" (fun () ->
      Queue.transfer q twin; Queue.transfer q twin; Queue.push 5 q; Queue.push 6 twin;
      queue q; queue twin);
  attempt "fold" (fun () -> print_int (Queue.fold (fun n x -> (10 * n) + x) 0 twin));
  attempt "add during iter" (fun () ->
      Queue.iter (fun x -> print_int x; if x < 3 then Queue.add (x + 6) twin) twin);
  attempt "drained" (fun () ->
      option (Queue.take_opt q); option (Queue.take_opt q); option (Queue.peek_opt q);
      Queue.add 7 q; queue q; Queue.clear q; print_int (Queue.pop q));
  attempt "top" (fun () -> print_int (Queue.top q));
  let s = Stack.of_seq (List.to_seq [ 1; 2; 3 ]) in
  let twin = Stack.copy s in
  attempt "pop" (fun () ->
      print_int (Stack.pop s); print_int (Stack.top s); Stack.push 4 s; stack s; stack twin);
  attempt "traverse" (fun () -> Stack.iter print_int s; print_int (Stack.fold ( - ) 0 s));
  attempt "emptied" (fun () ->
      option (Stack.pop_opt s); Stack.clear s; option (Stack.pop_opt s); option (Stack.top_opt s);
      print_int (Stack.pop s))
