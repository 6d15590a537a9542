# Turns the captures of the grammar's highlights into those that Helix's themes know.
s/@boolean/@constant.builtin.boolean/g
s/@function\.call/@function/g
s/@keyword\.conditional/@keyword.control.conditional/g
s/@keyword\.repeat/@keyword.control.repeat/g
s/@keyword\.return/@keyword.control.return/g
s/@number/@constant.numeric.integer/g
s/@property/@variable.other.member/g
s/@string\.escape/@constant.character.escape/g
