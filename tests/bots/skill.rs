//! Tiny games in which good play is plain to see, and random play falls far short of it.

use super::{playtest, win_rate};
use crate::support::repository;

/// Seat 1 can force a win, by leaving a multiple of four.
const NIM: &str = r#"Game "Nim" requires 2 players.
Using extensions.
Number sticks labeled "Sticks" = 10.
Action main {
  forever {
    for p in players {
      ask p "Take?" for taken from 1 to min(3, sticks).
      sticks -= taken.
      if sticks == 0 { winner p. }
    }
  }
}"#;

const LOW_CARDS: &str = r#"Game "Low Cards" requires 3 players.
Using extensions.
Lowest score wins.
Action main {
  repeat 2 {
    let pack be standard.
    shuffle pack.
    for p in players {
      p->hand = [].
      deal 6 from pack to p->hand.
      ask p "Keep?" for kept in p->hand.
      p->score += kept->rank->value.
    }
  }
}"#;

/// Seat 1 never scores. Its partner is seat 3.
const GIFTS: &str = r#"Game "Gifts" requires 2 teams of 2.
Using extensions.
Action main {
  let giver be players[1].
  giver->hand = [A~S].
  ask giver "To whom?" for friend in players - giver.
  deal 1 from giver->hand to friend->hand.
  for p in players { if p->hand->size > 0 { winner p->team. } }
}"#;

/// All win if the cards go down in rising order.
const STAIRS: &str = r#"Game "Stairs" requires 2 players.
Using extensions.
Area stairs labeled "Stairs" is faceup, spreadout.
Rule any(p, c, a) = True.
Action main {
  players[1]->hand = 2,4,6~H.
  players[2]->hand = 3,5,7~H.
  for p in players { shuffle p->hand. }
  repeat 3 {
    for p in players {
      play any from p to top of stairs.
      if stairs->top->rank->value != stairs->size + 1 { winner nobody. }
    }
  }
  winner players.
}"#;

const OLD_NEWS: &str = r#"Game "Old News" requires 2 players.
Using extensions.
Action main {
  let me be players[1].
  roll secret from 1 to 12.
  message me "Twice the secret is {2 * secret}.".
  repeat 5 {
    let pack be standard.
    shuffle pack.
    me->hand = [].
    deal 3 from pack to me->hand.
    ask me { "Go on" { } "Carry on" { } }
  }
  ask me "The secret?" for guess from 1 to 12.
  if guess == secret { winner me. }
  winner players[2].
}"#;

#[track_caller]
fn assert_outplays_random(game: &str, skills: &str, least_rate: f64) {
    let (thinking, random) = (win_rate(game, skills, 1, 30), win_rate(game, "random", 1, 300));
    assert!(thinking >= least_rate, "seat 1 won only {thinking}");
    assert!(random < least_rate - 0.25, "random play wins {random}");
}

#[test]
fn normal_never_loses_tic_tac_toe() {
    let game = std::fs::read_to_string(repository().join("examples/tour/tic-tac-toe.pip")).unwrap();
    // A draw is a shared win.
    assert_eq!(win_rate(&game, "normal,random", 1, 10), 1.0);
    assert_eq!(win_rate(&game, "random,normal", 2, 14), 1.0);
}

#[test]
fn normal_wins_nim_when_it_can() {
    assert_outplays_random(NIM, "normal,random", 1.0);
    let report = playtest(NIM, "--skill normal --games 3 --seed 1 --threads 1");
    assert_eq!(report["wins"][1], 0, "even against a bot that punishes a slip");
}

#[test]
fn normal_keeps_its_score_low_where_the_lowest_wins() {
    assert_outplays_random(LOW_CARDS, "normal,random,random", 0.7);
}

#[test]
fn normal_helps_its_partner() {
    assert_outplays_random(GIFTS, "normal,random,random,random", 1.0);
}

#[test]
fn normal_bots_win_a_game_together() {
    assert_outplays_random(STAIRS, "normal", 0.9);
}

#[test]
fn normal_remembers_what_was_given_away_several_shuffles_ago() {
    assert_outplays_random(OLD_NEWS, "normal,random", 0.95);
}
