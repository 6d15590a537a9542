//! A bot knows all that its seat has observed, and nothing else.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{pip_lsp_on, win_rate};
use crate::support::pip_files;

/// Seat 2 picks a number and a card in secret. Seat 1 learns only whether the number is odd.
const SECRETS: &str = r#"Game "Secrets" requires 2 players.
Using extensions.
Player has Number called code labeled "Code" is facedown.
Number bonus.
Action main {
  let me be players[1].
  let you be players[2].
  roll bonus from 0 to 1.
  you->hand = 2..5~H.
  ask you "Code?" for you->code from 1 to 8.
  message "Odd: {you->code mod 2}".
  message you "Your code is {you->code}.".
  deal 1 of you choice from you->hand to you->stash.
  repeat 3 {
    ask me "Code?" for guess from 1 to 8.
    ask me "Card?" for card in 2..5~H.
    if guess == you->code or card == you->stash->top { bonus += 1. }
  }
  if bonus > 1 { winner me. }
  winner you.
}
"#;

#[test]
fn normal_wins_each_guessing_game_as_often_as_an_honest_player() {
    for file in pip_files("tests/bots/honesty") {
        // Bots think far longer in a game that has had no chance yet.
        let is_slow =
            ["a-secret-answer.pip", "a-shuffle-to-come.pip"].iter().any(|it| file.ends_with(it));
        let games = if is_slow { 60 } else { 400 };
        let game = std::fs::read_to_string(file).unwrap();
        let stated = game.split_once(" wins ").unwrap().1.split_once('%').unwrap().0;
        let honest = stated.parse::<f64>().unwrap() / 100.0;
        let error = (honest * (1.0 - honest) / games as f64).sqrt();
        let rate = win_rate(&game, "normal,random", 1, games);
        assert!((rate - honest).abs() <= 3.5 * error, "seat 1 won {rate} of\n{game}");
    }
}

#[test]
fn a_persons_secret_answers_do_not_sway_a_bot() {
    let picks = |skill: &str, seed: u64, answers: &str| -> Vec<u64> {
        let flags = format!("--json --bots 1 --skill {skill} --seed {seed} --answers {answers}");
        let outcome = pip_lsp_on("run", SECRETS, &flags);
        assert_eq!(outcome.status, 0, "{outcome:?}");
        let is_bots = |event: &&Value| event["event"] == "answer" && event["seat"] == 1;
        outcome.events().iter().filter(is_bots).map(|it| it["option"].as_u64().unwrap()).collect()
    };
    let mut all_picks = BTreeSet::new();
    for (skill, seed) in [("easy", 1), ("easy", 2), ("normal", 3), ("normal", 4)] {
        let first = picks(skill, seed, "1,1");
        for secrets in ["3,2", "7,4"] {
            assert_eq!(picks(skill, seed, secrets), first, "{skill}, seed {seed}, {secrets}");
        }
        all_picks.insert(first);
    }
    assert!(all_picks.len() > 1, "a bot that always picks the same would pass");
}
