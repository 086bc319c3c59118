let first = "Ann"
