//! Other first values, in an editor.

use serde_json::{Value, json};

use super::client::URI;
use super::games::{EVENT, run, with_events};
use crate::what_if::RULES;

#[test]
fn the_tables_list_what_can_be_set() {
    let mut client = with_events();
    client.open(RULES);
    let expected = json!([
        {"name": "limit", "type": "Number", "line": 3, "value": 10},
        {"name": "twice", "type": "Number", "line": 4},
        {"name": "wild", "type": "Boolean", "line": 5},
    ]);
    assert_eq!(client.call("pip/tables", json!({"uri": URI}))["settable"], expected);
}

#[test]
fn a_game_is_run_with_the_values_that_are_set() {
    let mut client = with_events();
    client.open(RULES);
    run(&mut client, json!({"set": {"limit": 4, "wild": true}}));
    assert_eq!(client.notice(EVENT)["set"], json!({"limit": 4, "wild": true}));
    assert_eq!(client.next(|it| it["params"]["event"] == "message")["params"]["text"], "4 8 True");
    for (set, cause) in [
        (json!({"limt": 4}), "did you mean"),
        (json!({"limit": [4, 5]}), "one value"),
        (json!({"limit": []}), "a list of values"),
        (json!(4), "a list of values"),
    ] {
        let refusal = client.command("pip.runGame", json!({"uri": URI, "set": set}));
        assert!(refusal["error"]["message"].as_str().unwrap().contains(cause), "{refusal}");
    }
}

#[test]
fn a_rule_has_a_lens_and_a_counter_has_none() {
    let mut client = with_events();
    client.open(
        r#"Game "G" requires 2 players.
Number limit = 25.
Number one = 1. Number none = 0. Number debt = -4. Boolean wild = True.
Number turns = 3. Number derived = limit + 1. Number unset.
Action main { turns += 1. }"#,
    );
    let lenses = client.call("textDocument/codeLens", json!({"textDocument": {"uri": URI}}));
    let lenses = &lenses.as_array().unwrap()[3..];
    let first = json!({"uri": URI, "set": {"limit": [25, 12, 50]}});
    let command = json!({"title": "What if?", "command": "pip.playtest", "arguments": [first]});
    assert_eq!(
        (&lenses[0]["command"], &lenses[0]["range"]["start"]["line"]),
        (&command, &json!(1))
    );
    let sets: Value =
        lenses[1..].iter().map(|it| it["command"]["arguments"][0]["set"].clone()).collect();
    let expected =
        json!([{"one": [1, 2]}, {"none": [0, 1]}, {"debt": [-4, -2, -8]}, {"wild": [true, false]}]);
    assert_eq!(sets, expected);
}
