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
vim.lsp.enable("pip")

local group = vim.api.nvim_create_augroup("pip", {})
vim.api.nvim_create_autocmd("FileType", {
  group = group,
  pattern = "pip",
  once = true,
  callback = function()
    -- Neovim itself would only write a missing server to its log.
    require("pip.server").binary_or_complain()
  end,
})
vim.api.nvim_create_autocmd("LspAttach", {
  group = group,
  callback = function(event)
    require("pip.server").on_attach(event.data.client_id, event.buf)
  end,
})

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
    complete = function(typed)
      return vim.tbl_filter(function(word)
        return vim.startswith(word, typed)
      end, require(module).words)
    end,
  })
end

define("PipRun", "pip.run", "Play this game in a split")
define("PipPlaytest", "pip.playtest", "Let bots play this game, and list its faults")
