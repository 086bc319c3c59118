type vec = { x : float; y : float; z : float }
let vec x y z = { x; y; z }
let ( +| ) a b = vec (a.x +. b.x) (a.y +. b.y) (a.z +. b.z)
let ( *| ) s a = vec (s *. a.x) (s *. a.y) (s *. a.z)
let ( !- ) a = -1. *| a
let ( -| ) a b = a +| !-b
let dot a b = a.x *. b.x +. a.y *. b.y +. a.z *. b.z
let unit v = (1. /. sqrt (dot v v)) *| v

type ray = { origin : vec; dir : vec }
type material = Matte of float | Mirror of { tint : float } | Checks of material * material
type shape =
  | Sphere of vec * float * material
  | Floor of float * material
  | Group of { centre : vec; radius : float; parts : shape array }
type hit = { t : float; normal : vec; material : material }

let at { origin; dir } t = origin +| t *| dir

let sphere ray centre r =
  let v = centre -| ray.origin in
  let b = dot v ray.dir in
  let disc = b *. b -. dot v v +. r *. r in
  if disc < 0. then infinity else
    match b -. sqrt disc, b +. sqrt disc with
    | t, _ when t > 1e-6 -> t
    | _, t when t > 1e-6 -> t
    | _ -> infinity

let rec intersect ray best = function
  | Sphere (c, r, material) ->
    let t = sphere ray c r in
    if t < best.t then { t; normal = unit (at ray t -| c); material } else best
  | Floor (y, material) ->
    let t = (y -. ray.origin.y) /. ray.dir.y in
    if t > 1e-6 && t < best.t then { t; normal = vec 0. 1. 0.; material } else best
  | Group g ->
    if sphere ray g.centre g.radius = infinity then best else Array.fold_left (intersect ray) best g.parts

let rec flake level c r =
  let ball = Sphere (c, r, if level mod 2 = 0 then Mirror { tint = 0.8 } else Matte 1.) in
  if level = 0 then ball else
    let child (dx, dy) = flake (level - 1) (c +| (1.5 *. r) *| unit (vec dx dy (-0.3))) (r /. 2.) in
    Group { centre = c; radius = 3. *. r; parts = Array.append [| ball |] (Array.map child [| -1., 0.4; 1., 0.4 |]) }

let scene = [ flake 1 (vec 0. 0. 4.) 1.; Floor (-1., Checks (Matte 0.9, Matte 0.3)) ]
let light = unit (vec (-1.) 3. (-2.))
let trace ray = List.fold_left (intersect ray) { t = infinity; normal = light; material = Matte 0. } scene

let rec shade depth ray =
  let ({ t; normal; _ } as hit) = trace ray in
  if not (Float.is_finite t) || depth > 3 then 0. else
    let p = at ray t in
    let rec colour = function
      | Checks (a, b) -> colour (if (int_of_float (floor p.x) + Float.to_int (ceil p.z)) land 1 = 0 then a else b)
      | Mirror { tint } -> 0.1 +. tint *. shade (depth + 1) { origin = p; dir = ray.dir -| (2. *. dot ray.dir normal) *| normal }
      | Matte k ->
        let lit = (trace { origin = p; dir = light }).t = infinity in
        k *. (0.15 +. if lit then Float.max 0. (dot normal light) else 0.) in
    colour hit.material

let width, height = 40, 14
let ramp = " .:-=+*#%@"

let image = Array.init height (fun j -> Array.init width (fun i ->
    let f n k = (float k +. 0.5) /. float n -. 0.5 in
    shade 0 { origin = vec 0. 0.2 0.; dir = unit (vec (1.4 *. f width i) (-. f height j) 1.) }))

let () =
  image |> Array.iter (fun row ->
      Array.iter (fun v -> print_char ramp.[min 9 (truncate (v *. 10.))]) row;
      print_string "|\n");
  let all = Array.concat (Array.to_list image) in
  Printf.printf "%.15f\n" (Array.fold_left ( +. ) 0. all);
  let pgm = Buffer.create 1024 in
  Printf.bprintf pgm "P5\n%d %d\n255\n" width height;
  Array.iter (fun v -> Buffer.add_char pgm (char_of_int (min 255 (int_of_float (255. *. v))))) all;
  let file, oc = Filename.open_temp_file ~mode:[Open_binary] ~temp_dir:"." "scene" ".pgm" in
  Buffer.output_buffer oc pgm;
  output_binary_int oc (-2);
  Printf.printf "%d bytes\n" (pos_out oc);
  close_out oc;
  print_endline (Digest.to_hex (Digest.file file));
  let ic = open_in_bin file in
  print_endline (input_line ic);
  seek_in ic (in_channel_length ic - 4);
  Printf.printf "%d\n" (input_binary_int ic);
  close_in ic;
  Sys.remove file
