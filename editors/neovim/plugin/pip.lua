if vim.g.loaded_pip then
  return
end
vim.g.loaded_pip = true

if vim.fn.has("nvim-0.11") == 0 then
  vim.notify("The Pip plugin needs Neovim 0.11 or later.", vim.log.levels.WARN)
  return
end

-- Neovim has not read this if the folder came on the runtime path after its start.
vim.cmd.runtime("ftdetect/pip.lua")

local group = vim.api.nvim_create_augroup("pip", {})

---@param event string
---@param pattern string
---@param callback fun(event: vim.api.keyset.create_autocmd.callback_args)
local function on(event, pattern, callback)
  vim.api.nvim_create_autocmd(event, { group = group, pattern = pattern, nested = true, callback = callback })
end

local names = require("pip.names")
on("FileType", "*", function(event)
  names.on_filetype(event.buf)
end)
on("BufWriteCmd", names.STAND_INS, names.refuse_write)
on("BufWritePre", "*", function(event)
  names.before_write(event.buf, event.match)
end)
on("BufWritePost", "*", function(event)
  names.after_write(event.buf, event.match)
end)
on("BufFilePre", "*", function(event)
  require("pip.server").before_rename(event.buf)
end)
on("BufFilePost", "*", function(event)
  require("pip.server").after_rename(event.buf)
end)
on("BufReadPost", "*.[Pp][Ii][Pp]", function()
  require("pip.source").reread_if_mac()
end)
on("LspAttach", "*", function(event)
  require("pip.server").on_attach(event.data.client_id, event.buf)
end)
vim.api.nvim_create_autocmd("FileType", {
  group = group,
  pattern = "pip",
  once = true,
  callback = function()
    -- Neovim itself would only write a missing server to its log.
    require("pip.server").binary_or_complain()
  end,
})
vim.lsp.enable("pip")

---@param name string
---@param module string
---@param description string
local function define(name, module, description)
  vim.api.nvim_create_user_command(name, function(command)
    local buffer = require("pip.source").current()
    if buffer then
      require(module).from_user(buffer, command.fargs, command.smods)
    end
  end, {
    nargs = "*",
    desc = description,
    complete = function(typed, line, column)
      local wants_skill = line:sub(1, column):match("%-%-skill +%a*$")
      return vim.tbl_filter(function(word)
        return vim.startswith(word, typed)
      end, wants_skill and { "random", "easy", "normal", "hard" } or require(module).words)
    end,
  })
end

define("PipRun", "pip.run", "Play this game in a split")
define("PipPlaytest", "pip.playtest", "Let bots play this game, and report on it")
