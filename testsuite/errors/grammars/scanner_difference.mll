rule token = parse _ # "ab" { 0 }
