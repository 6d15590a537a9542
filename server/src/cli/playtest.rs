//! `pip-lsp playtest`

mod charts;
mod summary;

use std::io::Write;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use pip_analysis::{Analysis, Options, Table, counted};
use pip_interpreter::playtest::{DEFAULT_GAMES, EarlyStop, Playtest};
use pip_interpreter::{Bytecode, DEFAULT_MAX_STEPS, MAX_SEED, TableRequest};
use serde_json::Value;

use super::files::IfNone;
use super::replay_command::command_on;
use super::{Failure, Status, complain, files, tell};
use crate::source::Source;
use crate::{events, plain_text, playtest_json};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Files, folders, or `-` for standard input
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,

    /// How many games to play at each table size
    #[arg(long, value_name = "N", default_value_t = DEFAULT_GAMES, value_parser = at_least_one::<u64>)]
    games: u64,

    /// The seed of the first game; each game after it has the next one
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(..=MAX_SEED))]
    seed: Option<u64>,

    /// How many play, in all [default: each number that the game allows]
    #[arg(long, value_name = "N")]
    players: Option<usize>,

    /// How many teams they form
    #[arg(long, value_name = "N")]
    teams: Option<usize>,

    /// How many games to play at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = at_least_one::<usize>)]
    threads: Option<usize>,

    /// Give up on a game after this many steps
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_STEPS)]
    max_steps: u64,

    /// How to print the report
    #[arg(long, value_enum, default_value_t = Format::Human)]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// With charts
    Human,
    /// One array
    Json,
}

fn at_least_one<T: std::str::FromStr + Default + PartialEq>(text: &str) -> Result<T, &'static str> {
    text.parse().ok().filter(|count| *count != T::default()).ok_or("write a number from 1 up")
}

/// A game that is ready to be tested.
struct Subject {
    source: Source,
    code: Bytecode,
    tables: Vec<Table>,
}

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub(super) fn playtest(arguments: &Arguments) -> Result<Status, Failure> {
    let mut subjects = Vec::new();
    let mut status = files::for_each_game(&arguments.paths, IfNone::Fail, |source| {
        let loaded = arguments.load(source).map(|subject| subjects.push(subject));
        Ok(loaded.err().unwrap_or(Status::Fine))
    })?;
    // If this fails, Ctrl-C ends the program in the usual way.
    _ = ctrlc::set_handler(|| INTERRUPTED.store(true, Relaxed));
    let seed = arguments.seed.unwrap_or_else(events::fresh_seed);
    let (mut out, mut json, mut gap) = (anstream::stdout(), Vec::new(), "");
    'all: for Subject { source, code, tables } in &subjects {
        for &table in tables {
            let label = format!("{}, {}", source.printable_name(), summary::table(table));
            let bar = progress_bar(label, arguments.games);
            let playtest = arguments.playtest(table, seed);
            let report = playtest.run(code, &INTERRUPTED, |played| bar.set_position(played));
            bar.finish_and_clear();
            let report = report.map_err(|error| error.to_string())?;
            if !report.faults.is_empty() {
                status = status.max(Status::GameIsWrong);
            }
            match arguments.format {
                Format::Json => json.push(playtest_json::entry(&source.name, &report)),
                Format::Human => {
                    let text = summary::summary(&report, &code.heading().title, source);
                    writeln!(out, "{}{text}", std::mem::replace(&mut gap, "\n\n"))?;
                }
            }
            if report.early_stop == Some(EarlyStop::Interrupted) {
                break 'all;
            }
        }
    }
    if arguments.format == Format::Json {
        writeln!(out, "{}", plain_text::json(&Value::from(json)))?;
    }
    Ok(status)
}

impl Arguments {
    /// A failure has already been told to the user.
    fn load(&self, source: Source) -> Result<Subject, Status> {
        let (analysis, name) =
            (Analysis::new(source.lines.clone(), Options::default()), &source.name);
        let Ok(code) = Bytecode::compile(&analysis) else {
            let errors = analysis.diagnostics().iter().filter(|found| found.is_error()).count();
            let (errors, check) = (counted(errors, "error"), command_on("check", name));
            tell("error", &format!("{name} cannot be played: it has {errors}; see `{check}`"));
            return Err(Status::GameIsWrong);
        };
        let request =
            TableRequest { players: self.players, teams: self.teams, ..TableRequest::default() };
        let tables = request
            .tables(code.heading())
            .map_err(|error| complain(&format!("{name}: {error}")))?;
        Ok(Subject { source, code, tables })
    }

    fn playtest(&self, table: Table, first_seed: u64) -> Playtest {
        let usual = Playtest::new(table, first_seed);
        let threads = self.threads.unwrap_or(usual.threads);
        Playtest { games: self.games, threads, max_steps: self.max_steps, ..usual }
    }
}

/// It is drawn only if standard error is a terminal.
fn progress_bar(label: String, games: u64) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{msg} {wide_bar} {human_pos}/{human_len} games, {elapsed}  ")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(games).with_style(style).with_message(label);
    if !bar.is_hidden() {
        // The clock shows that a game which never ends is still being played.
        bar.enable_steady_tick(Duration::from_millis(100));
    }
    bar
}
