(action_declaration body: (_) @function.inside) @function.around
(function_declaration body: (_) @function.inside) @function.around
(rule_declaration value: (_) @function.inside) @function.around
(ordering_declaration value: (_) @function.inside) @function.around

(parameters ((parameter) @parameter.inside . ","? @parameter.around) @parameter.around)
(arguments ((_) @parameter.inside . ","? @parameter.around) @parameter.around)

(list (_) @entry.inside @entry.around)
(option body: (_) @entry.inside) @entry.around

(comment) @comment.inside
(comment)+ @comment.around
