//! `pip-lsp playtest`

mod charts;
mod deep;
mod sections;
mod summary;
mod what_if;

use std::io::Write;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use pip_analysis::{Analysis, Options};
use pip_interpreter::DEFAULT_MAX_STEPS;
use pip_play::playtest::{Playtest, Progress, Report, Request};
use pip_play::{MAX_SEED, Skills, Unplayable, WhatIf};

use super::game_paths;
use super::game_paths::IfNone;
use super::outcome::{Failure, Status, complain, tell};
use crate::playtest_threads::Playtester;
use crate::replay_command::command_on;
use crate::source_file::Source;
use crate::{escaping, seeds};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Files, folders, or `-` for standard input
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,

    /// How many games to play at each table size [default: 10000, or as many as thinking bots have time for]
    #[arg(long, value_name = "N", value_parser = at_least_one::<u64>)]
    games: Option<u64>,

    /// How well the bots play: random, easy, normal or hard, for them all or for each in seat order
    #[arg(long, value_name = "SKILL", default_value_t)]
    skill: Skills,

    /// Also study skill, luck, tension, choices and cards, with thinking bots, in a few minutes
    #[arg(long)]
    deep: bool,

    /// Give a top-level Number or Boolean another first value; several, as in limit=50,100, are compared
    #[arg(long, value_name = "NAME=VALUES")]
    set: Vec<String>,

    /// About how long thinking bots may play, on two cores [default: 0.5, or 4 with --deep]
    #[arg(long, value_name = "N")]
    minutes: Option<f64>,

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

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub(super) fn playtest(arguments: &Arguments) -> Result<Status, Failure> {
    let (request, seed) = (arguments.request()?, arguments.seed.unwrap_or_else(seeds::fresh));
    request.check(seed)?;
    let mut subjects = Vec::new();
    let mut status = game_paths::for_each_game(&arguments.paths, IfNone::Fail, |source| {
        let loaded = load(&source, &request, seed).map(|it| subjects.push((source, it)));
        Ok(loaded.err().unwrap_or(Status::Fine))
    })?;
    // If this fails, Ctrl-C ends the program in the usual way.
    _ = ctrlc::set_handler(|| INTERRUPTED.store(true, Relaxed));
    let (mut out, mut json, mut gap) = (anstream::stdout(), Vec::new(), "");
    'all: for (source, playtest) in subjects {
        let title = playtest.title().to_owned();
        let mut playtester =
            Playtester { playtest, threads: arguments.threads, stop: &INTERRUPTED };
        while let Some(reports) = with_progress_bar(&source, &mut playtester) {
            if reports.iter().any(Report::has_faults) {
                status = status.max(Status::GameIsWrong);
            }
            let was_interrupted = reports.iter().any(Report::was_interrupted);
            match arguments.format {
                Format::Json => json.extend(reports),
                Format::Human => {
                    let text = summary::summary(&reports, &title, &source);
                    writeln!(out, "{}{text}", std::mem::replace(&mut gap, "\n\n"))?;
                }
            }
            if was_interrupted {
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
    fn request(&self) -> Result<Request, Failure> {
        let Self { players, teams, games, deep, minutes, max_steps, .. } = *self;
        let (skill, set) = (self.skill.clone(), WhatIf::from_words(&self.set)?);
        Ok(Request { players, teams, games, skill, set, deep, minutes, max_steps: Some(max_steps) })
    }
}

/// A failure has already been told to the user.
fn load(source: &Source, request: &Request, seed: u64) -> Result<Playtest, Status> {
    let (analysis, name) = (Analysis::new(source.lines.clone(), Options::default()), &source.name);
    Unplayable::check(&analysis).map_err(|unplayable| {
        let (refusal, check) = (unplayable.with_count(name), command_on("check", name));
        tell("error", &format!("{refusal}; see `{check}`"));
        Status::GameIsWrong
    })?;
    Playtest::new(&analysis, name, request.clone(), seed)
        .map_err(|error| complain(&format!("{name}: {error}")))
}

/// Plays the next table. The bar is drawn only if standard error is a terminal.
fn with_progress_bar(source: &Source, playtester: &mut Playtester) -> Option<Vec<Report>> {
    const LENGTH: u64 = 1000;
    let style = ProgressStyle::with_template("{bar:12} {elapsed:>3}  {wide_msg}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(LENGTH).with_style(style);
    if !bar.is_hidden() {
        // The clock shows that a game which never ends is still being played.
        bar.enable_steady_tick(Duration::from_millis(100));
    }
    let reports = playtester.next_table(|Progress { done, text }| {
        bar.set_position((done * LENGTH as f64) as u64);
        bar.set_message(format!("{text} ({})", source.printable_name()));
    });
    bar.finish_and_clear();
    reports
}
