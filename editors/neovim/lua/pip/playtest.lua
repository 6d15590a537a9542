-- `:PipPlaytest`: the server plays the buffer many times, and its faults fill the quickfix list.

local server = require("pip.server")
local source = require("pip.source")

local M = {}

M.words = { "--games", "--players", "--teams", "--seed", "stop" }

---@class pip.Report an entry of `pip-lsp playtest --format json`
---@field players integer
---@field teams integer
---@field games integer
---@field finished integer
---@field stopped string?
---@field sides { wins: integer, favoured: boolean }[]
---@field faults { code: string, line: integer, count: integer, seed: integer, message: string }[]

---The playtest under way.
---@type { client: vim.lsp.Client, token: string }?
local running

---@param report pip.Report
---@return string
local function summary(report)
  local text = ("Players: %d. Games: %d. Faults: %d."):format(
    report.players,
    report.games,
    report.games - report.finished
  )
  if report.finished > 0 and #report.sides > 1 then
    local shares = vim.tbl_map(function(side)
      return ("%.0f%%%s"):format(100 * side.wins / report.finished, side.favoured and " (favoured)" or "")
    end, report.sides)
    text = ("%s Wins: %s."):format(text, table.concat(shares, ", "))
  end
  return text .. (type(report.stopped) == "string" and " Stopped early." or "")
end

---One for each kind of fault on each line, whatever the sizes of the tables that met it.
---@param reports pip.Report[]
---@return { line: integer, text: string }[]
local function faults_of(reports)
  local faults, by_place, games = {}, {}, 0
  for _, report in ipairs(reports) do
    games = games + report.games
    for _, fault in ipairs(report.faults) do
      local place = fault.code .. fault.line
      if not by_place[place] then
        by_place[place] = { first = fault, report = report, count = 0 }
        table.insert(faults, by_place[place])
      end
      by_place[place].count = by_place[place].count + fault.count
    end
  end
  return vim.tbl_map(function(fault)
    local first, report = fault.first, fault.report
    local teams = report.teams > 0 and " --teams " .. report.teams or ""
    local replay = (":PipRun --bots all --players %d%s --seed %d"):format(report.players, teams, first.seed)
    local text = ("[%s]: %s (in %d of %d games; %s)"):format(first.code, first.message, fault.count, games, replay)
    return { line = first.line, text = text }
  end, faults)
end

---@param buffer integer
---@param failure lsp.ResponseError?
---@param reports pip.Report[]
local function show(buffer, failure, reports)
  local line = failure and type(failure.data) == "table" and failure.data.line
  if failure and not line then
    return vim.notify(failure.message, vim.log.levels.WARN)
  end
  local problems = failure and { { line = line, text = failure.message } } or faults_of(reports)
  source.list(buffer, "Pip playtest", problems)
  local window = vim.api.nvim_get_current_win()
  vim.cmd(("botright cwindow %d"):format(math.min(10, 3 * #problems + 1)))
  -- Its user may be typing by now.
  pcall(vim.api.nvim_set_current_win, window)
  vim.cmd.redraw()
  vim.notify(failure and "The game has an error." or vim.iter(reports):map(summary):join("\n"))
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
        local text = ("Playtesting: %d%%"):format(event.data.params.value.percentage or 0)
        vim.api.nvim_echo({ { text } }, false, {})
      end
    end,
  })
end

---Takes the place of a playtest that is under way.
---@param buffer integer
---@param options { games: integer?, players: integer?, teams: integer?, seed: integer? }
function M.from_server(buffer, options)
  local client = server.client_or_complain(buffer)
  if not client then
    return
  end
  stop()
  local this = { client = client, token = "pip-playtest-" .. vim.uv.hrtime() }
  running = this
  local progress = show_progress(this.token)
  local argument = vim.tbl_extend("force", options, { uri = vim.uri_from_bufnr(buffer), quiet = true })
  local request = { command = "pip.playtest", arguments = { argument }, workDoneToken = this.token }
  client:request("workspace/executeCommand", request, function(failure, reports)
    vim.api.nvim_del_autocmd(progress)
    if running == this and vim.api.nvim_buf_is_valid(buffer) then
      running = nil
      show(buffer, failure, reports)
    end
  end, buffer)
end

---@param buffer integer
---@param words string[]
function M.from_user(buffer, words)
  local text = table.concat(words, " ")
  if text == "stop" then
    return stop()
  end
  local options = {}
  local rest = text:gsub("^%d", "--games %0"):gsub("%-%-(%l+)[ =](%d+) ?", function(name, digits)
    if vim.list_contains(M.words, "--" .. name) then
      options[name] = tonumber(digits)
      return ""
    end
  end)
  if rest ~= "" then
    local usage = "PipPlaytest takes --games, --players, --teams and --seed, each with a number; not `%s`."
    return vim.notify(usage:format(rest), vim.log.levels.WARN)
  end
  M.from_server(buffer, options)
end

return M
