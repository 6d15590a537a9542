-- Buffers that are hidden or have no name, and files with unusual line ends.

local t = dofile(vim.fs.dirname(arg[0]) .. "/support/editor.lua")

local HEADING = 'Game "G" requires 2 players.'

---@param name string that is not declared
---@return string[]
local function calling(name)
  return { HEADING, "Number total.", "Action main {", "  total = total + 1.", "  " .. name .. "().", "}" }
end

---Waits until the current buffer has one diagnostic, on `text`.
---@param editor Editor
---@param text string
local function wait_for_mark(editor, text)
  editor:wait_until(([[vim.deep_equal({ %q }, vim.tbl_map(function(it)
    return vim.fn.getline(it.lnum + 1):sub(it.col + 1, it.end_col)
  end, vim.diagnostic.get(0)))]]):format(text))
end

---@param editor Editor
local function wait_for_server(editor)
  editor:wait_until("#vim.lsp.get_clients({ bufnr = 0 }) == 1")
end

---@param editor Editor
local function format(editor)
  editor:lua("vim.lsp.buf.format({ timeout_ms = 60000 })")
end

---@param editor Editor
local function rename_total(editor)
  editor:go_to("total + 1")
  editor:lua("vim.lsp.buf.rename('sum')")
  editor:wait_for("sum + 1")
end

---@param editor Editor
---@param lines string[]
local function new_game(editor, lines)
  editor:command("new | set filetype=pip")
  editor:lua("vim.fn.setline(1, ...)", lines)
end

t.test_both_ways("a buffer that is loaded out of sight gets its diagnostics", function(editor)
  editor:write("a.pip", table.concat(calling("first"), "\n"))
  editor:write("b.pip", table.concat(calling("second"), "\n"))
  editor:command("edit a.pip | edit b.pip")
  wait_for_mark(editor, "second")
  editor:command("buffer a.pip")
  wait_for_mark(editor, "first")
  editor:lua("vim.fn.setbufline('b.pip', 5, 'third().')")
  editor:wait_until("vim.tbl_get(vim.diagnostic.get(vim.fn.bufnr('b.pip')), 1, 'col') == 0")
end)

t.test("each buffer without a name has its own diagnostics and edits", function(editor)
  new_game(editor, calling("first"))
  new_game(editor, calling("second"))
  wait_for_mark(editor, "second")
  editor:command("wincmd p")
  wait_for_mark(editor, "first")
  rename_total(editor)
  editor:command("wincmd p")
  t.equal(editor:text(), table.concat(calling("second"), "\n"))
  t.equal(editor:lua("#vim.api.nvim_list_bufs()"), 3)
  editor:command("set filetype=text")
  t.equal(editor:lua("vim.fn.bufname()"), "")
end)

t.test("a buffer without a name is written as any other is", function(editor)
  for _, command in ipairs({ "write", "saveas", "file" }) do
    new_game(editor, calling("first"))
    wait_for_mark(editor, "first")
    t.contains(select(2, pcall(editor.command, editor, "wq")), "E32")
    t.contains(select(2, pcall(editor.command, editor, "write nowhere/it.pip")), "E212")
    t.equal(editor:lua("vim.bo.modified"), true)
    editor:command("let v:errmsg = ''")
    editor:command(command .. " " .. command .. "\\ it.pip")
    t.equal(editor:lua("{ vim.fn.bufname(), vim.bo.modified }"), { command .. " it.pip", command == "file" })
    editor:command("%substitute/first/second/")
    wait_for_mark(editor, "second")
    editor:command("write")
    t.equal(editor:read(command .. " it.pip"), table.concat(calling("second"), "\n") .. "\n")
  end
  t.equal(editor:lua("vim.o.cpoptions"), vim.o.cpoptions)
  t.equal(vim.fn.readdir(editor.folder), { "file it.pip", "saveas it.pip", "write it.pip" })
end)

