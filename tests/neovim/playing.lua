-- Playing and playtesting with the plugin.

local t = dofile(vim.fs.dirname(arg[0]) .. "/support/editor.lua")

local GAME = [[Game "Pick" requires 2 players.
Action main {
  ask players->first { "Lose" { winner players->last. } "Saved" { winner players->first. } }
}]]

local FAULTY = [[Game "Draw" requires 2 to 3 players.
Deck stock = 2..5~H.
Action main {
  for p in players { ask p { "Draw" { deal 2 from stock to p->hand. } "Pass" { } } }
  message "Left: {stock->top}".
}]]

local MARKET = [[Game "Market" requires 1 player.
Using extensions.
Suits Red, Yellow.
Ranks 1, 7.
Area stall[3 by 2] labeled "Stall" is faceup.
Number pot labeled "Pot" = 12.
Action main {
  let me be players->first.
  me->hand = standard.
  ask me "Lay which?" for laid in me->hand taking 2 where not 1 in laid.
  ask me "Which stall?" for place in stall.
  ask me "Your cry?" for cry like ["Fish"; "Plums"].
  message "{laid} at {place}: {cry}".
  winner nobody.
}]]

---@param editor Editor
---@param lens string
local function run_lens(editor, lens)
  editor:wait_for_lenses(3)
  editor:picks(lens)
  editor:command("1 | lua vim.lsp.codelens.run()")
end

t.test("the unsaved text is played to its winner, and hostile names stay text", function(editor)
  local file, name = "-a %#|$(touch x)`touch y`.pip", "%{execute('q')}<b>$(id)"
  editor:open(file, GAME)
  editor:command("%substitute/Saved/Unsaved/")
  editor:command("PipRun --bots 2 --names " .. name .. ",Bo")
  editor:wait_for("2) Unsaved")
  t.equal(editor:lua("{ vim.fn.winnr('$'), vim.fn.mode() }"), { 2, "t" })
  editor:type("2<CR>")
  editor:wait_for(name .. " wins.")
  editor:wait_until("vim.fn.mode() == 'n' and vim.fn.maparg('q', 'n') ~= ''")
  editor:type("q")
  editor:wait_until("vim.fn.winnr('$') == 1 and vim.bo.modified")
  t.equal(vim.fn.readdir(editor.folder), { file })
end)

t.test("a game of its own deck is played by picking, pointing and typing, and lost", function(editor)
  editor:open("game.pip", MARKET)
  editor:command("set lines=40 | PipRun --names Ann --pace 0")
  editor:wait_for("2) Yellow 7")
  t.contains(editor:text(), "Pot 12")
  t.equal(editor:lua("vim.fn.winheight(0)"), 24)
  editor:type("1<CR>2<CR>0<CR>")
  editor:wait_for("Which stall?")
  editor:type("5<CR>")
  editor:wait_for("Your cry?")
  editor:type("quinces, 2 a penny<CR>")
  editor:wait_for("Red 7 and Yellow 7 at Stall 5: quinces, 2 a penny")
  editor:wait_for("Nobody wins")
end)

---@param editor Editor
---@param name string
local function open_example(editor, name)
  editor:write("game.pip", vim.fn.readblob(("%s/examples/%s.pip"):format(t.repository, name)))
  editor:command("edit game.pip")
end

t.test("Klondike fits the split of an 80 by 24 screen, and hides its buried cards", function(editor)
  open_example(editor, "klondike")
  editor:command("set columns=80 lines=24 | PipRun --names Ann --seed 7 --pace 0")
  editor:wait_for("1) Stock")
  for _, part in ipairs({ "Stock: 24 cards", "Foundation", "Redeals 2", "Column 7: " .. ("▒▒ "):rep(6) .. "Q♥" }) do
    t.contains(editor:text(), part)
  end
  t.equal(editor:lua("vim.fn.line('w0')"), 1)
  editor:type("2<CR>")
  editor:wait_for("You move the Ace of Spades from Column 1 to Foundation 3.")
end)

t.test("a card that cannot join those that are picked is refused, and the set is played", function(editor)
  open_example(editor, "slack-water")
  editor:command("set columns=80 lines=40 | PipRun --names Ann,Bo,Cy --bots 2,3 --seed 7 --pace 0")
  editor:wait_for("6) Coral 12")
  editor:type("1<CR>")
  editor:wait_for("✓Purple 1")
  -- The Purple 9 could be played alone, but not with the 1.
  editor:type("4<CR>3<CR>")
  editor:wait_for("✓Coral 2")
  t.contains(editor:text(), "4) Purple 9")
  editor:type("0<CR>")
  editor:wait_for("Ann (you)  7 cards")
end)

t.test("a new game takes the place of the last, which ends", function(editor)
  editor:command("set filetype=pip")
  editor:lua("vim.fn.setline(1, ...)", vim.split(GAME, "\n"))
  editor:command("PipRun --names Ann,Bo")
  editor:wait_for("Ann")
  local first = editor:lua("vim.bo.channel")
  editor:type([[<C-\><C-n>:PipRun --names Cy,Di --bots 2<CR>]])
  editor:wait_for("Cy, what do you choose?")
  t.equal(editor:lua("vim.fn.winnr('$')"), 2)
  editor:wait_until(("vim.fn.jobwait({ %d }, 0)[1] ~= -1"):format(first))
end)

