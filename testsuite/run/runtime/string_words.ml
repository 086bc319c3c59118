(* Strings are compared and copied a word at a time: every length and offset near a word's size, in reused memory. *)
let text n = String.init n (fun i -> Char.chr (i * 37 land 255))
let with_byte s i c = String.mapi (fun j old -> if i = j then c else old) s
let digest = ref 0
let note n = digest := ((31 * !digest) + n + 1) land 0xffffff

let () =
  for n = 0 to 18 do
    ignore (Sys.opaque_identity (String.make 900 '\255'));
    Gc.minor ();
    for i = 0 to n do
      [ text i; text i ^ "\000"; with_byte (text n) i '\128'; with_byte (with_byte (text n) i '\001') (i + 1) '\255' ]
      |> List.iter (fun other ->
             note (String.compare (text n) other);
             note (String.compare other (text n));
             note (Bool.to_int (String.equal (text n) other)));
      [ (i, 9); (9, i) ]
      |> List.iter (fun (source, target) ->
             let bytes = Bytes.of_string (text 40) in
             Bytes.blit bytes source bytes target n;
             Bytes.fill bytes (20 + i) (n - i) 'x';
             Bytes.iter (fun c -> note (Char.code c)) bytes)
    done;
    print_endline (string_of_int !digest)
  done
