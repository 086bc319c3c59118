rule token = parse ('a' | 'b' { 0 }
