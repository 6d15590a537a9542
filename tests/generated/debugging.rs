//! A debugged game is the game that `run` plays, and going back restores it exactly.

use std::sync::LazyLock;
use std::time::Instant;

use pip_analysis::{Analysis, Lines, Options};
use pip_interpreter::debug::{DebugBuild, Debugger, Motion, Reason, Report};
use pip_interpreter::{Event, Game, Setup};

use super::{compile, declarations, play_out, start};
use crate::support::pip_files;

/// The examples, with room to reach their ends, and generated programs.
fn games(programs: u64) -> impl Iterator<Item = (String, Game)> {
    let examples = pip_files("examples").into_iter().map(|file| {
        let text = std::fs::read_to_string(file).unwrap();
        let code = compile(&text);
        let setup = Setup { max_steps: 1_000_000, ..start(&code, 7).setup().clone() };
        (text, Game::new(code, setup))
    });
    examples.chain((0..programs).map(|seed| {
        let text = declarations::program(seed, seed % 2 == 1);
        let code = compile(&text);
        // Many of these meet the step limit, each at another place.
        let max_steps = if seed % 3 == 0 { seed / 3 } else { 5000 };
        let setup = Setup { max_steps, ..start(&code, seed).setup().clone() };
        (text, Game::new(code, setup))
    }))
}

fn debugger(text: &str, game: &Game) -> Debugger {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    let analysis = Analysis::new(Lines::new(text.into()), Options::default());
    Debugger::new(DebugBuild::new(analysis, &[], || START.elapsed()).unwrap(), game.setup().clone())
}

/// `None` if the game has ended.
fn go(debugger: &mut Debugger, motion: Motion, events: &mut Vec<Event>) -> Option<Reason> {
    debugger.resume(motion);
    loop {
        match debugger.advance() {
            Report::Stopped(reason) => return Some(reason),
            Report::Event(event) => events.push(event),
            Report::Answered { prompt, option } => {
                let answer = Event::Answer { seat: prompt.seat, option };
                events.extend([Event::Prompt(prompt), answer]);
            }
            Report::NeedsThought { .. } => panic!("these bots are random"),
            Report::Log(_) | Report::Busy => {}
        }
        if let Some(Event::End { .. } | Event::Fault(_)) = events.last() {
            return None;
        }
    }
}

/// All that the innermost frame shows, opened one level.
fn state(debugger: &mut Debugger) -> Vec<String> {
    let place = |frame: &pip_interpreter::debug::Frame| format!("{} {:?}", frame.name, frame.range);
    let mut lines: Vec<String> = debugger.frames(0..9).iter().map(place).collect();
    for (_, scope) in debugger.scopes(0) {
        for variable in debugger.open(&scope, 0..99) {
            assert!(!variable.value.contains("not one value"), "{variable:?}");
            let inside = variable.contents.iter().flat_map(|it| debugger.open(it, 0..9));
            lines.extend(inside.map(|it| it.value).chain([variable.name, variable.value]));
        }
    }
    lines
}

#[test]
fn a_debugged_game_has_the_same_events_whatever_is_evaluated_in_it() {
    for (text, game) in games(600) {
        let (mut debugger, mut events) = (debugger(&text, &game), Vec::new());
        let mut motions =
            [Motion::StepIn; 12].into_iter().chain(std::iter::repeat(Motion::Continue));
        while go(&mut debugger, motions.next().unwrap(), &mut events).is_some() {
            let scopes = debugger.scopes(0);
            let Some(local) = debugger.open(&scopes[0].1, 0..99).pop() else { continue };
            let result = debugger
                .evaluate(&local.name, Some(0))
                .unwrap_or_else(|error| panic!("{error}\n{text}"));
            assert_eq!((result.ty, result.items), (local.ty, local.items), "{text}");
            debugger.evaluate("[standard; players->first->hand] == []", Some(0)).unwrap();
        }
        assert_eq!(events, play_out(game), "{text}");
    }
}

#[test]
fn steps_back_and_forward_again_pass_through_the_same_states() {
    let mut steps = 0;
    // Steps over calls go far enough into the examples for snapshots to be taken.
    let walks = games(150).map(|game| (game, Motion::StepIn));
    for ((text, game), forward) in walks.chain(games(30).map(|game| (game, Motion::StepOver))) {
        // A game that has ended cannot go back, so a first pass finds how far to go.
        let (mut scout, mut states, events) = (debugger(&text, &game), Vec::new(), &mut Vec::new());
        let most = if forward == Motion::StepIn { 60 } else { 20 };
        while states.len() < most && go(&mut scout, forward, events).is_some() {
            states.push(state(&mut scout));
        }
        // A step back from a fault inside a call that was being stepped over stays in that call.
        states.pop_if(|_| forward == Motion::StepOver && scout.fault().is_some());
        let mut debugger = debugger(&text, &game);
        let mut visit = |motion, expected: &Vec<String>| {
            go(&mut debugger, motion, &mut Vec::new()).unwrap();
            assert_eq!(&state(&mut debugger), expected, "{motion:?} in\n{text}");
        };
        states.iter().for_each(|state| visit(forward, state));
        states.iter().rev().skip(1).for_each(|state| visit(Motion::StepBack, state));
        states.iter().skip(1).for_each(|state| visit(forward, state));
        steps += states.len();
    }
    assert!(steps > 3000, "only {steps} steps");
}
