//! A bot's observations tell apart just what a front end's views, messages and prompts do.

use std::collections::HashMap;

use pip_bots::{Bot, Effort, Student};
use pip_interpreter::imagination::Premise;
use pip_interpreter::{Answer, Event, Game, Observation, Observer, Setup};
use pip_play::{Prompt, View};
use serde_json::json;

use super::{compile, games_in, smallest_table};
use crate::generated::own_games;
use crate::support::advance_with_bots;

const TABLE: &str = r#"Game "Glimpses" requires 2 teams of 2.
Using extensions.
Cards 2,3~H times 2.
Cards 4~S.
Area stock labeled "Stock".
Area pile labeled "Pile" is faceup.
Area row labeled "Row" is faceup, spreadout.
Area backs labeled "Backs" is spreadout.
Player has Area called hole labeled "Hole".
Player one = players[1].
Player two = players[2].
CardList aside = [].
Rule any(p, c, a) = True.
"#;

/// Declarations, and statements of which a game runs a few, picked by secret rolls.
const THEMES: &[(&str, &[&str])] = &[
    (
        "",
        &[
            "deal 1 from stock to pile.",
            "deal 2 from stock to top of pile.",
            "deal 1 from stock to row.",
            "deal 1 from stock to backs.",
            "deal 1 from stock to aside.",
            "deal 1 from one->hand to two->hand.",
            "deal 1 from two->hand to two->hole.",
            "deal 1 from two->hand to one->team->stash.",
            "message two \"{stock->cards}\".",
            "message one->team \"{two->hand}\".",
            "two->score += 1.",
            "one->team->score += 100000000000000000000.",
        ],
    ),
    (
        "",
        &[
            "show two->hand to one.",
            "show stock->bottom to one->team.",
            "hide one->hand from one.",
            "hide one->hand from two.",
            "deal 2 from stock to row. hide row->cards[1] from one.",
            "deal 2 from stock to pile. hide pile from players.",
            "deal 1 from stock to aside. show aside to one.",
            "deal 1 from stock to two->stash. show two->stash to one.",
            "deal 1 from stock to top of two->stash.",
            "shuffle stock.",
        ],
    ),
    (
        "",
        &[
            "hide one->hand from one.",
            "hide two->hand from one.",
            "hide stock->top from one.",
            "ask one \"?\" for c in stock->cards.",
            "ask one \"?\" for c in two->hand else { }",
            "ask one \"?\" for set in stock->cards taking 1 to 2.",
            "ask one \"?\" for a in [pile; two->hole].",
            "ask one \"?\" for word like [\"a\"; \"b\"].",
            "deal 1 of one choice from stock to backs.",
            "if canplay any from one to row { play any from one to row. }",
        ],
    ),
    (
        "Player has Number called code labeled \"Code\" is facedown.
         Player has Card called pet labeled \"Pet\".
         Team has String called plan labeled \"Plan\" is facedown.
         Area has Boolean called locked labeled \"Locked\".
         CardList told labeled \"Told\".",
        &[
            "roll one->code from 0 to 1.",
            "roll two->code from 0 to 1.",
            "two->pet = stock->top.",
            "one->team->plan = \"{stock->top}\".",
            "two->team->plan = \"{stock->top}\".",
            "two->hole->locked = not two->hole->locked.",
            "told = [].",
            "told = [two->hand].",
        ],
    ),
    (
        "Card has Number called wound labeled \"Wound\" is faceup.
         Card has Boolean called cursed labeled \"Cursed\".",
        &[
            "stock->top->wound += 1.",
            "stock->bottom->wound += 1.",
            "stock->top->cursed = True.",
            "one->hand->top->cursed = True.",
            "two->hand->top->cursed = True.",
            "two->hand->top->wound += 1.",
            "hide one->hand from one.",
            "show stock->bottom to one.",
            "deal 1 from stock to backs.",
            "deal 1 from stock to two->stash.",
        ],
    ),
    ("", &["two->name = \"Bo\".", "shuffle stock."]),
    ("", &["pile->name = \"Heap\".", "shuffle stock."]),
    ("", &["two->hole->name = \"Den\".", "shuffle stock."]),
    ("", &["stock->top->rank = 3.", "one->hand->top->suit = S.", "deal 1 from stock to row."]),
];

fn themed_game(declarations: &str, statements: &[&str]) -> String {
    let branch = |(number, statement)| format!("    if step == {number} {{ {statement} }}\n");
    let branches: String = (1..).zip(statements).map(branch).collect();
    format!(
        "{TABLE}{declarations}
Action main {{
  stock->cards = standard. shuffle stock.
  deal 1 from stock to one->hand. deal 1 from stock to two->hand.
  repeat 2 {{
    roll step from 1 to {}.
{branches}    message \"Next\".
  }}
  ask one \"Where is the spade?\" for guess from 1 to 4.
  if position(4~S, two->hand + stock->cards) == guess {{ winner one->team. }}
  winner two->team.
}}",
        statements.len()
    )
}