t.test_without_plugin("an edit that could land in another nameless buffer is refused", function(editor)
  new_game(editor, { HEADING, "Number  total.", "Action main { total = total + 1. }" })
  wait_for_server(editor)
  format(editor)
  t.contains(editor:text(), "\nNumber total.\n")
  editor:go_to("total")
  editor:lua("vim.lsp.buf.rename('sum')")
  editor:wait_for_message("This buffer has no name")

  local before = editor:text()
  new_game(editor, { "Number   other." })
  wait_for_server(editor)
  editor:command("wincmd p | messages clear")
  format(editor)
  t.equal(editor:text(), before)
  editor:command("let v:errmsg = ''")
end)

t.test_both_ways("no edit adds an empty last line", function(editor)
  for number, case in ipairs({
    { option = "nofixeol", last = "}", written = "}" },
    { option = "nofixeol", last = "}  ", written = "}" },
    { option = "fixeol", last = "}", written = "}\n" },
    { option = "fixeol", last = "}\n\n\n", written = "}\n" },
  }) do
    local name = number .. ".pip"
    editor:write(name, HEADING .. "\nAction main {\nshuffle players.\n" .. case.last)
    editor:command(("edit %s | setlocal %s"):format(name, case.option))
    wait_for_server(editor)
    format(editor)
    format(editor)
    editor:command("write")
    t.equal(editor:read(name), HEADING .. "\nAction main {\n  shuffle players.\n" .. case.written)
  end
  for number, last in ipairs({ "", "\n" }) do
    editor:write(("fix%d.pip"):format(number), HEADING .. last)
    editor:command(("edit fix%d.pip"):format(number))
    editor:wait_until("#vim.diagnostic.get(0) == 1")
    editor:picks("main")
    editor:type("gra")
    editor:wait_for("Action main")
    t.equal(editor:text(), HEADING .. "\n\nAction main {\n}")
  end
end)

t.test_both_ways("marks and edits are in their places after a lone CR", function(editor)
  for number, ends in ipairs({
    { "\r", "\n", "\n", "\n", "\n", "\n" },
    { "\n", "\r", "\n", "\r", "\n", "\n" },
    { "\r\n", "\r", "\r\n", "\r\r\n", "\r\n", "\r\n" },
    { "\n", "\r\n", "\r", "\r\n", "\r", "\n" },
  }) do
    local name, text = number .. ".pip", ""
    for row, line in ipairs(calling("first")) do
      text = text .. line .. ends[row]
    end
    editor:write(name, text)
    editor:command("edit " .. name)
    wait_for_mark(editor, "first")
    editor:command("%substitute/first/second/")
    wait_for_mark(editor, "second")
    rename_total(editor)
    editor:command("write")
    local expected = text:gsub("first", "second"):gsub("total", "sum")
    t.equal(editor:read(name), expected)

    editor:command("%substitute/second()/sum=2/")
    format(editor)
    local lines = vim.split(editor:text():gsub("[\r\n]+", "\n"), "\n")
    t.equal(lines, { HEADING, "Number sum.", "Action main {", "  sum = sum + 1.", "  sum = 2.", "}" })
    editor:command("write")
  end
end)

local MAC = table.concat(calling("first"), "\r") .. "\r"

t.test("a file whose lines all end in CR is shown as lines, and keeps its line ends", function(editor)
  editor:write("mac.pip", MAC)
  editor:command("edit mac.pip")
  t.equal(editor:text(), table.concat(calling("first"), "\n"))
  wait_for_mark(editor, "first")
  rename_total(editor)
  editor:command("write")
  t.equal(editor:read("mac.pip"), (MAC:gsub("total", "sum")))
end)

t.test_both_ways("edits are right however such a file is read", function(editor)
  for _, fileformat in ipairs({ "unix", "mac" }) do
    editor:write(fileformat .. ".pip", MAC)
    editor:command(("edit ++ff=%s %s.pip"):format(fileformat, fileformat))
    t.equal(editor:lua("vim.fn.line('$')"), fileformat == "mac" and 6 or 1)
    wait_for_server(editor)
    rename_total(editor)
    t.equal(editor:text(), (table.concat(calling("first"), "\n"):gsub("total", "sum")))
  end
end)

t.finish()
