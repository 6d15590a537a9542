//! Thinking bots. They will improve, so no test here pins a pick or an exact count of wins.

mod hazards;
mod honesty;
mod observations;
mod repeatability;
mod skill;

use std::sync::Arc;

use pip_analysis::{Analysis, Lines, Options};
use pip_interpreter::{Bytecode, Setup};
use pip_play::{Bots, TableRequest};
use serde_json::Value;

use crate::support::{Folder, Outcome, pip_files};

fn pip_lsp_on(command: &str, game: &str, flags: &str) -> Outcome {
    let arguments: Vec<_> =
        [command, "game.pip"].into_iter().chain(flags.split_whitespace()).collect();
    Folder::with(&[("game.pip", game)]).run(&arguments)
}

/// The report on the smallest table, without the time taken.
fn playtest(game: &str, flags: &str) -> Value {
    let outcome = pip_lsp_on("playtest", game, &format!("--format json {flags}"));
    assert_eq!(outcome.status, 0, "{outcome:?}\n{game}");
    let mut report = serde_json::from_str::<Value>(&outcome.stdout).unwrap()[0].take();
    report.as_object_mut().unwrap().remove("seconds").unwrap();
    report
}

/// The part of the games in which `seat` won or shared the win.
fn win_rate(game: &str, skills: &str, seat: usize, games: u64) -> f64 {
    let report = playtest(game, &format!("--skill {skills} --games {games} --seed 1 --threads 1"));
    assert_eq!(report["finished"], games);
    report["wins"][seat - 1].as_f64().unwrap() / games as f64
}

fn games_in(folder: &str) -> Vec<String> {
    pip_files(folder).iter().map(|file| std::fs::read_to_string(file).unwrap()).collect()
}

fn compile(game: &str) -> Arc<Bytecode> {
    let analysis = Analysis::new(Lines::new(game.into()), Options::default());
    Arc::new(Bytecode::compile(&analysis).unwrap_or_else(|error| {
        panic!("{}, at `{}` in\n{game}", error.summary(), &game[error.range]);
    }))
}

fn smallest_table(code: &Bytecode, skills: &str, seed: u64) -> Setup {
    let skill = skills.parse().unwrap();
    let request = TableRequest { bots: Bots::All, skill, ..TableRequest::default() };
    request.smallest(code.heading(), seed).unwrap()
}
