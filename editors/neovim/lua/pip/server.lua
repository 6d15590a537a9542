-- The `pip-lsp` binary, and the language client that runs it.

local M = {}

M.ADVICE = "Put pip-lsp on your PATH, or name it in `vim.lsp.config`; see `:help pip-install`."

---The one setting of the language server names the binary for everything.
---@return string
function M.binary()
  local command = vim.lsp.config.pip.cmd
  return type(command) == "table" and command[1] or "pip-lsp"
end

---@return string? binary nil if it cannot be run, which the user is then told
function M.binary_or_complain()
  local binary = M.binary()
  if vim.fn.executable(binary) == 1 then
    return binary
  end
  vim.notify(("Cannot run `%s`. %s"):format(binary, M.ADVICE), vim.log.levels.WARN)
end

---Waits for a server that is still starting.
---@param buffer integer
---@return vim.lsp.Client? client nil if there is none, which the user is then told
function M.client_or_complain(buffer)
  if not M.binary_or_complain() then
    return
  end
  local function client()
    return vim.lsp.get_clients({ name = "pip", bufnr = buffer })[1]
  end
  if not vim.wait(10000, client) then
    vim.notify("The Pip server is not running here; see `:checkhealth pip`.", vim.log.levels.WARN)
  end
  return client()
end

---@param client_id integer
---@param buffer integer
function M.on_attach(client_id, buffer)
  local client = vim.lsp.get_client_by_id(client_id)
  if not client or client.name ~= "pip" then
    return
  end
  vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  -- This expands snippets. It opens no menu by itself, so it suits completion plugins too.
  vim.lsp.completion.enable(true, client_id, buffer)
  if vim.lsp.codelens.enable then
    return vim.lsp.codelens.enable(true, { bufnr = buffer })
  end
  vim.api.nvim_create_autocmd({ "BufEnter", "InsertLeave", "TextChanged" }, {
    group = vim.api.nvim_create_augroup("pip.lenses." .. buffer, {}),
    buffer = buffer,
    callback = function()
      M.refresh_lenses(buffer)
    end,
  })
  M.refresh_lenses(buffer)
end

---From 0.12 on, Neovim does this by itself.
---@param buffer integer
function M.refresh_lenses(buffer)
  if not vim.lsp.codelens.enable then
    vim.lsp.codelens.refresh({ bufnr = buffer })
  end
end

---Until the next write, Neovim would not tell the server of a buffer's new name.
---@param buffer integer
function M.before_rename(buffer)
  local client = vim.lsp.get_clients({ name = "pip", bufnr = buffer })[1]
  if client then
    vim.b[buffer].pip_detached_from = client.id
    vim.lsp.buf_detach_client(buffer, client.id)
  end
end

---@param buffer integer
function M.after_rename(buffer)
  local client_id = vim.b[buffer].pip_detached_from
  vim.b[buffer].pip_detached_from = nil
  if client_id and vim.bo[buffer].filetype == "pip" then
    vim.lsp.buf_attach_client(buffer, client_id)
  end
end

return M
