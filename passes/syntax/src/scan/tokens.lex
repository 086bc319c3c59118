# The tokens of OCaml and Mini-Caml. The build script turns each automaton into an enum and a table.
# The longest match wins, and then the earlier rule. The notation is that of `minicaml_regex::Regexes::read`.

newline     = "\r"* "\n"
letter      = [a-zA-Z0-9_']
lower       = [a-z_] letter*
upper       = [A-Z] letter*
hex         = [0-9a-fA-F]
digits      = [0-9] [0-9_]*
hex_digits  = "0" [xX] hex (hex | "_")*
integer     = (digits | hex_digits | "0" [oO] [0-7] [0-7_]* | "0" [bB] [01] [01_]*) [lLn]?
float       = digits ("." [0-9_]*)? ([eE] [+\-]? digits)? | hex_digits ("." (hex | "_")*)? ([pP] [+\-]? digits)?
escape      = "\\" ([\\"'ntbr ] | [0-9] [0-9] [0-9] | "o" [0-7] [0-7] [0-7] | "x" hex hex)
character   = "'" ([^\\'\r\n] | newline | escape) "'"
symbol      = [!$%&*+\-./:<=>?@^|~]
dot_symbol  = [!$%&*+\-/:=>?@^|]
let_symbol  = [$&*+\-/<=>@^|]
quote       = "{" [a-z_]* "|"
curly_left  = "\xE2\x80" [\x98\x9C] | [\x91\x93]
curly_right = "\xE2\x80" [\x99\x9D] | [\x92\x94]
wide_space  = "\xC2"? "\xA0" | "\xE2\x80" [\x80-\x8B\xAF] | "\xE3\x80\x80"

automaton Code
    Blank        ([ \t\x0C] | "\r" | newline ("#" [ \t]* [0-9]+ [ \t]* "\"" [^\n]*)?)+
    OpenComment  "(*"
    OpenString   "\""
    OpenQuoted   quote
    Character    character
    Number       integer | float
    InfixWord    "mod" | "land" | "lor" | "lxor" | "lsl" | "lsr" | "asr" | "or"
    Lower        lower
    Upper        upper
    Label        "~" lower ":"
    Optional     "?" lower ":"
    LetOperator  "let" let_symbol dot_symbol*
    AndOperator  "and" let_symbol dot_symbol*
    Punctuation  [()[\]{}`'#,;.:~?!] | ";;" | ".." | "::" | ":=" | ":>" | "[|" | "|]" | "[<" | "[>" | "{<"
    Punctuation  "[@" | "[@@" | "[@@@" | "[%" | "[%%"
    Infix        [=<>|&$@^+\-*/%] symbol* | "!=" | "#" (symbol | "#")+
    Prefix       [!~?] (symbol | "#")+
    DotOperator  "." dot_symbol symbol*
    Extension    "{%" "%"? (letter | ".")+ " "* [a-z_]* "|"
    BadNumber    (integer | float) letter+
    BadCharacter "''" | "'\\" [^\n] ([^\n' ]* "'")?
    CurlyQuote   curly_left ([^\n\xE2\x91-\x94]* curly_right)? | curly_right
    WideSpace    wide_space (" "* wide_space)*
    Unicode      [\xC2-\xF4] [\x80-\xBF]+
    Illegal      [\x00-\xFF]

automaton InString
    Close        "\""
    Plain        [^"\\]+
    Escape       escape
    Unicode      "\\u{" hex+ "}"
    Continuation "\\" newline [ \t]*
    Backslash    "\\"

# Strings, characters and names are recognised, so that a `*)` or a quote inside one means nothing.
automaton InComment
    Open         "(*"
    Close        "*)"
    OpenString   "\""
    OpenQuoted   quote
    Other        ([^(*"'{] | [a-zA-Z_] letter*)+ | character | "''" | [\x00-\xFF]

# A .mll or .mly file, outside its OCaml code. What is `Other` is scanned as code, which explains stray text.
automaton Notation
    Blank        ([ \t\x0C\r] | newline ("#" [ \t]* [0-9]+ [ \t]* "\"" [^\n]*)?)+
    Blank        "/*" ([^*] | "*"+ [^*/])* "*"+ "/" | "//" [^\n]*
    Unclosed     "/*"
    Name         [a-zA-Z_] (letter | [.$])*
    Mark         "%" [a-z_]+ | "%%" | "%{" | [{<()[\]|*+?#^=:;,\-]
    Other        "(*" | [\x00-\xFF]
