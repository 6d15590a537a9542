-- `:PipRun`: the card table of `pip-lsp run`, in a terminal split.

local server = require("pip.server")
local source = require("pip.source")

local M = {}

M.words =
  { "--players", "--teams", "--names", "--bots", "--skill", "--set", "--seed", "--pace", "--plain", "--max-steps" }

---What a table needs to look its best.
local TABLE_COLUMNS, TABLE_ROWS = 80, 24

---Takes the place of the last game in this tab, if that is still shown.
---@param modifiers vim.api.keyset.parse_cmd.mods
local function open_split(modifiers)
  local last = vim.iter(vim.api.nvim_tabpage_list_wins(0)):find(function(window)
    return vim.b[vim.api.nvim_win_get_buf(window)].pip_source ~= nil
  end)
  if last then
    vim.api.nvim_set_current_win(last)
    local screen = vim.api.nvim_get_current_buf()
    vim.cmd.enew()
    vim.api.nvim_buf_delete(screen, { force = true })
  else
    local is_wide = vim.api.nvim_win_get_width(0) > 2 * TABLE_COLUMNS
    local vertical = modifiers.vertical or (is_wide and not modifiers.horizontal)
    local split = (modifiers.split or "") ~= "" and modifiers.split or "belowright"
    local tab = (modifiers.tab or -1) >= 0 and modifiers.tab or nil
    vim.cmd.new({ mods = { vertical = vertical, split = split, tab = tab } })
  end
  if vim.api.nvim_win_get_height(0) < TABLE_ROWS then
    vim.api.nvim_win_set_height(0, TABLE_ROWS)
  end
end

---The errors or the fault that a finished game has left on the screen.
---@param screen integer
---@return { line: integer, column: integer, text: string }[]
local function problems_on(screen)
  -- The terminal has broken long lines, wherever its edge was.
  local text = table.concat(vim.api.nvim_buf_get_lines(screen, 0, -1, true))
  local problems = {}
  for kind, message, line, column in text:gmatch("(%l+)(%[[%l-]+%]: .-) +%-%-> .-:(%d+):(%d+)") do
    if not vim.endswith(kind, "warning") then
      table.insert(problems, { line = tonumber(line), column = tonumber(column), text = message })
    end
  end
  return problems
end

---@param screen integer
---@param keys string
local function show_keys(screen, keys)
  for _, window in ipairs(vim.fn.win_findbuf(screen)) do
    vim.wo[window][0].statusline = "Pip%=" .. keys
  end
end

---@param buffer integer
---@param screen integer
---@param status integer
local function on_exit(buffer, screen, status)
  if not vim.api.nvim_buf_is_valid(screen) then
    return
  end
  -- In Terminal mode the next key would close the split, and the result with it.
  if vim.api.nvim_get_current_buf() == screen then
    vim.cmd.stopinsert()
  end
  vim.keymap.set("n", "q", "<Cmd>bwipeout!<CR>", { buffer = screen, desc = "Close the game" })
  local problems = status == 1 and vim.api.nvim_buf_is_valid(buffer) and problems_on(screen) or {}
  if #problems > 0 then
    source.list(buffer, "Pip game", problems)
    vim.keymap.set("n", "<CR>", "<Cmd>cfirst<CR>", { buffer = screen, desc = "Go to what went wrong" })
  end
  show_keys(screen, #problems > 0 and "Enter: go to the line   q: close" or "q: close")
end

---@param buffer integer
---@param flags string[] of `pip-lsp run`
---@param modifiers vim.api.keyset.parse_cmd.mods
function M.from_user(buffer, flags, modifiers)
  local binary = server.binary_or_complain()
  if not binary then
    return
  end
  local command = vim.iter({ binary, "run", flags, "--", source.file(buffer) }):flatten():totable()
  open_split(modifiers)
  local screen = vim.api.nvim_get_current_buf()
  vim.b.pip_source = buffer
  vim.fn.jobstart(command, {
    term = true,
    on_exit = function(_, status)
      on_exit(buffer, screen, status)
    end,
  })
  -- Closing the split ends the game.
  vim.bo.bufhidden = "wipe"
  vim.bo.buflisted = false
  show_keys(screen, [[CTRL-\ CTRL-N: back to Neovim   i: play on]])
  vim.cmd.startinsert()
end

---@alias pip.Settings table<string, integer|boolean|string>

---@class pip.Game the argument of `pip.runGame`
---@field players integer?
---@field teams integer?
---@field seed integer?
---@field bots "all"|integer[]|nil
---@field skill string|string[]|nil
---@field set pip.Settings?

---@param set pip.Settings
---@return string[] words such as `limit=50`
function M.assignments(set)
  local words = {}
  for name, value in vim.spairs(set) do
    table.insert(words, (type(value) == "number" and "%s=%d" or "%s=%s"):format(name, value))
  end
  return words
end

---@param game pip.Game
---@return string[] flags of `pip-lsp run`
function M.flags(game)
  local flags = {}
  for _, name in ipairs({ "bots", "players", "teams", "skill", "seed" }) do
    local value = game[name]
    if type(value) == "number" then
      vim.list_extend(flags, { "--" .. name, ("%d"):format(value) })
    elseif value ~= nil and value ~= vim.NIL then
      vim.list_extend(flags, { "--" .. name, type(value) == "table" and table.concat(value, ",") or value })
    end
  end
  for _, assignment in ipairs(M.assignments(type(game.set) == "table" and game.set or {})) do
    vim.list_extend(flags, { "--set", assignment })
  end
  return flags
end

---@param buffer integer
---@param game pip.Game
function M.from_server(buffer, game)
  M.from_user(buffer, M.flags(game), {})
end

return M
