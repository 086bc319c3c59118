type t = int

let zero = 0
let next n = float_of_int n
