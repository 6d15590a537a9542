//! `pip-lsp new`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use pip_analysis::ide::STARTER_GAME;
use pip_analysis::{closest, quote};

use super::outcome::{Failure, Status, first_sentence, print, tell};
use crate::escaping::one_line;
use crate::replay_command::command_on;
use crate::{atomic_file, source_file};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The game goes to NAME.pip. An example's name gives that example, any other a starter game.
    #[arg(required_unless_present = "list")]
    name: Option<PathBuf>,

    /// Start from this example, whatever NAME is
    #[arg(long, value_parser = example_named)]
    example: Option<Example>,

    /// Print the game instead of writing a file
    #[arg(long)]
    print: bool,

    /// List the examples
    #[arg(long, exclusive = true)]
    list: bool,
}

#[derive(Clone, Copy)]
struct Example {
    name: &'static str,
    text: &'static str,
}

macro_rules! examples {
    ($($folder:literal: $($name:literal)*;)*) => {
        &[Example { name: "starter", text: STARTER_GAME }, $($(Example {
            name: $name,
            text: include_str!(concat!("../../../", $folder, "/", $name, ".pip")),
        },)*)*]
    };
}

const EXAMPLES: &[Example] = examples! {
    "examples": "ant-hill" "attic-sale" "blackjack" "cheat" "concentration" "crazy-eights"
        "cribbage" "euchre" "gin-rummy" "go-fish" "golf" "goofspiel" "hearts" "hot-air" "klondike"
        "kuhn-poker" "leduc-poker" "next-door" "oh-hell" "old-maid" "posy" "president" "scopa"
        "sevens" "slack-water" "sour-soup" "spades" "texas-holdem" "war" "whist" "windfall";
    "examples/tour": "99-bottles" "bank-account" "bubble-sort" "caesar-cipher" "dice-combat"
        "factorial" "fibonacci" "tic-tac-toe";
};

impl Example {
    /// The first sentence of its opening comment.
    fn description(&self) -> String {
        let rules = pip_play::written_rules(self.text);
        rules.first().map_or("", |opening| first_sentence(opening)).to_owned()
    }
}

fn example_named(name: &str) -> Result<Example, String> {
    let name = name.to_lowercase().replace([' ', '_'], "-");
    EXAMPLES.iter().copied().find(|example| example.name == name).ok_or_else(
        || match meant_example(&name) {
            Some(meant) => format!("there is no such example; did you mean `{meant}`?"),
            None => "there is no such example; `pip-lsp new --list` names them".into(),
        },
    )
}

fn meant_example(name: &str) -> Option<&'static str> {
    closest(name, EXAMPLES.iter().map(|example| example.name))
}

pub(super) fn new(arguments: &Arguments) -> Result<Status, Failure> {
    let Some(name) = &arguments.name else {
        for example in EXAMPLES {
            print(&format!("{:<14}  {}", example.name, example.description()))?;
        }
        return Ok(Status::Fine);
    };
    let path = file_for(name)?;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let text = match arguments.example.or_else(|| example_named(&stem).ok()) {
        Some(example) => example.text.to_owned(),
        None => {
            if let Some(meant) = meant_example(&stem) {
                tell("note", &format!("this is a starter game; `{meant}` would give that example"));
            }
            starter_titled(&stem)
        }
    };
    if arguments.print {
        io::stdout().write_all(text.as_bytes())?;
        return Ok(Status::Fine);
    }
    let shown = path.display().to_string();
    atomic_file::create(&path, text.as_bytes()).map_err(|error| {
        let cause = match error.kind() {
            io::ErrorKind::AlreadyExists => "it exists already; choose another name".into(),
            io::ErrorKind::NotFound => "there is no such folder".into(),
            _ => source_file::cause(&error),
        };
        format!("cannot write {shown}: {cause}")
    })?;
    print(&format!(
        "Wrote {}. To play it:\n\n    {}",
        one_line(&shown),
        command_on("run", &shown)
    ))?;
    Ok(Status::Fine)
}

fn file_for(name: &Path) -> Result<PathBuf, String> {
    let written = name.to_string_lossy();
    if name.file_name().is_none() || written.ends_with(std::path::is_separator) {
        return Err(format!("{} is not a name for a game; try `my-game`", quote(&written)));
    }
    Ok(if source_file::is_game(name) { name.into() } else { name.with_added_extension("pip") })
}

/// `last-card` is titled "Last Card".
fn starter_titled(name: &str) -> String {
    let capitalised = |word: &str| {
        let mut letters = word.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
    };
    let words = name.split(|c: char| !c.is_alphanumeric() && c != '\'').filter(|it| !it.is_empty());
    match words.map(capitalised).collect::<Vec<_>>().join(" ") {
        title if title.is_empty() => STARTER_GAME.into(),
        title => STARTER_GAME.replacen("My Game", &title, 1),
    }
}
