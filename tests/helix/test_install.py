"""The installer, and what it does to a languages.toml that is there already."""

import unittest

from helix import Home

THEIRS = '# Mine.\n[[language]]\nname = "rust"\nauto-format = false'


class Install(unittest.TestCase):
    def setUp(self):
        self.home = Home()
        self.addCleanup(self.home.scratch.cleanup)

    def install(self):
        result = self.home.install()
        self.assertEqual(result.returncode, 0, result.stderr)
        return self.home.languages.read_text()

    def test_it_replaces_only_its_own_entry(self):
        linked = self.home.path / "linked.toml"
        linked.write_text(THEIRS)
        self.home.languages.symlink_to(linked)
        installed = self.install()
        self.assertTrue(installed.startswith(THEIRS + "\n"))
        self.assertEqual(self.install(), installed)
        self.assertEqual(
            [it.read_text() for it in self.home.config.glob("*.before-pip.*")], [THEIRS]
        )

        later = '[[language]]\nname = "go"\n'
        linked.write_text(installed.replace("--stdio", "--outdated") + later)
        self.install()
        self.assertEqual(linked.read_text(), installed + later)

    def test_it_leaves_alone_a_file_that_it_would_spoil(self):
        for text in [
            "[[language]]\nname = 'pip'\nscope = 'source.pip'\nfile-types = ['pip']\n",
            '[language-server.pip-lsp]\ncommand = "mine"\n',
            'language = [{ name = "rust" }]\n',
            self.install().replace("# Pip: the end.", THEIRS),
        ]:
            with self.subTest(text):
                self.home.languages.write_text(text)
                result = self.home.install()
                self.assertEqual(result.returncode, 1)
                self.assertIn("left alone", result.stderr)
                self.assertEqual(self.home.languages.read_text(), text)
