//! What a client needs to draw a table of its own: `pip/tables`, `pip/credit` and an onlooker.

use serde_json::{Value, json};

use super::client::{Client, URI};
use super::games::{EVENT, game, run, with_events};

fn tables(text: &str) -> Value {
    let mut client = with_events();
    client.open(text);
    client.request("pip/tables", json!({"uri": URI}))
}

#[test]
fn the_headings_tables_are_listed() {
    let listed = tables(r#"Game "G" requires 2 or 3 teams of 2. Action main { }"#);
    let expected = json!([{"players": 4, "teams": 2}, {"players": 6, "teams": 3}]);
    assert_eq!(listed["result"], json!({"title": "G", "tables": expected, "settable": []}));
}

#[test]
fn a_game_with_errors_is_refused_with_the_line() {
    assert_eq!(tables(&game("\nshuffle nothing."))["error"]["data"], json!({"line": 3}));
}

/// The texts of the messages that game `id` has sent by the time another has been played through.
fn messages_so_far(client: &mut Client, id: &Value) -> Vec<Value> {
    let other = run(client, json!({}));
    client.next(|it| it["params"]["game"] == other && it["params"]["event"] == "end");
    let events = client.unclaimed().into_iter().map(|it| it["params"].clone());
    events.filter(|it| it["game"] == *id).map(|it| it["text"].clone()).collect()
}

#[test]
fn a_game_sends_no_more_events_than_it_has_credit_for() {
    let mut client = with_events();
    client.open(&game(r#"for rank in 2..A { message "{rank}". }"#));
    let id = run(&mut client, json!({"credit": 3}));
    let first: Vec<Value> = (0..3).map(|_| client.notice(EVENT)["event"].clone()).collect();
    assert_eq!(first, ["start", "view", "message"]);
    assert_eq!(messages_so_far(&mut client, &id), [""; 0]);

    client.notify("pip/credit", json!({"game": id, "events": 2}));
    assert_eq!(client.notice(EVENT)["text"], "Three");
    assert_eq!(client.notice(EVENT)["text"], "Four");
    assert_eq!(messages_so_far(&mut client, &id), [""; 0]);
    assert_eq!(client.command("pip.stopGame", json!({"game": id}))["error"], Value::Null);
}

#[test]
fn an_onlooker_can_join_people_and_sees_no_hand() {
    let mut client = with_events();
    client.open(&game("let pack be [Q~S]. deal 1 from pack to players->first->hand."));
    run(&mut client, json!({"onlooker": true}));
    let mut next_view = || client.next(|it| it["params"]["event"] == "view")["params"].clone();
    let (own, onlookers) = (next_view(), next_view());
    assert_eq!((&own["seat"], &own["move"]["cards"]), (&json!(1), &json!(["QS"])));
    assert_eq!((&onlookers["seat"], &onlookers["move"]["count"]), (&Value::Null, &json!(1)));
    assert!(!onlookers.to_string().contains("QS"), "{onlookers}");
}

#[test]
fn a_quiet_playtest_sends_no_summary() {
    let mut client = with_events();
    client.open(&game(""));
    for (games, quiet) in [(3, true), (4, false)] {
        let report =
            client.command("pip.playtest", json!({"uri": URI, "games": games, "quiet": quiet}));
        assert_eq!(report["result"][0]["games"], games);
    }
    let first_summary = client.notice("window/showMessage")["message"].to_string();
    assert!(first_summary.contains("4 games"), "{first_summary}");
}
