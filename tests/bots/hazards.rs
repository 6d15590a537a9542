//! Whatever a game does, or might have done, its bots answer and it comes to an end.

use pip_interpreter::Setup;
use pip_play::{Audience, Event, Session, Step};

use super::{compile, games_in, pip_lsp_on, smallest_table};
use crate::generated::{declarations, own_games};

/// Statements that would end a real game badly, or keep it busy.
const TRAPS: &[&str] = &[
    "me->score = 1 / me->hand->size.",
    "forever { }",
    "forever { message \"Again\". }",
    "forever { ask me { \"Again\" { } \"And again\" { } } }",
    "forever { shuffle stock. roll me->score from 1 to 6. }",
    "descend().",
    "forever { stock->cards += stock->cards. shuffle stock. }",
    "let text be \"x\". forever { text += text. message text. }",
    "me->score = 3. forever { me->score *= me->score. }",
    "repeat 20 { ask me \"?\" for number from 1 to 10000. me->score += number. }",
    "ask me \"?\" for set in stock->cards taking 20 where set->size == 0.",
    "repeat 12 { stock->cards += stock->cards. } deal all of me choice from stock to me->hand.",
];

/// Plays among bots, and returns the code of the fault, if that is how it ends.
fn fault_among(game: &str, skills: &str, seed: u64, max_steps: u64) -> Option<&'static str> {
    let play = || {
        let code = compile(game);
        let setup = Setup { max_steps, ..smallest_table(&code, skills, seed) };
        let mut session = Session::new(code, setup, Audience::Script);
        loop {
            match session.advance() {
                Step::Tell(Event::End { .. }) => return None,
                Step::Tell(Event::Fault(fault)) => return Some(fault.code),
                Step::Tell(_) | Step::Busy => {}
                step => panic!("a game among bots came to {step:?}"),
            }
        }
    };
    std::panic::catch_unwind(play).unwrap_or_else(|_| panic!("{skills}, seed {seed}:\n{game}"))
}

#[test]
fn every_example_is_played_to_its_end() {
    for game in games_in("examples") {
        let others = compile(&game).heading().tables[0].players - 1;
        let skills = format!("easy{}", ",random".repeat(others));
        assert_eq!(fault_among(&game, &skills, 1, 50_000_000), None, "{game}");
    }
}

#[test]
fn generated_programs_end_about_as_often_as_among_random_bots() {
    let asked = std::env::var("PIP_PROGRAMS").map_or(0, |count| count.parse().unwrap());
    let programs = asked.max(24);
    let ended = |skills| {
        let ends = |&seed: &u64| {
            fault_among(&declarations::program(seed, seed % 2 == 1), skills, seed, 5000).is_none()
        };
        (0..programs).filter(ends).count()
    };
    let (thinking, random) = (ended("easy"), ended("random"));
    assert!(4 * thinking > 3 * random, "{thinking} ended, against {random}");
}

#[test]
fn generated_games_with_their_own_deck_are_played_to_their_end() {
    let asked = std::env::var("PIP_PROGRAMS").map_or(0, |count| count.parse().unwrap());
    for seed in 0..asked.max(8) {
        let game = own_games::program(seed);
        assert_eq!(fault_among(&game, "easy", seed, 50_000_000), None, "{game}");
    }
}

#[test]
fn a_trap_that_nobody_springs_does_no_harm() {
    for trap in TRAPS {
        // The bot cannot tell what the person has picked, so it imagines the trap on both sides of
        // its own prompts.
        let game = format!(
            r#"Game "Trap" requires 2 players.
Using extensions.
Player me = players[1].
Area stock labeled "Stock".
Action descend {{ descend(). }}
Action main {{
  stock->cards = standard.
  shuffle stock.
  repeat 2 {{
    ask me "Guess?" for guess from 1 to 3.
    ask players[2] {{ "Step over" {{ }} "Spring" {{ {trap} }} }}
  }}
  winner me.
}}"#
        );
        let flags = "--json --bots 1 --skill easy --seed 1 --answers 1,1";
        let outcome = pip_lsp_on("run", &game, flags);
        assert_eq!(outcome.status, 0, "{trap}\n{}", outcome.stderr);
        assert_eq!(outcome.events().last().unwrap()["winners"][0], 1, "{trap}");
    }
}

#[test]
fn awkward_games_are_played_to_their_end() {
    for game in games_in("tests/bots/awkward") {
        assert_eq!(fault_among(&game, "easy", 1, 50_000_000), None, "{game}");
    }
}
