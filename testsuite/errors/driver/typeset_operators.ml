let a = 3 – 1
let f = fun x → x
let b = a ≤ 2
