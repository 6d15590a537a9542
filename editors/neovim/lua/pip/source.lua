-- The buffer that holds the game which a command is about.

local M = {}

---The current buffer; in a game's split or a playtest's list, the one that it came from.
---@return integer? buffer nil if there is none, which the user is then told
function M.current()
  local buffer = vim.b.pip_source or vim.api.nvim_get_current_buf()
  if vim.bo.buftype == "quickfix" then
    local context = vim.fn.getqflist({ context = true }).context
    buffer = type(context) == "table" and context.pip_source or buffer
  end
  if vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == "pip" then
    return buffer
  end
  vim.notify("This buffer is not a Pip game.", vim.log.levels.WARN)
end

---The buffer's own file if that has the same text, and else a copy in Neovim's temporary folder.
---@param buffer integer
---@return string path
function M.file(buffer)
  local name = vim.api.nvim_buf_get_name(buffer)
  local lines = vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
  if vim.fn.filereadable(name) == 1 and vim.deep_equal(vim.fn.readfile(name), lines) then
    return vim.fn.fnamemodify(name, ":.")
  end
  local folder = vim.fn.tempname()
  local copy = vim.fs.joinpath(folder, name == "" and "game.pip" or vim.fs.basename(name))
  vim.fn.mkdir(folder)
  vim.fn.writefile(lines, copy)
  return copy
end

---By default Neovim reads a file whose lines all end in CR as a single line.
function M.reread_if_mac()
  local is_one_line = vim.fn.line("$") == 1 and not vim.bo.endofline and vim.bo.fileformat ~= "mac"
  if is_one_line and vim.fn.getline(1):find("\r", 1, true) and not vim.v.cmdarg:find("++ff", 1, true) then
    vim.cmd("silent edit ++ff=mac" .. vim.v.cmdarg)
  end
end

---Pip starts a line after a lone CR, and counts columns in characters. Neovim does neither.
---@param buffer integer
---@return { row: integer, start: integer, text: string }[] lines as Pip counts them, and where each is
local function pip_lines(buffer)
  local lines = {}
  for row, line in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, -1, true)) do
    local content = vim.bo[buffer].fileformat == "dos" and line or line:gsub("\r$", "")
    for start, text in (content .. "\r"):gmatch("()([^\r]*)\r") do
      table.insert(lines, { row = row, start = start, text = text })
    end
  end
  return lines
end

---@param buffer integer
---@param line integer as Pip counts them
function M.go_to(buffer, line)
  local place = pip_lines(buffer)[line]
  local window = vim.fn.bufwinid(buffer)
  vim.api.nvim_set_current_win(window > 0 and window or vim.api.nvim_open_win(buffer, false, { split = "above" }))
  if place then
    vim.api.nvim_win_set_cursor(0, { place.row, place.start - 1 + #place.text:match("^%s*") })
  end
end

---Starts a new quickfix list.
---@param buffer integer
---@param title string
---@param problems { line: integer, column: integer?, text: string }[]
function M.list(buffer, title, problems)
  local lines = pip_lines(buffer)
  local items = vim.tbl_map(function(problem)
    local line = lines[problem.line] or { row = problem.line, start = 1, text = "" }
    local column = problem.column and line.start + vim.str_byteindex(line.text, "utf-32", problem.column - 1, false)
    return { bufnr = buffer, lnum = line.row, col = column, text = problem.text, type = "E" }
  end, problems)
  vim.fn.setqflist({}, " ", { title = title, items = items, context = { pip_source = buffer } })
end

return M
