if exists('b:current_syntax')
  finish
endif
let b:current_syntax = 'pip'

syntax case match
" A string may span lines, and one line near the top decides which words are keywords.
syntax sync fromstart

" Generated, up to the blank line.
syntax keyword pipDeclaration Game Area Action Rule Ordering
syntax keyword pipType Number Boolean String Rank Suit Card Player Team Deck CardList
syntax keyword pipType RankList SuitList PlayerList TeamList
syntax keyword pipStatement ask auto deal label let message order play restock rotate
syntax keyword pipStatement shuffle skip winner
syntax keyword pipConditional else elseif if
syntax keyword pipRepeat for forever
syntax keyword pipWordOperator and canplay defined not or
syntax keyword pipKeyword all at be by choice facedown faceup from in is
syntax keyword pipKeyword labeled leaving of requires spreadout squaredup starting to
syntax keyword pipBuiltin players standard teams
syntax keyword pipBoolean True False
syntax keyword pipFace J Q K A C H S D
syntax keyword pipExtensionDeclaration contained Function
syntax keyword pipExtensionType contained NumberList StringList
syntax keyword pipExtensionStatement contained return break continue roll
syntax keyword pipExtensionRepeat contained while repeat until
syntax keyword pipExtensionWordOperator contained mod
syntax keyword pipExtensionKeyword contained returns has called where

" These words are not reserved. A value follows each of them, which does not follow a name.
" Generated too, up to the blank line.
let s:value = '\s\+\%(\<\%(and\|be\|by\|choice\|else\|for\|from\|in\|labeled\|leaving\|like\|mod\|of\|or\|starting\|taking\|to\|where\)\>\)\@![0-9A-Za-z(\[%]'
execute 'syntax match pipExtensionDeclaration /\<\%(Suits\|Ranks\|Cards\)\>\ze' . s:value . '/ contained'
execute 'syntax match pipExtensionStatement /\<\%(show\|hide\|reverse\)\>\ze' . s:value . '/ contained'
execute 'syntax match pipExtensionKeyword /\<\%(times\|taking\|like\)\>\ze' . s:value . '/ contained'
syntax match pipExtensionKeyword /\%(message \|ask \)\@8<!\<\%(colored\|marked\|saying\)\>\ze\s*"/ contained nextgroup=pipLabel skipwhite

syntax match pipExtensionDeclaration /\<Lowest\s\+score\s\+wins\>/ contained
syntax match pipExtensionKeyword /\%(\[\s*\)\@9<=\<up\ze\s\+to\>/ contained
syntax match pipExtensionType /\<AreaList\>\%(\s*[-+=.]\)\@!/ contained

syntax match pipKeyword /\<top\ze\s\+of\>/
syntax match pipFace /%/
syntax match pipNumber /\<\d\+\>/
syntax match pipCall /\<\a\w*\ze(/
syntax match pipOperator /\.\.\|[-+*/=!<>]=\|[-+*/=<>~]/
syntax match pipArrow /->/ nextgroup=pipProperty skipwhite
syntax match pipProperty /\a\w*/ contained

syntax keyword pipTodo TODO FIXME contained
syntax match pipComment /#.*/ contains=pipTodo,@Spell

syntax region pipString start=/"/ skip=/\\./ end=/"/ contains=pipEscape,pipInterpolation,@Spell
syntax match pipEscape /\\./ contained
syntax match pipInterpolation /{[^{}"]*}/ contained contains=pipBrace,pipArrow,pipBuiltin,pipNumber,pipCall,
      \pipOperator,pipWordOperator,pipRepeat,pipKeyword,pipBoolean,pipFace,pipInfix
" Standard Pip has no word after a value in braces, so there these cannot be names.
syntax match pipInfix /\%([0-9A-Za-z_)\]] \)\@2<=\%(mod\|where\)\>/ contained
syntax match pipBrace /[{}]/ contained
" In the title and in an Area's label, braces are plain text.
syntax keyword pipDeclaration Game nextgroup=pipLabel skipwhite skipnl
syntax keyword pipKeyword labeled nextgroup=pipLabel skipwhite skipnl
syntax region pipLabel start=/"/ skip=/\\./ end=/"/ contained contains=pipEscape,@Spell

" Without `Using extensions.` its words are ordinary names.
syntax region pipExtended matchgroup=pipUsing start=/\<Using\_s\+extensions\>/ end=/\%$/
      \ contains=pipExtension.*,pipDeclaration,pipType,pipStatement,pipConditional,pipRepeat,
      \pipWordOperator,pipKeyword,pipBuiltin,pipBoolean,pipFace,pipNumber,pipCall,pipOperator,
      \pipArrow,pipComment,pipString

highlight default link pipDeclaration Structure
highlight default link pipType Type
highlight default link pipStatement Statement
highlight default link pipConditional Conditional
highlight default link pipRepeat Repeat
highlight default link pipWordOperator Keyword
highlight default link pipKeyword Keyword
highlight default link pipBuiltin Special
highlight default link pipBoolean Boolean
highlight default link pipFace Constant
highlight default link pipNumber Number
highlight default link pipCall Function
highlight default link pipOperator Operator
highlight default link pipArrow Operator
highlight default link pipProperty Identifier
highlight default link pipTodo Todo
highlight default link pipComment Comment
highlight default link pipString String
highlight default link pipLabel String
highlight default link pipEscape SpecialChar
highlight default link pipInterpolation Identifier
highlight default link pipInfix Keyword
highlight default link pipBrace Special
highlight default link pipUsing PreProc
highlight default link pipExtensionDeclaration pipDeclaration
highlight default link pipExtensionType pipType
highlight default link pipExtensionStatement pipStatement
highlight default link pipExtensionRepeat pipRepeat
highlight default link pipExtensionWordOperator pipWordOperator
highlight default link pipExtensionKeyword pipKeyword
