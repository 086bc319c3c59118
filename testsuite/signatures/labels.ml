(* Labelled and optional arguments. *)

module Order = struct
  let f ~a ~b = a - b
  let g = f ~b:1
  let h = f 1 2
  let i = f ~b:1 ~a:2
  let o ?(x=1) ?y () = x + (match y with None -> 0 | Some y -> y)
  let a = o ()
  let b = o ~y:1
  let c = o ?x:None ()
  let d = List.map o [()]
  let e ?x y = y
  let j = e 1 ~x:2
  let k g = g ~a:1 ~b:2 ?c:None 3
  let l = () |> o
  let m = o @@ ()
end

module Recursive = struct
  let rec f ?(n=0) l = match l with [] -> n | _ :: t -> f ~n:(n+1) t
  let rec g ~x ~y = if x = 0 then y else g ~y ~x:(x-1)
  let rec h x = k ~b:1 ~a:x and k ~a ~b = a + b
end

module Erasure = struct
  let f ?x y = y
  let g : int -> int = f
  let h = (f : int -> int)
  type r = {k : int -> int}
  let r = {k = f}
  let i = Some f
end

module Pipes = struct
  let p f = f
  let f ?(a=1) ~b () = a + b
  let x = () |> f ~b:1
  let y = f ~b:1 @@ ()
  let z = [1] |> List.map @@ fun x -> x
  let w = ListLabels.map ~f:succ [1], ListLabels.fold_left [1] ~init:0 ~f:(+), ListLabels.map succ [1]
  let v = Option.value ~default:1 None, Hashtbl.create ~random:false 1 |> Hashtbl.length
  let u = List.map (Option.value ~default:1) [None]
  let t = List.map Hashtbl.create [1] |> List.length
  let s = Fun.protect ~finally:(fun () -> ()) @@ fun () -> 1
  let r ~x:(a, b) ?y:(c : int option) ?(z : float = 1.) () = a + b
  let q = 1 |> fun x -> x
end
