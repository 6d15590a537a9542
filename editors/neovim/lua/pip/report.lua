-- A playtest's reports as lines of text, and its faults as a list.

local run = require("pip.run")

local M = {}

---@class pip.Replay one of a playtest's games
---@field players integer
---@field teams integer
---@field seed integer
---@field skill string[] each seat's
---@field set pip.Settings

---@class pip.Finding
---@field text string
---@field concern boolean
---@field line integer|vim.NIL|nil
---@field game pip.Replay|vim.NIL|nil

---@class pip.Report an entry of `pip-lsp playtest --format json`
---@field players integer
---@field teams integer
---@field set pip.Settings
---@field games integer
---@field finished integer
---@field sides { outright: integer, favoured: boolean }[]
---@field shared integer
---@field nobody integer
---@field findings pip.Finding[]
---@field basis string
---@field whatIf { findings: pip.Finding[] }|vim.NIL|nil
---@field deep { answers: { question: string, findings: pip.Finding[] }[], good: pip.Report }|vim.NIL|nil

---@class pip.Overview the reports for each size of table, and their sums
---@field games integer
---@field stopped string[]
---@field faults pip.Fault[]
---@field reports pip.Report[]

---@class pip.Fault
---@field code string
---@field line integer
---@field loop integer? the line of the loop that did not end
---@field count integer
---@field message string
---@field game pip.Replay the first that shows it

---@class pip.ReportLine
---@field text string
---@field line integer? of the source
---@field flags string[]? of the `:PipRun` that shows it

---@generic T
---@param value T|vim.NIL|nil
---@return T?
local function given(value)
  return value ~= vim.NIL and value or nil
end

---@param game pip.Replay
---@return string[]
local function replay_flags(game)
  local are_alike = vim.iter(game.skill):all(function(skill)
    return skill == game.skill[1]
  end)
  local skill = are_alike and game.skill[1] or game.skill
  return run.flags({
    bots = "all",
    players = game.players,
    teams = game.teams > 0 and game.teams or nil,
    skill = skill ~= "random" and skill or nil,
    set = game.set,
    seed = game.seed,
  })
end

---@param report pip.Report
---@return string
local function wins(report)
  ---@param count integer
  local function share(count)
    local percent = 100 * count / report.finished
    return count > 0 and percent < 1 and "under 1%" or ("%.0f%%"):format(percent)
  end
  local sides = vim.tbl_map(function(side)
    return share(side.outright) .. (side.favoured and " (favoured)" or "")
  end, report.sides)
  return ("Outright wins: %s."):format(table.concat(sides, ", "))
    .. (report.shared > 0 and (" Shared: %s."):format(share(report.shared)) or "")
    .. (report.nobody > 0 and (" Nobody: %s."):format(share(report.nobody)) or "")
end

---@param report pip.Report
---@return string
local function heading(report)
  local parts = { ("Players: %d."):format(report.players) }
  if report.teams > 0 then
    table.insert(parts, ("Teams: %d."):format(report.teams))
  end
  if next(report.set) then
    table.insert(parts, ("With %s."):format(table.concat(run.assignments(report.set), ", ")))
  end
  table.insert(parts, ("Games: %d. Faults: %d."):format(report.games, report.games - report.finished))
  if report.finished > 0 then
    table.insert(parts, wins(report))
  end
  return table.concat(parts, " ")
end

---@param overview pip.Overview
---@return pip.ReportLine[]
function M.lines(overview)
  local lines = {}
  ---@param findings pip.Finding[]
  ---@param indent string
  local function add_findings(findings, indent)
    for _, finding in ipairs(findings) do
      table.insert(lines, {
        text = indent .. (finding.concern and "! " or "- ") .. finding.text,
        line = given(finding.line),
        flags = given(finding.game) and replay_flags(finding.game),
      })
    end
  end
  for index, report in ipairs(overview.reports) do
    local deep, following = given(report.deep), overview.reports[index + 1]
    -- A study's findings are about its good bots, so the wins beside them are too.
    table.insert(lines, { text = heading(deep and deep.good.games > 0 and deep.good or report) })
    add_findings(report.findings, "  ")
    add_findings(given(report.whatIf) and report.whatIf.findings or {}, "  ")
    for _, answer in ipairs(deep and deep.answers or {}) do
      table.insert(lines, { text = "  " .. answer.question })
      add_findings(answer.findings, "    ")
    end
    if not following or following.basis ~= report.basis then
      table.insert(lines, { text = report.basis })
    end
  end
  if #overview.stopped > 0 then
    table.insert(lines, { text = "Stopped early." })
  end
  return lines
end

---@param overview pip.Overview
---@return { line: integer, text: string }[]
function M.faults(overview)
  return vim.tbl_map(function(fault)
    local replay = ":PipRun " .. table.concat(replay_flags(fault.game), " ")
    local how_often = ("in %d of %d games"):format(fault.count, overview.games)
    local text = ("[%s]: %s (%s; %s)"):format(fault.code, fault.message, how_often, replay)
    return { line = fault.loop or fault.line, text = text }
  end, overview.faults)
end

return M
