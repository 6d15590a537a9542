---@param module string
---@return fun(command: lsp.Command, context: lsp.HandlerContext)
local function carried_out_by(module)
  return function(command, context)
    require(module).from_server(context.bufnr, command.arguments[1])
    -- Neovim 0.11 wipes a lens that has been run.
    require("pip.server").refresh_lenses(context.bufnr)
  end
end

---@type vim.lsp.Config
return {
  cmd = { "pip-lsp", "--stdio" },
  filetypes = { "pip" },
  -- The code lenses, and the action that replays a fault.
  commands = {
    ["pip.runGame"] = carried_out_by("pip.run"),
    ["pip.playtest"] = carried_out_by("pip.playtest"),
  },
}
