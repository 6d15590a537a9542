-- `:checkhealth pip`

local M = {}

---@param binary string
local function check_binary(binary)
  local advice = require("pip.server").ADVICE
  if vim.fn.executable(binary) == 0 then
    return vim.health.error(("`%s` was not found"):format(binary), advice)
  end
  local path = vim.fn.exepath(binary)
  local has_run, result = pcall(function()
    return vim.system({ path, "--version" }, { text = true }):wait(10000)
  end)
  if has_run and result.code == 0 and vim.startswith(result.stdout, "pip-lsp ") then
    vim.health.ok(("%s, at %s"):format(vim.trim(result.stdout), path))
  else
    vim.health.error(("%s does not answer as pip-lsp does"):format(path), advice)
  end
end

function M.check()
  vim.health.start("Pip")
  if vim.fn.has("nvim-0.11") == 0 then
    return vim.health.error("This Neovim is too old", "Install Neovim 0.11 or later.")
  end
  check_binary(require("pip.server").binary())
  if #vim.lsp.get_clients({ name = "pip" }) > 0 then
    vim.health.ok("The language server is running")
  else
    vim.health.info("The language server is not running. It starts when a `.pip` file is opened.")
  end
end

return M
