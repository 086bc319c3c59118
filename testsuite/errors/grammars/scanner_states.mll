let x = ['a' 'b']
let x5 = x x x x x
rule token = parse x* 'a' x5 x5 x5 x5 { 0 }
