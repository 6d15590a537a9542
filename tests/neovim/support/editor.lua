-- Gives each test a Neovim of its own, with nothing set up but the plugin's folder on the runtime
-- path and the binary on the PATH. A script of tests is run as `nvim --headless --clean -l FILE BINARY`.

local M = {}

M.repository = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h:h")
M.plugin = M.repository .. "/editors/neovim"
M.binary = vim.fn.fnamemodify(arg[1], ":p")

---Only a hang takes this long.
local PATIENCE = 60000

---@class Editor
---@field channel integer
---@field folder string
local Editor = {}
Editor.__index = Editor

---@param code string an expression, in which `...` are the further arguments
---@return any
function Editor:lua(code, ...)
  return vim.rpcrequest(self.channel, "nvim_exec_lua", "return " .. code, { ... })
end

---@param command string
function Editor:command(command)
  vim.rpcrequest(self.channel, "nvim_command", command)
end

---@param keys string
function Editor:type(keys)
  vim.rpcrequest(self.channel, "nvim_input", keys)
end

---@return string text of the current buffer
function Editor:text()
  return table.concat(self:lua("vim.api.nvim_buf_get_lines(0, 0, -1, true)"), "\n")
end

---@param code string an expression that must become true
function Editor:wait_until(code)
  local has_come = vim.wait(PATIENCE, function()
    return self:lua(("not not (%s)"):format(code))
  end, 20)
  assert(has_come, ("never: %s\n%s\n%s"):format(code, self:text(), self:lua("vim.fn.execute('messages')")))
end

---@param part string what the current buffer must come to hold
function Editor:wait_for(part)
  self:wait_until(("table.concat(vim.fn.getline(1, '$'), '\\n'):find(%q, 1, true)"):format(part))
end

---@param part string
function Editor:wait_for_message(part)
  self:wait_until(("vim.fn.execute('messages'):find(%q, 1, true)"):format(part))
end

---@param name string
---@param text string
function Editor:open(name, text)
  vim.fn.writefile(vim.split(text, "\n"), self.folder .. "/" .. name)
  self:command("edit " .. vim.fn.fnameescape(name))
end

---@param name string
---@param bytes string the file, with whatever line ends it has
function Editor:write(name, bytes)
  local file = assert(io.open(self.folder .. "/" .. name, "wb"))
  file:write(bytes)
  file:close()
end

---@param name string
---@return string bytes
function Editor:read(name)
  return vim.fn.readblob(self.folder .. "/" .. name)
end

---@param count integer
function Editor:wait_for_lenses(count)
  self:wait_until("#vim.lsp.codelens.get(vim.lsp.codelens.enable and { bufnr = 0 } or 0) == " .. count)
end

---Puts the cursor on the first `text` in the buffer.
---@param text string
function Editor:go_to(text)
  self:command("goto 1")
  assert(self:lua("vim.fn.search('\\\\V' .. ..., 'c')", text) > 0, text)
end

---From now on, a menu is answered with its first entry that holds `text`.
---@param text string
function Editor:picks(text)
  local pick = [[(function(text)
    vim.ui.select = function(items, options, choose)
      choose(vim.iter(items):find(function(item) return options.format_item(item):find(text, 1, true) end))
    end
  end)(...)]]
  self:lua(pick, text)
end

---@param actual any
---@param expected any
function M.equal(actual, expected)
  assert(vim.deep_equal(actual, expected), ("%s is not %s"):format(vim.inspect(actual), vim.inspect(expected)))
end

---@param text string
---@param part string
function M.contains(text, part)
  assert(text:find(part, 1, true), ("%q lacks %q"):format(text, part))
end

local passed, failed = 0, 0

local WITH_PLUGIN = "let &rtp .= ',' . $PLUGIN"
local WITHOUT_PLUGIN = "lua vim.filetype.add({ extension = { pip = 'pip' } })"
  .. " vim.lsp.config('pip', { cmd = { 'pip-lsp', '--stdio' }, filetypes = { 'pip' } }) vim.lsp.enable('pip')"

---@param name string
---@param setup string
---@param body fun(editor: Editor)
local function run(name, setup, body)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder)
  local command = { vim.v.progpath, "--embed", "--headless", "--clean", "-n", "--cmd", setup }
  local env = { PLUGIN = M.plugin, PATH = vim.fs.dirname(M.binary) .. ":" .. vim.env.PATH }
  local channel = vim.fn.jobstart(command, { rpc = true, cwd = folder, env = env })
  local editor = setmetatable({ channel = channel, folder = folder }, Editor)
  local has_passed, failure = xpcall(function()
    editor:wait_until("vim.v.vim_did_enter == 1")
    body(editor)
    M.equal(editor:lua("vim.v.errmsg"), "")
    M.equal(editor:lua("vim.fn.execute('messages')"):match("[^\n]*deprecated[^\n]*"), nil)
  end, debug.traceback)
  vim.fn.jobstop(channel)
  vim.fn.jobwait({ channel })
  if has_passed then
    passed = passed + 1
  else
    failed = failed + 1
    io.write(("FAILED: %s\n%s\n"):format(name, failure))
  end
end

---@param name string
---@param body fun(editor: Editor)
function M.test(name, body)
  run(name, WITH_PLUGIN, body)
end

---@param name string
---@param body fun(editor: Editor)
function M.test_without_plugin(name, body)
  run(name .. ", without the plugin", WITHOUT_PLUGIN, body)
end

---@param name string
---@param body fun(editor: Editor)
function M.test_both_ways(name, body)
  M.test(name, body)
  M.test_without_plugin(name, body)
end

function M.finish()
  local version, script = vim.version(), vim.fs.basename(arg[0])
  io.write(("neovim %d.%d, %s: %d passed, %d failed\n"):format(version.major, version.minor, script, passed, failed))
  os.exit(failed == 0 and 0 or 1)
end

return M
