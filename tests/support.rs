//! Ways to run the product that many tests share.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

pub(crate) const BINARY: &str = env!("CARGO_BIN_EXE_pip-lsp-under-test");

/// Seat 1 can win at once. If it passes, seat 2 can.
pub(crate) const DOORS: &str = r#"Game "Doors" requires 2 players.
Action main {
  for p in players {
    ask p {
      "Resign" { if p == players->first { winner players->last. } winner players->first. }
      "Pass" { }
      "Win" { winner p. }
    }
  }
}"#;

/// Six tricks with hidden hands, in which a thinking bot's picks depend on all that came before.
pub(crate) const TRICKS: &str = r#"Game "Tricks" requires 3 players.
Using extensions.
Deck stock = 2..7~H,S,C.
Area trick labeled "Trick" is faceup, spreadout.
Rule any(p, c, a) = True.
Action main {
  shuffle stock.
  for p in players { deal 6 from stock to p->hand. }
  repeat 6 {
    for p in players { play any from p to top of trick. }
    let best be trick->top.
    for card in trick->cards { if card->rank > best->rank { best = card. } }
    best->last_played_by->score += 1.
    message "Trick: {trick->cards}".
    trick->cards = [].
  }
  message "Done".
}"#;

pub(crate) fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().to_owned()
}

/// The `.pip` files under a folder of the repository, in order.
pub(crate) fn pip_files(folder: &str) -> Vec<PathBuf> {
    let folder = glob::Pattern::escape(repository().join(folder).to_str().unwrap());
    let found = glob::glob(&format!("{folder}/**/*.pip")).unwrap();
    let mut files: Vec<_> = found.map(Result::unwrap).collect();
    files.sort();
    assert!(!files.is_empty(), "no games in {folder}");
    files
}

#[derive(Debug)]
pub(crate) struct Outcome {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Outcome {
    /// Standard output as lines of JSON.
    pub(crate) fn events(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// Runs the binary in the repository's root, with nothing on standard input.
pub(crate) fn pip_lsp(arguments: &[&str]) -> Outcome {
    pip_lsp_in(&repository(), arguments, "")
}

pub(crate) fn pip_lsp_in(folder: &Path, arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    outcome_of(Command::new(BINARY).args(arguments), folder, input)
}

pub(crate) fn outcome_of(command: &mut Command, folder: &Path, input: impl AsRef<[u8]>) -> Outcome {
    let mut child = command
        .current_dir(folder)
        .env_remove("CLICOLOR_FORCE")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_owned());
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    Outcome {
        status: output.status.code().expect("the binary was killed"),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// A game's events in the short form of `tests/cases/README.md`.
pub(crate) fn transcript(events: &[Value]) -> Vec<String> {
    let joined = |list: &Value, separator| {
        let item = |item: &Value| item.as_str().map_or_else(|| item.to_string(), str::to_owned);
        list.as_array().unwrap().iter().map(item).collect::<Vec<_>>().join(separator)
    };
    let line = |event: &Value| {
        let text = |key: &str| event[key].as_str().unwrap();
        let line = match text("event") {
            "message" if event["to"].is_null() => format!("say: {}", text("text")),
            "message" => format!("say {}: {}", joined(&event["to"], ","), text("text")),
            "prompt" => {
                format!("{} {}: {}", text("kind"), event["seat"], joined(&event["options"], " | "))
            }
            "end" => format!("winners: {}", joined(&event["winners"], ",")),
            "fault" => format!("fault: {} line {}", text("code"), event["line"]),
            _ => return None,
        };
        Some(line.replace('\n', "\\n").replace('\t', "\\t").trim_end().to_owned())
    };
    events.iter().filter_map(line).collect()
}

/// The next event of a game in which random bots answer every prompt.
pub(crate) fn advance_with_bots(game: &mut pip_interpreter::Game) -> pip_interpreter::Event {
    game.answer_at_random();
    game.advance()
}

/// The words after `#: name` in a case.
pub(crate) fn directive<'a>(text: &'a str, name: &str) -> Option<Vec<&'a str>> {
    let mut lines = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
    lines.find(|words| words.starts_with(&["#:", name])).map(|words| words[2..].to_vec())
}

/// A temporary folder to run the binary in.
pub(crate) struct Folder(tempfile::TempDir);

impl Folder {
    pub(crate) fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for (name, text) in files {
            std::fs::create_dir_all(folder.path(name).parent().unwrap()).unwrap();
            std::fs::write(folder.path(name), text).unwrap();
        }
        folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn run(&self, arguments: &[&str]) -> Outcome {
        self.run_with_input(arguments, "")
    }

    /// `limit` is what `ulimit` takes. A write past it fails, instead of ending the process.
    #[cfg(unix)]
    pub(crate) fn run_limited(&self, limit: &str, arguments: &str) -> Outcome {
        let script = format!("trap '' XFSZ; ulimit {limit}; exec \"$0\" {arguments}");
        outcome_of(Command::new("sh").args(["-c", &script, BINARY]), self.0.path(), "")
    }

    pub(crate) fn run_with_input(&self, arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
        pip_lsp_in(self.0.path(), arguments, input)
    }
}
