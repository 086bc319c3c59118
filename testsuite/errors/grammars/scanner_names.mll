let digit = ['0'-'9']
rule token = parse digits+ { 0 }
