; Where two patterns capture one node, the later one wins.

(identifier) @variable
(builtin_list) @variable.builtin
(parameter name: (identifier) @variable.parameter)

(property_access property: (identifier) @property)
(property_declaration name: (identifier) @property)

(action_declaration name: (identifier) @function)
(function_declaration name: (identifier) @function)
(rule_declaration name: (identifier) @function)
(ordering_declaration name: (identifier) @function)
(call function: (identifier) @function.call)
(play_statement rule: (identifier) @function.call)
(canplay_expression rule: (identifier) @function.call)
(order_statement ordering: (identifier) @function.call)
(unfinished ["play" "canplay"] . (identifier) @function.call)
(unfinished ["Action" "Function" "Rule" "Ordering"] . [(identifier) @function (call (identifier) @function)])

(label_statement name: (identifier) @label)
(skip_statement label: (identifier) @label)

(suit_item name: (identifier) @constant)
(rank_item name: (identifier) @constant)
[(rank) (suit) (wildcard) (area_option)] @constant.builtin
(number) @number
(boolean) @boolean
(type) @type.builtin
(comment) @comment
[(string) (unclosed_string)] @string
(escape_sequence) @string.escape

[
  "Game" "Using" "extensions" "Suits" "Ranks" "Cards" "Lowest" "score" "wins"
  "ask" "auto" "restock" "deal" "label" "let" "message" "order" "play" "rotate" "shuffle" "skip"
  "winner" "roll" "show" "hide" "reverse"
  "all" "at" "be" "by" "called" "choice" "colored" "from" "has" "in" "is" "labeled" "leaving" "like"
  "marked" "of" "requires" "returns" "saying" "starting" "taking" "times" "to" "top" "up" "where"
] @keyword
(heading ["player" "players" "teams"] @keyword)
(area_declaration "Area" @keyword)
(unfinished "Area" @keyword)
["Action" "Function" "Rule" "Ordering"] @keyword.function
["if" "elseif" "else"] @keyword.conditional
["for" "forever" "while" "repeat" "until" "break" "continue"] @keyword.repeat
"return" @keyword.return
["and" "or" "not" "mod" "canplay" "defined"] @keyword.operator

["=" "+=" "-=" "*=" "/=" "==" "!=" "<" "<=" ">" ">=" "+" "-" "*" "/" "~" ".." "->"] @operator
["." "," ";"] @punctuation.delimiter
["(" ")" "[" "]" "{" "}"] @punctuation.bracket
(interpolation ["{" "}"] @punctuation.special)
