//! `--deep`, on games whose answers are known.

use serde_json::{Value, json};

use super::{playtest, reports, said};
use crate::support::{Folder, repository};

fn study(game: &str, options: &str) -> Value {
    let outcome = playtest(game, &format!("--deep --format json {options}"));
    assert_eq!((outcome.status, outcome.stderr.as_str()), (0, ""));
    reports(&outcome).remove(0)
}

fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a Value> {
    list.as_array().unwrap().iter().map(|it| &it[field]).collect()
}

#[test]
fn a_coin_toss_has_no_skill_and_is_all_luck() {
    let report = study(include_str!("games/coin-toss.pip"), "--seed 1 --games 160 --minutes 0.1");
    let deep = &report["deep"];
    assert_eq!(each(&deep["ladder"], "share"), [0.5, 0.5, 0.5]);
    assert_eq!((&deep["deal"]["share"], &deep["choices"]["matter"]), (&json!(1.0), &json!(0.0)));
    assert_eq!(
        (&deep["tension"]["settled"], &deep["tension"]["leadChanges"]),
        (&json!(1.0), &json!(0.0))
    );
    let said = said(&report);
    assert!(
        said.starts_with("Skill makes little or no difference") && said.contains("all luck"),
        "{said}"
    );
    assert_eq!(each(&deep["good"]["sides"], "favoured"), [false, false]);
}

#[test]
fn a_blind_guess_owes_nothing_to_skill_or_the_deal_and_its_options_are_alike() {
    let deep = &study(include_str!("games/blind-guess.pip"), "--seed 1 --games 120 --minutes 0.05")
        ["deep"];
    assert!(!each(&deep["ladder"], "real").contains(&&json!(true)));
    assert_eq!(deep["deal"]["interval"][0], 0.0);
    assert!(deep["choices"]["matter"].as_f64().unwrap() < 0.15, "{}", deep["choices"]);
}

#[test]
fn nim_rewards_skill_and_is_settled_from_the_start() {
    let report = study(include_str!("games/nim.pip"), "--seed 1 --games 60 --minutes 0.1");
    let deep = &report["deep"];
    assert_eq!(deep["ladder"][0]["real"], true);
    assert_eq!(
        (&deep["good"]["wins"][1], &deep["good"]["sides"][0]["favoured"]),
        (&json!(0), &json!(true))
    );
    assert_eq!((&deep["tension"]["settled"], &deep["deal"]["share"]), (&json!(0.0), &Value::Null));
    assert!(said(&report).contains("Seat 1 wins 100% of games, more than luck explains."));
}

#[test]
fn tic_tac_toe_among_good_bots_is_drawn() {
    let game = std::fs::read_to_string(repository().join("examples/tour/tic-tac-toe.pip")).unwrap();
    let good = &study(&game, "--seed 1 --games 6 --minutes 0.08")["deep"]["good"];
    assert_eq!([&good["games"], &good["shared"]], [6, 6]);
    assert!(said(good).starts_with("Every game is a tie"));
}

#[test]
fn a_planted_card_is_named_and_no_other_and_its_game_can_be_watched() {
    let game = include_str!("games/planted-card.pip");
    let cards = &study(game, "--seed 1 --games 20 --minutes 0.2")["deep"]["cards"];
    assert_eq!(each(&cards["standingOut"], "name"), ["Seven of Diamonds"]);
    let seed = format!("--seed={}", cards["standingOut"][0]["game"]["seed"]);
    let told = game.replace("winner p.", "message \"Seven\". winner p.");
    let events = Folder::with(&[("g.pip", &told)]).run(&["run", "g.pip", "--json", &seed]).events();
    assert_eq!(events[1]["text"], "Seven");

    let by_rank = game.replace("7~D in p->hand", "[c in p->hand where c->rank == Q] != []");
    let cards = &study(&by_rank, "--seed 1 --games 20 --minutes 0.2")["deep"]["cards"];
    assert_eq!(each(&cards["standingOut"], "name"), ["any Queen"]);
}

#[test]
fn a_fair_deck_of_108_cards_rarely_shows_a_finding() {
    let has_finding = |run: &u64| {
        let options = format!("--seed {} --games 4 --minutes 0.01", run * 100_000);
        let cards = &study(include_str!("games/fair-108.pip"), &options)["deep"]["cards"];
        assert_eq!(cards["cards"].as_array().unwrap().len(), 108);
        cards["standingOut"] != json!([])
    };
    assert!((0..20).filter(has_finding).count() <= 1);
}

#[test]
fn a_planted_useless_option_is_found_on_any_number_of_threads() {
    let with = |threads| {
        study(
            include_str!("games/useless-option.pip"),
            &format!("--seed 1 --games 30 --minutes 0.05 --threads {threads}"),
        )
    };
    let report = with(1);
    assert_eq!(
        each(&report["deep"]["good"]["options"], "verdict"),
        [&Value::Null, &Value::Null, &json!("useless")]
    );
    assert!(said(&report).contains("The option \"Nap\" on line 16 looks useless"));
    assert_eq!(report, with(3));
}

#[test]
fn partners_are_compared_all_together() {
    let game = "Game \"G\" requires 2 players. Using extensions. Action main {
        for p in players { ask p { \"Jump\" { winner nobody. } \"Walk\" {} } } winner players. }";
    let rung = &study(game, "--seed 1 --games 80 --minutes 0.02")["deep"]["ladder"][0];
    assert_eq!([&rung["together"], &rung["real"]], [true, true]);
}

#[test]
fn a_fault_that_only_good_bots_meet_fails_the_playtest() {
    let game = "Game \"G\" requires 1 players. Using extensions. Number n. Action main {
        repeat 40 { ask players[1] { \"On\" { players[1]->score += 1. } \"Back\" {} } }
        message \"{1 / (players[1]->score / 36 - 1)}\". }";
    let outcome = playtest(game, "--deep --seed 1 --games 2 --minutes 0.02");
    assert_eq!(outcome.status, 1, "{outcome:?}");
    assert!(outcome.stdout.lines().last().unwrap().contains("--skill "), "{outcome:?}");
}