t.test("a playtest lists the fault, and its replay leads to the same line", function(editor)
  editor:open("a %#|.pip", FAULTY)
  editor:lua("vim.fn.append(1, '# Not saved.')")
  editor:command("PipPlaytest 100 --seed 1")
  editor:wait_for_message("Players: 3. Games: 100.")
  local faults = editor:lua("vim.fn.getqflist()")
  t.equal({ #faults, editor:lua("vim.fn.winnr('$')") }, { 1, 2 })
  t.contains(faults[1].text, "`stock->top` has no value")
  editor:command("cfirst")
  t.equal(editor:lua("{ vim.fn.line('.'), vim.bo.filetype }"), { 6, "pip" })

  editor:command("1 | copen")
  editor:command(faults[1].text:match(":(PipRun.*)%)") .. " --pace 0")
  editor:wait_until("vim.fn.maparg('<CR>', 'n') ~= '' and vim.fn.mode() == 'n'")
  editor:type("<CR>")
  editor:wait_until("vim.bo.filetype == 'pip'")
  t.equal(editor:lua("{ vim.fn.line('.'), vim.fn.col('.') }"), { 6, 19 })
  t.contains(editor:lua("vim.fn.getqflist()[1].text"), "[undefined-value]: `stock->top` has no value")
end)

t.test("a fault's place is right after a lone CR and a wide character", function(editor)
  editor:open("game.pip", (FAULTY:gsub("\nDeck", "\rDeck"):gsub("\n  message", '\r message "♥". message')))
  editor:command("PipPlaytest 100 --seed 1")
  editor:wait_until("#vim.fn.getqflist() == 1")
  t.equal(editor:lua("vim.fn.getqflist()[1].lnum"), 3)
  editor:command(editor:lua("vim.fn.getqflist()[1].text"):match(":(PipRun.*)%)") .. " --pace 0")
  editor:wait_until("vim.fn.maparg('<CR>', 'n') ~= '' and vim.fn.mode() == 'n'")
  editor:type("<CR>")
  editor:wait_until("vim.bo.filetype == 'pip'")
  t.equal(editor:lua("vim.fn.getline('.'):sub(vim.fn.col('.'))"), 'stock->top}".')
end)

t.test("the lenses and the replay action lead to the quickfix list and the split", function(editor)
  editor:open("game.pip", FAULTY)
  run_lens(editor, "Playtest")
  editor:wait_until("#vim.fn.getqflist() == 1 and #vim.diagnostic.get(0) == 1")
  editor:go_to("stock->top")
  editor:picks("Replay")
  editor:type("gra")
  editor:wait_for("fault[undefined-value]")
  editor:command("bwipeout!")

  editor:open("other.pip", GAME)
  run_lens(editor, "against bots")
  editor:wait_for("Name of player 1?")
  editor:type("Ann<CR>")
  editor:wait_for("Enter for normal")
  editor:type("<CR>")
  editor:wait_for("Ann, what do you choose?")
  t.contains(editor:text(), "P2 (normal bot)")
end)

t.test("a bot's skill is chosen, and a hint wins the game", function(editor)
  editor:open("game.pip", GAME)
  t.equal(editor:lua("vim.fn.getcompletion('PipRun --skill h', 'cmdline')"), { "hard" })
  editor:command("PipRun")
  editor:wait_for("Name of player 1?")
  editor:type("Ann<CR><CR>easy<CR>")
  editor:wait_for("?: hint")
  t.contains(editor:text(), "P2 (easy bot)")
  editor:type("?")
  editor:wait_for("[2) Saved ↑]")
  editor:type("<CR>")
  editor:wait_for("Ann wins.")
end)

t.test("the replays of a playtest's fault carry its skills", function(editor)
  editor:open("game.pip", (FAULTY:gsub(' "Pass" { }', "")))
  editor:command("PipPlaytest --skill easy,hard 2 --seed 1")
  editor:wait_until("#vim.fn.getqflist() == 1 and #vim.diagnostic.get(0) == 1")
  t.contains(editor:lua("vim.fn.getqflist()[1].text"), ":PipRun --bots all --players 2 --skill easy,hard --seed 1")
  editor:go_to("stock->top")
  editor:picks("Replay")
  editor:type("gra")
  editor:wait_for("P2 (hard bot)")
end)

t.test("a long playtest can be stopped, and a clean one empties the list", function(editor)
  editor:open("game.pip", GAME)
  editor:lua("vim.fn.setqflist({ { text = 'old' } })")
  editor:lua("vim.api.nvim_create_autocmd('LspProgress', { pattern = 'report', command = 'PipPlaytest stop' })")
  editor:command("PipPlaytest --games 100000000000")
  editor:wait_for_message("Stopped early.")
  t.equal(editor:lua("vim.fn.getqflist()"), {})
end)

t.test("what cannot be done is refused with the reason", function(editor)
  editor:command("PipRun")
  editor:wait_for_message("not a Pip game")
  editor:open("game.pip", GAME)
  editor:command("PipPlaytest --gaems 5")
  editor:wait_for_message("not `--gaems 5`")
  editor:command("PipPlaytest --players 9")
  editor:wait_for_message("this game is for 2 players")
  editor:command("%substitute/players->last/nobody/")
  editor:command("PipPlaytest")
  editor:wait_for_message("The game has an error.")
  t.equal(editor:lua("vim.fn.getqflist()[1].lnum"), 3)
  editor:command("PipRun")
  editor:wait_until("vim.fn.getqflist({ title = true }).title == 'Pip game'")
  t.contains(editor:lua("vim.fn.getqflist()[1].text"), "`nobody`")
end)

t.finish()
