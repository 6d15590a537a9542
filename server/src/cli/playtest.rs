//! `pip-lsp playtest`

mod charts;
mod summary;

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use pip_analysis::{Analysis, Options, Table};
use pip_interpreter::{Bytecode, DEFAULT_MAX_STEPS};
use pip_play::playtest::{EarlyStop, Plan, table_name};
use pip_play::{Bots, MAX_SEED, Skills, TableRequest};

use super::game_paths;
use super::game_paths::IfNone;
use super::outcome::{Failure, Status, complain, tell};
use super::replay_command::command_on;
use crate::playtest_threads::Playtester;
use crate::source_file::Source;
use crate::{escaping, seeds};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Files, folders, or `-` for standard input
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,

    /// How many games to play at each table size [default: 10000, or fewer with thinking bots]
    #[arg(long, value_name = "N", value_parser = at_least_one::<u64>)]
    games: Option<u64>,

    /// How well the bots play: random, easy, normal or hard, for them all or for each in seat order
    #[arg(long, value_name = "SKILL", default_value_t)]
    skill: Skills,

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
    code: Arc<Bytecode>,
    tables: Vec<Table>,
}

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub(super) fn playtest(arguments: &Arguments) -> Result<Status, Failure> {
    let mut subjects = Vec::new();
    let mut status = game_paths::for_each_game(&arguments.paths, IfNone::Fail, |source| {
        let loaded = arguments.load(source).map(|subject| subjects.push(subject));
        Ok(loaded.err().unwrap_or(Status::Fine))
    })?;
    // If this fails, Ctrl-C ends the program in the usual way.
    _ = ctrlc::set_handler(|| INTERRUPTED.store(true, Relaxed));
    let seed = arguments.seed.unwrap_or_else(seeds::fresh);
    let (mut out, mut json, mut gap) = (anstream::stdout(), Vec::new(), "");
    'all: for Subject { source, code, tables } in &subjects {
        for &table in tables {
            let label = format!("{}, {}", source.printable_name(), table_name(table.into()));
            let Arguments { games, threads, max_steps, .. } = *arguments;
            let playtester = Playtester { code, file: &source.name, threads, stop: &INTERRUPTED };
            let usual = Plan::new(table, seed, arguments.skill.clone());
            let plan = Plan { games: games.unwrap_or(usual.games), max_steps, ..usual };
            let bar = progress_bar(label, plan.games);
            let report = playtester.run(plan, |played| bar.set_position(played));
            bar.finish_and_clear();
            let report = report?;
            let is_interrupted = report.stopped == Some(EarlyStop::Interrupted);
            if !report.faults.is_empty() {
                status = status.max(Status::GameIsWrong);
            }
            match arguments.format {
                Format::Json => json.push(report),
                Format::Human => {
                    let text = summary::summary(&report, &code.heading().title, source);
                    writeln!(out, "{}{text}", std::mem::replace(&mut gap, "\n\n"))?;
                }
            }
            if is_interrupted {
                break 'all;
            }
        }
    }
    if arguments.format == Format::Json {
        writeln!(out, "{}", escaping::json(&json))?;
    }
    Ok(status)
}

impl Arguments {
    /// A failure has already been told to the user.
    fn load(&self, source: Source) -> Result<Subject, Status> {
        let (analysis, name) =
            (Analysis::new(source.lines.clone(), Options::default()), &source.name);
        let code = pip_play::compile(&analysis).map_err(|unplayable| {
            let (refusal, check) = (unplayable.with_count(name), command_on("check", name));
            tell("error", &format!("{refusal}; see `{check}`"));
            Status::GameIsWrong
        })?;
        let request = TableRequest {
            players: self.players,
            teams: self.teams,
            names: None,
            bots: Bots::All,
            skill: self.skill.clone(),
        };
        let tables = request
            .tables(code.heading())
            .map_err(|error| complain(&format!("{name}: {error}")))?;
        Ok(Subject { source, code: Arc::new(code), tables })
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
