-- `:PipPlaytest`: the server plays the buffer many times, and its faults fill the quickfix list.

local server = require("pip.server")
local source = require("pip.source")

local M = {}

M.words = { "--games", "--players", "--teams", "--seed", "--skill", "stop" }

---@class pip.Report an entry of `pip-lsp playtest --format json`
---@field players integer
---@field teams integer
---@field skill string[] each seat's
---@field games integer
---@field finished integer
---@field stopped string?
---@field sides { wins: integer, favoured: boolean }[]

---@class pip.Overview the reports for each size of table, and their sums
---@field games integer
---@field faults pip.Fault[]
---@field reports pip.Report[]

---@class pip.Fault with the first table and seed that show it
---@field code string
---@field line integer
---@field count integer
---@field message string
---@field players integer
---@field teams integer
---@field seed integer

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

---@param fault pip.Fault
---@param reports pip.Report[]
---@return string flag empty for random bots
local function skill_flag(fault, reports)
  local skills = vim.iter(reports):find(function(report)
    return report.players == fault.players and report.teams == fault.teams
  end).skill
  local are_alike = vim.iter(skills):all(function(skill)
    return skill == skills[1]
  end)
  local words = are_alike and skills[1] or table.concat(skills, ",")
  return words == "random" and "" or " --skill " .. words
end

---@param overview pip.Overview
---@return { line: integer, text: string }[]
local function faults_of(overview)
  return vim.tbl_map(function(fault)
    local teams = fault.teams > 0 and " --teams " .. fault.teams or ""
    local skill = skill_flag(fault, overview.reports)
    local replay = (":PipRun --bots all --players %d%s%s --seed %d"):format(fault.players, teams, skill, fault.seed)
    local how_often = ("in %d of %d games"):format(fault.count, overview.games)
    return { line = fault.line, text = ("[%s]: %s (%s; %s)"):format(fault.code, fault.message, how_often, replay) }
  end, overview.faults)
end

---@param buffer integer
---@param failure lsp.ResponseError?
---@param overview pip.Overview
local function show(buffer, failure, overview)
  local line = failure and type(failure.data) == "table" and failure.data.line
  if failure and not line then
    return vim.notify(failure.message, vim.log.levels.WARN)
  end
  local problems = failure and { { line = line, text = failure.message } } or faults_of(overview)
  source.list(buffer, "Pip playtest", problems)
  local window = vim.api.nvim_get_current_win()
  vim.cmd(("botright cwindow %d"):format(math.min(10, 3 * #problems + 1)))
  -- Its user may be typing by now.
  pcall(vim.api.nvim_set_current_win, window)
  vim.cmd.redraw()
  vim.notify(failure and "The game has an error." or vim.iter(overview.reports):map(summary):join("\n"))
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
---@param options { games: integer?, players: integer?, teams: integer?, seed: integer?, skill: string|string[]? }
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

---@param buffer integer
---@param words string[]
function M.from_user(buffer, words)
  local text = table.concat(words, " ")
  if text == "stop" then
    return stop()
  end
  local options = {}
  text = text:gsub("%-%-skill[ =]([%a,]+) ?", function(skills)
    options.skill = skills
    return ""
  end)
  local rest = text:gsub("^%d", "--games %0"):gsub("%-%-(%l+)[ =](%d+) ?", function(name, digits)
    if vim.list_contains(M.words, "--" .. name) then
      options[name] = tonumber(digits)
      return ""
    end
  end)
  if rest ~= "" then
    local usage = "PipPlaytest takes --games, --players, --teams and --seed, each with a number, and --skill; not `%s`."
    return vim.notify(usage:format(rest), vim.log.levels.WARN)
  end
  M.from_server(buffer, options)
end

return M
