val first : string
val last : string
