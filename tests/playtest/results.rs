//! What every playtest says of wins, scores, endings, options and endless games.

use serde_json::{Value, json};

use super::{playtest, reports, said};

/// One game in four each: seat 1 wins, both share, nobody wins, and the higher score wins.
const FOUR_WAYS: &str = r#"Game "Four Ways" requires 2 players.
Using extensions.
Action main {
  let die be 0.
  roll die from 1 to 4.
  players->last->score = die * 10 - 15.
  if die == 1 { winner players->first. }
  if die == 2 { winner players. }
  if die == 3 { winner nobody. }
}"#;

fn report(game: &str, options: &str) -> Value {
    reports(&playtest(game, &format!("{options} --seed 1 --format json"))).remove(0)
}

#[test]
fn outright_shared_and_lost_games_are_told_apart() {
    let report = report(FOUR_WAYS, "--games 400");
    let endings = report["endings"].as_array().unwrap();
    assert_eq!(endings.iter().map(|it| &it["line"]).collect::<Vec<_>>(), [3, 7, 8, 9]);
    let [by_score, first, both, none] =
        [0, 1, 2, 3].map(|it| endings[it]["games"].as_u64().unwrap());
    assert!([by_score, first, both, none].iter().all(|it| (70..130).contains(it)), "{report}");
    assert_eq!([&report["shared"], &report["nobody"]], [both, none]);
    assert_eq!(report["wins"], json!([first + both, by_score + both]));
    assert_eq!(
        [&report["sides"][0]["outright"], &report["sides"][1]["outright"]],
        [first, by_score]
    );
    let mean = (25 * by_score + 5 * both + 15 * none - 5 * first) as f64 / 400.0;
    assert_eq!(report["scores"][1], json!({"mean": mean, "lowest": -5, "highest": 25}));

    let text = playtest(FOUR_WAYS, "--games 400 --seed 1").stdout;
    for row in
        ["█ outright + ░ shared", "  Shared  ░", "  Nobody  ·", "`winner nobody.` when `die == 3`"]
    {
        assert!(text.contains(row), "{row} in {text}");
    }
}

#[test]
fn a_game_that_is_won_by_lasting_has_no_cap() {
    let game = r#"Game "G" requires 1 player. Using extensions. Action main {
      let left be [1; 2; 3; 4; 5; 6].
      for gap in left {
        ask players->first "Where?" for place from 1 to 30.
        if place == gap { winner nobody. }
      }
      winner players. }"#;
    let said = said(&report(game, "--games 500"));
    assert!(said.contains("The player wins") && !said.contains("cap"), "{said}");
}

#[test]
fn allies_who_win_together_have_not_tied() {
    let finding = |scoring: &str, games: u64| {
        let game = format!(
            "Game \"G\" requires 4 players. Using extensions. Action main {{
              let spy be 0. roll spy from 1 to 4. {scoring} winner players - players[spy]. }}"
        );
        let first = report(&game, &format!("--games {games}"))["findings"][0].take();
        (first["text"].as_str().unwrap().to_owned(), first["concern"] == true)
    };
    assert_eq!(finding("", 50), ("100% of games have more than one winner.".into(), false));
    let scoring = "players[spy]->score = -1.";
    assert_eq!(finding(scoring, 50), ("100% of games end in a shared win.".into(), true));
}

#[test]
fn a_game_that_all_always_lose_or_tie_does_not_read_as_won() {
    let game =
        |body| format!("Game \"G\" requires 3 players. Using extensions. Action main {{ {body} }}");
    let lost = report(&game("winner nobody."), "--games 50");
    assert_eq!(
        (&lost["wins"], said(&lost)),
        (&json!([0, 0, 0]), "Nobody won any of the 50 games.".into())
    );
    let tied = report(&game(""), "--games 50");
    assert_eq!(said(&tied), "Every game is a tie among all the seats, so none wins outright.");
    let either =
        game("let n be 0. roll n from 1 to 4. if n == 1 { winner players. } winner nobody.");
    assert!(said(&report(&either, "")).starts_with("The players win together in 25% of games"));
}

#[test]
fn teams_have_a_score_each_and_a_huge_score_is_still_a_number() {
    let game = "Game \"G\" requires 2 teams of 2. Using extensions. Action main {
        players->first->team->score = 7. players->last->team->score = 1. repeat 400 { players->last->team->score *= 10. } }";
    let scores = &report(game, "--games 3")["scores"];
    assert_eq!((&scores[0]["mean"], &scores[1]["highest"]), (&json!(7.0), &json!(f64::MAX)));
}

#[test]
fn a_game_that_mostly_ends_at_its_cap_says_so() {
    let luck = "let n be 0. roll n from 1 to 100.";
    for (body, cap) in [
        (format!("repeat 9 {{ {luck} if n == 1 {{ return. }} }}"), "`repeat 9`"),
        (
            format!(
                "for t from 1 to 9 {{ {luck} if n == 1 {{ winner players. }} }} winner players[1]."
            ),
            "`for t from 1 to 9`",
        ),
        (
            format!(
                "forever {{ {luck} turns += 1. if n == 1 {{ return. }} if turns >= 9 {{ winner players[1]. }} }}"
            ),
            "`turns >= 9`",
        ),
    ] {
        let game = format!(
            "Game \"G\" requires 2 players. Using extensions. Number turns. Action main {{ {body} }}"
        );
        let said = said(&report(&game, ""));
        assert!(
            said.contains(&format!("% of games end only at the cap on line 1, {cap}.")),
            "{said}"
        );
    }
}

#[test]
fn an_endless_game_is_one_finding_on_its_loop() {
    let game = "Game \"G\" requires 2 players. Using extensions. Number n.
        Action main {
          forever {
            roll n from 1 to 9.
            for i from 1 to n { step(). }
            if n == 0 { return. }
          }
        }
        Action step { n += 0.
          n -= 0. }";
    let report = report(game, "--max-steps 20000");
    let faults = report["faults"].as_array().unwrap();
    assert_eq!((faults.len(), &faults[0]["loop"], &faults[0]["count"]), (1, &json!(3), &json!(3)));
    assert_eq!(said(&report), "3 of 3 games never ended, in the loop on line 3.");
    let text = playtest(game, "--max-steps 20000").stdout;
    assert!(text.contains("this loop did not end") && text.contains("--> game.pip:3:"), "{text}");
}

#[test]
fn a_fair_game_seldom_gets_a_favourite() {
    let game = include_str!("games/coin-toss.pip");
    let has_favourite = |run: &u64| {
        let outcome = playtest(game, &format!("--games 500 --seed {} --format json", run * 500));
        !said(&reports(&outcome)[0]).starts_with("No seat is clearly favoured")
    };
    assert!((0..40).filter(has_favourite).count() <= 2);
}

#[test]
fn thinking_bots_play_as_many_games_as_they_have_time_for_on_any_number_of_threads() {
    let with = |options| report(crate::support::TRICKS, &format!("--skill normal {options}"));
    let (short, long) = (with("--minutes 0.003 --threads 1"), with("--minutes 0.009"));
    assert_eq!(short, with("--minutes 0.003 --threads 5"));
    let games = |report: &Value| report["games"].as_u64().unwrap();
    assert!(games(&short) >= 2 && games(&long) > 2 * games(&short), "{short} {long}");
    assert_eq!(short["stopped"], Value::Null);
    assert_eq!(short, with(&format!("--games {}", games(&short))));
}
