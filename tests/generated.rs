//! Plays random well-typed programs, and checks what must hold for every game.
//!
//! `PIP_PROGRAMS=20000` tries more of them, and `PIP_PROGRAMS_FOLDER` names a folder to save them in.

mod debugging;
pub(crate) mod declarations;
mod endless_loops;
mod expressions;
mod flow;
pub(crate) mod own_games;
mod playtests;
mod references;
mod sieves;
mod statements;
mod writer;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use pip_analysis::{Analysis, Lines, Options};
use pip_interpreter::{Bytecode, Event, Game, Setup};
use pip_play::{Bots, TableRequest};

const DEFAULT_PROGRAMS: u64 = 600;
const MAX_STEPS: u64 = 5000;

#[test]
fn well_typed_programs_check_and_play_repeatably() {
    let asked = std::env::var("PIP_PROGRAMS").map_or(0, |count| count.parse().unwrap());
    let programs = asked.max(DEFAULT_PROGRAMS);
    let mut seen = BTreeMap::<String, u64>::new();
    for seed in 0..programs {
        let has_extensions = seed % 2 == 1;
        let text = declarations::program(seed, has_extensions);
        if let Some(folder) = std::env::var_os("PIP_PROGRAMS_FOLDER") {
            std::fs::write(Path::new(&folder).join(format!("{seed}.pip")), &text).unwrap();
        }
        let events = std::panic::catch_unwind(|| examine(&text, seed, has_extensions))
            .unwrap_or_else(|_| panic!("in program {seed}:\n{text}"));
        for kind in events.iter().filter_map(kind_of) {
            *seen.entry(kind).or_default() += 1;
        }
    }
    assert_variety(&seen, programs);
}

fn examine(text: &str, seed: u64, has_extensions: bool) -> Vec<Event> {
    let code = compile(text);
    let events = play_out(start(&code, seed));

    let mut original = start(&code, seed);
    let split = fastrand::Rng::with_seed(seed).usize(..events.len());
    for expected in &events[..split] {
        assert_eq!(&next_event(&mut original), expected, "the same seed gave another game");
    }
    let clone = original.clone();
    assert_eq!(play_out(original), events[split..], "the same seed gave another game");
    assert_eq!(play_out(clone), events[split..], "a clone went its own way");

    if !has_extensions {
        // The padding keeps every fault at the same offset.
        let [standard, extended] = ["", "Using extensions."].map(|line| {
            let text = text.replacen('\n', &format!(" {line:20}\n"), 1);
            play_out(start(&compile(&text), seed))
        });
        assert_eq!(standard, extended, "the extensions changed a standard game");
    }
    events
}

fn compile(text: &str) -> Arc<Bytecode> {
    let analysis = Analysis::new(Lines::new(text.into()), Options::default());
    Arc::new(Bytecode::compile(&analysis).unwrap_or_else(|error| {
        panic!("{}, at `{}`", error.summary(), &text[error.range]);
    }))
}

fn start(code: &Arc<Bytecode>, seed: u64) -> Game {
    let request = TableRequest { bots: Bots::All, ..TableRequest::default() };
    let table = request.tables(code.heading()).unwrap()[0];
    Game::new(code.clone(), Setup { max_steps: MAX_STEPS, ..request.seat(table, seed) })
}

fn next_event(game: &mut Game) -> Event {
    std::iter::repeat_with(|| crate::support::advance_with_bots(game))
        .find(|event| *event != Event::Busy)
        .unwrap()
}

fn play_out(mut game: Game) -> Vec<Event> {
    let mut events = Vec::new();
    while !matches!(events.last(), Some(Event::End { .. } | Event::Fault(_))) {
        events.push(next_event(&mut game));
    }
    events
}

fn kind_of(event: &Event) -> Option<String> {
    match event {
        Event::Prompt(prompt) => Some(format!("{:?}", prompt.kind)),
        Event::Fault(fault) => Some(fault.code.into()),
        Event::End { .. } => Some("End".into()),
        _ => None,
    }
}

/// Games that all failed at their first line would pass every other check.
fn assert_variety(seen: &BTreeMap<String, u64>, programs: u64) {
    let count = |kind| seen.get(kind).copied().unwrap_or(0);
    println!("{seen:?}");
    assert!(count("End") > programs / 2, "too few games end: {seen:?}");
    for prompt in ["Ask", "Play", "Deal", "Choose"] {
        assert!(count(prompt) > programs / 4, "too few {prompt} prompts: {seen:?}");
    }
    for fault in [
        "division-by-zero",
        "index-out-of-range",
        "limit-exceeded",
        "negative-count",
        "no-options",
        "no-playable-card",
        "not-in-list",
        "undefined-value",
    ] {
        assert!(count(fault) > 0, "no game meets {fault}: {seen:?}");
    }
}
