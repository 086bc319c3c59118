(* Automatic differentiation, forward and reverse, and a small network trained with it. *)

module type NUM = sig
  type t
  val const : float -> t
  val ( + ) : t -> t -> t
  val ( * ) : t -> t -> t
  val ( ~- ) : t -> t
  val inv : t -> t
  val exp : t -> t
  val log : t -> t
  val tanh : t -> t
end

module Extend (N : NUM) = struct
  include N
  let ( - ) a b = a + -b
  let ( / ) a b = a * inv b
  let one = const 1.
  let sigmoid x = inv (one + exp (-x))
  let sum = Array.fold_left ( + ) (const 0.)
  let dot a b = sum (Array.map2 ( * ) a b)
end

module Real = struct
  include Float
  let const = Fun.id
  let ( + ) = add and ( * ) = mul and ( ~- ) = neg
  let inv x = 1. /. x
end

module Dual (N : NUM) = struct
  open Extend (N)
  type nonrec t = { v : t; d : t }
  let chain f f' { v; d } = let y = f v in { v = y; d = d * f' v y }
  let derivative f x = (f { v = x; d = one }).d
  let const c = { v = const c; d = const 0. }
  let inv = chain inv (fun _ y -> -(y * y))
  and exp = chain exp (fun _ y -> y)
  and log = chain log (fun x _ -> inv x)
  and tanh = chain tanh (fun _ y -> one - y * y)
  and ( ~- ) a = { v = -a.v; d = -a.d }
  and ( + ) a b = { v = a.v + b.v; d = a.d + b.d }
  and ( * ) a b = { v = a.v * b.v; d = a.d * b.v + a.v * b.d }
end

module Tape () : sig
  include NUM
  val gradient : (t array -> t) -> float array -> float * float array
end = struct
  type t = { value : float; mutable adjoint : float }
  let tape = Stack.create ()
  let const value = { value; adjoint = 0. }
  let node value inputs =
    let r = const value in
    Stack.push (fun () -> List.iter (fun (x, w) -> x.adjoint <- x.adjoint +. w *. r.adjoint) inputs) tape;
    r
  let ( + ) a b = node (a.value +. b.value) [a, 1.; b, 1.]
  let ( * ) a b = node (a.value *. b.value) [a, b.value; b, a.value]
  let ( ~- ) a = node ~-.(a.value) [a, -1.]
  let inv a = let y = 1. /. a.value in node y [a, -.y *. y]
  let exp a = let y = exp a.value in node y [a, y]
  let log a = node (log a.value) [a, 1. /. a.value]
  let tanh a = let y = tanh a.value in node y [a, 1. -. y *. y]
  let gradient f xs =
    let xs = Array.map const xs in
    let y = f xs in
    y.adjoint <- 1.;
    Stack.iter (( |> ) ()) tape;
    Stack.clear tape;
    y.value, Array.map (fun x -> x.adjoint) xs
end

let hidden = 3
let samples = [| [|0.; 0.|], 0.; [|0.; 1.|], 1.; [|1.; 0.|], 1.; [|1.; 1.|], 0. |]

module Network (N : NUM) = struct
  let layer weights ~at ~units input =
    let n = Array.length input + 1 in
    Array.init units (fun u ->
      let row = Array.sub weights (at + u * n) n in
      let module E = Extend (N) in
      E.dot row (Array.append input [| E.one |]))
  let predict w x =
    let h = Array.map N.tanh (layer w ~at:0 ~units:hidden (Array.map N.const x)) in
    let [| out |] = layer w ~at:(3 * hidden) ~units:1 h [@@warning "-8"] in
    let open Extend (N) in
    sigmoid out
  let loss w =
    let open Extend (N) in
    let term (x, y) = let p = predict w x in if y > 0.5 then log p else log (one - p) in
    -sum (Array.map term samples) / const 4.
end

type adam = { rate : float; beta1 : float; beta2 : float; m : float array; s : float array; mutable t : int }

let adam ?(rate = 0.001) ?(betas = 0.9, 0.999) n =
  { rate; beta1 = fst betas; beta2 = snd betas; m = Array.make n 0.; s = Array.make n 0.; t = 0 }

let update ({ rate; beta1; beta2; m; s; _ } as o) w g =
  o.t <- succ o.t;
  for i = 0 to pred (Array.length w) do
    m.(i) <- beta1 *. m.(i) +. (1. -. beta1) *. g.(i);
    s.(i) <- beta2 *. s.(i) +. (1. -. beta2) *. g.(i) *. g.(i);
    let unbias x beta = x /. (1. -. beta ** float o.t) in
    w.(i) <- w.(i) -. rate *. unbias m.(i) beta1 /. (sqrt (unbias s.(i) beta2) +. 1e-8)
  done

let pp_vector ppf v =
  Format.fprintf ppf "@[<hov 2>[|%a|]@]"
    (Format.pp_print_seq ~pp_sep:(fun ppf () -> Format.fprintf ppf ";@ ") (fun ppf -> Format.fprintf ppf "%+.5f"))
    (Array.to_seq v)

let () =
  let module D1 = Dual (Real) in
  let module D2 = Dual (D1) in
  let module E = Extend (D2) in
  let f x = E.(log (one + x * x) * sigmoid x) in
  [-2.; 0.5; 30.] |> List.iter (fun x ->
    Format.printf "f''(%g) = %.12g@\n" x (D1.derivative (D2.derivative f) x));
  let module T = Tape () in
  let module Train = Network (T) in
  let module Run = Network (Real) in
  let module Slope = Network (D1) in
  let w = Array.init (4 * hidden + 1) (fun i -> sin (float (i * i + 1))) in
  let forward = w |> Array.mapi (fun i _ ->
    (Slope.loss (Array.mapi (fun j v -> D1.{ v; d = if i = j then 1. else 0. }) w)).D1.d) in
  Format.printf "gradient %a@.modes agree: %b@." pp_vector forward
    (Array.for_all2 (fun a b -> Float.abs (a -. b) < 1e-14) forward (snd (T.gradient Train.loss w)));
  let optimiser = adam (Array.length w) ~rate:0.1 in
  for epoch = 0 to 60 do
    let loss, g = T.gradient Train.loss w in
    if epoch mod 10 = 0 then Format.printf "epoch %3d  loss %.8f@." epoch loss;
    update optimiser w g
  done;
  Array.iter (fun (x, y) -> Format.printf "%a -> %5.1f%% (want %.0f)@." pp_vector x (100. *. Run.predict w x) y) samples
