-- Indents as `pip-lsp fmt` does: one level for each open block, and two for a continued line.

local M = {}

---@class pip.Place
---@field depth integer how many blocks are open
---@field in_string boolean
---@field last string the last character of code

---@param place pip.Place
---@param line string
local function read(place, line)
  local is_escaped = false
  for character in line:gmatch(".") do
    if place.in_string then
      place.in_string = is_escaped or character ~= '"'
      is_escaped = not is_escaped and character == "\\"
    elseif character == "#" then
      return
    elseif character:find("%S") then
      place.depth = math.max(0, place.depth + (({ ["{"] = 1, ["}"] = -1 })[character] or 0))
      place.in_string = character == '"'
      place.last = character
    end
  end
end

---Reads on from the start of the nearest routine above.
---@param number integer
---@return pip.Place
local function place_before(number)
  local first = number - 1
  while first > 1 and not vim.list_contains({ "Action ", "Function " }, vim.fn.getline(first):match("^%a+ ")) do
    first = first - 1
  end
  local place = { depth = 0, in_string = false, last = "." }
  for _, line in ipairs(vim.api.nvim_buf_get_lines(0, math.max(0, first - 1), number - 1, true)) do
    read(place, line)
  end
  return place
end

---@param number integer
---@return integer columns -1 to leave the line as it is
function M.of_line(number)
  local place, level = place_before(number), vim.fn.shiftwidth()
  local start = vim.fn.getline(number):match("%S")
  if place.in_string then
    return -1
  elseif start == "}" then
    return math.max(0, place.depth - 1) * level
  elseif start == "{" or place.last:find("[.{}]") then
    return place.depth * level
  end
  -- The formatter sets the inner parts of a long line further in.
  return math.max((place.depth + 2) * level, start and vim.fn.indent(number) or 0)
end

return M
