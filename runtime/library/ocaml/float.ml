type t = float
type fpclass = Stdlib.fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan

external neg : float -> float = "%negfloat"
external add : float -> float -> float = "%addfloat"
external sub : float -> float -> float = "%subfloat"
external mul : float -> float -> float = "%mulfloat"
external div : float -> float -> float = "%divfloat"
external abs : float -> float = "%absfloat"
external of_int : int -> float = "%floatofint"
external to_int : float -> int = "%intoffloat"

let zero = 0.
let one = 1.
let minus_one = -1.
let pi = 0x1.921fb54442d18p1
let infinity = infinity
let neg_infinity = neg_infinity
let nan = nan
let signaling_nan = nan
let quiet_nan = Rt_float.nan
let max_float = max_float
let min_float = min_float
let epsilon = epsilon_float
let of_string = float_of_string
let of_string_opt = float_of_string_opt
let to_string = string_of_float

let classify_float = classify_float
let is_finite x = abs x <= max_float
let is_infinite x = abs x > max_float
let is_nan (x : float) = x <> x
let is_integer x = is_finite x && Rt_float.trunc x = x
let sign_bit = Rt_float.sign_bit
let copy_sign = copysign
let trunc = Rt_float.trunc
let round = Rt_float.round
let ceil = ceil
let floor = floor
let rem = mod_float
let modf = modf
let frexp = frexp
let ldexp = ldexp
let fma = Rt_fma.fma

let next_after x y =
  if is_nan x || is_nan y then x +. y
  else if x = y then y
  else if x = 0. then copy_sign 0x1p-1074 y
  else Rt_float.step x (if x < y = (x > 0.) then 1 else -1)

let succ x = next_after x infinity
let pred x = next_after x neg_infinity

let compare (x : t) y = compare x y
let equal (x : t) y = x = y || (is_nan x && is_nan y)

let before x y = x < y || (x = y && sign_bit x)
let min x y = if before x y || is_nan x then x else y
let max x y = if before y x || is_nan x then x else y
let min_max x y = (min x y, max x y)
let min_num x y = if before x y || is_nan y then x else y
let max_num x y = if before y x || is_nan y then x else y
let min_max_num x y = (min_num x y, max_num x y)
let hash (x : t) = Rt_hash.hash x
let seeded_hash seed (x : t) = Rt_hash.seeded_hash 10 100 seed x

let pow = ( ** )
let sqrt = sqrt
let cbrt = Rt_root.cbrt
let hypot = hypot
let exp = exp
let exp2 = Rt_exp.exp2
let expm1 = expm1
let log = log
let log2 = Rt_log.log2
let log10 = log10
let log1p = log1p
let cos = cos
let sin = sin
let tan = tan
let acos = acos
let asin = asin
let atan = atan
let atan2 = atan2
let cosh = cosh
let sinh = sinh
let tanh = tanh
let acosh = acosh
let asinh = asinh
let atanh = atanh
let erf = Rt_erf.erf
let erfc = Rt_erf.erfc

module Array = Rt_floatarray
module ArrayLabels = Rt_floatarrayLabels
