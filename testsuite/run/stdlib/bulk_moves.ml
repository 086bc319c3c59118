(* Blits of every short length and overlap, in young and old arrays, agree with a copy made element by element. *)

let agrees make old =
  let right = ref true in
  for n = 0 to 21 do
    List.iter
      (fun (from, into) ->
        let a = Array.init 30 make in
        if old then Gc.minor ();
        let expected = Array.init 30 (fun i -> make (if i >= into && i < into + n then i - into + from else i)) in
        let fresh = Array.init 30 (fun i -> make (i + 100)) in
        Array.blit a from a into n;
        if a <> expected then right := false;
        Array.blit fresh from a into n;
        Gc.minor ();
        for i = 0 to n - 1 do
          if a.(into + i) <> make (from + i + 100) then right := false
        done)
      [ (0, 1); (1, 0); (8, 3); (2, 7) ]
  done;
  !right

let bytes_agree () =
  let right = ref true and letter i = Char.chr (i + 32) in
  for n = 0 to 80 do
    List.iter
      (fun (from, into) ->
        let b = Bytes.init 90 letter and inside i = i >= into && i < into + n in
        Bytes.blit b from b into n;
        if b <> Bytes.init 90 (fun i -> letter (if inside i then i - into + from else i)) then right := false;
        Bytes.fill b into n '\n';
        if b <> Bytes.init 90 (fun i -> if inside i then '\n' else letter i) then right := false)
      [ (0, 1); (1, 0); (9, 0); (0, 9) ]
  done;
  !right

let () =
  List.iter
    (fun old -> Printf.printf "%b %b %b\n" (agrees succ old) (agrees float old) (agrees string_of_int old))
    [ false; true ];
  Printf.printf "%b\n" (bytes_agree ())
