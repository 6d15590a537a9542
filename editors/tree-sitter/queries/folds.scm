[
  (block)
  (list)
  (rule_declaration)
  (ordering_declaration)
] @fold

(comment)+ @fold
