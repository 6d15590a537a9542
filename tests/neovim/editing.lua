-- Writing a game with the plugin.

local t = dofile(vim.fs.dirname(arg[0]) .. "/support/editor.lua")

t.test("a broken game is mended, explained, completed, renamed and formatted", function(editor)
  editor:open(
    "broken.PIP",
    [[Game "High Card" requires 2 players.
Deck stock   = 2..5~H.
Action main {
for p in players { deal 1 from stock to p. }
}]]
  )
  editor:wait_until("#vim.diagnostic.get(0) == 1")
  t.contains(editor:lua("vim.diagnostic.get(0)[1].message"), "`deal` moves cards to a pile")

  editor:go_to("p. }")
  editor:picks("hand")
  editor:type("gra")
  editor:wait_for("to p->hand.")
  editor:wait_until("#vim.diagnostic.get(0) == 0")
  editor:wait_until("#vim.lsp.inlay_hint.get({ bufnr = 0 }) == 2")
  editor:wait_for_lenses(3)

  editor:go_to("~H")
  editor:type("K")
  editor:wait_until("#vim.api.nvim_list_wins() == 2")
  t.contains(editor:lua("table.concat(vim.fn.getbufline(vim.fn.winbufnr(2), 1, '$'))"), "2♥ 3♥ 4♥ 5♥")

  editor:type("GOshuffle sto<C-x><C-o>")
  editor:wait_for("shuffle stock")
  editor:type(".<Esc>")
  editor:wait_until("vim.fn.mode() == 'n'")

  editor:go_to("stock")
  editor:lua("vim.lsp.buf.rename('deck')")
  editor:wait_for("shuffle deck.")
  editor:lua("vim.lsp.buf.format({ timeout_ms = 60000 })")
  t.contains(editor:text(), "Deck deck = 2..5~H.")
  t.contains(editor:text(), "  for p in players {\n    deal 1 from deck to p->hand.\n  }\n  shuffle deck.\n}")
end)

---@param editor Editor
---@param text string
---@return string group that colours the start of `text`
local function colour(editor, text)
  editor:go_to(text)
  return editor:lua("vim.fn.synIDattr(vim.fn.synID(vim.fn.line('.'), vim.fn.col('.'), 1), 'name')")
end

t.test("the syntax knows strings, comments and both dialects", function(editor)
  editor:open(
    "colours.pip",
    [[Game "A {title}" requires 2 players. # deal "
Action main { message "x \" # {p->name}
still text". let roll be Q~S. give(10). }]]
  )
  for text, group in pairs({
    Game = "pipDeclaration",
    title = "pipLabel",
    deal = "pipComment",
    ["# {p"] = "pipString",
    ["p->"] = "pipInterpolation",
    name = "pipProperty",
    still = "pipString",
    roll = "",
    Q = "pipFace",
    give = "pipCall",
    ["10"] = "pipNumber",
  }) do
    t.equal({ text, colour(editor, text) }, { text, group })
  end
  editor:lua("vim.fn.append(1, 'Using extensions.')")
  t.equal({ colour(editor, "roll"), colour(editor, "still") }, { "pipExtensionStatement", "pipString" })
end)

t.test("a word that is not reserved is coloured only in its place", function(editor)
  editor:open(
    "placed.pip",
    [[Game "G" requires 2 players. Using extensions.
Suits Sun marked "{sign}". Cards 2~Sun times 2. Area row[up to 3] labeled "Row".
Action main { show row to players. let hide be 1. reverse(hide). }]]
  )
  for text, group in pairs({
    Suits = "pipExtensionDeclaration",
    marked = "pipExtensionKeyword",
    sign = "pipLabel",
    times = "pipExtensionKeyword",
    ["up to"] = "pipExtensionKeyword",
    show = "pipExtensionStatement",
    hide = "pipExtended",
    reverse = "pipCall",
  }) do
    t.equal({ text, colour(editor, text) }, { text, group })
  end
end)

t.test("an expression in braces is coloured, and a lone `mod` there is a name", function(editor)
  editor:open("braces.pip", 'message "{mod} {[n * 3 for n in bids where n mod 2 == 0]}".')
  for text, group in pairs({
    ["mod}"] = "pipInterpolation",
    ["*"] = "pipOperator",
    ["for"] = "pipRepeat",
    where = "pipInfix",
    ["mod 2"] = "pipInfix",
  }) do
    t.equal({ text, colour(editor, text) }, { text, group })
  end
end)

t.test("every keyword of the language has a colour", function(editor)
  local kinds = table.concat(vim.fn.readfile(t.repository .. "/syntax/src/kind.rs"), "\n")
  local words = {}
  for word in kinds:gmatch('%w+Kw "(%a+)"') do
    table.insert(words, word == "top" and "top of" or word)
  end
  assert(#words > 70, "the table of keywords has moved")
  editor:open("words.pip", "Using extensions.\n" .. table.concat(words, "\n"))
  for _, word in ipairs(words) do
    assert(vim.startswith(colour(editor, "\\<" .. word .. "\\>"), "pip"), word)
    assert(colour(editor, "\\<" .. word .. "\\>") ~= "pipExtended", word)
  end
end)

t.test("the indent is the formatter's", function(editor)
  local games = vim.fn.glob(t.repository .. "/examples/**/*.pip", true, true)
  assert(#games > 10)
  for _, game in ipairs(games) do
    local text = table.concat(vim.fn.readfile(game), "\n")
    -- The inner parts of a long line, set further in, are the formatter's alone to place.
    local flat = text:gsub("\n +([^\n]*[{}])\n", "\n%1\n"):gsub("\n +(%a+ [^\n]* to )", "\n%1")
    assert(flat ~= text, game)
    editor:open(vim.fs.basename(game), flat)
    editor:command("silent normal! gg=G")
    t.equal(editor:text(), text)
  end
end)

t.test("lines are indented as they are typed, and can be commented", function(editor)
  editor:open("typed.pip", "")
  editor:type(
    'iAction main {<CR>if True { # {<CR>message "{ \\".".<CR>} else {<CR>deal 1<CR>from a to b.<CR>}<CR>}<Esc>3Ggcc'
  )
  editor:wait_for("# message")
  t.equal(vim.split(editor:text(), "\n"), {
    "Action main {",
    "  if True { # {",
    '    # message "{ \\".".',
    "  } else {",
    "    deal 1",
    "        from a to b.",
    "  }",
    "}",
  })
end)

t.test("the help opens, and its tags are up to date", function(editor)
  editor:command("help pip")
  t.contains(editor:text(), ":PipPlaytest")
  vim.fn.writefile(vim.fn.readfile(t.plugin .. "/doc/pip.txt"), editor.folder .. "/pip.txt")
  editor:command("helptags .")
  t.equal(vim.fn.readfile(t.plugin .. "/doc/tags"), vim.fn.readfile(editor.folder .. "/tags"))
end)

t.test("a missing binary is reported, with what to do", function(editor)
  editor:command("checkhealth pip")
  editor:wait_for("OK pip-lsp ")
  editor:command("bwipeout")
  editor:lua("vim.lsp.config('pip', { cmd = { '/nowhere/pip-lsp', '--stdio' } })")
  editor:open("game.pip", "")
  editor:wait_for_message("Cannot run `/nowhere/pip-lsp`")
  for _, command in ipairs({ "PipRun", "PipPlaytest" }) do
    editor:command("messages clear")
    editor:command(command)
    editor:wait_for_message(":help pip-install")
  end
  editor:command("checkhealth pip")
  editor:wait_for("ERROR `/nowhere/pip-lsp` was not found")
end)

t.finish()
