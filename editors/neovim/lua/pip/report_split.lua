-- A playtest's report in a split, where a finding leads to its game and its line.

local run = require("pip.run")
local source = require("pip.source")

local M = {}

---@return integer? window the one in this tab that shows a report
function M.window()
  return vim.iter(vim.api.nvim_tabpage_list_wins(0)):find(function(window)
    return vim.b[vim.api.nvim_win_get_buf(window)].pip_is_report
  end)
end

---Takes the place of the last report, and leaves the cursor where it is.
---@param buffer integer of the game
---@param lines pip.ReportLine[]
---@return integer window
function M.open(buffer, lines)
  local split = vim.api.nvim_create_buf(false, true)
  local texts = vim.tbl_map(function(line)
    return (line.flags and "▶ " or "  ") .. line.text:gsub("%c", " ")
  end, lines)
  vim.api.nvim_buf_set_lines(split, 0, -1, true, texts)
  vim.bo[split].modifiable = false
  vim.bo[split].bufhidden = "wipe"
  vim.b[split].pip_is_report = true
  local window = M.window()
    or vim.api.nvim_open_win(split, false, { split = "below", win = -1, height = math.floor(vim.o.lines / 2) })
  vim.api.nvim_win_set_buf(window, split)
  local options = vim.wo[window][0]
  options.wrap, options.linebreak, options.breakindent = true, true, true
  options.statusline = "Pip playtest%=Enter: watch the game   gd: go to the line   q: close"

  ---@param key string
  ---@param description string
  ---@param field "flags"|"line"
  ---@param act fun(value: any)
  local function map(key, description, field, act)
    vim.keymap.set("n", key, function()
      local value = lines[vim.fn.line(".")][field]
      if value and vim.api.nvim_buf_is_loaded(buffer) then
        act(value)
      end
    end, { buffer = split, desc = description })
  end
  map("<CR>", "Watch this finding's game", "flags", function(flags)
    run.from_user(buffer, flags, {})
  end)
  map("gd", "Go to this finding's line", "line", function(line)
    source.go_to(buffer, line)
  end)
  vim.keymap.set("n", "q", "<Cmd>bwipeout<CR>", { buffer = split, desc = "Close the report" })
  return window
end

return M
