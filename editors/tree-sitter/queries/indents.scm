[
  (block)
  (list)
  (filter)
  (comprehension)
  (arguments)
  (parameters)
  (parenthesized_expression)
] @indent.begin

; What is often too long for one line.
[
  (rule_declaration)
  (ordering_declaration)
  (variable_declaration)
  (property_declaration)
  (suits_declaration)
  (ranks_declaration)
  (cards_declaration)
  (assignment_statement)
  (let_statement)
  (message_statement)
  (deal_statement)
  (return_statement)
  (winner_statement)
] @indent.begin
(choose_statement ".") @indent.begin

(block "}" @indent.end)
["}" "]" ")"] @indent.branch

(string) @indent.auto
