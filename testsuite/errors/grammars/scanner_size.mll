let a = "0123456789"
let b = a a a a a a a a a a a a a a a a a a a a
let c = b b b b b b b b b b b b b b b b b b b b
let d = c c c c c c c c c c c c c c c c c c c c
rule token = parse d d d d { 0 }
