-- Neovim's language client tells buffers apart by their names alone. So a game without one gets a
-- stand-in, which is no file and gives way to the first that the buffer is written to.

local M = {}

---Swap files go by the name too, so it differs from that in any other Neovim.
local PREFIX = ("untitled://%d/"):format(vim.uv.os_getpid())

M.STAND_INS = PREFIX .. "*"

---@param buffer integer
---@param name string
local function rename(buffer, name)
  local old = vim.api.nvim_buf_get_name(buffer)
  vim.api.nvim_buf_call(buffer, function()
    vim.cmd(name == "" and "silent keepalt 0file" or "silent keepalt file " .. vim.fn.fnameescape(name))
  end)
  -- Neovim may keep the old name in a buffer of its own.
  if old ~= "" and vim.fn.bufexists(old) == 1 then
    vim.api.nvim_buf_delete(vim.fn.bufadd(old), { force = true })
  end
end

---@param buffer integer
---@return boolean
local function has_stand_in(buffer)
  return vim.startswith(vim.api.nvim_buf_get_name(buffer), PREFIX)
end

---@param buffer integer
function M.on_filetype(buffer)
  local is_game = vim.bo[buffer].filetype == "pip" and vim.bo[buffer].buftype == ""
  if is_game and vim.api.nvim_buf_get_name(buffer) == "" then
    rename(buffer, ("%sgame-%d.pip"):format(PREFIX, buffer))
  elseif not is_game and has_stand_in(buffer) then
    rename(buffer, "")
  end
end

---As for any buffer without a name.
function M.refuse_write()
  vim.api.nvim_echo({ { "E32: No file name" } }, true, { err = true })
end

---@param buffer integer
---@param file string
---@return boolean
local function takes_name(buffer, file)
  return has_stand_in(buffer) and vim.o.cpoptions:find("F", 1, true) ~= nil and vim.fn.bufloaded(file) == 0
end

---Whether `+` is in 'cpoptions' for the sake of one write.
local is_plus_ours = false

local function restore_options()
  if is_plus_ours then
    is_plus_ours = false
    vim.cmd.set("cpoptions-=+")
  end
end

---Has the write clear 'modified', which an autocommand that follows it may not.
---@param buffer integer
---@param file string
function M.before_write(buffer, file)
  if takes_name(buffer, file) and not vim.o.cpoptions:find("+", 1, true) then
    is_plus_ours = true
    vim.cmd.set("cpoptions+=+")
    -- No event follows a write that fails.
    vim.schedule(restore_options)
  end
end

---@param buffer integer
---@param file string
function M.after_write(buffer, file)
  restore_options()
  if takes_name(buffer, file) then
    rename(buffer, vim.fn.fnamemodify(file, ":."))
    -- Only a write under its own name makes the buffer the file's.
    vim.api.nvim_buf_call(buffer, function()
      vim.cmd("silent noautocmd write!")
    end)
  end
end

return M
