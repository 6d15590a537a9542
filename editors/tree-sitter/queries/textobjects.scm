(action_declaration body: (block "{" _+ @function.inner "}"))
(function_declaration body: (block "{" _+ @function.inner "}"))
(rule_declaration value: (_) @function.inner)
(ordering_declaration value: (_) @function.inner)
[(action_declaration) (function_declaration) (rule_declaration) (ordering_declaration)] @function.outer

(block "{" _+ @block.inner "}")
(block) @block.outer

(if_statement body: (block "{" _+ @conditional.inner "}"))
(elseif_clause body: (block "{" _+ @conditional.inner "}"))
(else_clause body: (block "{" _+ @conditional.inner "}"))
(option body: (block "{" _+ @conditional.inner "}"))
[(if_statement) (ask_statement)] @conditional.outer

(for_statement body: (block "{" _+ @loop.inner "}"))
(forever_statement body: (block "{" _+ @loop.inner "}"))
(while_statement body: (block "{" _+ @loop.inner "}"))
(repeat_statement body: (block "{" _+ @loop.inner "}"))
[(for_statement) (forever_statement) (while_statement) (repeat_statement)] @loop.outer

(parameters (parameter) @parameter.inner @parameter.outer . ","? @parameter.outer)
(arguments (_) @parameter.inner @parameter.outer . ","? @parameter.outer)

(arguments "(" _+ @call.inner ")")
(call) @call.outer

(assignment_statement target: (_) @assignment.lhs value: (_) @assignment.rhs @assignment.inner) @assignment.outer
(let_statement name: (_) @assignment.lhs value: (_) @assignment.rhs @assignment.inner) @assignment.outer

(return_statement value: (_) @return.inner)
(return_statement) @return.outer

(_statement) @statement.outer
(number) @number.inner
(comment) @comment.outer
