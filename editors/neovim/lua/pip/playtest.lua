-- `:PipPlaytest`: the server plays the buffer many times, and its faults fill the quickfix list.

local report = require("pip.report")
local report_split = require("pip.report_split")
local server = require("pip.server")
local source = require("pip.source")

local M = {}

M.words = { "--games", "--players", "--teams", "--seed", "--skill", "--deep", "--set", "--minutes", "stop", "report" }

local USAGE = "PipPlaytest takes --games, --players, --teams, --seed and --minutes, each with a number, "
  .. "--skill, --deep, and --set once for each name, as in limit=50,100; not `%s`."

---@class pip.PlaytestOptions the argument of `pip.playtest`
---@field games integer?
---@field players integer?
---@field teams integer?
---@field seed integer?
---@field skill string|string[]|nil
---@field deep boolean?
---@field set table<string, (integer|boolean|string)[]>?
---@field minutes number?

---The playtest under way.
---@type { client: vim.lsp.Client, token: string }?
local running

---@param buffer integer
---@param lines pip.ReportLine[]
local function tell(buffer, lines)
  vim.b[buffer].pip_report = lines
  local texts, rows, has_games = {}, 0, false
  for _, line in ipairs(lines) do
    table.insert(texts, line.text)
    rows = rows + math.ceil(vim.fn.strdisplaywidth(line.text) / vim.o.columns)
    has_games = has_games or line.flags ~= nil
  end
  -- A message taller than the screen would open a pager, and be gone after it.
  if rows > vim.o.lines - 4 or report_split.window() then
    report_split.open(buffer, lines)
    return vim.notify("The playtest's report is in its split.")
  end
  if has_games then
    table.insert(texts, "To watch the games that show this, use `:PipPlaytest report`.")
  end
  vim.notify(table.concat(texts, "\n"))
end

---@param buffer integer
---@param failure lsp.ResponseError?
---@param overview pip.Overview
local function show(buffer, failure, overview)
  local line = failure and type(failure.data) == "table" and failure.data.line
  if failure and not line then
    return vim.notify(failure.message, vim.log.levels.WARN)
  end
  local problems = failure and { { line = line, text = failure.message } } or report.faults(overview)
  source.list(buffer, "Pip playtest", problems)
  local window = vim.api.nvim_get_current_win()
  vim.cmd(("botright cwindow %d"):format(math.min(10, 3 * #problems + 1)))
  -- Its user may be typing by now.
  pcall(vim.api.nvim_set_current_win, window)
  vim.cmd.redraw()
  if failure then
    return vim.notify("The game has an error.")
  end
  tell(buffer, report.lines(overview))
end

---@param buffer integer
local function open_report(buffer)
  local lines = vim.b[buffer].pip_report
  if not lines then
    return vim.notify("This game has no report yet; `:PipPlaytest` makes one.", vim.log.levels.WARN)
  end
  vim.api.nvim_set_current_win(report_split.open(buffer, lines))
end

local function stop()
  if running then
    running.client:notify("window/workDoneProgress/cancel", { token = running.token })
  end
end

---@param token string
---@return integer autocommand
local function show_progress(token)
  return vim.api.nvim_create_autocmd("LspProgress", {
    pattern = { "begin", "report" },
    callback = function(event)
      if event.data.params.token == token then
        local progress = event.data.params.value
        local text = ("Playtesting: %d%% %s"):format(progress.percentage or 0, progress.message or "")
        -- A longer message would wait for Enter.
        vim.api.nvim_echo({ { vim.fn.strcharpart(text, 0, vim.v.echospace) } }, false, {})
      end
    end,
  })
end

---Takes the place of a playtest that is under way.
---@param buffer integer
---@param options pip.PlaytestOptions
function M.from_server(buffer, options)
  local client = server.client_or_complain(buffer)
  if not client then
    return
  end
  stop()
  local this = { client = client, token = "pip-playtest-" .. vim.uv.hrtime() }
  running = this
  local progress = show_progress(this.token)
  local argument = vim.tbl_extend("force", options, { uri = vim.uri_from_bufnr(buffer), quiet = true, overview = true })
  local request = { command = "pip.playtest", arguments = { argument }, workDoneToken = this.token }
  client:request("workspace/executeCommand", request, function(failure, overview)
    vim.api.nvim_del_autocmd(progress)
    if running == this and vim.api.nvim_buf_is_valid(buffer) then
      running = nil
      show(buffer, failure, overview)
    end
  end, buffer)
end

---@param text string
---@return pip.PlaytestOptions options
---@return string rest what was not understood
local function parse(text)
  local options = {}
  ---@param pattern string
  ---@param take fun(...: string): boolean? false to leave it
  local function read(pattern, take)
    text = text:gsub(pattern .. " ", function(...)
      return take(...) ~= false and ""
    end)
  end
  text = text .. " "
  read("%-%-deep", function()
    options.deep = true
  end)
  read("%-%-skill[ =]([%a,]+)", function(skills)
    options.skill = skills
  end)
  read("%-%-set[ =]([^ =]+)=(%S*)", function(name, values)
    options.set = options.set or {}
    if options.set[name] then
      return false
    end
    options.set[name] = vim.split(values, ",")
  end)
  read("%-%-minutes[ =](%d*%.?%d+)", function(number)
    options.minutes = tonumber(number)
  end)
  for _, name in ipairs({ "games", "players", "teams", "seed" }) do
    read("%-%-" .. name .. "[ =](%d+)", function(digits)
      options[name] = tonumber(digits)
    end)
  end
  read("^(%d+)", function(digits)
    options.games = tonumber(digits)
  end)
  return options, vim.trim(text)
end

---@param buffer integer
---@param words string[]
function M.from_user(buffer, words)
  local text = table.concat(words, " ")
  if text == "stop" then
    return stop()
  elseif text == "report" then
    return open_report(buffer)
  end
  local options, rest = parse(text)
  if rest ~= "" then
    return vim.notify(USAGE:format(rest), vim.log.levels.WARN)
  end
  M.from_server(buffer, options)
end

return M
