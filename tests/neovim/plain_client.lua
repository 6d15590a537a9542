-- The server in a Neovim that has no Pip plugin: `nvim --headless --clean -l THIS_FILE BINARY`.

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 10), "timed out waiting for " .. what)
end

local function contains(text, part)
  assert(text:find(part, 1, true), ("%q lacks %q"):format(text, part))
end

vim.api.nvim_buf_set_name(0, vim.fn.tempname() .. ".pip")
vim.api.nvim_buf_set_lines(0, 0, -1, false, {
  'Game "High Card" requires 2 players.',
  "Deck stock = 2..5~H.",
  "Action main {",
  '  message "♥". deal 1 from stock to players->first.',
  '  ask players->first { "Lose" { winner players->last. } "Win" { winner players->first. } }',
  "}",
})
local client = vim.lsp.get_client_by_id(vim.lsp.start({ name = "pip", cmd = { arg[1], "--stdio" } }))

wait_for("the diagnostic", function()
  return #vim.diagnostic.get(0) == 1
end)
local problem = vim.diagnostic.get(0)[1]
contains(problem.message, "`deal` moves cards to a pile")
local marked = vim.api.nvim_buf_get_text(0, problem.lnum, problem.col, problem.end_lnum, problem.end_col, {})
assert(marked[1] == "players->first", marked[1])

vim.api.nvim_buf_set_text(0, problem.lnum, problem.end_col, problem.lnum, problem.end_col, { "->hand" })
wait_for("the diagnostic to clear", function()
  return #vim.diagnostic.get(0) == 0
end)

vim.api.nvim_win_set_cursor(0, { 2, 17 })
vim.lsp.buf.hover()
wait_for("the hover", function()
  return #vim.api.nvim_list_wins() == 2
end)
local hover = vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2])
contains(table.concat(vim.api.nvim_buf_get_lines(hover, 0, -1, false), "\n"), "4 cards, 2♥ 3♥ 4♥ 5♥")

-- Neovim's own handlers stay in place; only the person at the keyboard is played by this script.
local shown = ""
vim.notify = function(text)
  shown = shown .. text .. "\n"
end
vim.api.nvim_echo = function(chunks)
  vim.notify(chunks[1][1])
end
vim.ui.select = function(items, _, choose)
  choose(items[2], 2)
end
client:exec_cmd({
  command = "pip.runGame",
  arguments = { { uri = vim.uri_from_bufnr(0), names = { "Ann", "Bo" }, bots = { 2 } } },
})
wait_for("the winner", function()
  return shown:find("wins", 1, true) ~= nil
end)
contains(shown, "Ann wins.")

vim.api.nvim_buf_set_lines(0, 3, 4, false, { "  winner stock->top->last_played_by." })
client:exec_cmd({ command = "pip.playtest", arguments = { { uri = vim.uri_from_bufnr(0), games = 10 } } })
wait_for("the playtest's fault", function()
  return vim.iter(vim.diagnostic.get(0, { lnum = 3 })):any(function(found)
    return found.message:find("happened in 10 of 10 games", 1, true) ~= nil
  end)
end)
io.write("neovim: 1 passed, 0 failed\n")
