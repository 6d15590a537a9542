"""What a person sees in Helix."""

import re
import shlex
import unittest

from helix import Helix, Home

GAME = """Game "Test" requires 2 players.
Using extensions.

Action main {
  let me be players->first.
  ask me {
    "Stay" { }
    "Leave" { me->score = 1 / me->score. }
  }
}
"""

COLOURED = """Game "Test" requires 2 players.
Using extensions.
# A remark.
Function worth(Card hand, Player who) returns Number {
  if hand == Q~S or True { return 13. }
  return who->hand->size.
}
Action main {
  deal 1 from
  let reverse be players->first.
  message "Say \\"so\\" {worth(Q~S, reverse)}".
}
"""


class Editor(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.home = Home()
        cls.addClassCleanup(cls.home.scratch.cleanup)
        result = cls.home.install()
        assert result.returncode == 0, result.stderr

    def open(self, text):
        helix = Helix(self.home, text)
        self.addCleanup(helix.close)
        helix.wait_for("NOR")
        return helix

    def open_with_server(self, text):
        """A mistake's mark is the one sign that the server is ready. It is then deleted."""
        helix = self.open("?" + text)
        helix.wait_for("●")
        helix.press("d", ":write", "Enter")
        helix.wait_for("written")
        helix.wait_while("●")
        return helix

    def act(self, helix, title):
        """Picks the code action that is listed under the cursor's line with `title`."""
        helix.press("Space", "a")
        helix.wait_for(title)
        lines = helix.screen().splitlines()
        cursor = int(helix.wait_for(r"sel +(\d+):")[1])
        row = next(index for index, line in enumerate(lines) if re.search(title, line))
        helix.press(*["Down"] * (row - cursor), "Enter")

    def test_colours_outlast_a_half_typed_line(self):
        helix = self.open(COLOURED)
        expected = {
            "requires": "keyword",
            "A remark": "comment",
            "worth(Card": "function",
            "Card": "type",
            "if hand": "keyword.control",
            "hand ==": "variable.parameter",
            "hand->size": "variable.other.member",
            "Q~S": "constant.builtin",
            "True": "constant.builtin.boolean",
            "13.": "constant.numeric",
            "let reverse": "keyword",
            "reverse be": "variable",
            "players->": "variable.builtin",
            "Say": "string",
            '\\"so': "constant.character.escape",
            "worth(Q": "function",
        }
        self.assertEqual({text: helix.scope(text) for text in expected}, expected)

    def test_lines_are_indented_as_they_are_typed(self):
        helix = self.open("")
        helix.press(
            "iAction main {",
            "Enter",
            "if True {",
            "Enter",
            "shuffle a.",
            "Enter",
            "shuffle b.",
            "Escape",
        )
        helix.wait_for(r"(?s)shuffle b.*NOR")
        helix.press(":write", "Enter")
        helix.wait_for("written")
        expected = (
            "Action main {\n  if True {\n    shuffle a.\n    shuffle b.\n  }\n}\n"
        )
        self.assertEqual(helix.file.read_text(), expected)

    def test_a_parameter_and_a_function_are_text_objects(self):
        helix = self.open(COLOURED)
        helix.press("4G", "fC", "l", "mia", "~")
        helix.wait_for(r"worth\(cARD HAND, Player who\)")
        helix.press("u", "5G", "maf", "d")
        helix.wait_for(r"# A remark.\n +4 *\n.* 5 +Action main")

    def test_a_problem_is_shown_and_fixed(self):
        helix = self.open(GAME.replace("let me", "shufle standard.\n  let me"))
        helix.wait_for("●")
        helix.press("]d")
        helix.wait_for("`shufle` is not a word of Pip")
        helix.press("Space", "a")
        helix.wait_for(r"\n.* 6 .*`shuffle`")
        helix.press("Enter")
        helix.wait_for(r"shuffle standard\.")

    def test_playing_gives_a_command_that_plays_in_a_terminal(self):
        helix = self.open_with_server(GAME)
        self.act(helix, "Play against bots")
        command = helix.wait_for("`(pip-lsp run [^`]*)`")[1]
        self.assertIn(
            "Leave",
            self.home.run(*shlex.split(command), "--answers", "1", check=False).stdout,
        )

    def test_bots_play_a_game_to_its_end(self):
        helix = self.open_with_server(
            GAME.replace("1 / me->score.", "1.").replace(
                "  }\n}", "  }\n  winner me.\n}"
            )
        )
        self.act(helix, "Watch bots play")
        helix.wait_for("P1 wins")

    def test_a_playtest_marks_its_fault(self):
        helix = self.open_with_server(GAME)
        helix.press(":lsp-workspace-command pip.playtest", "Enter")
        helix.wait_for("games had a fault")
        helix.wait_for('● +8 +"Leave"')

    def test_each_of_the_debuggers_templates_stops_the_game(self):
        for start, line in [("step %", 5), ("watch %", 6), ("replay % 2 7", 6)]:
            with self.subTest(start):
                helix = self.open(GAME)
                helix.press("6G", "Space", "G", "b", "Escape")
                helix.wait_for("◯")
                helix.wait_while("Toggle breakpoint")
                helix.press(
                    ":debug-start " + start.replace("%", "'my game.pip'"), "Enter"
                )
                helix.wait_for("stopped because of")
                helix.press("Space", "G", "s", "t")
                helix.wait_for(rf"▶ +{line} ")
                helix.press("v")
                helix.wait_for("P1: Player")
