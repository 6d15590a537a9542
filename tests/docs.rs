//! Checks every `pip` block in `README.md` and `docs/`.
//!
//! - A block with a `Game` heading is a whole file, and must have no diagnostics.
//! - Any other is a fragment: declarations, then statements from the first line that starts with a
//!   small letter. It gets a heading and a `main`, and may leave names unused. It declares all that
//!   it uses, and opens with `Using extensions.` if it needs them.
//! - A block fenced as `pip wrong=CODE` must give that one diagnostic.
//! - A block fenced as `output` holds the messages of the `pip` block before it, with seed 1.
//! - A block fenced as `report` holds a playtest of the `pip` block before it, after a `$`, and then
//!   some of the lines that it prints.

use std::path::{Path, PathBuf};

use pip_analysis::{Analysis, Lines, Options};

use crate::examples::replay;
use crate::support::{pip_lsp_in, repository};

struct Block {
    place: String,
    /// The words after the opening fence.
    info: Vec<String>,
    text: String,
}

fn pages() -> Vec<PathBuf> {
    let docs = std::fs::read_dir(repository().join("docs")).unwrap();
    let mut pages: Vec<_> = docs.map(|entry| entry.unwrap().path()).collect();
    pages.push(repository().join("README.md"));
    // The page of diagnostics has conventions and a test of its own.
    pages.retain(|page| page.exists() && !page.ends_with("diagnostics.md"));
    pages.retain(|page| page.extension().is_some_and(|it| it == "md"));
    pages.sort();
    pages
}

fn blocks(page: &Path) -> Vec<Block> {
    let markdown = std::fs::read_to_string(page).unwrap();
    let mut lines = (1..).zip(markdown.lines());
    let mut blocks = Vec::new();
    while let Some((number, line)) = lines.next() {
        let Some((indent, info)) = line.split_once("```").filter(|it| it.0.trim().is_empty())
        else {
            continue;
        };
        let body = lines.by_ref().map(|(_, line)| line).take_while(|line| line.trim() != "```");
        blocks.push(Block {
            place: format!("{}:{number}", page.display()),
            info: info.split_whitespace().map(str::to_owned).collect(),
            text: body.flat_map(|line| [line.strip_prefix(indent).unwrap_or(line), "\n"]).collect(),
        });
    }
    blocks
}

impl Block {
    fn is(&self, language: &str) -> bool {
        self.info.first().is_some_and(|word| word == language)
    }

    fn wanted_code(&self) -> Option<&str> {
        let code = self.info.get(1)?.strip_prefix("wrong=");
        Some(code.unwrap_or_else(|| panic!("{}: write `pip` or `pip wrong=CODE`", self.place)))
    }

    fn is_whole(&self) -> bool {
        self.text.lines().any(|line| line.starts_with("Game "))
    }

    fn program(&self) -> String {
        if self.is_whole() {
            return self.text.clone();
        }
        let lines: Vec<&str> = self.text.lines().collect();
        let first_statement = lines.iter().position(|line| line.starts_with(char::is_lowercase));
        let (declarations, statements) = lines.split_at(first_statement.unwrap_or(lines.len()));
        let (declarations, statements) = (declarations.join("\n"), statements.join("\n"));
        let main = if declarations.contains("Action main") {
            statements
        } else {
            format!("Action main {{\n{statements}\n}}")
        };
        format!("Game \"Fragment\" requires 2 teams of 2.\n{declarations}\n{main}\n")
    }
}

#[test]
fn every_block_checks_as_it_claims() {
    let mut blocks: Vec<Block> = pages().iter().flat_map(|page| blocks(page)).collect();
    blocks.retain(|block| block.is("pip"));
    assert!(!blocks.is_empty());
    let mut failures = String::new();
    for block in blocks {
        let analysis = Analysis::new(Lines::new(block.program().into()), Options::default());
        let wanted = block.wanted_code();
        let mut found: Vec<_> =
            analysis.diagnostics().iter().map(|it| (it.code.name(), &it.message)).collect();
        if !block.is_whole() && wanted != Some("unused-name") {
            found.retain(|(code, _)| *code != "unused-name");
        }
        if !found.iter().map(|(code, _)| *code).eq(wanted) {
            failures += &format!("{}: wanted {wanted:?}, found {found:?}\n", block.place);
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn every_output_is_what_its_program_prints() {
    let folder = tempfile::tempdir().unwrap();
    let mut compared = 0;
    for page in pages() {
        let mut program = String::new();
        for block in blocks(&page) {
            if block.is("pip") {
                program = block.program();
            } else if block.is("output") {
                std::fs::write(folder.path().join("game.pip"), &program).unwrap();
                let arguments = ["run", "game.pip", "--json", "--bots", "all", "--seed", "1"];
                let outcome = pip_lsp_in(folder.path(), &arguments, "");
                assert_eq!(outcome.status, 0, "{}: {}", block.place, outcome.stderr);
                let mut events = outcome.events();
                events.retain(|event| event["event"] == "message");
                let lines = events.iter().flat_map(|it| [it["text"].as_str().unwrap(), "\n"]);
                assert_eq!(lines.collect::<String>(), block.text, "{}", block.place);
                compared += 1;
            }
        }
    }
    assert!(compared > 0);
}

#[test]
fn every_report_is_what_its_playtest_prints() {
    let (folder, mut compared) = (tempfile::tempdir().unwrap(), 0);
    for page in pages() {
        let mut program = String::new();
        for block in blocks(&page) {
            if block.is("pip") && block.is_whole() {
                program = block.program();
            } else if block.is("report") {
                let (command, shown) = block.text.split_once('\n').unwrap();
                let arguments: Vec<_> = command.split_whitespace().skip(2).collect();
                std::fs::write(folder.path().join(arguments[1]), &program).unwrap();
                let printed = pip_lsp_in(folder.path(), &arguments, "").stdout;
                let mut rest = printed.lines();
                let is_printed = |line| rest.any(|it| it == line);
                assert!(shown.lines().all(is_printed), "{}:\n{printed}", block.place);
                compared += 1;
            }
        }
    }
    assert!(compared > 0);
}

#[test]
fn the_tutorials_game_is_won_by_whoever_goes_out() {
    let blocks = blocks(&repository().join("docs/tutorial.md"));
    let last = blocks.iter().rfind(|block| block.is("pip") && block.is_whole()).unwrap();
    replay::games(&last.place, &last.text, 100, |game| {
        let [winner] = game.winners[..] else { panic!("the winners are {:?}", game.winners) };
        let (who, messages) = (format!("P{}", winner + 1), game.messages());
        let times =
            |verb| messages.iter().filter(|it| it.starts_with(&format!("{who} {verb}"))).count();
        assert_eq!(times("plays"), 5 + times("draws"));
    });
}
