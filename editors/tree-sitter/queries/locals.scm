; Neovim's plugins read the captures with a kind, and the tree-sitter CLI those without.

[
  (source_file)
  (action_declaration)
  (function_declaration)
  (rule_declaration)
  (ordering_declaration)
  (block)
  (for_statement)
  (filter)
  (comprehension)
] @local.scope

(parameter name: (identifier) @local.definition @local.definition.parameter)

(area_declaration name: (identifier) @local.definition @local.definition.var)
(variable_declaration name: (identifier) @local.definition @local.definition.var)
(let_statement name: (identifier) @local.definition @local.definition.var)
(for_statement name: (identifier) @local.definition @local.definition.var)
(filter name: (identifier) @local.definition @local.definition.var)
(comprehension name: (identifier) @local.definition @local.definition.var)

(suit_item name: (identifier) @local.definition @local.definition.constant)
(rank_item name: (identifier) @local.definition @local.definition.constant)

([
  (action_declaration name: (identifier) @local.definition.function)
  (function_declaration name: (identifier) @local.definition.function)
  (rule_declaration name: (identifier) @local.definition.function)
  (ordering_declaration name: (identifier) @local.definition.function)
]
  (#set! definition.function.scope "parent"))

; A property may be spelled like a local, and is no use of it.
(_reference/identifier) @local.reference
(call function: (identifier) @local.reference)
(play_statement rule: (identifier) @local.reference)
(canplay_expression rule: (identifier) @local.reference)
(order_statement ordering: (identifier) @local.reference)
