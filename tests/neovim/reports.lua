-- What a playtest tells: its findings, what-ifs, deep studies and inlay hints.

local t = dofile(vim.fs.dirname(arg[0]) .. "/support/editor.lua")

local BONUS = [[Game "Bonus" requires 2 players.
Using extensions.
Number bonus = 1.
Action main {
  message "The bonus is {bonus}.".
  if bonus == 7 {
    forever {
      players->first->score = 0.
    }
  }
  if bonus == 0 { winner nobody. }
  players->first->score = bonus.
  players->last->score = 1.
}]]

local NAP = [[Game "Nap" requires 2 players.
Action main {
  ask players->first {
    "Win" { winner players->first. }
    "Nap" { winner players->last. }
  }
}]]

t.test("a what-if tells ties from wins, and its finding is watched with its value", function(editor)
  editor:open("game.pip", BONUS)
  editor:command("PipPlaytest report")
  editor:wait_for_message("no report yet")
  editor:command("set lines=50 | PipPlaytest 50 --set bonus=1,2,0")
  editor:wait_for_message("With bonus=1. Games: 50. Faults: 0. Outright wins: 0%, 0%. Shared: 100%.")
  editor:wait_for_message("With bonus=2. Games: 50. Faults: 0. Outright wins: 100% (favoured), 0%.\n")
  editor:wait_for_message("Outright wins: 0%, 0%. Nobody: 100%.\n  ! ")
  editor:command("PipPlaytest report")
  editor:go_to("- With bonus=2")
  editor:type("<CR>")
  editor:wait_for("The bonus is 2.")
end)

t.test("the lens asks what if, and a wrong name or value is refused", function(editor)
  editor:open("game.pip", BONUS)
  editor:command("set lines=50")
  editor:wait_for_lenses(4)
  editor:picks("What if?")
  editor:command("3 | lua vim.lsp.codelens.run()")
  editor:wait_for_message("With bonus=2.")
  editor:command("PipPlaytest --set bonsu=1,2")
  editor:wait_for_message("did you mean")
  editor:command("PipPlaytest --set bonus=1 --set bonus=2")
  editor:wait_for_message("not `--set bonus=2`")
end)

t.test("an endless game is listed at its loop, and its replay has its value", function(editor)
  editor:open("game.pip", BONUS)
  editor:command("PipPlaytest 1 --seed 1 --set bonus=7")
  editor:wait_until("#vim.fn.getqflist() == 1")
  local fault = editor:lua("vim.fn.getqflist()[1]")
  t.equal(fault.lnum, 7)
  t.contains(fault.text, ":PipRun --bots all --players 2 --seed 1 --set bonus=7")
end)

t.test("a deep study answers its questions, and a finding leads to its line", function(editor)
  editor:open("game.pip", NAP)
  editor:command("PipPlaytest --deep --games 70 --minutes 0.2")
  editor:wait_for_message("report is in its split")
  t.equal(editor:lua("{ vim.fn.winnr('$'), vim.bo.filetype }"), { 2, "pip" })
  editor:command("PipPlaytest report")
  t.equal(editor:lua("vim.fn.winnr('$')"), 2)
  t.contains(editor:text(), "Does skill matter")
  editor:go_to('"Nap"')
  editor:type("gd")
  editor:wait_until("vim.bo.filetype == 'pip'")
  t.contains(editor:lua("vim.fn.getline('.')"), '"Nap"')
end)

t.test("options and winners have their shares as hints, until the next edit", function(editor)
  local shares = [[#vim.tbl_filter(function(it)
    return it.inlay_hint.label:find("%", 1, true)
  end, vim.lsp.inlay_hint.get({ bufnr = 0 }))]]
  editor:open("game.pip", NAP)
  editor:command("PipPlaytest 100")
  editor:wait_until(shares .. " == 4")
  editor:lua("vim.fn.append('$', '# Edited.')")
  editor:wait_until(shares .. " == 0")
end)

t.finish()
