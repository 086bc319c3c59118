type shape = Dot

val area : shape -> float
