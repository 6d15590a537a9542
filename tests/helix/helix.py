"""A scratch home with Helix in it, and Helix's screen under tmux."""

import os
import re
import subprocess
import tempfile
import time
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[2]

# The theme gives each a colour of its own, so that the screen tells them apart.
SCOPES = [
    "comment",
    "constant.builtin",
    "constant.builtin.boolean",
    "constant.character.escape",
    "constant.numeric",
    "function",
    "keyword",
    "keyword.control",
    "string",
    "type",
    "variable",
    "variable.builtin",
    "variable.other.member",
    "variable.parameter",
]


class Home:
    def __init__(self):
        self.scratch = tempfile.TemporaryDirectory()
        self.path = Path(self.scratch.name).resolve()
        self.config = self.path / "my config" / "helix"
        self.languages = self.config / "languages.toml"
        (self.config / "themes").mkdir(parents=True)
        (self.path / "bin").mkdir()
        (self.path / "bin" / "pip-lsp").symlink_to(
            Path(os.environ["PIP_LSP_BINARY"]).resolve()
        )
        self.environment = {
            "PATH": f"{self.path / 'bin'}:{os.environ['PATH']}",
            "HOME": str(self.path),
            "XDG_CONFIG_HOME": str(self.config.parent),
            "XDG_CACHE_HOME": str(self.path / "cache"),
            "LC_ALL": "C.UTF-8",
            "COLORTERM": "truecolor",
        }
        theme = (
            f'"{scope}" = "#0101{index:02x}"\n' for index, scope in enumerate(SCOPES)
        )
        (self.config / "themes" / "scopes.toml").write_text(
            '"ui.selection" = {}\n' + "".join(theme)
        )
        (self.config / "config.toml").write_text(
            'theme = "scopes"\neditor.auto-completion = false\n'
        )

    def run(self, *command, check=True):
        return subprocess.run(
            command,
            cwd=self.path,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            check=check,
        )

    def install(self):
        return self.run(REPOSITORY / "editors/helix/install", check=False)


class Helix:
    def __init__(self, home, text):
        self.home = home
        # A server that is being ended may still hold the last socket.
        self.socket = Path(tempfile.mkdtemp(dir=home.path)) / "tmux"
        self.file = home.path / "my game.pip"
        self.file.write_text(text, encoding="utf-8")
        self.tmux("new-session", "-d", "-x", "160", "-y", "40", "hx", self.file.name)

    def tmux(self, *arguments):
        return self.home.run(
            "tmux", "-S", self.socket, "-f", os.devnull, *arguments
        ).stdout

    def close(self):
        self.tmux("kill-server")

    def press(self, *keys):
        self.tmux("send-keys", *keys)

    def screen(self):
        return self.tmux("capture-pane", "-p")

    def wait_until(self, condition):
        deadline = time.monotonic() + 20
        while not (found := condition()):
            if time.monotonic() > deadline:
                raise AssertionError(
                    f"Waited in vain, at this screen:\n{self.screen()}"
                )
            time.sleep(0.02)
        return found

    def wait_for(self, pattern):
        return self.wait_until(lambda: re.search(pattern, self.screen()))

    def wait_while(self, text):
        self.wait_until(lambda: text not in self.screen())

    def scope(self, text):
        """The scope that colours the start of `text`."""
        plain, scopes, scope = "", [], None
        for codes, character in re.findall(
            r"\x1b\[([\d;:]*)m|(.)", self.tmux("capture-pane", "-pe"), re.DOTALL
        ):
            if character:
                plain += character
                scopes.append(scope)
            elif colour := re.search(r"38;2;1;1;(\d+)", codes):
                scope = SCOPES[int(colour[1])]
            elif codes.split(";")[0] in ("0", "38", "39"):
                scope = None
        return scopes[plain.index(text)]
