//! Thinking bots, in any game that compiles.

use std::sync::Arc;

use pip_interpreter::{Bytecode, Setup};
use pip_play::{Audience, Bots, Event, Record, Session, Step, TableRequest};

use super::campaign::Campaign;
use super::playable_games;
use crate::properties::editing::analyse;

const MOST_ANSWERS: usize = 16;

/// What happens up to some answer, or to the end.
fn opening(session: &mut Session) -> Vec<Event> {
    let (mut events, mut answers) = (Vec::new(), 0);
    while answers < MOST_ANSWERS {
        match session.advance() {
            Step::Tell(event) => {
                answers += usize::from(matches!(event, Event::Answer { .. }));
                events.push(event);
            }
            Step::Busy => {}
            Step::Over => break,
            step => panic!("a game among bots came to {step:?}"),
        }
    }
    events
}

#[test]
fn bots() {
    Campaign { name: "bots", seeds: playable_games(), quick_runs: 80 }.run(|input| {
        let text = String::from_utf8_lossy(input);
        let Ok(code) = Bytecode::compile(&analyse(&text)).map(Arc::new) else { return Vec::new() };
        let skill = if input.len().is_multiple_of(4) { "normal" } else { "easy" };
        let request =
            TableRequest { bots: Bots::All, skill: skill.parse().unwrap(), ..Default::default() };
        let tables = request.tables(code.heading()).unwrap();
        let table = tables[input.len() % tables.len()];
        let setup = Setup { max_steps: 100_000, ..request.seat(table, input.len() as u64) };
        let [mut thinking, mut told] =
            [(); 2].map(|_| Session::new(Arc::clone(&code), setup.clone(), Audience::Script));

        thinking.keep_bots_answers();
        let events = opening(&mut thinking);
        Record::of(&thinking, &text).replay_in(&mut told);
        assert!(opening(&mut told) == events, "the bots' thinking changed the game");

        let has_answer = events.iter().any(|it| matches!(it, Event::Answer { .. }));
        Vec::from_iter(has_answer.then(|| format!("{} {}", events.len(), input.len() / 64)))
    });
}