/// What a front end can show `seat` of an event, if anything.
fn shown(game: &Game, event: &Event, seat: usize) -> Option<String> {
    let news = match event {
        Event::Message { to, text } if to.as_ref().is_none_or(|to| to.contains(&seat)) => {
            json!({ "message": text })
        }
        Event::Prompt(prompt) if prompt.seat == seat => json!(Prompt::from(prompt.clone())),
        Event::Moved => {
            let moved = game.last_move(Some(seat)).unwrap();
            let cards: Vec<_> = moved.cards.iter().map(|card| &card.code).collect();
            json!([format!("{:?} to {:?}", moved.from, moved.to), moved.count, cards])
        }
        _ => return None,
    };
    let view = View { turn: None, ..View::of(game, Some(seat)) };
    Some(format!("{news} {}", serde_json::to_string(&view).unwrap()))
}

/// Returns how often seat 1 was shown something that it had been shown before.
fn compare_with_front_end(text: &str, seeds: u64, most_events: usize) -> usize {
    let code = compile(text);
    let mut by_look = HashMap::<String, Observation>::new();
    let mut by_digest = HashMap::<u64, String>::new();
    let mut repeats = 0;
    for seed in 0..seeds {
        let mut game = Game::new(code.clone(), smallest_table(&code, "random", seed));
        let observer = Observer::new(&mut game, 1);
        for _ in 0..most_events {
            let event = advance_with_bots(&mut game);
            match (shown(&game, &event, 1), observer.observe(&game, &event)) {
                (Some(look), Some(observation)) => {
                    let earlier = by_digest.entry(observation.digest).or_insert(look.clone());
                    assert_eq!(*earlier, look, "a bot misses a difference, seed {seed}:\n{text}");
                    if let Some(earlier) = by_look.insert(look.clone(), observation.clone()) {
                        assert_eq!(earlier, observation, "a bot sees more than {look}:\n{text}");
                        repeats += 1;
                    }
                }
                (None, None) => {}
                differing => panic!("only one is told of {event:?}: {differing:?}\n{text}"),
            }
            if matches!(event, Event::End { .. } | Event::Fault(_)) {
                break;
            }
        }
    }
    repeats
}

#[test]
fn small_games_with_secrets_look_the_same_to_a_bot_as_to_a_person() {
    for (declarations, statements) in THEMES {
        let game = themed_game(declarations, statements);
        let seeds = 15 * statements.len().pow(2);
        assert!(compare_with_front_end(&game, seeds as u64, 100) > seeds, "{game}");
    }
}

#[test]
fn whole_games_look_the_same_to_a_bot_as_to_a_person() {
    let games = games_in("examples").into_iter().chain((0..30).map(own_games::program));
    let repeats: usize = games.map(|game| compare_with_front_end(&game, 3, 200)).sum();
    assert!(repeats > 100, "only {repeats} looks came twice");
}

#[test]
fn games_that_look_the_same_get_the_same_answers() {
    for (declarations, statements) in &THEMES[..5] {
        let text = themed_game(declarations, statements);
        let code = compile(&text);
        let setup = smallest_table(&code, "easy", 0);
        let mut student = Student::new(Premise::new(code.clone(), setup.seats.clone(), 2));
        let study = std::iter::repeat_with(|| student.work().cloned()).flatten().next().unwrap();
        let (mut answers, mut repeats) = (HashMap::new(), 0);
        for seed in 0..100 {
            let mut game = Game::new(code.clone(), Setup { seed, ..setup.clone() });
            let observer = Observer::new(&mut game, 1);
            let (mut bot, mut story) = (Bot::new(1, 7), String::new());
            loop {
                let event = game.advance();
                story.extend(shown(&game, &event, 1));
                if let Some(observation) = observer.observe(&game, &event) {
                    bot.observe(observation, matches!(event, Event::Prompt(_)));
                }
                match event {
                    Event::Prompt(prompt) => {
                        let think = || bot.think(&study, Effort::EASY, prompt.options.len());
                        let pick = std::iter::repeat_with(think).flatten().next().unwrap().option;
                        if let Some(earlier) = answers.insert(story.clone(), pick) {
                            assert_eq!(pick, earlier, "seed {seed}:\n{text}");
                            repeats += 1;
                        }
                        bot.remember_answer(Answer::Option(pick));
                        game.answer_for_bot(pick).unwrap();
                    }
                    Event::End { .. } | Event::Fault(_) => break,
                    _ => {}
                }
            }
        }
        assert!(repeats >= 5, "only {repeats} games looked like another:\n{text}");
    }
}
