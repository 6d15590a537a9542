; Helix gives each use of a name the colour that its definition has here.

[
  (action_declaration)
  (function_declaration)
  (rule_declaration)
  (ordering_declaration)
  (block)
  (for_statement)
] @local.scope

(parameter name: (identifier) @local.definition.variable.parameter)
(let_statement name: (identifier) @local.definition.variable)
(for_statement name: (identifier) @local.definition.variable)

(identifier) @local.reference

; These are no uses of a local name, even where they are spelled like one.
(property_access property: (identifier) @variable.other.member)
(call function: (identifier) @function)
(label_statement name: (identifier) @label)
(skip_statement label: (identifier) @label)
